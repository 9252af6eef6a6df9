//! Compiling a built-in curve once, in its own crate.
//!
//! Generic code is compiled in the crate that supplies its type arguments. That would be the user's,
//! again after every edit, and often without optimization. But rustc reuses an instance of an
//! `#[inline(never)]` function that a dependency already holds. So each heavy operation has that
//! attribute, and a curve's crate makes the instances by listing their addresses in a function that
//! nothing calls. The linker drops the operations that a program does not use.
//!
//! The suites of `doubleodd-schemes` do the same. `.ci/stack` checks that a user's crate holds no copy.

use doubleodd_field::Backend;

use crate::kernel::{decode, encode, law, map, vartime as kernel_vartime};
use crate::parameters::MapToCurve;
use crate::scalar::arithmetic as scalar;
use crate::scalar_mul::{batch, fixed_base, straus, variable_base, vartime};

/// The address of every heavy operation of the curve `G`, on the backend `B`.
pub fn operations<G: MapToCurve, B: Backend<G::Prime>>() -> impl AsRef<[*const ()]> {
    [
        law::add::<G, B> as *const (),
        law::negate::<G, B> as _,
        law::equals::<G, B> as _,
        law::odd_member::<G, B> as _,
        decode::decode::<G, B> as _,
        decode::decode_batch::<G, B> as _,
        kernel_vartime::decode_batch::<G, B> as _,
        encode::encode::<G, B> as _,
        kernel_vartime::encode::<G, B> as _,
        encode::canonical::<G, B> as _,
        map::map::<G, B> as _,
        map::map_batch::<G, B> as _,
        variable_base::double_n::<G, B> as _,
        variable_base::mul::<G, B> as _,
        fixed_base::mul::<G, B> as _,
        fixed_base::fill_table::<G, B> as _,
        batch::mul::<G, B> as _,
        batch::mul_table::<G, B> as _,
        straus::multiscalar_mul::<G, B> as _,
        vartime::mul_add_base::<G, B> as _,
        vartime::mul_table_add_base::<G, B> as _,
        vartime::mul_add_base_batch::<G, B> as _,
        vartime::multiscalar_mul::<G, B> as _,
        vartime::fixed_base::multiscalar_mul::<G, B> as _,
        #[cfg(feature = "alloc")]
        (vartime::bgmw::multiples::<G, B> as _),
        #[cfg(feature = "alloc")]
        (vartime::bgmw::multiscalar_mul::<G, B> as _),
        vartime::equals_base_multiple::<G, B> as _,
        scalar::add::<G::Order> as _,
        scalar::sub::<G::Order> as _,
        scalar::mul::<G::Order> as _,
        scalar::reduce_wide::<G::Order> as _,
        scalar::reduce_bytes::<G::Order> as _,
        scalar::invert::<G::Order> as _,
        #[cfg(any(feature = "ff", feature = "group-013"))]
        (scalar::sqrt::<G::Order> as _),
    ]
}

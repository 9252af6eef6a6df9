//! The field backends. They all give the same bytes.
//!
//! [`Bigint`] takes any prime. The others take 2²⁵⁵ − m, for m below 2¹⁵. Cargo features only ever
//! add backends, and a point's last type parameter pins one.

use doubleodd_field::internal::{Dispatch, Kernel, tuned_offset};
use doubleodd_field_bigint::Modulus;

pub use doubleodd_field::Backend;
pub use doubleodd_field_bigint::Bigint;
#[cfg(feature = "portable")]
pub use doubleodd_field_portable::{Portable32, Portable64};
#[cfg(feature = "x86")]
pub use doubleodd_field_x86::{Adx, Avx2, Ifma};

#[cfg(all(feature = "arm", target_arch = "arm"))]
pub use doubleodd_field_arm::Arm;
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
pub use doubleodd_field_wasm::Wasm;

core::cfg_select! {
    all(feature = "arm", target_arch = "arm") => { type Best = Arm; }
    all(feature = "wasm", target_arch = "wasm32") => { type Best = Wasm; }
    feature = "x86" => { type Best = doubleodd_field_x86::Fastest; }
    feature = "portable" => { type Best = doubleodd_field_portable::internal::Native; }
    _ => { type Best = Bigint; }
}

/// The fastest backend that is built in and that this CPU runs, for a prime 2²⁵⁵ − m.
#[derive(Clone, Copy, Debug)]
pub enum Auto {}

#[diagnostic::do_not_recommend]
impl<P: Modulus<Words = [u64; 4]>> Backend<P> for Auto {
    fn name() -> &'static str {
        <Best as Backend<P>>::name()
    }
}

impl<P: Modulus<Words = [u64; 4]>> Dispatch<P> for Auto {
    const IS_AUTO: bool = true;

    #[inline]
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        // Checked here too, so that turning a feature on never breaks a build. Behind a constant, the
        // backends are not even compiled for a wrong prime, so the error comes only once.
        let dispatch: fn(K) -> K::Output = const {
            tuned_offset::<P>();
            Best::dispatch
        };
        dispatch(kernel)
    }
}

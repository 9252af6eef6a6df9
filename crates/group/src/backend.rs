//! The field backends. They all give the same bytes.
//!
//! [`Bigint`] takes any prime. The others take 2²⁵⁵ − m, for m below 2¹⁵. Cargo features only ever
//! add backends, and a point's last type parameter pins one.
//!
//! For a curve of your own, [`Auto`] takes debug assertions as the sign of an unoptimized build.

use doubleodd_field::internal::{Kernel, tuned_offset};
use doubleodd_field_bigint::Modulus;

pub use doubleodd_field::Backend;
#[cfg(all(feature = "arm", target_arch = "arm"))]
pub use doubleodd_field_arm::Arm;
pub use doubleodd_field_bigint::Bigint;
#[cfg(feature = "portable")]
pub use doubleodd_field_portable::{Portable32, Portable64};
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
pub use doubleodd_field_wasm::Wasm;
#[cfg(feature = "x86")]
pub use doubleodd_field_x86::{Adx, Avx2, Ifma};

core::cfg_select! {
    all(feature = "arm", target_arch = "arm") => { use {Arm as Best, Arm as BestWithoutLanes}; }
    all(feature = "wasm", target_arch = "wasm32") => { use {Wasm as Best, Wasm as BestWithoutLanes}; }
    feature = "x86" => { use {Adx as BestWithoutLanes, Ifma as Best}; }
    feature = "portable" => { use doubleodd_field_portable::internal::{Native as Best, Native as BestWithoutLanes}; }
    _ => { use {Bigint as Best, Bigint as BestWithoutLanes}; }
}

/// Defines a field's `Auto`. It is `$Best` if the curve's crate `$is_optimized`, and else `$BestWithoutLanes`.
/// `$check` fails to evaluate for a field that does not fit.
#[doc(hidden)]
#[macro_export]
macro_rules! auto_backend {
    ([$($bounds:tt)*] $Prime:ty, if $is_optimized:expr => $Best:ty, else $BestWithoutLanes:ty $(, $check:expr)?) => {
        /// The fastest backend that is built in and that this CPU runs.
        ///
        /// It uses no SIMD lanes if the curve's crate is compiled without optimization, since they are then many
        /// times slower.
        #[derive(Clone, Copy, Debug)]
        pub enum Auto {}

        #[diagnostic::do_not_recommend]
        impl<$($bounds)*> Backend<$Prime> for Auto {
            fn name() -> &'static str {
                match $is_optimized {
                    true => <$Best as Backend<$Prime>>::name(),
                    false => <$BestWithoutLanes as Backend<$Prime>>::name(),
                }
            }

            const IS_AUTO: bool = true;

            #[inline]
            fn dispatch<K: Kernel<$Prime>>(kernel: K) -> K::Output {
                // Behind a constant, only one choice is compiled, and neither for a field that does not fit. So
                // that error comes only once.
                let dispatch: fn(K) -> K::Output = const {
                    $($check;)?
                    if $is_optimized { <$Best>::dispatch } else { <$BestWithoutLanes>::dispatch }
                };
                dispatch(kernel)
            }

            #[inline(always)]
            fn lookup<const K: usize>(
                found: &mut [[<$Prime as doubleodd_field::Prime>::Words; K]],
                table: &[[<$Prime as doubleodd_field::Prime>::Words; K]],
                indices: &[u8],
            ) {
                <$Best as Backend<$Prime>>::lookup(found, table, indices);
            }
        }
    };
}

// `Bigint` would take any prime, but turning a feature on must never break a build.
auto_backend!([P: Modulus<Words = [u64; 4]>] P, if P::OPTIMIZATION.is_on() => Best, else BestWithoutLanes, tuned_offset::<P>());

//! The public backends, and what each runs on a CPU that lacks its instructions.
//!
//! There is one rule for every field, in `dispatch` below: without IFMA, `Ifma` runs as `Avx2`; and without their instructions, `Avx2`
//! and `Adx` run portable code. Over GF(p⁵), the *bulk work* that takes lanes includes a single `mul_base`.

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::{Compact64, Native};

use crate::native::{HasAdx, HasAvx2, HasIfma};

/// Defines the three backends of a field. Each field needs types of its own, since programs call `Adx::name()` and
/// name no field. `$run` is the method by which a token lends out that field's types: `run` in `native/detect.rs`
/// for 2²⁵⁵ − m, and `run_quintic` in `native/goldilocks/mod.rs` for GF(p⁵).
macro_rules! backends {
    ($bounds:tt $Prime:ty, $run:ident, $Portable:ty) => {
        /// MULX, ADCX and ADOX on one element at a time. Broadwell, Zen and later have them.
        #[derive(Clone, Copy, Debug)]
        pub enum Adx {}

        /// Four AVX2 lanes for bulk work. Single elements run on [`Adx`], which is faster for them.
        #[derive(Clone, Copy, Debug)]
        pub enum Avx2 {}

        /// Eight AVX-512 IFMA lanes for bulk work, and the 4-way parallel formulas where the curve has them. Ice
        /// Lake, Zen 4 and later have IFMA. Any other CPU runs this as [`Avx2`].
        #[derive(Clone, Copy, Debug)]
        pub enum Ifma {}

        backends!($bounds $Prime, $run, $Portable, Adx, lanes: 1, HasAdx::detect().is_some());
        backends!($bounds $Prime, $run, $Portable, Avx2, lanes: 4, HasAvx2::detect().is_some());
        backends!($bounds $Prime, $run, $Portable, Ifma, lanes: 8, HasIfma::detect().is_some());
    };
    // One backend, which takes at most that many lanes.
    ([$($bounds:tt)*] $Prime:ty, $run:ident, $Portable:ty, $Backend:ty, lanes: $lanes:literal, $is_available:expr) => {
        impl<$($bounds)*> Backend<$Prime> for $Backend {
            fn name() -> &'static str {
                match $lanes {
                    8 if HasIfma::detect().is_some() => "ifma",
                    4 | 8 if HasAvx2::detect().is_some() => "avx2",
                    1 if HasAdx::detect().is_some() => "adx",
                    _ => <$Portable as Backend<$Prime>>::name(),
                }
            }

            fn is_available() -> bool {
                $is_available
            }

            #[inline]
            fn dispatch<K: Kernel<$Prime>>(kernel: K) -> K::Output {
                if const { $lanes == 8 } && let Some(ifma) = HasIfma::detect() {
                    ifma.$run(kernel)
                } else if const { $lanes >= 4 } && let Some(avx2) = HasAvx2::detect() {
                    avx2.$run(kernel)
                } else if const { $lanes == 1 } && let Some(adx) = HasAdx::detect() {
                    adx.$run(kernel)
                } else {
                    <$Portable>::dispatch(kernel)
                }
            }

            #[inline(always)]
            fn lookup<const K: usize>(
                found: &mut [[<$Prime as doubleodd_field::Prime>::Words; K]],
                table: &[[<$Prime as doubleodd_field::Prime>::Words; K]],
                indices: &[u8],
            ) {
                match HasAvx2::detect() {
                    Some(token) => token.lookup(found, table, indices),
                    None => doubleodd_field::internal::lookup(found, table, indices),
                }
            }
        }
    };
}

#[cfg(feature = "goldilocks")]
pub(crate) use backends;

backends!([P: Prime255] P, run, Portable);

/// [`Ifma`] if this CPU has it, and otherwise [`Avx2`] or its substitute.
#[derive(Clone, Copy, Debug)]
pub enum Fastest {}

backends!([P: Prime255] P, run, Portable, Fastest, lanes: 8, true);

/// The portable code. On x86-64 it serves only old CPUs, so it takes the form that compiles fastest.
#[derive(Clone, Copy, Debug)]
enum Portable {}

impl<P: Prime255> Backend<P> for Portable {
    fn name() -> &'static str {
        <Native as Backend<P>>::name()
    }

    #[inline]
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        if const { cfg!(target_arch = "x86_64") } {
            kernel.run::<Compact64<P>>()
        } else {
            Native::dispatch(kernel)
        }
    }
}

/// Runs a kernel in GF(p) for the Goldilocks prime, on one element at a time.
#[cfg(feature = "goldilocks")]
#[inline]
pub fn dispatch_base_field<K: Kernel<doubleodd_field_goldilocks::Goldilocks>>(
    kernel: K,
) -> K::Output {
    match HasAdx::detect() {
        Some(token) => token.run_base(kernel),
        None => doubleodd_field_goldilocks::internal::dispatch_base_field(kernel),
    }
}

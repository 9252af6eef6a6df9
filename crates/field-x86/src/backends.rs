//! The public backends, and what each runs on a CPU that lacks its instructions.
//!
//! There is one rule for every field: without IFMA, `Ifma` runs as `Avx2`; and without their instructions, `Avx2`
//! and `Adx` run portable code.

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::{Compact64, Native};

use crate::native::{HasAdx, HasAvx2, HasIfma};

/// Defines the three backends of a field. Each field needs types of its own, since programs call `Adx::name()` and
/// name no field. `$run` is the method by which a token lends out that field's types.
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

        backends!($bounds $Prime, Adx, "adx", HasAdx::$run, or $Portable, HasAdx::detect().is_some());
        backends!($bounds $Prime, Avx2, "avx2", HasAvx2::$run, or $Portable, HasAvx2::detect().is_some());
        backends!($bounds $Prime, Ifma, "ifma", HasIfma::$run, or Avx2, HasIfma::detect().is_some());
    };
    // One backend. It runs on its token if the CPU gives one, and else as its substitute.
    ([$($bounds:tt)*] $Prime:ty, $Backend:ty, $name:literal, $Token:ident::$run:ident, or $Substitute:ty, $is_available:expr) => {
        impl<$($bounds)*> Backend<$Prime> for $Backend {
            fn name() -> &'static str {
                $Token::detect().map_or_else(<$Substitute as Backend<$Prime>>::name, |_| $name)
            }

            fn is_available() -> bool {
                $is_available
            }

            #[inline]
            fn dispatch<K: Kernel<$Prime>>(kernel: K) -> K::Output {
                match $Token::detect() {
                    Some(token) => token.$run(kernel),
                    None => <$Substitute>::dispatch(kernel),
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

backends!([P: Prime255] P, Fastest, "ifma", HasIfma::run, or Avx2, true);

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

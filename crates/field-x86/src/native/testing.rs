//! Lets a harness override detection, and lends the vector types to the proofs, which compare their models with them.

use doubleodd_field_portable::internal::lanes::{Mul32, Shuffle};

use super::detect::{HasAvx2, HasIfma};
use super::isa::{Avx2Isa, IfmaIsa};
use super::ymm::Ymm;
use super::zmm::Zmm;
use crate::ifma::Mul52;

pub use super::detect::assume_adx;
pub use super::tuning::assume_512_bit_units;

/// A computation that is generic over a vector type, as a kernel is over a field.
pub trait VectorKernel {
    /// On AVX2.
    fn avx2<V: Mul32>(&mut self);

    /// On IFMA, at each width.
    fn ifma<V: Mul52 + Shuffle>(&mut self);

    /// On each type that the Goldilocks field takes.
    #[cfg(feature = "goldilocks")]
    fn goldilocks<V: doubleodd_field_goldilocks::internal::SubMod>(&mut self);
}

/// Runs the kernel on the types that this CPU has, and says whether those include IFMA's.
pub fn with_vectors(kernel: &mut impl VectorKernel) -> bool {
    if HasAvx2::detect().is_some() {
        kernel.avx2::<Ymm<Avx2Isa>>();
        #[cfg(feature = "goldilocks")]
        kernel.goldilocks::<Ymm<Avx2Isa>>();
    }
    let has_ifma = HasIfma::detect().is_some();
    if has_ifma {
        kernel.ifma::<Ymm<IfmaIsa>>();
        kernel.ifma::<Zmm>();
        #[cfg(feature = "goldilocks")]
        kernel.goldilocks::<Zmm>();
    }
    has_ifma
}

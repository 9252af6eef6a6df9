//! The lanes on a software model of their instructions.

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_goldilocks::internal::Quintic;
use doubleodd_field_goldilocks::{Fp5, Goldilocks5};
use doubleodd_field_portable::internal::lanes::Model;

use super::avx2::Avx2Words;
use super::ifma::IfmaWords;

/// The IFMA backend of this field, or the AVX2 one.
#[derive(Clone, Copy, Debug)]
pub enum QuinticModel<const HAS_IFMA: bool> {}

impl<const HAS_IFMA: bool> Backend<Goldilocks5> for QuinticModel<HAS_IFMA> {
    fn name() -> &'static str {
        if HAS_IFMA { "ifma-model" } else { "avx2-model" }
    }

    fn dispatch<K: Kernel<Goldilocks5>>(kernel: K) -> K::Output {
        if const { HAS_IFMA } {
            kernel.run_on_lanes::<Fp5, Quintic<IfmaWords<Model<8>>>>()
        } else {
            kernel.run_on_lanes::<Fp5, Quintic<Avx2Words<Model<4>>>>()
        }
    }
}

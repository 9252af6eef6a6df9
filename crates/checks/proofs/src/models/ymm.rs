//! A lane of the AVX2 backend.

use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::Mul32;

use super::assembly::{Word, vpmuludq};
use super::vector::Lane;

/// A lane whose products are those of the AVX2 assembly.
pub type Ymm = Lane<true>;

impl Mul32 for Ymm {
    fn mul32(self, other: Self) -> Self {
        Self(self.product(other, 32))
    }

    fn mul_limbs<P: Prime255>(a: &[Self; 9], b: &[Self; 9]) -> [Self; 9] {
        assembly_product::<P, false>(a, b)
    }

    fn square_limbs<P: Prime255>(a: &[Self; 9]) -> [Self; 9] {
        assembly_product::<P, true>(a, a)
    }
}

fn assembly_product<P: Prime255, const IS_SQUARE: bool>(a: &[Ymm; 9], b: &[Ymm; 9]) -> [Ymm; 9] {
    assert!(is_x86_feature_detected!("avx2"), "the prover needs a CPU with AVX2");
    let [a, b] = [a, b].map(|limbs| limbs.map(|limb| Word(limb.0)));
    // SAFETY: the function is compiled for AVX2, which the CPU has.
    unsafe { vpmuludq::product::<P, IS_SQUARE>(a, &b) }.map(|word| Lane(word.0))
}

//! What is claimed of each body of code.

pub mod arm;
pub mod formulas;
pub mod four_way;
pub mod glv;
pub mod goldilocks;
pub mod lanes;
mod limb_bounds;
pub mod safegcd;
pub mod saturated;
pub mod scalars;

use std::fmt::Display;

use doubleodd_field::Prime;
use num_bigint::BigInt;

use crate::logic::{Integer, prove};
use crate::models::Register;

#[derive(Default)]
pub struct Report {
    pub proved: usize,
    /// The first theorem that failed. Those after it are not tried.
    pub failure: Option<String>,
}

impl Report {
    pub fn prove(&mut self, name: impl Display, theorem: impl Fn()) {
        if self.failure.is_none() {
            self.failure = prove(theorem).err().map(|cause| format!("{name}: {cause}"));
            self.proved += usize::from(self.failure.is_none());
        }
    }
}

fn modulus<P: Prime>() -> BigInt {
    P::MODULUS.iter().rfold(BigInt::ZERO, |upper, word| (upper << 64) + word)
}

fn limbs<const BITS: u32, const N: usize>(value: Integer) -> [Register<BITS>; N] {
    value.limbs(BITS).map(Register)
}

fn whole<const BITS: u32, const N: usize>(limbs: [Register<BITS>; N]) -> Integer {
    Integer::from_limbs(&limbs.map(|limb| limb.0), BITS)
}

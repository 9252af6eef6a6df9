#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod arithmetic;
mod base;
mod hash_to_field;
mod limbs;
mod norm;
mod powers;
mod prime;
mod product;
mod quintic;
mod register;
mod traits;

use doubleodd_field::internal::Kernel;
use doubleodd_field::{Backend, Field, PrimeField};
use doubleodd_field_bigint::Modulus;

use arithmetic::PortableWord;
use base::Base;
use quintic::Quintic;

pub use prime::{Goldilocks, Goldilocks5};

/// An element of GF(p). It has the operators, and the methods of [`Field`] and [`PrimeField`].
pub type Fp = Base<PortableWord<true>>;

/// An element of GF(p⁵). It has the operators, and the methods of [`Field`] and [`PrimeField`].
pub type Fp5 = Quintic<PortableWord<true>>;

/// The backend for any target.
#[derive(Clone, Copy, Debug)]
pub enum Portable {}

impl Backend<Goldilocks5> for Portable {
    fn name() -> &'static str {
        "portable"
    }

    fn dispatch<K: Kernel<Goldilocks5>>(kernel: K) -> K::Output {
        kernel.run::<Quintic<PortableWord>>()
    }
}

/// `crypto-bigint` has no extension fields, so the portable code stands in for it.
impl Modulus for Goldilocks5 {
    type Field = Fp5;
    const PRODUCT: fn(&[u64; 5], &[u64; 5]) -> [u64; 5] = product_of_words;
}

#[inline]
fn product_of_words(a: &[u64; 5], b: &[u64; 5]) -> [u64; 5] {
    (Fp5::from_words(a) * Fp5::from_words(b)).to_words()
}

/// What the x86 backend and the proofs build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::arithmetic::{PortableWord, WordArithmetic};
    pub use crate::base::Base;
    pub use crate::hash_to_field::hash_to_field;
    pub use crate::limbs::{dot, dot_small};
    pub use crate::powers::ROOT_OF_UNITY;
    pub use crate::prime::P;
    pub use crate::quintic::Quintic;
    pub use crate::register::SubMod;

    /// Runs a kernel in GF(p), in portable code.
    #[inline]
    pub fn dispatch_base_field<K: crate::Kernel<crate::Goldilocks>>(kernel: K) -> K::Output {
        kernel.run::<Base<PortableWord>>()
    }

    /// What only the proofs run.
    #[cfg(feature = "_testing")]
    pub mod testing {
        pub use crate::limbs::*;
        pub use crate::prime::EPSILON;
        pub use crate::product::{product, square};
        pub use crate::register::Register;
    }
}

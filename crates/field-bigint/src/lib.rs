#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod montgomery;
mod prime;

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;

pub use prime::Modulus;

/// An element of the field modulo the prime `P`.
pub type Fp<P> = <P as Modulus>::Field;

/// The backend for any odd prime, on `crypto-bigint`. Given `Goldilocks5`, it runs that field's portable code.
#[derive(Clone, Copy, Debug)]
pub enum Bigint {}

impl<P: Modulus> Backend<P> for Bigint {
    fn name() -> &'static str {
        "bigint"
    }

    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run::<Fp<P>>()
    }
}

/// What `prime!` expands to. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crypto_bigint::nlimbs;
    pub use doubleodd_field::Prime;
    pub use doubleodd_field::internal::{Optimization, bit_length, parse};

    pub use crate::montgomery::Montgomery;
}

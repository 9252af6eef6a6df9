//! Fields of unsaturated limbs, with one limb of several elements side by side in a register.
//!
//! This is safe code over the [`Vector`] traits. Each backend's crate implements those for its
//! registers; a software model and the proofs do too.

mod element;
mod mask;
#[cfg(any(test, feature = "_testing"))]
mod model;
mod packing;
mod quad;
mod radix;
mod radix29;
mod radix51;
mod radix52;
#[cfg(test)]
mod tests;
mod vector;

pub use radix29::product_constants;
pub use vector::{Mul32, Mul52, Shuffle, Vector};
#[cfg(feature = "_testing")]
pub use {element::Element, element::MAX_BOUND, model::Model, radix::Radix};

/// Nine limbs of 29 bits, for AVX2 and WebAssembly.
pub type Lanes29<P, V> = element::Element<P, V, radix29::Radix29, 9>;
/// Five limbs of 51 bits, for IFMA products that wait for each other.
pub type Lanes51<P, V> = element::Element<P, V, radix51::Radix51, 5>;
/// Five limbs of 52 bits, for IFMA products that can overlap.
pub type Lanes52<P, V> = element::Element<P, V, radix52::Radix52, 5>;

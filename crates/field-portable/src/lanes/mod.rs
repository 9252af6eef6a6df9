//! Fields of unsaturated limbs, with one limb of several elements side by side in a register.
//!
//! This is safe code over the [`Vector`] trait, so it belongs to no processor. Each backend's crate
//! implements that for its registers; a software model and the proofs do too.

mod element;
mod four_way;
mod mask;
#[cfg(feature = "_testing")]
mod model;
mod packing;
mod radix;
mod radix29;
mod vector;

pub use element::{LaneElement, MAX_BOUND};
pub use mask::LaneMask;
#[cfg(feature = "_testing")]
pub use model::Model;
pub use radix::Radix;
pub use radix29::{Mul32, Radix29, mul as mul29, product_constants, square as square29};
pub use vector::{Shuffle, Vector};

/// Nine limbs of 29 bits, for AVX2 and WebAssembly.
pub type Lanes29<P, V> = LaneElement<P, V, Radix29, 9>;

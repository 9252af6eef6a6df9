//! The two radices of IFMA. This is safe code, which the hardware, a software model and the proofs run.

mod multiplier;
mod radix51;
mod radix52;

use doubleodd_field_portable::internal::lanes::LaneElement;

pub use multiplier::Mul52;
pub use radix51::Radix51;
pub use radix52::Radix52;

/// Five limbs of 51 bits, for products that wait for each other.
pub type Lanes51<P, V> = LaneElement<P, V, Radix51, 5>;

/// Five limbs of 52 bits, for products that can overlap.
pub type Lanes52<P, V> = LaneElement<P, V, Radix52, 5>;

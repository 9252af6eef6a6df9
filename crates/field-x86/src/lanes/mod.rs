//! Fields of several elements side by side, one limb of each to a register.
//!
//! This module is safe code over the [`Vector`] traits, which real registers and a software model
//! both implement.

/// A `for` loop over listed values. The compiler's own unrolling gives up on bodies this large, and
/// the limbs then leave their registers.
macro_rules! unrolled {
    (for $index:ident in [$($value:literal),+] $body:block) => {$({
        let $index: usize = $value;
        $body
    })+};
}

mod element;
mod mask;
mod packing;
mod quad;
mod radix;
mod radix29;
mod radix51;
mod radix52;
#[cfg(test)]
mod tests;
mod vector;

use radix::Radix;
pub(crate) use vector::{Mul32, Mul52, Shuffle, Vector};

/// Nine limbs of 29 bits, for AVX2.
pub(crate) type Lanes29<P, V> = element::Element<P, V, radix29::Radix29, 9>;
/// Five limbs of 51 bits, for IFMA products that wait for each other.
pub(crate) type Lanes51<P, V> = element::Element<P, V, radix51::Radix51, 5>;
/// Five limbs of 52 bits, for IFMA products that can overlap.
pub(crate) type Lanes52<P, V> = element::Element<P, V, radix52::Radix52, 5>;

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
mod radix29;
mod radix51;
#[cfg(test)]
mod tests;
mod vector;

use doubleodd_field_portable::Prime255;

pub(crate) use vector::{Mul32, Mul52, Shuffle, Vector};

/// Nine limbs of 29 bits, for AVX2.
pub(crate) type Lanes29<P, V> = element::Element<P, V, radix29::Radix29, 9>;
/// Five limbs of 51 bits, for IFMA.
pub(crate) type Lanes51<P, V> = element::Element<P, V, radix51::Radix51, 5>;

/// A way to cut an element into `N` limbs, and to multiply them. [`element::Element`] says what a
/// bound is.
pub trait Radix<V: Vector, const N: usize>: Copy {
    /// The bits of a limb.
    const BITS: u32;
    /// The largest product of the bounds of two operands.
    const OPERAND_LIMIT: u32;
    /// The bound of a product.
    const PRODUCT_BOUND: u32;

    /// `accumulator + small · factor`, where both are below 2³² and their product below 2⁵².
    fn add_small_product(accumulator: V, small: V, factor: u64) -> V;

    /// Brings any allowed bound down to 1.
    fn carry<P: Prime255>(limbs: &[V; N]) -> [V; N];

    fn mul<P: Prime255>(a: &[V; N], b: &[V; N]) -> [V; N];

    fn square<P: Prime255>(a: &[V; N]) -> [V; N];

    /// `2^(N·BITS) mod q`: what a carry out of the top limb is worth in the lowest.
    #[inline(always)]
    fn wrap<P: Prime255>() -> u64 {
        P::M << (N as u32 * Self::BITS - 255)
    }
}

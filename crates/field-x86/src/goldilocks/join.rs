//! Joining two columns of a dot product, on either multiplier.

use doubleodd_field_portable::internal::lanes::Vector;

/// The low 64 bits of `first + 2^shift·second`, and the bits above them. `second + first/2^shift` must fit in
/// 64 bits.
#[inline(always)]
pub(super) fn join<V: Vector>(first: V, second: V, shift: u32) -> [V; 2] {
    let second = second.add(first.shr(shift));
    [first.low_bits(shift).or(second.shl(shift)), second.shr(64 - shift)]
}

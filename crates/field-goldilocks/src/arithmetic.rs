//! What a processor supplies. All the rest of the crate is written once over these traits.

use doubleodd_field::Mask;
use doubleodd_field::internal::Isa;

/// Arithmetic on a 64-bit word, or on a register of them. The proofs run on this.
pub trait WordArithmetic: Copy {
    /// The word, or the register.
    type Word: Copy;
    /// A condition for each word.
    type Mask: Mask;
    /// The instructions that it needs.
    type Isa: Isa;
    /// Whether each formula has its own copies of the products in GF(p⁵).
    const INLINES: bool = false;

    /// A public value.
    fn constant(value: u64) -> Self::Word;

    /// `a − b`, which must not borrow.
    fn sub(a: Self::Word, b: Self::Word) -> Self::Word;

    /// `a − b`, plus p if that borrows, for a b of at most p. This is the only conditional step of a reduction.
    fn sub_mod(a: Self::Word, b: Self::Word) -> Self::Word;

    /// `a · ε`, for an a below 2³².
    fn times_epsilon(a: Self::Word) -> Self::Word;

    /// Half of a or of `a + p`, whichever is even, for an a below p.
    fn half(a: Self::Word) -> Self::Word;

    /// `Σ aᵢ·bᵢ` for N ≤ 5, as `[low, middle, high]` with that sum `≡ low + 2⁶⁴·middle + 2⁹⁶·high`. The
    /// middle is below 2³², and the high part below p.
    fn dot<const N: usize>(a: [Self::Word; N], b: [Self::Word; N]) -> [Self::Word; 3];

    /// The same for N ≤ 2 and public factors below 2²⁴, where the high part is 0.
    fn dot_small<const N: usize>(a: [Self::Word; N], factors: [u32; N]) -> [Self::Word; 2];

    /// A value that may be secret, in every word.
    fn splat(value: u64) -> Self::Word;
    /// See `Field::select`.
    fn select(if_clear: Self::Word, if_set: Self::Word, mask: Self::Mask) -> Self::Word;
    /// Whether the word is 0.
    fn is_zero(a: Self::Word) -> Self::Mask;
    /// Whether it is odd.
    fn is_odd(a: Self::Word) -> Self::Mask;
}

/// How elements move in and out of registers of several lanes.
pub trait Transpose: WordArithmetic {
    /// The number of lanes.
    const WIDTH: usize;

    /// Register i takes word i of each lane.
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 5]) -> [Self::Word; 5];
    /// The inverse of `gather`.
    fn scatter(words: [Self::Word; 5], to_lane: impl FnMut(usize, [u64; 5]));
}

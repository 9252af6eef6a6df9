//! Little-endian integers in words and in bytes: the form in which backends exchange values.

use core::fmt::Debug;

use zeroize::Zeroize;

use crate::mask::HAS_WORD_CARRY;
use crate::{Flag, Prime};

/// `[u64; N]`.
pub trait Words:
    Copy + Debug + AsRef<[u64]> + AsMut<[u64]> + Zeroize + Send + Sync + 'static
{
    /// The integer 0.
    const ZERO: Self;
    /// The integer 1.
    const ONE: Self;

    /// Consecutive words, as pairs of this type.
    fn pairs(words: &[u64]) -> &[[Self; 2]];
    /// The mutable form of `pairs`.
    fn pairs_mut(words: &mut [u64]) -> &mut [[Self; 2]];
}

impl<const N: usize> Words for [u64; N] {
    const ZERO: Self = [0; N];
    const ONE: Self = {
        let mut words = [0; N];
        words[0] = 1;
        words
    };

    fn pairs(words: &[u64]) -> &[[Self; 2]] {
        words.as_chunks().0.as_chunks().0
    }

    fn pairs_mut(words: &mut [u64]) -> &mut [[Self; 2]] {
        words.as_chunks_mut().0.as_chunks_mut().0
    }
}

/// `[u8; N]`.
pub trait Bytes:
    Copy + Debug + Eq + AsRef<[u8]> + AsMut<[u8]> + Zeroize + Send + Sync + 'static
{
    /// All zeros.
    const ZERO: Self;
}

impl<const N: usize> Bytes for [u8; N] {
    const ZERO: Self = [0; N];
}

/// The first words of `source`, padded with zeros.
#[inline(always)]
pub fn resize<W: Words>(source: &[u64]) -> W {
    let mut words = W::ZERO;
    let length = source.len().min(words.as_ref().len());
    words.as_mut()[..length].copy_from_slice(&source[..length]);
    words
}

/// The first words of `bytes`, padded with zeros.
#[inline]
pub fn words_from_bytes<W: Words>(bytes: &[u8]) -> W {
    let mut words = W::ZERO;
    let (whole, rest) = bytes.as_chunks();
    for (word, chunk) in words.as_mut().iter_mut().zip(whole) {
        *word = u64::from_le_bytes(*chunk);
    }
    if let Some(word) = words.as_mut().get_mut(whole.len()) {
        *word = rest.iter().rfold(0, |word, byte| word << 8 | u64::from(*byte));
    }
    words
}

/// The first bytes of `words`.
#[inline]
pub fn bytes_from_words<B: Bytes>(words: &[u64]) -> B {
    let mut bytes = B::ZERO;
    for (chunk, word) in bytes.as_mut().chunks_mut(8).zip(words) {
        chunk.copy_from_slice(&word.to_le_bytes()[..chunk.len()]);
    }
    bytes
}

/// Runs the body for the index of each word, in straight-line code if there are four or five.
macro_rules! each_word {
    ($index:ident in $words:ty => $body:expr) => {
        if const { size_of::<$words>() == 32 } {
            crate::unrolled!($index in 0..4 => $body)
        } else if const { size_of::<$words>() == 40 } {
            crate::unrolled!($index in 0..5 => $body)
        } else {
            for $index in 0..size_of::<$words>() / 8 {
                $body;
            }
        }
    };
}

/// `a + b + carry`, and the carry out. Both carries are 0 or 1.
#[inline(always)]
pub fn add_word(a: u64, b: u64, carry: u64) -> (u64, u64) {
    if HAS_WORD_CARRY || usize::BITS == 64 {
        let (sum, carry) = a.carrying_add(b, carry != 0);
        return (sum, carry.into());
    }
    let low_half = |word: u64| word & u64::from(u32::MAX);
    let low = low_half(a).wrapping_add(low_half(b)).wrapping_add(carry);
    let high = (a >> 32).wrapping_add(b >> 32).wrapping_add(low >> 32);
    (high << 32 | low_half(low), high >> 32)
}

/// `a − b − borrow`, and the borrow out. Both borrows are 0 or 1.
#[inline(always)]
pub fn sub_word(a: u64, b: u64, borrow: u64) -> (u64, u64) {
    if HAS_WORD_CARRY || usize::BITS == 64 {
        let (difference, borrow) = a.borrowing_sub(b, borrow != 0);
        return (difference, borrow.into());
    }
    let (difference, carry) = add_word(a, !b, borrow ^ 1);
    (difference, carry ^ 1)
}

/// `a + b`, and the carry: 0 or 1. `b` is at least as long as `a`.
#[inline(always)]
pub fn add_words<W: Words>(a: &W, b: &[u64]) -> (W, u64) {
    let (mut sum, mut carry) = (*a, 0);
    each_word!(i in W => (sum.as_mut()[i], carry) = add_word(a.as_ref()[i], b[i], carry));
    (sum, carry)
}

/// `a − b` in two's complement, and the borrow: 0 or 1. `b` is at least as long as `a`.
#[inline(always)]
pub fn sub_words<W: Words>(a: &W, b: &[u64]) -> (W, u64) {
    let (mut rest, mut borrow) = (*a, 0);
    each_word!(i in W => (rest.as_mut()[i], borrow) = sub_word(a.as_ref()[i], b[i], borrow));
    (rest, borrow)
}

/// The integer in `bytes`, and whether it is below q. In an extension field, each coefficient must be below p.
#[inline]
pub fn read_canonical<P: Prime>(bytes: &P::Bytes) -> (P::Words, Flag) {
    let words: P::Words = words_from_bytes(bytes.as_ref());
    if let Some(extension) = P::EXTENSION {
        let is_below = |word| sub_word(word, extension.characteristic, 0).1;
        return (
            words,
            Flag::from_bit(words.as_ref().iter().fold(1, |all, &word| all & is_below(word))),
        );
    }
    (words, Flag::from_bit(sub_words(&words, P::MODULUS).1))
}

/// `if_set` where the flag is set, and otherwise `if_clear`.
#[inline(always)]
pub fn select_words<W: Words>(if_clear: &W, if_set: &W, flag: Flag) -> W {
    let mut selected = *if_clear;
    each_word!(i in W => {
        selected.as_mut()[i] ^= flag.word() & (if_clear.as_ref()[i] ^ if_set.as_ref()[i])
    });
    selected
}

/// Sets the bits of `words` in `target`, where the flag is set.
#[inline(always)]
pub fn merge_words<W: Words>(target: &mut W, words: &W, flag: Flag) {
    merge_masked(target, words, |_| flag.word());
}

#[inline(always)]
pub(crate) fn merge_masked<W: Words>(target: &mut W, words: &W, mask: impl Fn(usize) -> u64) {
    each_word!(i in W => target.as_mut()[i] |= mask(i) & words.as_ref()[i]);
}

/// 0 if the two are the same integer, and otherwise not.
#[inline(always)]
pub fn difference_bits<W: Words>(a: &W, b: &W) -> u64 {
    let mut difference = 0;
    each_word!(i in W => difference |= a.as_ref()[i] ^ b.as_ref()[i]);
    difference
}

/// Whether the two are the same integer.
#[inline(always)]
pub fn equal_words<W: Words>(a: &W, b: &W) -> Flag {
    Flag::is_zero(difference_bits(a, b))
}

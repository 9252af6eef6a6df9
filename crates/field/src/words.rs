//! Little-endian integers in words and in bytes: the form in which backends exchange values.

use core::fmt::Debug;

use zeroize::Zeroize;

use crate::{Flag, Prime};

/// `[u64; N]`.
pub trait Words:
    Copy + Debug + AsRef<[u64]> + AsMut<[u64]> + Zeroize + Send + Sync + 'static
{
    /// The integer 0.
    const ZERO: Self;
    /// The integer 1.
    const ONE: Self;
}

impl<const N: usize> Words for [u64; N] {
    const ZERO: Self = [0; N];
    const ONE: Self = {
        let mut words = [0; N];
        words[0] = 1;
        words
    };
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
#[inline]
pub fn resize<W: Words>(source: &[u64]) -> W {
    let mut words = W::ZERO;
    words.as_mut().iter_mut().zip(source).for_each(|(word, source)| *word = *source);
    words
}

/// The first words of `bytes`, padded with zeros.
#[inline]
pub fn words_from_bytes<W: Words>(bytes: &[u8]) -> W {
    let mut words = W::ZERO;
    for (word, chunk) in words.as_mut().iter_mut().zip(bytes.chunks(8)) {
        let mut padded = [0; 8];
        padded[..chunk.len()].copy_from_slice(chunk);
        *word = u64::from_le_bytes(padded);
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

/// `value − q` in two's complement, and whether that is negative.
#[inline]
pub fn minus_modulus<P: Prime>(value: &P::Words) -> (P::Words, Flag) {
    let mut difference = *value;
    let mut borrow = false;
    for (word, modulus) in difference.as_mut().iter_mut().zip(P::MODULUS) {
        (*word, borrow) = word.borrowing_sub(*modulus, borrow);
    }
    (difference, Flag::from_bit(borrow.into()))
}

/// The integer in `bytes`, and whether it is below q.
#[inline]
pub fn read_canonical<P: Prime>(bytes: &P::Bytes) -> (P::Words, Flag) {
    let words = words_from_bytes(bytes.as_ref());
    (words, minus_modulus::<P>(&words).1)
}

/// `if_set` where the flag is set, and otherwise `if_clear`.
#[inline(always)]
pub fn select_words<W: Words>(if_clear: &W, if_set: &W, flag: Flag) -> W {
    let mut selected = *if_clear;
    for (word, other) in selected.as_mut().iter_mut().zip(if_set.as_ref()) {
        *word ^= flag.word() & (*word ^ other);
    }
    selected
}

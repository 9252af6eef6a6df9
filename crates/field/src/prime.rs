//! The order of a field, as a type.

use core::fmt::Debug;

use crate::extension::Extension;
use crate::optimization::Optimization;
use crate::words::{Bytes, Words};

/// The order q of a finite field of odd characteristic, known at compile time.
///
/// q is an odd prime, declared with the `prime!` macro of `doubleodd-field-bigint`. The one exception is `Goldilocks5`
/// of `doubleodd-field-goldilocks`, whose q is p⁵.
///
/// An element's *words* are a little-endian integer if q is prime, and are *canonical* if that is below q. In GF(p⁵)
/// they are five coefficients, and are canonical if each is below p. Its bytes are those words, little-endian.
pub trait Prime: Copy + Debug + Default + Eq + Send + Sync + 'static {
    /// `[u64; N]`, the shortest that holds an element.
    type Words: Words;
    /// `[u8; N]`, the shortest that holds an element.
    type Bytes: Bytes;
    /// The words of q.
    const MODULUS: &'static [u64];
    /// q as it was written in its declaration.
    const TEXT: &'static str;
    /// The number of bits in q.
    const BITS: usize = bit_length(Self::MODULUS);

    /// What is known of the opt-level of the crate that declares this type. For the order of a group, that is the
    /// crate where the curve's operations are compiled.
    #[doc(hidden)]
    const OPTIMIZATION: Optimization = Optimization::Assumed;

    /// Set if this stands for an extension field. q is then its order, and its words are coefficients.
    #[doc(hidden)]
    const EXTENSION: Option<Extension> = None;
}

/// The s of `q − 1 = 2^s · t` with t odd.
pub const fn two_adicity<P: Prime>() -> usize {
    let mut bit = 1;
    while P::MODULUS[bit / 64] >> (bit % 64) & 1 == 0 {
        bit += 1;
    }
    bit
}

/// The length of the run of ones that q starts with.
pub(crate) const fn leading_ones<P: Prime>() -> usize {
    let mut bit = P::BITS;
    while bit > 0 && P::MODULUS[(bit - 1) / 64] >> ((bit - 1) % 64) & 1 == 1 {
        bit -= 1;
    }
    P::BITS - bit
}

/// The m of `q = 2²⁵⁵ − m`. It does not compile unless the tuned backends take q.
pub const fn tuned_offset<P: Prime>() -> u64 {
    const {
        match *P::MODULUS {
            [low, u64::MAX, u64::MAX, 0x7fff_ffff_ffff_ffff] if !low < 1 << 15 => {
                low.wrapping_neg()
            }
            _ => panic!("this backend needs a prime 2^255 - m with m below 2^15; use Bigint"),
        }
    }
}

/// The position of the highest set bit, plus one.
pub const fn bit_length(words: &[u64]) -> usize {
    let mut used = words.len();
    while used > 0 && words[used - 1] == 0 {
        used -= 1;
    }
    if used == 0 { 0 } else { 64 * used - words[used - 1].leading_zeros() as usize }
}

/// Reads a decimal or `0x` hexadecimal number, with optional underscores. Gives `None` if the text
/// is anything else, or does not fit.
pub const fn parse<const N: usize>(text: &str) -> Option<[u64; N]> {
    let (radix, mut digits) = match text.as_bytes() {
        [b'0', b'x', digits @ ..] => (16, digits),
        digits => (10, digits),
    };
    let mut words = [0; N];
    let mut seen_digit = false;
    while let [character, rest @ ..] = digits {
        digits = rest;
        if *character == b'_' {
            continue;
        }
        let Some(digit) = (*character as char).to_digit(radix) else { return None };
        seen_digit = true;
        let mut carry = digit as u128;
        let mut i = 0;
        while i < N {
            carry += words[i] as u128 * radix as u128;
            words[i] = carry as u64;
            carry >>= 64;
            i += 1;
        }
        if carry != 0 {
            return None;
        }
    }
    if seen_digit { Some(words) } else { None }
}

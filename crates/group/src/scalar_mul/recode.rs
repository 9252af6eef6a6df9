//! Signed fixed-window recoding, by Booth's method.
//!
//! Let k be an integer in two's complement, with bits `k[i]` and `k[−1] = 0`. The window of w bits from
//! position p has the digit
//!
//! ```text
//! d = k[p−1] + k[p] + 2·k[p+1] + … + 2^(w−2)·k[p+w−2] − 2^(w−1)·k[p+w−1]
//! ```
//!
//! - **Bound.** The positive terms add up to at most `2^(w−1)`, and so does the negative one. So
//!   `|d| ≤ 2^(w−1)`, and a table of `P, 2P, …, 2^(w−1)·P` serves every digit but 0.
//! - **Sum.** A window counts its top bit as `−2^(w−1)` instead of `2^(w−1)`, and the next window makes
//!   up the `2^w` by its term `k[p−1]`. So if windows of any widths tile the bits from 0 to n, then
//!   `Σ d·2^p = k`, provided that `−2^(n−1) ≤ k < 2^(n−1)`: k has n bits, *sign included*.
//!
//! No carry runs between digits. They can be read in any order, and positions and widths are public.

use core::hint::black_box;

use doubleodd_field::internal::{Words, add_words, resize, select_words, sub_words};
use doubleodd_field::{Flag, Prime, precondition};

/// A scalar or a part of one, as an integer in two's complement. It is wiped on drop.
pub struct SignedScalar<K: Words>(pub K);

impl<K: Words> SignedScalar<K> {
    /// 0.
    pub const ZERO: Self = Self(K::ZERO);

    /// k or k − r, whichever is nearer to 0. That is below r/2 in magnitude, so it has no more bits than
    /// r, sign included.
    pub fn centered<R: Prime<Words = K>>(positive: &K) -> Self {
        let negative = Self(sub_words(positive, R::MODULUS).0);
        // The sum of the two is 2k − r, and it carries unless that is negative.
        let is_high = Flag::from_bit(add_words(positive, negative.0.as_ref()).1);
        Self(select_words(positive, &negative.0, is_high))
    }

    /// The 64 bits from `position` up. Above the words, all bits are the sign.
    #[inline(always)]
    pub fn bits_from(&self, position: usize) -> u64 {
        let (words, index, shift) = (self.0.as_ref(), position / 64, position % 64);
        let [low, high] = match words.get(index..index + 2) {
            Some(&[low, high]) => [low, high],
            _ => {
                let sign = (words[words.len() - 1] as i64 >> 63) as u64;
                [words.get(index).copied().unwrap_or(sign), sign]
            }
        };
        low >> shift | high << 1 << (63 - shift)
    }

    /// The 64 bits from `position − 1` up.
    #[inline(always)]
    pub fn bits_with_one_below(&self, position: usize) -> u64 {
        if position == 0 { self.bits_from(0) << 1 } else { self.bits_from(position - 1) }
    }

    /// The digit of the `width` bits from `position` up.
    #[inline(always)]
    pub fn digit(&self, position: usize, width: usize) -> i32 {
        booth(self.bits_with_one_below(position), width)
    }

    /// Gives the digits of consecutive windows, from `position` up.
    #[inline(always)]
    pub fn digits(&self, mut position: usize, width: usize) -> impl FnMut() -> i32 {
        let (mut bits, mut windows_in_bits) = (0, 0);
        move || {
            if windows_in_bits == 0 {
                (bits, windows_in_bits) = (self.bits_with_one_below(position), 63 / width);
                position += windows_in_bits * width;
            }
            let digit = booth(bits, width);
            (bits, windows_in_bits) = (bits >> width, windows_in_bits - 1);
            digit
        }
    }
}

impl<K: Words> Drop for SignedScalar<K> {
    fn drop(&mut self) {
        self.0.zeroize();
    }
}

/// The digit, from bits that start at `k[p−1]`. Sign-extended, the low w + 1 of them are the integer
/// `2d − k[p−1]`, so adding 1 and halving gives d.
#[inline(always)]
pub(super) fn booth(bits: u64, width: usize) -> i32 {
    precondition!((1..=30).contains(&width));
    ((bits as i32) << (31 - width) >> (31 - width)).wrapping_add(1) >> 1
}

/// The position and width of each window of w bits that tile `bits`, from the top. So a short one comes last, where
/// it saves doublings.
#[inline(always)]
pub(super) fn windows_from_top(bits: usize, w: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..bits.div_ceil(w))
        .map(move |window| bits - window * w)
        .map(move |top| (top.saturating_sub(w), top.min(w)))
}

/// A digit, in the form that a table lookup takes.
#[derive(Clone, Copy)]
pub struct Digit {
    /// The index to look up.
    pub magnitude: u8,
    /// 1 if the digit is negative, and otherwise 0.
    pub sign: u32,
}

impl Digit {
    /// Takes a digit of at most 255 in magnitude.
    #[inline(always)]
    pub fn new(digit: i32) -> Self {
        precondition!(digit.unsigned_abs() <= u8::MAX.into());
        // Behind the barrier, the compiler cannot turn the mask into a branch.
        let mask = black_box(digit >> 31) as u32;
        Self { magnitude: (digit as u32 ^ mask).wrapping_sub(mask) as u8, sign: mask & 1 }
    }
}

/// `k/2` modulo r: half of k or of `k + r`, whichever is even.
pub fn halve<R: Prime>(scalar: &R::Words) -> R::Words {
    let is_odd = Flag::from_bit(scalar.as_ref()[0]);
    let modulus: R::Words = select_words(&Words::ZERO, &resize(R::MODULUS), is_odd);
    let (mut half, mut above) = add_words(scalar, modulus.as_ref());
    for word in half.as_mut().iter_mut().rev() {
        (*word, above) = (*word >> 1 | above << 63, *word);
    }
    half
}

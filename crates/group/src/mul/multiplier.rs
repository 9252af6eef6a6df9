//! Scalars as signed integers, and their signed digits.

use doubleodd_field::internal::{Words, bit_length, minus_modulus, select_words};
use doubleodd_field::{Flag, Prime, PrimeField};
use zeroize::Zeroize;

use crate::parameters::ScalarWords;
use crate::{GroupParameters, Scalar};

/// An integer in two's complement.
pub(crate) struct Signed<G: GroupParameters>(ScalarWords<G>);

impl<G: GroupParameters> Signed<G> {
    pub const ZERO: Self = Self(Words::ZERO);

    /// k or k − r, whichever is nearer to 0. It fits in as many bits as r has, sign included.
    pub fn centered(scalar: &Scalar<G>) -> Self {
        let positive = Self(scalar.0.to_words());
        let negative = Self(minus_modulus::<G::Order>(&positive.0).0);
        // The sum of the two is 2k − r, and it carries unless that is negative.
        let pairs = positive.0.as_ref().iter().zip(negative.0.as_ref());
        let is_high = pairs.fold(false, |carry, (a, b)| a.carrying_add(*b, carry).1);
        Self(select_words(&positive.0, &negative.0, Flag::from_bit(is_high.into())))
    }

    fn from_i128(value: i128) -> Self {
        let mut integer = Self::ZERO;
        for (i, word) in integer.0.as_mut().iter_mut().enumerate() {
            *word = (value >> (64 * i).min(127)) as u64;
        }
        integer
    }

    /// The 64 bits from `position` up.
    #[inline(always)]
    fn bits_from(&self, position: usize) -> u64 {
        let words = self.0.as_ref();
        let sign = (words[words.len() - 1] as i64 >> 63) as u64;
        let word = |i: usize| words.get(i).copied().unwrap_or(sign);
        let (index, shift) = (position / 64, position % 64);
        word(index) >> shift | word(index + 1) << 1 << (63 - shift)
    }

    #[inline(always)]
    fn bits_with_one_below(&self, position: usize) -> u64 {
        if position == 0 { self.bits_from(0) << 1 } else { self.bits_from(position - 1) }
    }

    /// Booth's digit for the `width` bits from `position` up, at most `2^(width − 1)` in magnitude.
    ///
    /// It takes the window's top bit as negative, and adds the bit below the window to make up for
    /// the same choice there. So no carry runs between digits.
    #[inline(always)]
    pub fn digit(&self, position: usize, width: usize) -> i64 {
        let bits = self.bits_with_one_below(position);
        ((bits << (63 - width)) as i64 >> (63 - width)).wrapping_add(1) >> 1
    }

    /// The same digits, for consecutive windows that span at most 128 bits. It is faster than one
    /// call for each.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn digits(&self, position: usize, width: usize) -> impl FnMut() -> i64 {
        let mut bits =
            u128::from(self.bits_from(position + 64)) << 64 | u128::from(self.bits_from(position));
        let mut below = (self.bits_with_one_below(position) & 1) as i64;
        move || {
            let window = (bits as i64) << (64 - width) >> (64 - width);
            bits >>= width % 64;
            window + core::mem::replace(&mut below, (window < 0).into())
        }
    }

    /// How many of the low `bits` one-bit digits are left when the leading zeros are dropped.
    pub fn top_digit_vartime(&self, mut bits: usize) -> usize {
        while bits > 0 {
            // A one-bit digit is 0 where a bit equals the bit below it.
            let start = bits.saturating_sub(63);
            let window = self.bits_with_one_below(start);
            let digits = (window ^ window >> 1) & ((1 << (bits - start)) - 1);
            if let Some(top) = digits.checked_ilog2() {
                return start + top as usize + 1;
            }
            bits = start;
        }
        0
    }

    /// The bits that the value needs, sign included.
    pub fn bits_vartime(&self) -> usize {
        let sign = self.bits_from(usize::MAX / 2);
        let mut magnitude = self.0;
        magnitude.as_mut().iter_mut().for_each(|word| *word ^= sign);
        bit_length(magnitude.as_ref()) + 1
    }
}

impl<G: GroupParameters> Drop for Signed<G> {
    fn drop(&mut self) {
        self.0.zeroize();
    }
}

/// The magnitude of a digit, and 1 if it is negative.
#[inline(always)]
pub(crate) fn magnitude_and_sign(digit: i64) -> (u64, u64) {
    let sign = Flag::from_bit(digit as u64 >> 63).word();
    ((digit as u64 ^ sign).wrapping_sub(sign), sign & 1)
}

/// `k0 + μ·k1`, where the curve's endomorphism multiplies by μ.
pub(crate) type Multiplier<G> = [Signed<G>; 2];

/// How scalars are cut up. It is public, and the same for all the scalars of an operation.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    /// 1, or 2 with the endomorphism.
    pub parts: usize,
    /// The bits of each part, sign included.
    pub bits: usize,
}

impl Shape {
    /// The shape that fits every scalar.
    pub const fn full<G: GroupParameters>() -> Self {
        match G::ENDOMORPHISM {
            Some(_) => Self { parts: 2, bits: 128 },
            None => Self { parts: 1, bits: G::Order::BITS },
        }
    }

    /// The cheapest shape that fits these. A short scalar is better left whole.
    pub fn fitting_vartime<G: GroupParameters>(scalars: &[Scalar<G>]) -> Self {
        let bits = scalars.iter().map(|k| Signed::centered(k).bits_vartime()).max().unwrap_or(1);
        if bits <= Self::full::<G>().bits * 5 / 4 {
            Self { parts: 1, bits }
        } else {
            Self::full::<G>()
        }
    }

    pub fn cut<G: GroupParameters>(self, scalar: &Scalar<G>) -> Multiplier<G> {
        match G::ENDOMORPHISM {
            Some(endomorphism) if self.parts == 2 => {
                let words = Signed::<G>(scalar.0.to_words());
                (endomorphism.split)(&words.0).map(Signed::from_i128)
            }
            _ => [Signed::centered(scalar), Signed::ZERO],
        }
    }
}

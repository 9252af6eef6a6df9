//! Decomposition and recoding of public scalars, which take less time the shorter they are.

use doubleodd_field::Prime;
use doubleodd_field::internal::{Words, bit_length};

use crate::parameters::{GroupParameters, ScalarWords};
use crate::scalar_mul::Terms;
use crate::scalar_mul::glv::{Decomposition, Parts};
use crate::scalar_mul::recode::{SignedScalar, booth};

/// A non-zero digit of a sliding-window recoding, worth `digit · 2^position`.
#[derive(Clone, Copy, Default)]
pub struct Window {
    /// Odd, and below `2^(w−1)` in magnitude.
    pub digit: i32,
    /// The window's value is `digit · 2^position`.
    pub position: usize,
    /// The bits below this one are still to be read.
    pub bits_left: usize,
}

impl<K: Words> SignedScalar<K> {
    /// The bits that the value needs, sign included.
    pub fn bits_vartime(&self) -> usize {
        let sign = self.bits_from(usize::MAX / 2);
        let mut magnitude = self.0;
        magnitude.as_mut().iter_mut().for_each(|word| *word ^= sign);
        bit_length(magnitude.as_ref()) + 1
    }

    /// The next signed sliding window in the low `bits` bits, from the top. This is the wMOF of Okeya,
    /// Schmidt-Samoa, Spahn and Takagi (CRYPTO 2004). Like a wNAF, it has one digit in w + 1 bits.
    ///
    /// 1. Booth's one-bit digit at i is `k[i−1] − k[i]`. Skip those that are 0.
    /// 2. Take Booth's digit d of the w bits from there down, or of all that are left. The non-zero one-bit
    ///    digits alternate in sign, so `1 ≤ |d| ≤ 2^(w−1)`.
    /// 3. Move the trailing zeros of d into the position, which leaves it odd.
    ///
    /// The windows and the skipped bits tile the scalar, so the digits add up to it.
    #[inline(always)]
    pub(super) fn next_window_vartime(&self, mut bits: usize, w: usize) -> Option<Window> {
        while bits > 0 {
            let start = bits.saturating_sub(63);
            match highest_window(self.bits_with_one_below(start), start, bits, w) {
                Ok(window) => return Some(window),
                Err(bits_left) => bits = bits_left,
            }
        }
        None
    }
}

/// Steps 1 to 3 of `next_window_vartime`, on the bits `start..end`. `word` holds those and the one below them.
///
/// If they have no whole window, the `Err` is the new `end`, once their leading digits of 0 are skipped.
#[inline(always)]
pub fn highest_window(word: u64, start: usize, end: usize, w: usize) -> Result<Window, usize> {
    let non_zero_digits = (word ^ word >> 1) & ((1 << (end - start)) - 1);
    let top = 64 - non_zero_digits.leading_zeros() as usize;
    if top < w && (start > 0 || top == 0) {
        return Err(start + top);
    }
    let lowest = top.saturating_sub(w);
    let (digit, bits_left) = (booth(word >> lowest, top - lowest), start + lowest);
    let zeros = digit.trailing_zeros() as usize;
    Ok(Window { digit: digit >> zeros, position: bits_left + zeros, bits_left })
}

/// Enough bits for every scalar, centered and sign included. The search ends at one of about full length.
pub(super) fn longest_scalar<G: GroupParameters>(terms: &Terms<G>) -> usize {
    let length = |i| SignedScalar::centered::<G::Order>(terms.scalar(i)).bits_vartime();
    let longer = |max: usize, bits| (bits + 8 < G::Order::BITS).then_some(max.max(bits));
    (0..terms.len()).map(length).try_fold(1, longer).unwrap_or(G::Order::BITS)
}

impl Decomposition {
    /// The cheapest one that fits these scalars. Two parts double the additions, so scalars that are
    /// little longer than a part stay whole.
    pub(super) fn fitting_vartime<G: GroupParameters>(terms: &Terms<G>) -> Self {
        let (bits, full) = (longest_scalar::<G>(terms), Self::full::<G>());
        if bits <= full.bits * 5 / 4 { Self { parts: 1, bits } } else { full }
    }

    /// [`split`](Self::split), but a scalar that fits the first part stays whole, and the second is 0.
    #[inline(never)]
    pub(super) fn split_vartime<G: GroupParameters>(
        self,
        scalar: &ScalarWords<G>,
        parts: &mut Parts<G>,
    ) {
        *parts = [SignedScalar::centered::<G::Order>(scalar), SignedScalar::ZERO];
        if parts[0].bits_vartime() > self.bits {
            self.split::<G>(scalar, parts);
        }
    }
}

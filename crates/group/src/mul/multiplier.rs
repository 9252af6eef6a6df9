//! Scalars as signed integers, and their signed digits.

use doubleodd_field::internal::{Words, add_words, bit_length, resize, select_words, sub_words};
use doubleodd_field::{Flag, Prime};

use super::chain::Chain;
use crate::parameters::{GroupParameters, GroupTerms, ScalarWords};
use crate::stored::Stored;

/// An integer in two's complement.
pub(crate) struct Signed<K: Words>(K);

impl<K: Words> Signed<K> {
    pub const ZERO: Self = Self(K::ZERO);

    /// k or k − r, whichever is nearer to 0. It fits in as many bits as r has, sign included.
    pub fn centered<R: Prime<Words = K>>(positive: &K) -> Self {
        let negative = Self(sub_words(positive, R::MODULUS).0);
        // The sum of the two is 2k − r, and it carries unless that is negative.
        let is_high = Flag::from_bit(add_words(positive, negative.0.as_ref()).1);
        Self(select_words(positive, &negative.0, is_high))
    }

    /// The 64 bits from `position` up.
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

    #[inline(always)]
    fn bits_with_one_below(&self, position: usize) -> u64 {
        if position == 0 { self.bits_from(0) << 1 } else { self.bits_from(position - 1) }
    }

    /// Booth's digit for the `width` bits from `position` up, at most `2^(width − 1)` in magnitude.
    ///
    /// It takes the window's top bit as negative, and adds the bit below the window to make up for
    /// the same choice there. So no carry runs between digits.
    #[inline(always)]
    pub fn digit(&self, position: usize, width: usize) -> i32 {
        booth(self.bits_with_one_below(position), width)
    }

    /// The digits of consecutive windows.
    #[inline(always)]
    pub fn digits(&self, mut position: usize, width: usize) -> impl FnMut() -> i32 {
        let (mut bits, mut left) = (0, 0);
        move || {
            if left == 0 {
                (bits, left) = (self.bits_with_one_below(position), 63 / width);
                position += left * width;
            }
            let digit = booth(bits, width);
            (bits, left) = (bits >> width, left - 1);
            digit
        }
    }

    /// The position and digit of the highest window in the low `bits` bits whose top one-bit digit is
    /// not 0. It has `width` bits, or all that are left.
    #[inline(always)]
    pub fn top_window_vartime(&self, mut bits: usize, width: usize) -> Option<(usize, i32)> {
        while bits > 0 {
            // A one-bit digit is 0 where a bit equals the bit below it.
            let start = bits.saturating_sub(63);
            let word = self.bits_with_one_below(start);
            let digits = (word ^ word >> 1) & ((1 << (bits - start)) - 1);
            let top = 64 - digits.leading_zeros() as usize;
            if top >= width || (start == 0 && top > 0) {
                let lowest = top.saturating_sub(width);
                return Some((start + lowest, booth(word >> lowest, top - lowest)));
            }
            bits = start + top;
        }
        None
    }

    /// Whether a digit from `position` up may be other than 0.
    #[inline(never)]
    pub fn reaches_vartime(&self, position: usize) -> bool {
        self.bits_vartime() > position
    }

    /// The bits that the value needs, sign included.
    pub fn bits_vartime(&self) -> usize {
        let sign = self.bits_from(usize::MAX / 2);
        let mut magnitude = self.0;
        magnitude.as_mut().iter_mut().for_each(|word| *word ^= sign);
        bit_length(magnitude.as_ref()) + 1
    }
}

#[inline(always)]
fn booth(bits: u64, width: usize) -> i32 {
    ((bits as i32) << (31 - width) >> (31 - width)).wrapping_add(1) >> 1
}

impl<K: Words> Drop for Signed<K> {
    fn drop(&mut self) {
        self.0.zeroize();
    }
}

/// `k0 + μ·k1`, where the curve's endomorphism multiplies by μ.
pub(crate) type Multiplier<K> = [Signed<K>; 2];

pub(crate) const fn no_multiplier<K: Words>() -> Multiplier<K> {
    [Signed::ZERO, Signed::ZERO]
}

/// Half of a scalar, modulo r.
pub(crate) fn halved<G: GroupParameters>(scalar: &ScalarWords<G>) -> ScalarWords<G> {
    let is_odd = Flag::from_bit(scalar.as_ref()[0]);
    let modulus: ScalarWords<G> = select_words(&Words::ZERO, &resize(G::Order::MODULUS), is_odd);
    let (mut half, mut above) = add_words(scalar, modulus.as_ref());
    for word in half.as_mut().iter_mut().rev() {
        (*word, above) = (*word >> 1 | above << 63, *word);
    }
    half
}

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

    /// Enough bits for every scalar, sign included. The search ends at one of about full length.
    pub fn longest_vartime<G: GroupParameters>(terms: &GroupTerms<G>) -> usize {
        let length = |i| Signed::centered::<G::Order>((terms.scalars)(i)).bits_vartime();
        let longer = |max: usize, bits| (bits + 8 < G::Order::BITS).then_some(max.max(bits));
        terms.range.clone().map(length).try_fold(1, longer).unwrap_or(G::Order::BITS)
    }

    /// The cheapest shape that fits these. A short scalar is better left whole.
    pub fn fitting_vartime<G: GroupParameters>(terms: &GroupTerms<G>) -> Self {
        let (bits, full) = (Self::longest_vartime::<G>(terms), Self::full::<G>());
        if bits <= full.bits * 5 / 4 { Self { parts: 1, bits } } else { full }
    }

    /// One step of Horner's rule over the windows, from the last down to 0. Window i of part p has the
    /// index `i · parts + p`.
    pub fn add_window<G: GroupParameters>(
        self,
        chain: &mut Chain<G>,
        index: usize,
        width: usize,
        point: &Stored<G>,
    ) {
        let is_rotated = index % self.parts == 1;
        let doublings = if is_rotated || index == 0 { 0 } else { width as u32 };
        chain.add_point(point, false, is_rotated, doublings);
    }

    #[inline(never)]
    pub fn cut<G: GroupParameters>(
        self,
        scalar: &ScalarWords<G>,
        parts: &mut Multiplier<ScalarWords<G>>,
    ) {
        match G::ENDOMORPHISM {
            Some(endomorphism) if self.parts == 2 => {
                [parts[0].0, parts[1].0] = (endomorphism.split)(scalar)
            }
            _ => parts[0] = Signed::centered::<G::Order>(scalar),
        }
    }

    /// The same, but a scalar that fits the first part stays whole.
    #[inline(never)]
    pub fn cut_vartime<G: GroupParameters>(
        self,
        scalar: &ScalarWords<G>,
        parts: &mut Multiplier<ScalarWords<G>>,
    ) {
        *parts = [Signed::centered::<G::Order>(scalar), Signed::ZERO];
        if parts[0].bits_vartime() > self.bits {
            self.cut::<G>(scalar, parts);
        }
    }
}

//! The full-size integers of safegcd, and applying a transition matrix to them.
//!
//! With `B = BATCH`, the magnitudes in a row (u, v) of a matrix add up to 2^B at most.
//!
//! - f and g become `(u·f + v·g)/2^B`. The division is exact, and their magnitudes stay at most q.
//! - The cofactors d and e become `(u·d + v·e + m·q)/2^B`, for the m in `0..2^B` that makes the
//!   division exact, as in Montgomery reduction. The larger magnitude grows by less than q.
//!
//! The cofactors start as 0 and 1, and are not reduced between batches. After n batches their
//! magnitudes are at most 1 + n·q, so always below 38q:
//!
//! | most batches  | 64-bit words | 32-bit words |
//! |---------------|--------------|--------------|
//! | constant time | 11           | 22           |
//! | variable time | 19           | 37           |

use core::hint::black_box;

use doubleodd_field::{Prime, unrolled};

use super::divsteps::{DivisionSteps, SignedWord, Transition};

/// A signed integer in limbs of `W::BATCH` bits, of which only the top one can be negative. Words of
/// 64 bits use the first five.
pub type SignedLimbs<W> = [W; 10];

/// The limbs in use. The largest value is the padded inverse, which is below 102q < 2²⁶².
pub const fn limbs<W: SignedWord>() -> usize {
    262usize.div_ceil(W::BATCH)
}

/// Runs the body for each limb. Ten limbs stay a loop, to spare the flash of small parts.
macro_rules! each_limb {
    ($index:ident in $word:ty => $body:expr) => {
        if const { limbs::<$word>() == 5 } {
            unrolled!($index in 0..5 => $body)
        } else {
            for $index in 0..limbs::<$word>() {
                $body;
            }
        }
    };
}

/// Limb `index` of an integer of four words.
#[inline(always)]
const fn limb_of(words: &[u64], index: usize, bits: usize) -> i64 {
    let (word, shift) = (index * bits / 64, index * bits % 64);
    let above = if word + 1 < words.len() { words[word + 1] << 1 << (63 - shift) } else { 0 };
    let own = if word < words.len() { words[word] >> shift } else { 0 };
    ((own | above) & !(u64::MAX << bits)) as i64
}

#[inline(always)]
pub(super) fn signed<W: SignedWord>(words: &[u64]) -> SignedLimbs<W> {
    let mut integer = [W::new(0); 10];
    each_limb!(i in W => integer[i] = W::new(limb_of(words, i, W::BATCH)));
    integer
}

/// The modulus in limbs of either sign. Near a power of two, most of them are 0.
const fn balanced<P: Prime, W: SignedWord>() -> [i64; 10] {
    let (mut balanced, mut carry, mut i) = ([0; 10], 0, 0);
    while i < limbs::<W>() {
        let limb = limb_of(P::MODULUS, i, W::BATCH) + carry;
        carry = (limb + (1 << (W::BATCH - 1))) >> W::BATCH;
        (balanced[i], i) = (limb - (carry << W::BATCH), i + 1);
    }
    balanced
}

/// `−1/q` modulo 2⁶⁴. Newton's iteration doubles the number of correct bits, from three.
const fn negated_inverse<P: Prime>() -> i64 {
    let (q, mut inverse) = (P::MODULUS[0] as i64, P::MODULUS[0] as i64);
    while q.wrapping_mul(inverse) != 1 {
        inverse = inverse.wrapping_mul(2i64.wrapping_sub(q.wrapping_mul(inverse)));
    }
    inverse.wrapping_neg()
}

#[inline(always)]
fn low_limb<W: SignedWord>(wide: W::Wide) -> W {
    W::truncate(wide) & W::new((1 << W::BATCH) - 1)
}

/// f and g modulo `2^BITS`.
#[inline(always)]
pub fn low_words<W: SignedWord>([f, g]: &[SignedLimbs<W>; 2]) -> [W; 2] {
    [f[0] | f[1] << W::BATCH, g[0] | g[1] << W::BATCH]
}

/// Applies a matrix to a pair, and divides by `2^BATCH`. With `MODULAR`, first adds the multiple of the
/// modulus that makes the division exact.
///
/// The division drops limb 0 of each sum and stores the others one place down. A sum with its carry
/// is below `2^(2·BATCH + 1)` in magnitude, so it fits a wide word. Each limb takes four wide
/// products, and with `MODULAR` two more unless that limb of the balanced modulus is 0.
#[inline(always)]
pub fn transform<P: Prime, W: SignedWord, D: DivisionSteps<Word = W>, const MODULAR: bool>(
    &Transition([[u, v], [q, r]]): &Transition<W>,
    [a, b]: &mut [SignedLimbs<W>; 2],
) {
    let (zero, modulus) = (W::new(0), const { &balanced::<P, W>() });
    let (mut carries, mut multiples) = ([zero.mul_wide(zero); 2], [zero; 2]);
    each_limb!(i in W => {
        let columns = [
            D::mul_wide(u, a[i]) + D::mul_wide(v, b[i]),
            D::mul_wide(q, a[i]) + D::mul_wide(r, b[i]),
        ];
        unrolled!(row in 0..2 => {
            let mut sum = carries[row] + columns[row];
            if MODULAR && i == 0 {
                let multiple = W::truncate(sum) * W::new(const { negated_inverse::<P>() });
                multiples[row] = multiple & W::new((1 << W::BATCH) - 1);
            }
            if MODULAR && modulus[i] != 0 {
                sum = sum + multiples[row].mul_wide(W::new(modulus[i]));
            }
            if i > 0 {
                (if row == 0 { &mut *a } else { &mut *b })[i.max(1) - 1] = low_limb(sum);
            }
            carries[row] = sum >> W::BATCH;
        });
    });
    (a[limbs::<W>() - 1], b[limbs::<W>() - 1]) = (W::truncate(carries[0]), W::truncate(carries[1]));
}

/// The state of an extended GCD of q and a value. Throughout, `pair = value · cofactors` modulo q.
pub(super) struct ExtendedGcd<W> {
    /// f and g.
    pub pair: [SignedLimbs<W>; 2],
    cofactors: [SignedLimbs<W>; 2],
}

impl<W: SignedWord> ExtendedGcd<W> {
    #[inline(always)]
    pub fn new<P: Prime>(value: &[u64; 4]) -> Self {
        let pair = [signed(P::MODULUS), signed(value)];
        Self { pair, cofactors: [signed(&[0; 4]), signed(&[1, 0, 0, 0])] }
    }

    #[inline(always)]
    pub fn apply<P: Prime, D: DivisionSteps<Word = W>>(&mut self, matrix: &Transition<W>) {
        transform::<P, _, D, false>(matrix, &mut self.pair);
        transform::<P, _, D, true>(matrix, &mut self.cofactors);
    }

    /// The value's inverse as `low + top · 2²⁵⁶`, once g is 0. For the value 0, f is still q and
    /// its cofactor 0, so the result is 64q ≡ 0.
    #[inline(always)]
    pub fn inverse<P: Prime>(&self) -> ([u64; 4], u64) {
        // f is ±1, and its cofactor is within 38q of 0. Adding 64q to their product puts the
        // inverse between 26q and 102q, so that it is positive and `top` is below 64.
        let sign = black_box(self.pair[0][limbs::<W>() - 1] >> (W::BITS - 1)) | W::new(1);
        let (mut words, mut carry) = ([0; 6], W::new(0).mul_wide(sign));
        each_limb!(i in W => {
            let padding = W::new(const { &balanced::<P, W>() }[i]).mul_wide(W::new(64));
            carry = carry + self.cofactors[0][i].mul_wide(sign) + padding;
            let (limb, position) = (low_limb::<W>(carry).get() as u64, i * W::BATCH);
            words[position / 64] |= limb << (position % 64);
            words[position / 64 + 1] |= limb >> 1 >> (63 - position % 64);
            carry = carry >> W::BATCH;
        });
        ([words[0], words[1], words[2], words[3]], words[4])
    }
}

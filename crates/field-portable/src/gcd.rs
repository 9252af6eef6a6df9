//! Constant-time inversion and Legendre symbol, by a fixed number of division steps.
//!
//! The steps start from δ = ½, f = q and g = the value. For `0 ≤ g ≤ f < 2²⁵⁶`, 590 of them always
//! reach g = 0. The bound comes from the convex-hull computation in the `sipa/safegcd-bounds`
//! repository, and `coq/hddivsteps/hddivsteps590_proof.v` there proves it. The algorithm is that
//! of Bernstein and Yang, "Fast constant-time gcd computation and modular inversion".
//!
//! A public value takes the steps of [`plus_minus`](crate::plus_minus) in their place, and stops at g = 0.

use core::hint::black_box;

use doubleodd_field::{Flag, Prime, unrolled};

use crate::divsteps::{DivisionSteps, Matrix, SignedWord, batch, fall_correction};
use crate::plus_minus::{MOST_HALVINGS, batch_vartime};

const PROVEN_STEPS: usize = 590;

/// A signed integer in limbs of `W::BATCH` bits, of which only the top one can be negative. Words of
/// 64 bits use the first five.
type Signed<W> = [W; 10];

const fn limbs<W: SignedWord>() -> usize {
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
    let above = if word < 3 { words[word + 1] << 1 << (63 - shift) } else { 0 };
    ((words[word] >> shift | above) & !(u64::MAX << bits)) as i64
}

#[inline(always)]
fn signed<W: SignedWord>(words: &[u64]) -> Signed<W> {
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

#[inline(always)]
fn low_words<W: SignedWord>([f, g]: &[Signed<W>; 2]) -> [W; 2] {
    [f[0] | f[1] << W::BATCH, g[0] | g[1] << W::BATCH]
}

/// Applies a matrix to a pair, and divides by `2^BATCH`. With `MODULAR`, first adds the multiple of q
/// that makes the division exact; a result then exceeds the larger operand by less than q.
#[inline(always)]
fn transform<P: Prime, W: SignedWord, D: DivisionSteps<Word = W>, const MODULAR: bool>(
    &Matrix([[u, v], [q, r]]): &Matrix<W>,
    [a, b]: &mut [Signed<W>; 2],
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

/// The inverse of a value below q, or 0 for 0, as `low + top · 2²⁵⁶` with a `top` below 64.
/// It takes variable time if the value is public.
#[inline(always)]
pub(crate) fn invert<P: Prime, D: DivisionSteps, const IS_PUBLIC: bool>(
    value: &[u64; 4],
) -> ([u64; 4], u64) {
    let (word, top, bits) = (D::Word::new, limbs::<D::Word>() - 1, D::Word::BATCH);
    // Throughout, `pair = value · cofactors` modulo q.
    let mut pair = [signed::<D::Word>(P::MODULUS), signed(value)];
    let mut cofactors = [signed(&[0; 4]), signed(&[1, 0, 0, 0])];
    let mut zeta = word(-1);
    for _ in 0..if IS_PUBLIC { MOST_HALVINGS } else { PROVEN_STEPS }.div_ceil(bits) {
        let matrix = match IS_PUBLIC {
            true if pair[1][..=top].iter().all(|limb| limb.get() == 0) => break,
            true => batch_vartime(&mut zeta, low_words(&pair)),
            false => batch::<_, D, false>(&mut zeta, low_words(&pair), &mut word(0)),
        };
        transform::<P, _, D, false>(&matrix, &mut pair);
        transform::<P, _, D, true>(&matrix, &mut cofactors);
    }

    // f is ±1, and its cofactor is within 38q of 0. Adding 64q makes the inverse positive.
    let sign = black_box(pair[0][top] >> (D::Word::BITS - 1)) | word(1);
    let (mut words, mut carry) = ([0; 6], word(0).mul_wide(sign));
    each_limb!(i in D::Word => {
        let padding = word(const { &balanced::<P, D::Word>() }[i]).mul_wide(word(64));
        carry = carry + cofactors[0][i].mul_wide(sign) + padding;
        let (limb, position) = (low_limb::<D::Word>(carry).get() as u64, i * bits);
        words[position / 64] |= limb << (position % 64);
        words[position / 64 + 1] |= limb >> 1 >> (63 - position % 64);
        carry = carry >> bits;
    });
    ([words[0], words[1], words[2], words[3]], words[4])
}

/// Whether a value in `1..q` is a square.
#[inline(always)]
pub(crate) fn is_square<P: Prime, D: DivisionSteps>(value: &[u64; 4]) -> Flag {
    let (word, top) = (D::Word::new, limbs::<D::Word>() - 1);
    let mut pair = [signed::<D::Word>(P::MODULUS), signed(value)];
    let (mut zeta, mut flips) = (word(-1), word(0));
    for _ in 0..PROVEN_STEPS.div_ceil(D::Word::BATCH) {
        let matrix = batch::<_, D, true>(&mut zeta, low_words(&pair), &mut flips);
        let before = pair[0][top];
        transform::<P, _, D, false>(&matrix, &mut pair);
        flips = flips ^ fall_correction(matrix.reference(), before, pair[0][top]);
    }
    !Flag::from_bit((flips >> (D::Word::BITS - 1)).get() as u64)
}

//! Constant-time inversion and Legendre symbol, by a fixed number of division steps.
//!
//! The steps start from δ = ½, f = q and g = the value. For `0 ≤ g ≤ f < 2²⁵⁶`, 590 of them always
//! reach g = 0. The bound comes from the convex-hull computation in the `sipa/safegcd-bounds`
//! repository, and `coq/hddivsteps/hddivsteps590_proof.v` there proves it. The algorithm is that
//! of Bernstein and Yang, "Fast constant-time gcd computation and modular inversion".

use doubleodd_field::Flag;
use doubleodd_field::internal::select_words;

use crate::Prime255;
use crate::divsteps::{BATCH, Matrix, batch, fall_correction};
use crate::element::{Arithmetic, Words};

const PROVEN_STEPS: u32 = 590;
const BATCHES: u32 = PROVEN_STEPS.div_ceil(BATCH);
const LIMB_MASK: i64 = (1 << BATCH) - 1;
/// Where bit 255 falls in the top limb.
const TOP_BIT: u32 = 255 - 4 * BATCH;

/// A signed integer in radix 2⁵⁴. Only the top limb can be negative.
type Signed = [i64; 5];

#[inline(always)]
fn signed(words: &[u64]) -> Signed {
    let mut limbs = [0; 5];
    for i in 0..5 {
        let (word, shift) = (i * BATCH as usize / 64, i * BATCH as usize % 64);
        let above = if word < 3 { words[word + 1] } else { 0 };
        limbs[i] =
            ((u128::from(above) << 64 | u128::from(words[word])) >> shift) as i64 & LIMB_MASK;
    }
    limbs
}

#[inline(always)]
fn low_words([f, g]: &[Signed; 2]) -> [i64; 2] {
    [f[0] | f[1] << BATCH, g[0] | g[1] << BATCH]
}

/// `(u·a + v·b) / 2⁵⁴`. With `MODULAR`, first adds the multiple of q, below 2⁵⁴·q, that makes the
/// division exact; the result then exceeds the larger operand by less than q.
#[inline(always)]
fn combine<P: Prime255, const MODULAR: bool>([u, v]: [i64; 2], [a, b]: &[Signed; 2]) -> Signed {
    let wide = |x: i64, y: i64| i128::from(x).wrapping_mul(y.into());
    let column = |i: usize| wide(u, a[i]).wrapping_add(wide(v, b[i]));
    let inverse_of_m = const {
        // Newton's iteration doubles the number of correct bits, from three.
        let (m, mut inverse) = (P::M as i64, P::M as i64);
        while m.wrapping_mul(inverse) != 1 {
            inverse = inverse.wrapping_mul(2i64.wrapping_sub(m.wrapping_mul(inverse)));
        }
        inverse
    };
    let multiple =
        if MODULAR { (column(0) as i64).wrapping_mul(inverse_of_m) & LIMB_MASK } else { 0 };
    let mut carry = column(0).wrapping_sub(wide(multiple, P::M as i64));
    debug_assert!(carry as i64 & LIMB_MASK == 0);
    let mut result = [0; 5];
    for i in 1..5 {
        let from_modulus = if i == 4 { i128::from(multiple) << TOP_BIT } else { 0 };
        carry = (carry >> BATCH).wrapping_add(column(i)).wrapping_add(from_modulus);
        result[i - 1] = carry as i64 & LIMB_MASK;
    }
    result[4] = (carry >> BATCH) as i64;
    result
}

#[inline(always)]
fn transform<P: Prime255, const MODULAR: bool>(matrix: &Matrix, pair: &[Signed; 2]) -> [Signed; 2] {
    [combine::<P, MODULAR>(matrix.0[0], pair), combine::<P, MODULAR>(matrix.0[1], pair)]
}

/// The inverse of a value below q, or 0 for 0.
#[inline(always)]
pub(crate) fn invert<P: Prime255, A: Arithmetic>(value: &Words) -> Words {
    // Throughout, `pair = value · cofactors` modulo q.
    let mut pair = [signed(P::MODULUS), signed(value)];
    let mut cofactors = [[0; 5], [1, 0, 0, 0, 0]];
    let mut zeta = -1;
    for _ in 0..BATCHES {
        let matrix = batch::<A, false>(&mut zeta, low_words(&pair), &mut 0);
        pair = transform::<P, false>(&matrix, &pair);
        cofactors = transform::<P, true>(&matrix, &cofactors);
    }
    debug_assert!(pair[1] == [0; 5]);

    // f is ±1, and its cofactor is within 12q of 0. Add 16q, and fold what is above bit 255.
    let [a, b, c, d, top] = cofactors[0].map(|limb| limb as u64);
    let top = top.wrapping_add(16 << TOP_BIT);
    let low = [a | b << 54, b >> 10 | c << 44, c >> 20 | d << 34, d >> 30 | top << 25 >> 1];
    let inverse = A::add::<P>(&low, &[(top >> TOP_BIT).wrapping_mul(P::M), 0, 0, 0]);
    let inverse = A::sub::<P>(&inverse, &[16 * P::M, 0, 0, 0]);
    let f_is_negative = Flag::from_bit((pair[0][4] >> 63) as u64);
    select_words(&inverse, &A::sub::<P>(&[0; 4], &inverse), f_is_negative)
}

/// Whether a value in `1..q` is a square.
#[inline(always)]
pub(crate) fn is_square<P: Prime255, A: Arithmetic>(value: &Words) -> Flag {
    let mut pair = [signed(P::MODULUS), signed(value)];
    let (mut zeta, mut flips) = (-1, 0);
    for _ in 0..BATCHES {
        let matrix = batch::<A, true>(&mut zeta, low_words(&pair), &mut flips);
        let before = pair[0][4];
        pair = transform::<P, false>(&matrix, &pair);
        flips ^= fall_correction(matrix.reference(), before, pair[0][4]);
    }
    debug_assert!(pair[1] == [0; 5]);
    !Flag::from_bit((flips >> 63) as u64)
}

//! Inversion and the Legendre symbol modulo q < 2²⁵⁵, in constant time, by safegcd.
//!
//! The algorithm is that of Bernstein and Yang, "Fast constant-time gcd computation and modular
//! inversion". Its division steps (divsteps) keep f odd, preserve gcd(f, g) and drive g to 0.
//!
//! 1. Start from δ = ½, f = q and g = the value.
//! 2. Run at least 590 divsteps. Then g = 0, and f = ±1 unless the value is 0. Further steps change
//!    neither.
//! 3. For the inverse, apply the same steps modulo q to the cofactors (d, e) = (0, 1). Throughout,
//!    f ≡ d·value and g ≡ e·value, so the inverse is f·d.
//! 4. For the Legendre symbol, count instead the sign changes of the Jacobi symbol (g / |f|), which
//!    starts as (value / q) and ends as (0 / 1) = 1.
//!
//! For `0 ≤ g ≤ f < 2²⁵⁶`, 590 steps always reach g = 0. The bound comes from the convex-hull
//! computation in the `sipa/safegcd-bounds` repository, and `coq/hddivsteps/hddivsteps590_proof.v`
//! there proves it.
//!
//! # Three levels
//!
//! The choices in n steps depend only on δ and the low n bits of f and g, and the steps' effect is
//! a 2×2 transition matrix. So most of the work is on single words.
//!
//! 1. `Packed` runs `STEPS` divsteps on two words, which hold low bits and matrix entries together.
//! 2. `batch` multiplies several such matrices into one for `BATCH` steps, from the low word of f
//!    and of g.
//! 3. `transform` applies that matrix to the full-size f and g, and to the cofactors.
//!
//! The first two levels and the symbol's sign are in [`divsteps`], and the third is in `limbs.rs`.
//! [`vartime`] inverts public values, with other steps under the same third level.
//!
//! # Cost
//!
//! | word    | `STEPS` | `BATCH` | batches | divsteps | limbs |
//! |---------|---------|---------|---------|----------|-------|
//! | 64 bits | 18      | 54      | 11      | 594      | 5     |
//! | 32 bits | 7       | 28      | 22      | 616      | 10    |
//!
//! Each batch is followed by two full-size updates for an inverse, and by one for a symbol.

pub(crate) mod divsteps;
pub(crate) mod limbs;
pub(crate) mod vartime;

use doubleodd_field::internal::sub_words;
use doubleodd_field::{Flag, Prime, precondition};

use divsteps::{DivisionSteps, SignedWord, batch, fall_correction};
use limbs::{ExtendedGcd, limbs, low_words, signed, transform};

const PROVEN_STEPS: usize = 590;

/// The inverse of a value below q, or 0 for 0, as `low + top · 2²⁵⁶` with a `top` below 64.
#[inline(always)]
pub fn invert<P: Prime, D: DivisionSteps>(value: &[u64; 4]) -> ([u64; 4], u64) {
    precondition!(sub_words(value, P::MODULUS).1 == 1);
    let (mut gcd, mut zeta) = (ExtendedGcd::new::<P>(value), D::Word::new(-1));
    for _ in 0..PROVEN_STEPS.div_ceil(D::Word::BATCH) {
        let matrix = batch::<_, D, false>(&mut zeta, low_words(&gcd.pair), &mut D::Word::new(0));
        gcd.apply::<P, D>(&matrix);
    }
    gcd.inverse::<P>()
}

/// Whether a value in `1..q` is a square.
#[inline(always)]
pub fn is_square<P: Prime, D: DivisionSteps>(value: &[u64; 4]) -> Flag {
    precondition!(sub_words(value, P::MODULUS).1 == 1);
    let (word, top) = (D::Word::new, limbs::<D::Word>() - 1);
    let mut pair = [signed::<D::Word>(P::MODULUS), signed(value)];
    let (mut zeta, mut flips) = (word(-1), word(0));
    for _ in 0..PROVEN_STEPS.div_ceil(D::Word::BATCH) {
        let matrix = batch::<_, D, true>(&mut zeta, low_words(&pair), &mut flips);
        let before = pair[0][top];
        transform::<P, _, D, false>(&matrix, &mut pair);
        // The top limbs have the true signs of f, which turn the reference vector's falls into its
        // own.
        flips = flips ^ fall_correction(matrix.reference(), before, pair[0][top]);
    }
    !Flag::from_bit((flips >> (D::Word::BITS - 1)).get() as u64)
}

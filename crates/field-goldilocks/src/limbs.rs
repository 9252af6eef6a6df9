//! The steps of `Register` and `WordArithmetic` on one 64-bit limb, which in the proofs is a symbol.
//!
//! A [`Limb`] never compares, so this is constant-time on a target with no carry flag too.
#![allow(missing_docs)]

use doubleodd_field::unrolled;
use doubleodd_field_portable::internal::Limb;

use crate::prime::{EPSILON, P};

#[inline(always)]
pub fn sub<L: Limb>(a: L, b: L) -> L {
    a.sub_borrow(b, L::zero()).0
}

/// A borrow has added 2⁶⁴, which is `p + ε`.
#[inline(always)]
pub fn sub_mod<L: Limb, const HAS_BARRIER: bool>(a: L, b: L) -> L {
    let (difference, borrow) = a.sub_borrow(b, L::zero());
    let borrow = if HAS_BARRIER { core::hint::black_box(borrow) } else { borrow.opaque() };
    sub(difference, borrow.times(EPSILON))
}

#[inline(always)]
pub fn half<L: Limb>(a: L) -> L {
    let (is_odd, rest) = a.split_at(1);
    rest.plus(L::constant(P / 2 + 1).times_bit(is_odd))
}

/// Adds `a · b` to a sum of three limbs, of which the last counts carries.
#[inline(always)]
pub fn accumulate<L: Limb>([low, upper, top]: [L; 3], a: L, b: L) -> [L; 3] {
    let (low, high) = a.mul_add(b, low, L::zero());
    let (upper, carry) = upper.add_carry(high, L::zero());
    [low, upper, top.plus(carry)]
}

/// It takes [`accumulate`], or a processor's own.
#[inline(always)]
pub fn dot<L: Limb, const N: usize>(
    a: [L; N],
    b: [L; N],
    accumulate: impl Fn([L; 3], L, L) -> [L; 3],
) -> [L; 3] {
    let (low, upper) = a[0].mul_add(b[0], L::zero(), L::zero());
    let mut sum = [low, upper, L::zero()];
    unrolled!(i in 0..N - 1 => sum = accumulate(sum, a[i + 1], b[i + 1]));
    let [low, upper, top] = sum;
    let (middle, high) = upper.split_at(32);
    // `top` is below N, so the top part is below 2³⁵, and so below p.
    [low, middle, high.plus(top.opaque().times(1 << 32))]
}

#[inline(always)]
pub fn dot_small<L: Limb, const N: usize>(a: [L; N], factors: [u32; N]) -> [L; 2] {
    let (mut low, mut middle) = (L::zero(), L::zero());
    unrolled!(i in 0..N => {
        let above;
        (low, above) = a[i].mul_add(L::constant(factors[i].into()), low, L::zero());
        middle = middle.plus(above);
    });
    [low, middle]
}

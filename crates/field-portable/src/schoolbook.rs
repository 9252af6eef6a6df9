//! Arithmetic modulo 2²⁵⁵ − m, on `N` full limbs. Operands and results are any integers below 2²⁵⁶.
//!
//! What overflows bit 255 comes back multiplied by m. Limbs of 32 bits take carries of any size, so
//! they fold the top limb first and need only one pass.

use doubleodd_field::internal::tuned_offset;
use doubleodd_field::{Prime, unrolled};

use crate::integer::{
    self, accumulate, accumulate_if, accumulate_row, constant, deduct, flipped, widen,
};
use crate::limb::Limb;

/// Clears bit 255, and gives what it and `top · 2²⁵⁶` are worth. `top` is at most 2m, or a byte.
#[inline(always)]
fn take_excess<P: Prime, L: Limb>(highest: &mut L, top: L) -> L {
    let top_bit;
    (*highest, top_bit) = highest.split_at(L::BITS - 1);
    top.times(2).plus(top_bit).opaque().times(tuned_offset::<P>())
}

/// `limbs + top · 2²⁵⁶`, brought below 2²⁵⁵ + 2³².
#[inline(always)]
fn fold<P: Prime, L: Limb, const N: usize>(mut limbs: [L; N], top: L) -> [L; N] {
    let excess = take_excess::<P, L>(&mut limbs[N - 1], top);
    accumulate(&mut limbs, &widen(excess));
    limbs
}

/// `sum + limbs · factor` on 32-bit limbs, for a factor of at most 2m or a byte.
#[inline(always)]
fn fold_narrow<P: Prime, L: Limb, const N: usize>(
    mut sum: [L; N],
    limbs: &[L; N],
    factor: u16,
) -> [L; N] {
    let (mut highest, top) = limbs[N - 1].scale_add(factor, sum[N - 1], L::zero());
    let mut carry = take_excess::<P, L>(&mut highest, top);
    unrolled!(i in 0..N - 1 => (sum[i], carry) = limbs[i].scale_add(factor, sum[i], carry));
    sum[N - 1] = highest.plus(carry);
    sum
}

#[inline(always)]
fn reduce<P: Prime, L: Limb, const N: usize>([mut low, high]: [[L; N]; 2]) -> [L; N] {
    let m = tuned_offset::<P>();
    if const { L::BITS == 32 } {
        return fold_narrow::<P, L, N>(low, &high, 2 * m as u16);
    }
    let top = accumulate_row::<L, N, 0>(&mut low, &high, L::constant(2 * m));
    // The same as `fold`, in a form that does not compile to a slow double shift.
    let top_bit;
    (low[N - 1], top_bit) = low[N - 1].split_at(L::BITS - 1);
    let twice = top.times(4 * m).plus(top_bit.times(2).opaque().times(m));
    accumulate(&mut low, &widen(twice.split_at(1).1));
    low
}

/// `a + b`.
#[inline(always)]
pub fn add<P: Prime, L: Limb, const N: usize>(mut a: [L; N], b: [L; N]) -> [L; N] {
    if const { L::BITS == 32 } {
        return fold_narrow::<P, L, N>(a, &b, 1);
    }
    let carry = accumulate(&mut a, &b);
    fold::<P, L, N>(a, carry)
}

/// `a − b`.
#[inline(always)]
pub fn sub<P: Prime, L: Limb, const N: usize>(mut a: [L; N], b: [L; N]) -> [L; N] {
    if const { L::BITS == 32 } {
        // Flipping every bit takes an integer from 2²⁵⁶ − 1, and doing so twice cancels that.
        return flipped(add::<P, L, N>(flipped(a), b));
    }
    let borrow = deduct(&mut a, &b);
    // Setting bit 255 makes room to pay back what it and the borrow lent.
    let (rest, top_bit) = a[N - 1].split_at(L::BITS - 1);
    a[N - 1] = rest.plus(L::constant(1 << (L::BITS - 1)));
    let lent = borrow.times(2).plus(L::constant(1)).sub_borrow(top_bit, L::zero()).0;
    deduct(&mut a, &widen(lent.opaque().times(tuned_offset::<P>())));
    a
}

/// `a · factor`.
#[inline(always)]
pub fn mul_small<P: Prime, L: Limb, const N: usize>(a: [L; N], factor: u8) -> [L; N] {
    let mut limbs = [L::zero(); N];
    if const { L::BITS == 32 } {
        return fold_narrow::<P, L, N>(limbs, &a, factor.into());
    }
    let top = accumulate_row::<L, N, 0>(&mut limbs, &a, L::constant(factor.into()));
    fold::<P, L, N>(limbs, top)
}

/// `a · b`.
#[inline(always)]
pub fn mul<P: Prime, L: Limb, const N: usize>(a: [L; N], b: [L; N]) -> [L; N] {
    reduce::<P, L, N>(integer::product(&a, &b))
}

/// `a²`.
#[inline(always)]
pub fn square<P: Prime, L: Limb, const N: usize>(a: [L; N]) -> [L; N] {
    reduce::<P, L, N>(integer::square(&a))
}

/// `a / 2`: the integer halved, plus `(q + 1)/2` if it was odd.
#[inline(always)]
pub fn half<P: Prime, L: Limb, const N: usize>(mut a: [L; N]) -> [L; N] {
    let is_odd;
    (is_odd, a[0]) = a[0].split_at(1);
    unrolled!(i in 0..N - 1 => {
        let low_bit;
        (low_bit, a[i + 1]) = a[i + 1].split_at(1);
        a[i] = a[i].plus(low_bit.times(1 << (L::BITS - 1)));
    });
    let one_half = [(tuned_offset::<P>() / 2).wrapping_neg(), u64::MAX, u64::MAX, u64::MAX >> 2];
    accumulate_if(&mut a, &constant(&one_half), is_odd);
    a
}

/// The representative below q.
#[inline(always)]
pub fn canonical<P: Prime, L: Limb, const N: usize>(mut a: [L; N]) -> [L; N] {
    let (m, top_bit) = (L::constant(tuned_offset::<P>()), L::BITS - 1);
    let excess;
    (a[N - 1], excess) = a[N - 1].split_at(top_bit);
    // The folded value reaches q if m more reaches 2²⁵⁵. If not, that m is taken back.
    accumulate(&mut a, &widen(m.plus(m.times_bit(excess))));
    let reaches_modulus;
    (a[N - 1], reaches_modulus) = a[N - 1].split_at(top_bit);
    deduct(&mut a, &widen(m.sub_borrow(m.times_bit(reaches_modulus), L::zero()).0));
    a
}

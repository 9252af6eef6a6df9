//! Integers of `N` limbs, in straight-line code.

use doubleodd_field::unrolled;

use crate::limb::{Limb, Machine, NativeLimb};
use doubleodd_field::internal::OutlinerGuard;

/// The low limbs of a public integer.
#[inline(always)]
pub fn constant<L: Limb, const N: usize>(words: &[u64]) -> [L; N] {
    let mut limbs = [L::zero(); N];
    unrolled!(i in 0..N => {
        limbs[i] = L::constant(words[i * L::BITS as usize / 64] >> (i as u32 * L::BITS % 64))
    });
    limbs
}

/// One limb as an integer.
#[inline(always)]
pub fn widen<L: Limb, const N: usize>(limb: L) -> [L; N] {
    let mut limbs = [L::zero(); N];
    limbs[0] = limb;
    limbs
}

/// Every bit flipped.
#[inline(always)]
pub fn flipped<L: Limb, const N: usize>(mut limbs: [L; N]) -> [L; N] {
    unrolled!(i in 0..N => limbs[i] = L::constant(u64::MAX).sub_borrow(limbs[i], L::zero()).0);
    limbs
}

/// The carry out of a chain. On 64 bits it comes from a comparison, which the compiler must forget.
#[inline(always)]
fn last_carry<L: Limb>(carry: L) -> L {
    if const { L::BITS == 64 } { carry.opaque() } else { carry }
}

/// `limbs += addend`, and the carry.
#[inline(always)]
pub fn accumulate<L: Limb, const N: usize>(limbs: &mut [L; N], addend: &[L; N]) -> L {
    let mut carry = L::zero();
    unrolled!(i in 0..N => (limbs[i], carry) = limbs[i].add_carry(addend[i], carry));
    last_carry(carry)
}

/// `limbs −= subtrahend`, and the borrow.
#[inline(always)]
pub fn deduct<L: Limb, const N: usize>(limbs: &mut [L; N], subtrahend: &[L; N]) -> L {
    let mut borrow = L::zero();
    unrolled!(i in 0..N => (limbs[i], borrow) = limbs[i].sub_borrow(subtrahend[i], borrow));
    last_carry(borrow)
}

/// `limbs += bit · addend`, and the carry.
#[inline(always)]
pub fn accumulate_if<L: Limb, const N: usize>(limbs: &mut [L; N], addend: &[L; N], bit: L) -> L {
    let mut masked = *addend;
    unrolled!(i in 0..N => masked[i] = addend[i].times_bit(bit));
    accumulate(limbs, &masked)
}

/// `sum[FROM..] += limbs[FROM..] · factor`, and the limb above.
#[inline(always)]
pub fn accumulate_row<L: Limb, const N: usize, const FROM: usize>(
    sum: &mut [L; N],
    limbs: &[L; N],
    factor: L,
) -> L {
    let (zero, mut top) = (L::zero(), L::zero());
    if const { L::BITS == 32 } {
        unrolled!(i in 0..N => if const { FROM <= i } {
            (sum[i], top) = limbs[i].mul_add(factor, sum[i], top);
        });
        return top;
    }
    // The products of every other limb do not overlap, so each half takes one chain of carries.
    unrolled!(half in 0..2 => {
        let (mut high, mut carry) = (zero, zero);
        unrolled!(i in 0..N => if const { FROM <= i && (N + i + half) % 2 == 1 } {
            let low;
            (low, high) = limbs[i].mul_add(factor, zero, zero);
            (sum[i], carry) = sum[i].add_carry(low, carry);
        } else if const { FROM < i } {
            (sum[i], carry) = sum[i].add_carry(high, carry);
        });
        top = if half == 0 { high } else { top }.add_carry(zero, carry).0;
    });
    top
}

/// Limb `index` of a product.
#[inline(always)]
fn limb<L, const N: usize>(halves: &mut [[L; N]; 2], index: usize) -> &mut L {
    &mut halves[index / N][index % N]
}

/// Adds `a[FROM..] · factor`, moved up by `shift` limbs. The limb above that must still be 0.
#[inline(always)]
fn accumulate_shifted<L: Limb, const N: usize, const FROM: usize>(
    halves: &mut [[L; N]; 2],
    shift: usize,
    a: &[L; N],
    factor: L,
) {
    let mut row = *a;
    unrolled!(i in 0..N => row[i] = *limb(halves, shift + i));
    halves[1][shift] = accumulate_row::<L, N, FROM>(&mut row, a, factor);
    unrolled!(i in 0..N => *limb(halves, shift + i) = row[i]);
}

/// `a · b`, as its low and high halves.
#[inline(always)]
pub fn product<L: Limb, const N: usize, const M: usize>(a: &[L; N], b: &[L; M]) -> [[L; N]; 2] {
    let mut product = [[L::zero(); N]; 2];
    if const { N == 8 && M == 8 } {
        // Four limbs of a at a time fit the registers. The second pass takes in the first one's top
        // limbs as the carries into its rows.
        unrolled!(half in 0..2 => {
            let injected = product[1];
            unrolled!(j in 0..8 => {
                let mut carry = if j < 4 { L::zero() } else { injected[j % 4] };
                unrolled!(i in 0..4 => {
                    let sum = limb(&mut product, 4 * half + j + i);
                    (*sum, carry) = a[4 * half + i].mul_add(b[j], *sum, carry);
                });
                *limb(&mut product, 4 * half + j + 4) = carry;
            });
        });
        return product;
    }
    unrolled!(i in 0..M => accumulate_shifted::<L, N, 0>(&mut product, i, a, b[i]));
    product
}

/// [`product`] from words to words, on this target's limbs.
#[inline(never)]
pub fn wide_product(a: &[u64; 4], b: &[u64; 4]) -> [[u64; 4]; 2] {
    let _guard = OutlinerGuard;
    let [low, high] = product(&NativeLimb::split(a), &NativeLimb::split(b));
    [NativeLimb::join(low), NativeLimb::join(high)]
}

/// `a²`, as its low and high halves.
#[inline(always)]
pub fn square<L: Limb, const N: usize>(a: &[L; N]) -> [[L; N]; 2] {
    let (zero, mut cross) = (L::zero(), [[L::zero(); N]; 2]);
    unrolled!(i in 0..N - 1 => accumulate_shifted::<L, N, { i + 1 }>(&mut cross, i, a, a[i]));
    // Those products count twice, and the squares of the limbs once.
    let (mut halves, mut carry) = (cross, zero);
    unrolled!(i in 0..N => {
        let (mut low, mut high) = a[i].mul_add(a[i], zero, zero);
        if const { L::BITS == 32 } {
            (low, carry) = limb(&mut cross, 2 * i).scale_add(2, low, carry);
            (high, carry) = limb(&mut cross, 2 * i + 1).scale_add(2, high, carry);
        }
        (*limb(&mut halves, 2 * i), *limb(&mut halves, 2 * i + 1)) = (low, high);
    });
    if const { L::BITS == 64 } {
        // Adding twice is faster than doubling, which compiles to slow double shifts.
        unrolled!(_pass in 0..2 => {
            let mut carry = zero;
            unrolled!(i in 0..7 => {
                let sum = limb(&mut halves, i + 1);
                (*sum, carry) = sum.add_carry(*limb(&mut cross, i + 1), carry);
            });
        });
    }
    halves
}

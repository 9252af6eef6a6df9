//! Integers of `N` limbs, in straight-line code.

use doubleodd_field::unrolled;

use crate::limb::Limb;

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

/// `limbs += addend`, and the carry.
#[inline(always)]
pub fn accumulate<L: Limb, const N: usize>(limbs: &mut [L; N], addend: &[L; N]) -> L {
    let mut carry = L::zero();
    unrolled!(i in 0..N => (limbs[i], carry) = limbs[i].add_carry(addend[i], carry));
    carry
}

/// `limbs −= subtrahend`, and the borrow.
#[inline(always)]
pub fn deduct<L: Limb, const N: usize>(limbs: &mut [L; N], subtrahend: &[L; N]) -> L {
    let mut borrow = L::zero();
    unrolled!(i in 0..N => (limbs[i], borrow) = limbs[i].sub_borrow(subtrahend[i], borrow));
    borrow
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

/// `N` limbs of a product, from `start` up.
#[inline(always)]
pub fn window<L, const N: usize>(limbs: &mut [L], start: usize) -> &mut [L; N] {
    limbs[start..].first_chunk_mut().expect("the window lies within the product")
}

/// `a · b`, as its low and high halves.
#[inline(always)]
pub fn product<L: Limb, const N: usize, const M: usize>(a: &[L; N], b: &[L; M]) -> [[L; N]; 2] {
    let mut product = [[L::zero(); N]; 2];
    unrolled!(i in 0..M => {
        product[1][i] = accumulate_row::<L, N, 0>(window(product.as_flattened_mut(), i), a, b[i])
    });
    product
}

/// `a²`, as its low and high halves.
#[inline(always)]
pub fn square<L: Limb, const N: usize>(a: &[L; N]) -> [[L; N]; 2] {
    let (zero, mut halves) = (L::zero(), [[L::zero(); N]; 2]);
    unrolled!(i in 0..N - 1 => {
        let row = window(halves.as_flattened_mut(), i);
        halves[1][i] = accumulate_row::<L, N, { i + 1 }>(row, a, a[i]);
    });
    // Those products count twice, and the squares of the limbs once.
    let (cross, mut carry) = (halves, zero);
    let (cross, sum) = (cross.as_flattened(), halves.as_flattened_mut());
    unrolled!(i in 0..N => {
        (sum[2 * i], sum[2 * i + 1]) = a[i].mul_add(a[i], zero, zero);
        if const { L::BITS == 32 } {
            (sum[2 * i], carry) = cross[2 * i].scale_add(2, sum[2 * i], carry);
            (sum[2 * i + 1], carry) = cross[2 * i + 1].scale_add(2, sum[2 * i + 1], carry);
        }
    });
    if const { L::BITS == 64 } {
        // Adding twice is faster than doubling, which compiles to slow double shifts.
        unrolled!(_pass in 0..2 => {
            let mut carry = zero;
            unrolled!(i in 0..7 => (sum[i + 1], carry) = sum[i + 1].add_carry(cross[i + 1], carry));
        });
    }
    halves
}

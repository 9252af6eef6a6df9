//! Nine limbs of 29 bits, on 32-bit multipliers.
//!
//! A column of a product has nine terms. With operand bounds whose product is 6, it stays below
//! `9 · 6 · (17/16)² · 2⁵⁸ < 61 · 2⁵⁸`, and folding adds less than 2⁵⁷.

use doubleodd_field::internal::Isa;
use doubleodd_field::unrolled;

use crate::prime::Prime255;

use super::radix::Radix;
use super::vector::Vector;

const BITS: u32 = 29;

/// A vector that multiplies 32 bits by 32 in each lane, as VPMULUDQ does.
pub trait Mul32: Vector {
    /// The product of the low 32 bits of each.
    fn mul32(self, other: Self) -> Self;

    /// The product of nine 29-bit limbs, which a backend may have in assembly.
    #[inline(always)]
    fn mul_limbs<P: Prime255>(a: &[Self; 9], b: &[Self; 9]) -> [Self; 9] {
        // Inlined as the squares are, it makes the formulas slower.
        Self::Isa::outlined(
            #[inline(always)]
            || mul::<P, Self>(a, b),
        )
    }

    /// The same for a square.
    #[inline(always)]
    fn square_limbs<P: Prime255>(a: &[Self; 9]) -> [Self; 9] {
        square::<P, Self>(a)
    }
}

/// See the module.
#[derive(Clone, Copy)]
pub enum Radix29 {}

/// For a product in assembly: 2²⁶¹ mod q, 8 times that, 2²⁹ − 1 and 2³² − 1.
pub const fn product_constants<P: Prime255>() -> [u64; 4] {
    [P::M << 6, P::M << 9, (1 << BITS) - 1, (1 << 32) - 1]
}

/// Moves the excess of one column into the next.
#[inline(always)]
fn carry_from<V: Mul32>(columns: &mut [V], i: usize) {
    columns[i + 1] = columns[i + 1].add(columns[i].shr(BITS));
    columns[i] = columns[i].low_bits(BITS);
}

/// Moves the excess of the top limb, which must be below 2⁶¹, into the lowest.
#[inline(always)]
fn wrap_top<P: Prime255, V: Mul32>(limbs: &mut [V; 9]) {
    limbs[0] = limbs[0].add(limbs[8].shr(BITS).mul32(V::splat(P::M << 6)));
    limbs[8] = limbs[8].low_bits(BITS);
}

/// Reduces the 17 columns of a product to limbs of bound 1.
#[inline(always)]
fn reduce<P: Prime255, V: Mul32>(mut columns: [V; 17]) -> [V; 9] {
    // With these two done early, the chain below ends on a carry that fits a multiplier.
    carry_from(&mut columns, 7);
    carry_from(&mut columns, 8);
    let [mut limbs @ .., _, _, _, _, _, _, _, _] = columns;
    // An upper column folds in two halves of 32 bits; the higher is worth 8 of the next limb.
    unrolled!(i in 0..8 => {
        let column = columns[9 + i];
        limbs[i] = limbs[i].add(column.mul32(V::splat(P::M << 6)));
        limbs[i + 1] = limbs[i + 1].add(column.shr(32).mul32(V::splat(P::M << 9)));
    });
    unrolled!(i in 0..8 => {
        carry_from(&mut limbs, i);
    });
    wrap_top::<P, V>(&mut limbs);
    carry_from(&mut limbs, 0);
    limbs
}

/// `a · b`, with limbs of bound 1.
#[inline(always)]
pub fn mul<P: Prime255, V: Mul32>(a: &[V; 9], b: &[V; 9]) -> [V; 9] {
    let mut columns = [V::splat(0); 17];
    unrolled!(i in 0..9 => {
        unrolled!(j in 0..9 => {
            columns[i + j] = columns[i + j].add(a[i].mul32(b[j]));
        });
    });
    reduce::<P, V>(columns)
}

/// `a²`, with limbs of bound 1.
#[inline(always)]
pub fn square<P: Prime255, V: Mul32>(a: &[V; 9]) -> [V; 9] {
    // Where the compiler knows that a limb is short, it drops the truncation, and then makes
    // a full 64-bit product out of three. A single word has such a product.
    let mut a = *a;
    if const { V::WIDTH > 1 } {
        unrolled!(i in 0..9 => a[i] = a[i].opaque());
    }
    let mut columns = [V::splat(0); 17];
    unrolled!(i in 0..9 => {
        columns[2 * i] = columns[2 * i].add(a[i].mul32(a[i]));
        let twice = a[i].add(a[i]);
        unrolled!(j in 0..9 => {
            if const { j > i } {
                columns[i + j] = columns[i + j].add(twice.mul32(a[j]));
            }
        });
    });
    reduce::<P, V>(columns)
}

impl<V: Mul32> Radix<V, 9> for Radix29 {
    const BITS: u32 = BITS;
    const UNIT: u64 = 17 << (BITS - 4);
    const OPERAND_LIMIT: u32 = 6;
    const PRODUCT_BOUND: u32 = 1;

    #[inline(always)]
    fn add_small_product(accumulator: V, small: V, factor: u64) -> V {
        accumulator.add(small.mul32(V::splat(factor)))
    }

    #[inline(always)]
    fn carry<P: Prime255>(limbs: &[V; 9]) -> [V; 9] {
        let mut limbs = *limbs;
        wrap_top::<P, V>(&mut limbs);
        let mut carried = limbs;
        carried[8] = limbs[8].add(limbs[7].shr(BITS));
        unrolled!(i in 0..7 => carried[i + 1] = limbs[i + 1].low_bits(BITS).add(limbs[i].shr(BITS)));
        carried[0] = limbs[0].low_bits(BITS);
        carried
    }

    #[inline(always)]
    fn mul<P: Prime255>(a: &[V; 9], b: &[V; 9]) -> [V; 9] {
        V::mul_limbs::<P>(a, b)
    }

    #[inline(always)]
    fn square<P: Prime255>(a: &[V; 9]) -> [V; 9] {
        V::square_limbs::<P>(a)
    }
}

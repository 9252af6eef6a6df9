//! Dot products by AVX2, which multiplies the low 32 bits of its operands.
//!
//! With `a = a₀ + 2³²·a₁` and the same for b, a product has the parts `a₀·b₀`, `a₀·b₁ + a₁·b₀` and `a₁·b₁`, of
//! weights 1, 2³² and 2⁶⁴. Each multiplication fills its lane, so a [`Column`] adds them up by halves.
//! A column has at most ten terms, so each sum of halves is below 2³⁶, and the top part of the result is far below p.

use core::marker::PhantomData;

use doubleodd_field::unrolled;
use doubleodd_field_goldilocks::internal::{P, SubMod, WordArithmetic};
use doubleodd_field_portable::internal::lanes::{Mul32, Vector};

use super::join::join;

/// A sum of 64-bit terms, which may exceed 2⁶⁴.
#[derive(Clone, Copy)]
struct Column<V> {
    /// The sum, modulo 2⁶⁴.
    wrapped: V,
    /// The sum of the terms' high halves.
    high: V,
}

impl<V: Vector> Column<V> {
    #[inline(always)]
    fn plus(self, term: V) -> Self {
        Self { wrapped: self.wrapped.add(term), high: self.high.add(term.shr(32)) }
    }

    /// The sum of the terms' low halves. That is below 2³⁶, so it is right modulo 2⁶⁴.
    #[inline(always)]
    fn low(self) -> V {
        self.wrapped.sub(self.high.shl(32))
    }
}

/// The words of the register `V`, by AVX2's multiplier. This is safe code, which the hardware, a software model and the
/// proofs run.
#[derive(Clone, Copy)]
pub struct Avx2Words<V>(PhantomData<V>);

impl<V: Mul32 + SubMod> WordArithmetic for Avx2Words<V> {
    type Word = V;
    type Isa = V::Isa;

    #[inline(always)]
    fn sub_mod(a: V, b: V) -> V {
        a.sub_mod(b, V::splat(P))
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [V; N], b: [V; N]) -> [V; 3] {
        let [mut first, mut second, mut third] =
            [Column { wrapped: V::splat(0), high: V::splat(0) }; 3];
        unrolled!(i in 0..N => {
            let (a0, a1, b0, b1) = (a[i], a[i].shr(32), b[i], b[i].shr(32));
            first = first.plus(a0.mul32(b0));
            second = second.plus(a0.mul32(b1)).plus(a1.mul32(b0));
            third = third.plus(a1.mul32(b1));
        });
        let [low, carry] = join(first.low(), first.high.add(second.low()), 32);
        let upper = second.high.add(third.low()).add(carry);
        [low, upper.low_bits(32), third.high.add(upper.shr(32))]
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [V; N], factors: [u32; N]) -> [V; 2] {
        let (mut first, mut second) = (V::splat(0), V::splat(0));
        unrolled!(i in 0..N => {
            let factor = V::splat(factors[i].into());
            (first, second) = (first.add(a[i].mul32(factor)), second.add(a[i].shr(32).mul32(factor)));
        });
        join(first, second, 32)
    }
}

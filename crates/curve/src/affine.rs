//! Affine `(x, w)` coordinates.
//!
//! The formulas are from Thomas Pornin, *Double-Odd Elliptic Curves*, IACR ePrint 2020/1558.

use core::marker::PhantomData;
use core::ops::Neg;

use doubleodd_field::{Field, PrimeField};
use subtle::CtOption;

use crate::Curve;
use crate::parameters::Coefficients;

/// A point `(x, w)` of `w²x = x² + ax + b`, where `w = y/x`.
///
/// N and the point at infinity have no w, so this type never holds them. An operation that can give
/// N returns a [`CtOption`] that is none in that case. The point is in G if x is not a square.
#[derive(Clone, Copy, Debug)]
pub struct Affine<C, F> {
    /// x.
    pub x: F,
    /// w.
    pub w: F,
    curve: PhantomData<C>,
}

impl<C: Curve, F: Field<Prime = C::Prime>> Affine<C, F> {
    /// Takes the coordinates on trust; see [`is_on_curve`](Self::is_on_curve).
    #[inline(always)]
    pub fn new(x: F, w: F) -> Self {
        Self { x, w, curve: PhantomData }
    }

    /// Whether the coordinates satisfy the curve's equation.
    pub fn is_on_curve(&self) -> F::Mask {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let Self { x, w, .. } = *self;
        (w.square() * x).equals(x.square().plus(a, x).plus(b, F::one()))
    }

    /// The element of G with this w, and whether there is one. If not, x is unspecified.
    ///
    /// x solves `x² − t·x + b = 0` with `t = w² − a`. The product of the two solutions is b, which
    /// is not a square, so exactly one of them is not a square.
    #[inline(always)]
    pub fn from_w(w: F) -> (Self, F::Mask) {
        affine_from_w(w, F::is_square)
    }
}

/// [`Affine::from_w`], with a given way to the Legendre symbol.
#[inline(always)]
pub fn affine_from_w<C: Curve, F: Field<Prime = C::Prime>>(
    w: F,
    is_square: impl FnOnce(F) -> F::Mask,
) -> (Affine<C, F>, F::Mask) {
    let Coefficients { a, b, .. } = Coefficients::of::<C>();
    let t = w.square().plus(-a, F::one());
    let (root, exists) = t.square().plus(-4 * b, F::one()).sqrt();
    let x = (t + root).half();
    (Affine::new(F::select(x, t - x, is_square(x)), w), exists)
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Affine<C, F> {
    /// The addition `P1 + P2 + N` of two elements of G, or none if that gives the neutral N. The two
    /// may be equal. One inversion.
    ///
    /// ```text
    /// x3 = b·x1·x2·(w1 + w2)² / (x1·x2 − b)²
    /// w3 = −((w1·w2 + a)(x1·x2 + b) + 2b·(x1 + x2)) / ((w1 + w2)(x1·x2 − b))
    /// ```
    ///
    /// In G, `x1·x2` is a square and b is not, so a denominator is 0 only for opposite operands.
    pub fn add(&self, other: &Self) -> CtOption<Self> {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let (one, xx, w_sum) = (F::one(), self.x * other.x, self.w + other.w);
        let denominator = w_sum * xx.plus(-b, one);
        let inverse = denominator.invert_or_zero();
        let x = b * xx * (w_sum.square() * inverse).square();
        let numerator =
            ((self.w * other.w).plus(a, one) * xx.plus(b, one)).plus(2 * b, self.x + other.x);
        CtOption::new(Self::new(x, -numerator * inverse), (!denominator.is_zero()).into())
    }

    /// The double `2P + N`. G has odd order, so this is never the neutral. One inversion.
    ///
    /// With `d = 2x + a − w²`, it is `(4b·w²/d², −(w⁴ − B)/(2w·d))`. d equals `x − b/x`, which is
    /// not 0 as b is not a square.
    pub fn double(&self) -> Self {
        let Coefficients { a, b, big_b } = Coefficients::of::<C>();
        let (one, ww) = (F::one(), self.w.square());
        let d = self.x.double().plus(a, one) - ww;
        let inverse = (self.w.double() * d).invert_or_zero();
        Self::new(16 * b * (ww * inverse).square(), -ww.square().plus(-big_b, one) * inverse)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> Neg for Affine<C, F> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(self.x, -self.w)
    }
}

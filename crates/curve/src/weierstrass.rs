//! Weierstrass `(x, y)` coordinates, with the chord-and-tangent law of the curve (not that of G).
//!
//! ```text
//! chord      λ  = (y2 − y1)/(x2 − x1)
//! tangent    λ  = (3x1² + 2a·x1 + b)/(2y1)
//! both       x3 = λ² − a − x1 − x2          y3 = λ·(x1 − x3) − y1
//! ```
//!
//! This is not complete. The chord needs `x1 ≠ x2`, which rules out equal and opposite points, and
//! the tangent needs `y1 ≠ 0`, which rules out N. The point at infinity can be neither operand nor
//! result. The caller picks the case and does the division, so that it can batch the inversions.

use core::marker::PhantomData;

use doubleodd_field::Field;

use crate::Curve;
use crate::parameters::Coefficients;

/// A point `(x, y)` of `y² = x(x² + ax + b)`: any but the point at infinity. N is `(0, 0)`.
#[derive(Clone, Copy, Debug)]
pub struct Weierstrass<C, F> {
    /// x.
    pub x: F,
    /// y.
    pub y: F,
    curve: PhantomData<C>,
}

impl<C: Curve, F: Field<Prime = C::Prime>> Weierstrass<C, F> {
    /// Takes the coordinates on trust; see [`is_on_curve`](Self::is_on_curve).
    #[inline(always)]
    pub fn new(x: F, y: F) -> Self {
        Self { x, y, curve: PhantomData }
    }

    /// Whether the coordinates satisfy the curve's equation.
    pub fn is_on_curve(&self) -> F::Mask {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let Self { x, y, .. } = *self;
        y.square().equals(x * x.square().plus(a, x).plus(b, F::one()))
    }
}

/// The slope of the chord through two points with different x, as `[numerator, denominator]`.
#[inline(always)]
pub fn chord<C, F: Field>(p: &Weierstrass<C, F>, q: &Weierstrass<C, F>) -> [F; 2] {
    [q.y - p.y, q.x - p.x]
}

/// The slope of the tangent at a point other than N, as `[numerator, denominator]`. 1S.
#[inline(always)]
pub fn tangent<C: Curve, F: Field<Prime = C::Prime>>(p: &Weierstrass<C, F>) -> [F; 2] {
    let Coefficients { a, b, .. } = Coefficients::of::<C>();
    let xx = p.x.square();
    [(xx.double() + xx).plus(2 * a, p.x).plus(b, F::one()), p.y.double()]
}

/// Adds to p the point at `other_x` on the line of this slope through p. 1M+1S.
#[inline(always)]
pub fn add_along<C: Curve, F: Field<Prime = C::Prime>>(
    p: &Weierstrass<C, F>,
    slope: F,
    other_x: F,
) -> Weierstrass<C, F> {
    // λ² − a = x1 + x2 + x3.
    let all = slope.square().plus(-Coefficients::of::<C>().a, F::one());
    let both = p.x + other_x;
    Weierstrass::new(all - both, slope * (p.x + both - all) - p.y)
}

//! The textbook coordinates.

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

    /// The slope of the chord to a point with another x, as `[numerator, denominator]`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn chord(&self, other: &Self) -> [F; 2] {
        [other.y - self.y, other.x - self.x]
    }

    /// The slope of the tangent, as `[numerator, denominator]`. 1S.
    #[doc(hidden)]
    #[inline(always)]
    pub fn tangent(&self) -> [F; 2] {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let xx = self.x.square();
        [(xx.double() + xx).plus(2 * a, self.x).plus(b, F::one()), self.y.double()]
    }

    /// The sum on the curve with the point at `other_x` on the line of this slope. 1M+1S.
    #[doc(hidden)]
    #[inline(always)]
    pub fn add_along(&self, slope: F, other_x: F) -> Self {
        // The three x on the line add up to this.
        let all = slope.square().plus(-Coefficients::of::<C>().a, F::one());
        let both = self.x + other_x;
        Self::new(all - both, slope * (self.x + both - all) - self.y)
    }
}

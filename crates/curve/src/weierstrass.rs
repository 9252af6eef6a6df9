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

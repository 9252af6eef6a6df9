//! Chudnovsky `(X : W : Z : Z²)` coordinates.

use core::ops::Neg;

use doubleodd_field::Field;
use doubleodd_field::internal::Factor;

use crate::coordinates::Coordinates;
use crate::jacobian::{Products, complete};
use crate::{Curve, Jacobian};

/// A [`Jacobian`] point that keeps its Z², which saves a squaring in each sum. Make one with `From`.
#[derive(Clone, Copy, Debug)]
pub struct Chudnovsky<C, F> {
    pub(crate) point: Jacobian<C, F>,
    pub(crate) zz: F,
}

impl<C: Curve, F: Field<Prime = C::Prime>> Chudnovsky<C, F> {
    /// N, the neutral of G.
    #[inline(always)]
    pub fn neutral() -> Self {
        Self { point: Jacobian::neutral(), zz: F::zero() }
    }

    /// The complete sum in G, 8M+5S.
    #[inline(always)]
    pub fn add(&self, other: &Self) -> Self {
        let sum = Products::new(&self.point, self.zz, &other.point, other.zz).sum();
        complete(&sum, [(&self.point, self.zz), (&other.point, other.zz)]).into()
    }

    /// The complete doubling in G.
    #[inline(always)]
    pub fn double(&self) -> Self {
        self.double_n(1)
    }

    /// n doublings in G: those of [`Jacobian`], and one squaring.
    #[inline(always)]
    pub fn double_n(&self, n: u32) -> Self {
        self.point.double_n(n).into()
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> Neg for Chudnovsky<C, F> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { point: -self.point, ..self }
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> Coordinates for Chudnovsky<C, F> {
    type Field = F;

    #[inline(always)]
    fn neutral() -> Self {
        Self::neutral()
    }

    #[inline(always)]
    fn sum(&self, other: &Self) -> Self {
        self.add(other)
    }

    #[inline(always)]
    fn doubled(&self, n: u32) -> Self {
        self.double_n(n)
    }

    #[inline(always)]
    fn negate_if(&mut self, mask: F::Mask) {
        self.point.negate_if(mask);
    }

    #[inline(always)]
    fn select(p: &Self, q: &Self, mask: F::Mask) -> Self {
        Self { point: Jacobian::select(&p.point, &q.point, mask), zz: F::select(p.zz, q.zz, mask) }
    }

    #[inline(always)]
    fn rotate(&mut self, eta: Factor) {
        self.point.rotate(eta);
        self.zz = -self.zz;
    }
}

//! The coordinate systems that [`Point::mul_with`](crate::Point::mul_with) can run on.
//!
//! They give the same result. `*` uses [`Extended`], which is the fastest.

use doubleodd_curve as curve;
use doubleodd_field::PrimeField;

use crate::GroupParameters;
use crate::engine::{Form, Stored};
use crate::parameters::FieldWords;

mod sealed {
    use super::{Form, GroupParameters, PrimeField};

    pub trait Sealed {
        type Form<G: GroupParameters, F: PrimeField<Prime = G::Prime>>: Form<G>;
    }
}
pub(crate) use sealed::Sealed;

/// One of this module's coordinate systems.
pub trait System: Sealed {}

/// `(X : W : Z)`: 8M+6S for a sum.
#[derive(Clone, Copy, Debug)]
pub enum Jacobian {}

/// `(X : W : Z : Z²)`: 8M+5S for a sum.
#[derive(Clone, Copy, Debug)]
pub enum Chudnovsky {}

/// `(E : Z : U : T)`: 8M+3S for a sum.
#[derive(Clone, Copy, Debug)]
pub enum Extended {}

impl System for Jacobian {}
impl System for Chudnovsky {}
impl System for Extended {}

impl Sealed for Jacobian {
    type Form<G: GroupParameters, F: PrimeField<Prime = G::Prime>> = curve::Jacobian<G, F>;
}

impl Sealed for Chudnovsky {
    type Form<G: GroupParameters, F: PrimeField<Prime = G::Prime>> = curve::Chudnovsky<G, F>;
}

impl Sealed for Extended {
    type Form<G: GroupParameters, F: PrimeField<Prime = G::Prime>> = curve::Extended<G, F>;
}

/// The stored point must have odd order. Adding N moves it into G, where these formulas work.
impl<G: GroupParameters, F: PrimeField<Prime = G::Prime>> Form<G> for curve::Jacobian<G, F> {
    const WIDTH: usize = 1;

    #[inline(always)]
    fn unpack<'a>(of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self {
        curve::Extended::unpack(of_lane).add_n().into()
    }

    #[inline(always)]
    fn pack(&self, write: impl FnMut(usize, usize, FieldWords<G>)) {
        curve::Extended::from(*self).add_n().pack(write);
    }
}

impl<G: GroupParameters, F: PrimeField<Prime = G::Prime>> Form<G> for curve::Chudnovsky<G, F> {
    const WIDTH: usize = 1;

    #[inline(always)]
    fn unpack<'a>(of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self {
        curve::Jacobian::unpack(of_lane).into()
    }

    #[inline(always)]
    fn pack(&self, write: impl FnMut(usize, usize, FieldWords<G>)) {
        curve::Jacobian::from(*self).pack(write);
    }
}

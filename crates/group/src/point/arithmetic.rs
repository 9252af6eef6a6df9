//! The group law, and equality.

use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::Neg;

use doubleodd_field::Backend;
use subtle::{Choice, ConstantTimeEq};

use super::Point;
use crate::GroupParameters;
use crate::encoding::Encoding;
use crate::kernel::law;
use crate::operators::operator;
use crate::scalar_mul::variable_base;

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Whether this is the neutral.
    pub fn is_identity(&self) -> Choice {
        self.ct_eq(&Self::IDENTITY)
    }

    /// `2 · self`.
    pub fn double(&self) -> Self {
        self.double_n(1)
    }

    /// `2ⁿ · self`, which is faster than n calls of [`double`](Self::double). n is public.
    pub fn double_n(&self, n: u32) -> Self {
        Self::new(variable_base::double_n::<G, B>(&self.raw, n))
    }

    fn plus(&self, other: &Self) -> Self {
        Self::new(law::add::<G, B>(&self.raw, &other.raw))
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other)
    }
}

operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Point<G, E, B>, Point<G, E, B>,
    Add::add, AddAssign::add_assign, Point::plus
);
operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Point<G, E, B>, Point<G, E, B>,
    Sub::sub, SubAssign::sub_assign, Point::minus
);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Neg for Point<G, E, B> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(law::negate::<G, B>(&self.raw))
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Neg for &Point<G, E, B> {
    type Output = Point<G, E, B>;
    fn neg(self) -> Self::Output {
        -*self
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>, T: Borrow<Self>> Sum<T>
    for Point<G, E, B>
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::IDENTITY, |sum, term| sum + term.borrow())
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> ConstantTimeEq for Point<G, E, B> {
    fn ct_eq(&self, other: &Self) -> Choice {
        Choice::from(law::equals::<G, B>(&self.raw, &other.raw))
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> PartialEq for Point<G, E, B> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Eq for Point<G, E, B> {}

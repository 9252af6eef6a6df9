//! The group law, and equality.

use core::borrow::Borrow;
use core::iter::Sum;
use core::ops::Neg;

use doubleodd_field::{Backend, Field, Flag, PrimeField, routine};
use subtle::{Choice, ConstantTimeEq};

use super::Point;
use crate::GroupParameters;
use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Plain, Stored};
use crate::operators::operator;

struct Addition<'a, G: GroupParameters>(&'a Stored<G>, &'a Stored<G>);

impl<G: GroupParameters> Operation<G> for Addition<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let mut sum = Plain::<G, X>::unpack(|_| self.0);
        sum.add_assign(&Plain::<G, X>::unpack(|_| self.1));
        sum.first_lane()
    }
}

struct Doublings<'a, G: GroupParameters>(&'a Stored<G>, u32);

impl<G: GroupParameters> Operation<G> for Doublings<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let mut point = X::Single::load(core::slice::from_ref(self.0));
        point.double_assign(self.1);
        point.first_lane()
    }
}

struct Negation<G: GroupParameters>(Stored<G>);

impl<G: GroupParameters> Operation<G> for Negation<G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let [e, z, u, t] = self.0;
        [e, z, (-X::Field::from_words(&u)).to_loose_words(), t]
    }
}

struct Comparison<'a, G: GroupParameters>(&'a Stored<G>, &'a Stored<G>);

impl<G: GroupParameters> Operation<G> for Comparison<'_, G> {
    type Output = Flag;

    fn run<X: Engine<G>>(self) -> Flag {
        routine!(
            X::Field,
            Plain::<G, X>::unpack(|_| self.0).is_same_element(&Plain::<G, X>::unpack(|_| self.1))
        )
    }
}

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
        Self::new(Doublings::<G>(&self.stored, n).on::<B>())
    }

    fn plus(&self, other: &Self) -> Self {
        Self::new(Addition::<G>(&self.stored, &other.stored).on::<B>())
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
        Self::new(Negation::<G>(self.stored).on::<B>())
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
        Comparison::<G>(&self.stored, &other.stored).on::<B>().into()
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> PartialEq for Point<G, E, B> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Eq for Point<G, E, B> {}

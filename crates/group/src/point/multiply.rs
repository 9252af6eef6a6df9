//! Multiplying one point.

use core::marker::PhantomData;
use core::slice::from_ref;

use doubleodd_field::Backend;

use super::Point;
use crate::coordinates::System;
use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Stored};
use crate::mul::multiplier::Shape;
use crate::mul::rows::Row;
use crate::mul::{Terms, fixed_base, sliding, sum_lanes, windowed};
use crate::operators::operator;
use crate::{GroupParameters, Scalar};

struct Multiplication<'a, G: GroupParameters>(&'a Stored<G>, &'a Scalar<G>);

impl<G: GroupParameters> Operation<G> for Multiplication<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        windowed::multiply_one::<G, X>(self.0, self.1)
    }
}

struct MultiplicationIn<'a, G: GroupParameters, S>(&'a Stored<G>, &'a Scalar<G>, PhantomData<S>);

impl<G: GroupParameters, S: System> Operation<G> for MultiplicationIn<'_, G, S> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let point = S::Form::<G, X::Field>::load(from_ref(self.0));
        windowed::multiply(&point, from_ref(self.1), Shape::full::<G>()).first_lane()
    }
}

pub(crate) struct TableMultiplication<'a, G: GroupParameters>(pub &'a [Row<G>], pub &'a Scalar<G>);

impl<G: GroupParameters> Operation<G> for TableMultiplication<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let shares = fixed_base::shares::<G, X::Lanes>(self.0, self.1);
        sum_lanes::<G, _, X::Single>(&shares).first_lane()
    }
}

/// A multiple of a point plus one of the generator, in variable time.
struct SumWithBase<'a, G: GroupParameters>(&'a Stored<G>, [Scalar<G>; 2]);

impl<G: GroupParameters> Operation<G> for SumWithBase<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let Self(point, scalars) = self;
        if const { G::BASE_TABLE.is_empty() } {
            let points = [point, &Point::<G>::generator().stored];
            let terms = Terms { points: &|i| points[i], scalars: &scalars };
            return sliding::sum_terms::<G, X::Single, 2>(terms, 0..2).first_lane();
        }
        let shares = fixed_base::shares_vartime::<G, X::Lanes>(G::BASE_TABLE, &scalars[1]);
        let terms = Terms { points: &|_| point, scalars: &scalars };
        let mut sum = sliding::sum_terms::<G, X::Single, 1>(terms, 0..1);
        sum.add_assign(&sum_lanes::<G, _, X::Single>(&shares));
        sum.first_lane()
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// `scalar · GENERATOR`, from the curve's precomputed table if it has one.
    pub fn mul_base(scalar: &Scalar<G>) -> Self {
        if const { G::BASE_TABLE.is_empty() } {
            Self::generator() * scalar
        } else {
            Self::new(TableMultiplication(G::BASE_TABLE, scalar).on::<B>())
        }
    }

    /// `self * scalar` in the coordinate system `S`, to compare systems. It never uses SIMD.
    pub fn mul_with<S: System>(&self, scalar: &Scalar<G>) -> Self {
        Self::new(MultiplicationIn::<G, S>(&self.of_odd_order(), scalar, PhantomData).on::<B>())
    }

    /// `a · self + b · GENERATOR`, in variable time. It is faster the shorter a or −a is.
    pub fn mul_add_base_vartime(&self, a: &Scalar<G>, b: &Scalar<G>) -> Self {
        Self::new(SumWithBase(&self.stored, [*a, *b]).on::<B>())
    }

    fn times(&self, scalar: &Scalar<G>) -> Self {
        Self::new(Multiplication(&self.stored, scalar).on::<B>())
    }
}

operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Point<G, E, B>, Scalar<G>,
    Mul::mul, MulAssign::mul_assign, Point::times
);
operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Scalar<G>, Point<G, E, B>,
    Mul::mul -> Point<G, E, B>, |scalar, point| Point::times(point, scalar)
);

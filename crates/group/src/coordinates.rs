//! The coordinate systems that [`Point::mul_with`](crate::Point::mul_with) can run on.
//!
//! They give the same result. `*` uses [`Extended`], which is the fastest.

use core::marker::PhantomData;

use doubleodd_curve as curve;
use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::{Kernel, Lanes};
use doubleodd_field::{Backend, PrimeField};

use crate::engine::law::{load, store};
use crate::mul::product;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Stored, stored_neutral};

mod sealed {
    use super::{Coordinates, PrimeField, curve};

    pub trait Sealed {
        type Form<G: curve::Curve, F: PrimeField<Prime = G::Prime>>: Coordinates<Field = F>;

        /// From the element's member of odd order. Adding N moves that into G.
        fn enter<G: curve::Curve, F: PrimeField<Prime = G::Prime>>(
            point: curve::Extended<G, F>,
        ) -> Self::Form<G, F>;

        fn leave<G: curve::Curve, F: PrimeField<Prime = G::Prime>>(
            point: Self::Form<G, F>,
        ) -> curve::Extended<G, F>;
    }
}
use sealed::Sealed;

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

/// `(X : Z : U : T)`: 10M for a sum.
#[derive(Clone, Copy, Debug)]
pub enum Fractional {}

macro_rules! system {
    ($system:ident, |$point:ident| $enter:expr, $leave:expr) => {
        impl System for $system {}

        impl Sealed for $system {
            type Form<G: curve::Curve, F: PrimeField<Prime = G::Prime>> = curve::$system<G, F>;

            fn enter<G: curve::Curve, F: PrimeField<Prime = G::Prime>>(
                $point: curve::Extended<G, F>,
            ) -> Self::Form<G, F> {
                $enter
            }

            fn leave<G: curve::Curve, F: PrimeField<Prime = G::Prime>>(
                $point: Self::Form<G, F>,
            ) -> curve::Extended<G, F> {
                $leave
            }
        }
    };
}

system!(Extended, |p| p, p);
system!(Fractional, |p| p.add_n().into(), curve::Extended::from(p).add_n());
system!(Jacobian, |p| p.add_n().into(), curve::Extended::from(p).add_n());
system!(Chudnovsky, |p| Jacobian::enter(p).into(), Jacobian::leave(p.into()));

type Multiply<G> = fn(&Stored<G>, &ScalarWords<G>) -> Stored<G>;

struct Choice<G, S>(PhantomData<(G, S)>);

impl<G: GroupParameters, S: System> Kernel<G::Prime> for Choice<G, S> {
    type Output = Multiply<G>;

    fn run<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) -> Multiply<G> {
        multiply_on::<G, F, S>
    }
}

fn multiply_on<G: GroupParameters, F: PrimeField<Prime = G::Prime>, S: System>(
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) -> Stored<G> {
    let (mut sum, mut entered) = (S::enter(load::<G, F>(point)), stored_neutral::<G>());
    sum.store(|_, coordinate, words| entered[coordinate] = words);
    product::multiply::<G>(&mut sum, &entered, scalar);
    store(S::leave(sum))
}

/// A multiple of a point of odd order, computed in the system `S`.
pub(crate) fn multiply<G: GroupParameters, B: Backend<G::Prime>, S: System>(
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) -> Stored<G> {
    B::dispatch(Choice::<G, S>(PhantomData))(point, scalar)
}

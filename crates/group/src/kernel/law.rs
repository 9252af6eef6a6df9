//! The group law on single points, in extended coordinates.
//!
//! Those formulas are complete: they hold for every pair of points on the curve, whether equal, opposite,
//! at infinity or N. See [`Extended`].

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Curve, Extended, Jacobian};
use doubleodd_field::internal::{Kernel, select_words};
use doubleodd_field::{Backend, Flag, PrimeField, with_cpu_features};

use crate::raw::{RawPoint, neutral};

#[inline(always)]
pub(crate) fn load<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &RawPoint<G>) -> Extended<G, F> {
    Extended::load(|_| p)
}

#[inline(always)]
pub(crate) fn store<G: Curve, F: PrimeField<Prime = G::Prime>>(p: Extended<G, F>) -> RawPoint<G> {
    let mut raw = neutral::<G>();
    p.store(|_, coordinate, words| raw[coordinate] = words);
    raw
}

/// `p + q`.
#[inline(never)]
pub fn add<G: Curve, B: Backend<G::Prime>>(p: &RawPoint<G>, q: &RawPoint<G>) -> RawPoint<G> {
    B::dispatch(Add::<G>(p, q))
}

struct Add<'a, G: Curve>(&'a RawPoint<G>, &'a RawPoint<G>);

impl<G: Curve> Kernel<G::Prime> for Add<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        let Self(p, q) = self;
        with_cpu_features!(F, store(load::<G, F>(p).add(&load(q))))
    }
}

/// `2p`.
pub fn double<G: Curve, B: Backend<G::Prime>>(p: &RawPoint<G>) -> RawPoint<G> {
    B::dispatch(Double::<G>(p))
}

struct Double<'a, G: Curve>(&'a RawPoint<G>);

impl<G: Curve> Kernel<G::Prime> for Double<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        with_cpu_features!(F, store(load::<G, F>(self.0).double()))
    }
}

/// `−p`.
#[inline(never)]
pub fn negate<G: Curve, B: Backend<G::Prime>>(p: &RawPoint<G>) -> RawPoint<G> {
    B::dispatch(Negate::<G>(p))
}

struct Negate<'a, G: Curve>(&'a RawPoint<G>);

impl<G: Curve> Kernel<G::Prime> for Negate<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        store(-load::<G, F>(self.0))
    }
}

/// Whether the two are the same element: q is p or `p + N`.
#[inline(never)]
pub fn equals<G: Curve, B: Backend<G::Prime>>(p: &RawPoint<G>, q: &RawPoint<G>) -> Flag {
    B::dispatch(Equals::<G>(p, q))
}

struct Equals<'a, G: Curve>(&'a RawPoint<G>, &'a RawPoint<G>);

impl<G: Curve> Kernel<G::Prime> for Equals<'_, G> {
    type Output = Flag;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> Flag {
        let Self(p, q) = self;
        with_cpu_features!(F, load::<G, F>(p).is_same_element(&load(q)))
    }
}

/// Whichever of p and `p + N` has odd order. It costs one Legendre symbol.
#[inline(never)]
pub fn odd_member<G: Curve, B: Backend<G::Prime>>(p: &RawPoint<G>) -> RawPoint<G> {
    B::dispatch(OddMember::<G>(p))
}

struct OddMember<'a, G: Curve>(&'a RawPoint<G>);

impl<G: Curve> Kernel<G::Prime> for OddMember<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        // The points of odd order are infinity, and those whose x is a square other than 0.
        let point = load::<G, F>(self.0);
        let x = Jacobian::from(point).x;
        let (other, is_odd) = (store(point.add_n()), x.is_square() & !x.is_zero());
        core::array::from_fn(|i| select_words(&other[i], &self.0[i], is_odd))
    }
}

//! The group law on single points.

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Curve, Extended, Jacobian};
use doubleodd_field::internal::select_words;
use doubleodd_field::{Flag, PrimeField, routine};

use crate::stored::{Stored, stored_neutral};

#[inline(always)]
pub(crate) fn load<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>) -> Extended<G, F> {
    Extended::load(|_| p)
}

#[inline(always)]
pub(crate) fn store<G: Curve, F: PrimeField<Prime = G::Prime>>(p: Extended<G, F>) -> Stored<G> {
    let mut stored = stored_neutral::<G>();
    p.store(|_, coordinate, words| stored[coordinate] = words);
    stored
}

on_backend! {
    /// `p + q`.
    fn add<G: Curve>(p: &Stored<G>, q: &Stored<G>) -> Stored<G> = add_on::<G, F>
}

fn add_on<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>, q: &Stored<G>) -> Stored<G> {
    routine!(F, store(load::<G, F>(p).add(&load(q))))
}

on_backend! {
    /// `2p`.
    fn double<G: Curve>(p: &Stored<G>) -> Stored<G> = double_on::<G, F>
}

fn double_on<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>) -> Stored<G> {
    routine!(F, store(load::<G, F>(p).double()))
}

on_backend! {
    /// `−p`.
    fn negate<G: Curve>(p: &Stored<G>) -> Stored<G> = negate_on::<G, F>
}

fn negate_on<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>) -> Stored<G> {
    store(-load::<G, F>(p))
}

on_backend! {
    /// Whether the two are the same element.
    fn equals<G: Curve>(p: &Stored<G>, q: &Stored<G>) -> Flag = equals_on::<G, F>
}

fn equals_on<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>, q: &Stored<G>) -> Flag {
    routine!(F, load::<G, F>(p).is_same_element(&load(q)))
}

on_backend! {
    /// The member of an element's pair that has odd order.
    fn odd_member<G: Curve>(p: &Stored<G>) -> Stored<G> = odd_member_on::<G, F>
}

fn odd_member_on<G: Curve, F: PrimeField<Prime = G::Prime>>(p: &Stored<G>) -> Stored<G> {
    // The points of odd order are infinity, and those whose x is a square other than 0.
    let point = load::<G, F>(p);
    let x = Jacobian::from(point).x;
    let (other, is_odd) = (store(point.add_n()), x.is_square() & !x.is_zero());
    core::array::from_fn(|i| select_words(&other[i], &p[i], is_odd))
}

/// The sum of any number of points.
pub(crate) fn total<G: Curve, B: doubleodd_field::Backend<G::Prime>>(
    points: &[Stored<G>],
) -> Stored<G> {
    let Some((first, rest)) = points.split_first() else { return stored_neutral::<G>() };
    rest.iter().fold(*first, |sum, point| add::<G, B>(&sum, point))
}

//! Mapping a field element into the group.

use doubleodd_curve::isogeny::{Dual, Half, One};
use doubleodd_curve::{Extended, Jacobian};
use doubleodd_field::{PrimeField, routine};

use super::law::store;
use crate::parameters::{Fractions, MapToGroup};
use crate::stored::{FieldWords, Stored};

on_backend! {
    /// The image of an integer, taken modulo q.
    fn map<G: MapToGroup>(value: &FieldWords<G>) -> Stored<G> = map_on::<G, F>
}

fn map_on<G: MapToGroup, F: PrimeField<Prime = G::Prime>>(value: &FieldWords<G>) -> Stored<G> {
    let Fractions { x: [xn, xd], y: [yn, yd] } = G::map_to_dual(F::from_words(value));
    let xn_yd = xn * yd;
    let dual = Jacobian::<Dual<G, One>, F>::new(
        xn * xd * (xn_yd.square()),
        yn * (xd.square()),
        xn_yd * xd,
    );
    let dual = Jacobian::select(&dual, &Jacobian::neutral(), dual.w.is_zero() | dual.z.is_zero());
    // The specification applies θ. ψ gives the same element, as its member of odd order.
    routine!(F, store(Extended::from(dual.psi::<Half>().cast::<G>())))
}

//! The endomorphism, which multiplies by μ, on single points. On a curve with none, these do nothing.

use doubleodd_field::{Flag, PrimeField, routine};

use super::law::{load, store};
use crate::parameters::GroupParameters;
use crate::stored::Stored;

on_backend! {
    /// Writes `(1 + μ)·p`, or `(1 − μ)·p`.
    fn add_image<G: GroupParameters>(p: &Stored<G>, subtracts: bool, sum: &mut Stored<G>) -> ()
        = add_image_on::<G, F>
}

fn add_image_on<G: GroupParameters, F: PrimeField<Prime = G::Prime>>(
    p: &Stored<G>,
    subtracts: bool,
    sum: &mut Stored<G>,
) {
    routine!(F, {
        let (point, Some(endomorphism)) = (load::<G, F>(p), G::ENDOMORPHISM) else { return };
        let rotated_u = endomorphism.eta.times_in_line(point.u);
        *sum = store(point.add_rotation(if subtracts { -rotated_u } else { rotated_u }));
    })
}

on_backend! {
    /// Multiplies point i by μ if bit i is set, in constant time.
    fn rotate_some<G: GroupParameters>(points: &mut [Stored<G>], bits: u64) -> () = rotate_some_on::<G, F>
}

fn rotate_some_on<G: GroupParameters, F: PrimeField<Prime = G::Prime>>(
    points: &mut [Stored<G>],
    bits: u64,
) {
    routine!(F, {
        let Some(endomorphism) = G::ENDOMORPHISM else { return };
        let eta = endomorphism.eta.times_in_line(F::one());
        for (i, [_, _, u, t]) in points.iter_mut().enumerate() {
            let is_set = Flag::from_bit(bits >> i);
            *u = (F::select(F::one(), eta, is_set) * F::from_words(u)).to_loose_words();
            *t = F::from_words(t).negate_if(is_set).to_loose_words();
        }
    })
}

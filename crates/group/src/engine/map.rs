//! Mapping field elements into the group.

use doubleodd_curve::isogeny::{Dual, Half, One};
use doubleodd_curve::{Extended, Jacobian};
use doubleodd_field::internal::{Lanes, Words, pow_shifted_modulus};
use doubleodd_field::{Backend, Prime, PrimeField, routine};

use super::law::{add, store};
use crate::parameters::{Fractions, MapToGroup};
use crate::stored::{FieldWords, Stored};
use crate::switches::Switches;

/// The sum of the images of one or two integers, taken modulo q.
pub fn map<G: MapToGroup, B: Backend<G::Prime>>(values: &[FieldWords<G>]) -> Stored<G> {
    let mut powers = [Words::ZERO; 4];
    for (i, value) in values.iter().enumerate() {
        powers[i * G::ROOTS..][..2].copy_from_slice(&radicands::<G, B>(value));
    }
    raise::<G, B>(&mut powers[..values.len() * G::ROOTS]);
    let image = |i: usize| image::<G, B>(&values[i], &powers[i * G::ROOTS..]);
    (1..values.len()).fold(image(0), |sum, i| add::<G, B>(&sum, &image(i)))
}

on_backend! {
    fn radicands<G: MapToGroup>(value: &FieldWords<G>) -> [FieldWords<G>; 2]
        = |value| G::radicands(F::from_words(value)).map(F::to_loose_words)
}

on_backend! {
    /// Raises each value to the power that its root comes from.
    fn raise<G: MapToGroup>(values: &mut [FieldWords<G>]) -> () = raise_on::<G, F, L>
}

fn raise_on<G: MapToGroup, F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(
    values: &mut [FieldWords<G>],
) {
    let shift = if G::Prime::MODULUS[0] % 4 == 3 { 2 } else { 3 };
    if values.len() < Switches::for_lanes(L::WIDTH).roots {
        for words in values {
            *words = pow_shifted_modulus(F::from_words(words), shift).to_loose_words();
        }
        return;
    }
    for group in values.chunks_mut(L::WIDTH) {
        let bases = routine!(L, L::load(|lane| group.get(lane).unwrap_or(&group[0])));
        let powers = pow_shifted_modulus(bases, shift);
        routine!(
            L,
            powers.store(|lane, words| group
                .get_mut(lane)
                .into_iter()
                .for_each(|power| *power = words))
        );
    }
}

on_backend! {
    /// The image of an integer, given the powers of its radicands.
    fn image<G: MapToGroup>(value: &FieldWords<G>, powers: &[FieldWords<G>]) -> Stored<G> = image_on::<G, F>
}

fn image_on<G: MapToGroup, F: PrimeField<Prime = G::Prime>>(
    value: &FieldWords<G>,
    powers: &[FieldWords<G>],
) -> Stored<G> {
    let powers = [F::from_words(&powers[0]), F::from_words(&powers[1])];
    let Fractions { x: [xn, xd], y: [yn, yd] } = G::map_to_dual(F::from_words(value), powers);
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

//! Montgomery's trick: many inverses for one inversion and three multiplications each.

use crate::lanes::{Lanes, MAX_LANES};
use crate::words::Words;
use crate::{Field, Prime, PrimeField, routine};

/// The values to invert, and the outputs, which serve as scratch space until they are filled.
pub trait Slots<F> {
    /// How many values there are.
    fn count(&self) -> usize;
    /// A value to invert.
    fn value(&self, index: usize) -> F;
    /// Keeps a partial product in an output.
    fn park(&mut self, index: usize, product: F);
    /// The partial product that an output holds.
    fn parked(&self, index: usize) -> F;
    /// Fills an output, given the inverse of its value.
    fn finish(&mut self, index: usize, inverse: F);
}

/// Inverts every value in constant time. A zero gets zero, and does not disturb the others.
#[inline(never)]
pub fn invert_all<F: PrimeField>(slots: &mut impl Slots<F>) {
    if slots.count() == 1 {
        return slots.finish(0, slots.value(0).invert_or_zero());
    }
    routine!(F, invert_all_with(slots, |total| total.invert_or_zero()));
}

/// The same on any field, given its one inversion.
#[inline(always)]
pub fn invert_all_with<F: Field>(slots: &mut impl Slots<F>, invert: impl FnOnce(&F) -> F) {
    let mut total = F::one();
    for index in 0..slots.count() {
        slots.park(index, total);
        let value = slots.value(index);
        total = F::select(total * value, total, value.is_zero());
    }
    let mut inverse = invert(&total);
    for index in (0..slots.count()).rev() {
        let value = slots.value(index);
        let is_zero = value.is_zero();
        let own_inverse = F::select(inverse * slots.parked(index), F::zero(), is_zero);
        slots.finish(index, own_inverse);
        inverse = F::select(inverse * value, inverse, is_zero);
    }
}

/// Inverts the first `count` integers, of which none is 0, with one inversion in `F`. That takes
/// variable time if they are public.
pub fn invert_words<F: PrimeField, const ARE_PUBLIC: bool>(
    values: &mut [<F::Prime as Prime>::Words; MAX_LANES],
    count: usize,
) {
    invert_nonzero(
        &mut values[..count],
        if ARE_PUBLIC { F::invert_or_zero_vartime } else { F::invert_or_zero },
    );
}

#[inline(never)]
fn invert_nonzero<F: PrimeField>(values: &mut [<F::Prime as Prime>::Words], invert: fn(F) -> F) {
    let Some((first, rest)) = values.split_first_mut() else { return };
    routine!(F, {
        let (mut total, mut before) = (F::from_words(first), [F::zero(); MAX_LANES]);
        for (value, before) in rest.iter().zip(&mut before) {
            (*before, total) = (total, total * F::from_words(value));
        }
        let mut inverse = invert(total);
        for (value, before) in rest.iter_mut().zip(&before).rev() {
            let next = inverse * F::from_words(value);
            (*value, inverse) = ((inverse * *before).to_loose_words(), next);
        }
        *first = inverse.to_loose_words();
    })
}

/// [`invert_words`] on some field.
pub type InvertWords<P> = fn(&mut [<P as Prime>::Words; MAX_LANES], usize);

/// Inverts each lane. None may be 0.
pub fn invert_lanes<L: Lanes>(values: &L, invert: InvertWords<L::Prime>) -> L {
    let mut lanes = [Words::ZERO; MAX_LANES];
    values.store(|lane, words| lanes[lane] = words);
    invert(&mut lanes, L::WIDTH);
    L::load(|lane| &lanes[lane])
}

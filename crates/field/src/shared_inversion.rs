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
pub fn invert_all<F: PrimeField>(slots: &mut impl Slots<F>) {
    invert_slots(slots, F::invert_or_zero);
}

#[inline(never)]
fn invert_slots<F: PrimeField>(slots: &mut impl Slots<F>, invert: fn(F) -> F) {
    if slots.count() == 1 {
        return slots.finish(0, invert(slots.value(0)));
    }
    routine!(F, invert_all_with(slots, |total| invert(*total)));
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

/// Pairs of a value and its output.
impl<F: Field> Slots<F> for &mut [(F, F)] {
    fn count(&self) -> usize {
        self.len()
    }

    fn value(&self, index: usize) -> F {
        self[index].0
    }

    fn park(&mut self, index: usize, product: F) {
        self[index].1 = product;
    }

    fn parked(&self, index: usize) -> F {
        self[index].1
    }

    fn finish(&mut self, index: usize, inverse: F) {
        self[index].1 = inverse;
    }
}

/// Inverts the first `count` integers, with one inversion in `F`, which takes variable time if they are
/// public.
pub fn invert_words<F: PrimeField, const ARE_PUBLIC: bool>(
    values: &mut [<F::Prime as Prime>::Words; MAX_LANES],
    count: usize,
) {
    let mut pairs = values.map(|words| (F::from_words(&words), F::zero()));
    let invert = if ARE_PUBLIC { F::invert_or_zero_vartime } else { F::invert_or_zero };
    invert_slots(&mut &mut pairs[..count], invert);
    *values = pairs.map(|(_, inverse)| inverse.to_loose_words());
}

/// [`invert_words`] on some field.
pub type InvertWords<P> = fn(&mut [<P as Prime>::Words; MAX_LANES], usize);

/// Inverts each lane.
pub fn invert_lanes<L: Lanes>(values: &L, invert: InvertWords<L::Prime>) -> L {
    let mut lanes = [Words::ZERO; MAX_LANES];
    values.store(|lane, words| lanes[lane] = words);
    invert(&mut lanes, L::WIDTH);
    L::load(|lane| &lanes[lane])
}

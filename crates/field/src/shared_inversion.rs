//! Montgomery's trick: many inverses for one inversion and three multiplications each.

use crate::lanes::{Lanes, MAX_LANES};
use crate::{Field, PrimeField, routine};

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
    invert_all_with(slots, F::invert_or_zero);
}

/// The same on any field, given its one inversion.
#[inline(always)]
pub fn invert_all_with<F: Field>(slots: &mut impl Slots<F>, invert: impl FnOnce(F) -> F) {
    let mut product = F::one();
    for index in 0..slots.count() {
        slots.park(index, product);
        let value = slots.value(index);
        product = F::select(product * value, product, value.is_zero());
    }
    let mut inverse = invert(product);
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

/// Inverts each lane, with one inversion in `F`.
pub fn invert_lanes<F: PrimeField, L: Lanes<Prime = F::Prime>>(values: L) -> L {
    let mut pairs = [(F::zero(), F::zero()); MAX_LANES];
    routine!(L, values.store(|lane, words| pairs[lane].0 = F::from_words(&words)));
    invert_all(&mut &mut pairs[..L::WIDTH]);
    let inverses = pairs.map(|(_, inverse)| inverse.to_loose_words());
    routine!(L, L::load(|lane| &inverses[lane]))
}

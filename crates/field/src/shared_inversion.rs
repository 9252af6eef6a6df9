//! Montgomery's trick: many inverses for one inversion and three multiplications each.

use crate::PrimeField;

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
    let mut product = F::one();
    for index in 0..slots.count() {
        slots.park(index, product);
        let value = slots.value(index);
        product = F::select(product * value, product, value.is_zero());
    }
    let mut inverse = product.invert_or_zero();
    for index in (0..slots.count()).rev() {
        let value = slots.value(index);
        let is_zero = value.is_zero();
        let own_inverse = F::select(inverse * slots.parked(index), F::zero(), is_zero);
        slots.finish(index, own_inverse);
        inverse = F::select(inverse * value, inverse, is_zero);
    }
}

//! Bringing many points to Z = 1 with one inversion.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_field::PrimeField;
use doubleodd_field::internal::{Slots, Words, invert_all};

use super::Points;
use super::fixed_base::Row;
use crate::GroupParameters;

struct Normalization<'a, G: GroupParameters> {
    points: Points<'a, G>,
    rows: Vec<Row<G>>,
}

impl<G: GroupParameters, F: PrimeField<Prime = G::Prime>> Slots<F> for Normalization<'_, G> {
    fn count(&self) -> usize {
        self.rows.len()
    }

    fn value(&self, index: usize) -> F {
        F::from_words(&(self.points)(index)[1])
    }

    fn park(&mut self, index: usize, product: F) {
        self.rows[index][0] = product.to_loose_words();
    }

    fn parked(&self, index: usize) -> F {
        F::from_words(&self.rows[index][0])
    }

    fn finish(&mut self, index: usize, inverse: F) {
        let [e, _, u, _] = (self.points)(index);
        let u = F::from_words(&u) * inverse;
        self.rows[index] = [F::from_words(&e) * inverse, u, u.square()].map(F::to_loose_words);
    }
}

pub(crate) fn to_rows<G: GroupParameters, F: PrimeField<Prime = G::Prime>>(
    points: Points<G>,
    count: usize,
) -> Vec<Row<G>> {
    let mut normalization = Normalization::<G> { points, rows: vec![[Words::ZERO; 3]; count] };
    invert_all::<F>(&mut normalization);
    normalization.rows
}

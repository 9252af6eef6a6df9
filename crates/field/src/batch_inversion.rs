//! Montgomery's batch inversion: n inverses for one inversion and 3n multiplications.
//!
//! 1. Going up, keep each prefix product `p(i) = v(0)·…·v(i − 1)`.
//! 2. Invert `p(n)`.
//! 3. Going down, `1/v(i) = p(i) · 1/p(i + 1)` and `1/p(i) = v(i) · 1/p(i + 1)`.
//!
//! One zero would spoil every inverse, so a caller that can meet one gives 1 in its place. Nothing
//! here depends on a value, so the time is constant if that of the one inversion is.

use core::ops::Mul;

use crate::lanes::{Lanes, MAX_LANES};
use crate::words::Words;
use crate::{Prime, PrimeField, with_cpu_features};

/// Where the values come from, where the prefix products wait, and where the inverses go. Most batches
/// keep the prefix products in their outputs, and so need no memory of their own.
pub trait Batch<T> {
    /// What reading a value also gives, and the calls that follow would otherwise compute again.
    type Context;

    /// n.
    fn count(&self) -> usize;

    /// `v(i)`, which must not be 0.
    fn value(&self, i: usize) -> (T, Self::Context);

    /// Keeps `p(i)`. The calls come in order.
    fn set_prefix(&mut self, i: usize, product: T, context: Self::Context);

    /// `p(i)`.
    fn prefix(&self, i: usize) -> T;

    /// Takes `1/v(i)`. The calls come in reverse order, and nothing reads index i afterwards.
    fn finish(&mut self, i: usize, inverse: T, context: Self::Context);

    /// A value in the form that a loop keeps it in. On lanes, that is `Field::carried`.
    #[inline(always)]
    fn carried(value: T) -> T {
        value
    }
}

/// Inverts every value of the batch, given 1 and a way to invert one value. They are field elements, lanes of them,
/// or scalars.
#[inline(always)]
pub fn batch_invert<T: Copy + Mul<Output = T>, B: Batch<T>>(
    batch: &mut B,
    one: T,
    invert: impl FnOnce(&T) -> T,
) {
    let mut product = B::carried(one);
    for i in 0..batch.count() {
        let (prefix, (value, context)) = (product, batch.value(i));
        product = B::carried(value * prefix);
        batch.set_prefix(i, prefix, context);
    }
    let mut inverse = B::carried(invert(&{ product }));
    for i in (0..batch.count()).rev() {
        let own_inverse = inverse * B::carried(batch.prefix(i));
        let (value, context) = batch.value(i);
        inverse = B::carried(value * inverse);
        batch.finish(i, own_inverse, context);
    }
}

/// Values that are replaced by their inverses, with room for as many prefix products.
pub struct InPlace<'a, T> {
    /// None is 0.
    pub values: &'a mut [T],
    /// At least as long as `values`.
    pub prefixes: &'a mut [T],
}

impl<T: Copy> Batch<T> for InPlace<'_, T> {
    type Context = ();

    #[inline(always)]
    fn count(&self) -> usize {
        self.values.len()
    }

    #[inline(always)]
    fn value(&self, i: usize) -> (T, ()) {
        (self.values[i], ())
    }

    #[inline(always)]
    fn set_prefix(&mut self, i: usize, product: T, (): ()) {
        self.prefixes[i] = product;
    }

    #[inline(always)]
    fn prefix(&self, i: usize) -> T {
        self.prefixes[i]
    }

    #[inline(always)]
    fn finish(&mut self, i: usize, inverse: T, (): ()) {
        self.values[i] = inverse;
    }
}

/// Inverts the words of each lane, of which none is 0.
pub type InvertLanes<P> = fn(&mut [<P as Prime>::Words]);

/// An [`InvertLanes`], given the inversion of `F`. The lanes are one more batch.
#[inline(never)]
pub fn invert_each<F: PrimeField>(lanes: &mut [<F::Prime as Prime>::Words], invert: fn(F) -> F) {
    with_cpu_features!(F, {
        let [mut values, mut prefixes] = [[F::zero(); MAX_LANES]; 2];
        let values = &mut values[..lanes.len()];
        values.iter_mut().zip(&*lanes).for_each(|(value, words)| *value = F::from_words(words));
        batch_invert(&mut InPlace { values, prefixes: &mut prefixes }, F::one(), |product| {
            invert(*product)
        });
        lanes.iter_mut().zip(values).for_each(|(words, value)| *words = value.to_loose_words());
    })
}

/// The one inversion of a batch on lanes. No lane may be 0.
#[inline(never)]
pub fn invert_lanes<L: Lanes>(values: &L, invert: InvertLanes<L::Prime>) -> L {
    let mut lanes = [Words::ZERO; MAX_LANES];
    values.store(|lane, words| lanes[lane] = words);
    invert(&mut lanes[..L::WIDTH]);
    L::load(|lane| &lanes[lane])
}

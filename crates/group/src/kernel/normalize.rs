//! Bringing many points to affine coordinates, on the lanes and with one batch inversion.

use core::marker::PhantomData;

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Curve, Extended, Fractional};
use doubleodd_field::internal::{
    Batch, InvertLanes, Kernel, Lanes, MAX_LANES, batch_invert, invert_each, invert_lanes,
};
use doubleodd_field::{Backend, Field, PrimeField, with_cpu_features};

use crate::raw::{Inputs, RawAffine, RawPoint};

/// A choice of two affine coordinates.
pub(super) trait AffineForm {
    /// Whether a denominator can be 0. Its inverse is then taken as 0.
    const HAS_POLES: bool;

    /// The value to invert.
    fn denominator<G: Curve, L: Field<Prime = G::Prime>>(point: &Extended<G, L>) -> L;

    /// The coordinates, given the inverse of that.
    fn coordinates<G: Curve, L: Field<Prime = G::Prime>>(
        point: &Extended<G, L>,
        inverse: L,
    ) -> [L; 2];

    /// The one inversion.
    fn invert<F: PrimeField>(value: F) -> F;
}

/// Fills each table entry from the point of its index, which must have odd order.
pub(crate) fn to_table_entries<G: Curve, B: Backend<G::Prime>>(
    points: Inputs<RawPoint<G>>,
    entries: &mut [RawAffine<G>],
) {
    B::dispatch(Normalize::<G, TableEntry> { points, outputs: entries, form: PhantomData });
}

/// `[x, u]` of the point plus N. That is in G, where neither fractional denominator is 0.
enum TableEntry {}

impl AffineForm for TableEntry {
    const HAS_POLES: bool = false;

    #[inline(always)]
    fn denominator<G: Curve, L: Field<Prime = G::Prime>>(point: &Extended<G, L>) -> L {
        let Fractional { z, t, .. } = point.add_n().into();
        z * t
    }

    #[inline(always)]
    fn coordinates<G: Curve, L: Field<Prime = G::Prime>>(
        point: &Extended<G, L>,
        inverse: L,
    ) -> [L; 2] {
        let Fractional { x, z, u, t, .. } = point.add_n().into();
        [x * (t * inverse), u * (z * inverse)]
    }

    fn invert<F: PrimeField>(value: F) -> F {
        value.invert_or_zero()
    }
}

/// Fills each output from the point of its index.
pub(super) struct Normalize<'a, 'b, G: Curve, A> {
    pub points: Inputs<'a, RawPoint<G>>,
    pub outputs: &'b mut [RawAffine<G>],
    pub form: PhantomData<A>,
}

impl<G: Curve, A: AffineForm> Kernel<G::Prime> for Normalize<'_, '_, G, A> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        self.run_on_lanes::<F, F>();
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(mut self) {
        self.fill::<L>(|lanes| invert_each::<F>(lanes, A::invert));
        for words in self.outputs.as_flattened_mut() {
            *words = F::from_words(words).to_words();
        }
    }
}

impl<G: Curve, A: AffineForm> Normalize<'_, '_, G, A> {
    fn fill<L: Lanes<Prime = G::Prime>>(&mut self, invert: InvertLanes<G::Prime>) {
        with_cpu_features!(
            L,
            batch_invert(self, L::one(), |product| invert_lanes(product, invert))
        );
    }

    /// The point in a lane of a chunk. Lanes past the end repeat the last one.
    fn index<L: Lanes>(&self, chunk: usize, lane: usize) -> usize {
        (chunk * L::WIDTH + lane).min(self.outputs.len() - 1)
    }

    fn write<L: Lanes<Prime = G::Prime>>(&mut self, chunk: usize, coordinate: usize, values: &L) {
        with_cpu_features!(L, {
            values.store(|lane, words| {
                if let Some(output) = self.outputs.get_mut(chunk * L::WIDTH + lane) {
                    output[coordinate] = words;
                }
            })
        });
    }
}

/// A value of the batch is a chunk of points, one to a lane. Its prefix products wait in its outputs.
impl<G: Curve, A: AffineForm, L: Lanes<Prime = G::Prime>> Batch<L> for Normalize<'_, '_, G, A> {
    /// The points, and the lanes in which 1 stands in for a denominator of 0.
    type Context = (Extended<G, L>, Option<L::Mask>);

    fn count(&self) -> usize {
        self.outputs.len().div_ceil(L::WIDTH)
    }

    #[inline(always)]
    fn value(&self, chunk: usize) -> (L, Self::Context) {
        let mut raw = [(self.points)(0); MAX_LANES];
        (0..L::WIDTH).for_each(|lane| raw[lane] = (self.points)(self.index::<L>(chunk, lane)));
        let points = Extended::load(|lane| raw[lane]);
        let denominator = A::denominator(&points);
        if const { !A::HAS_POLES } {
            return (denominator, (points, None));
        }
        let is_zero = denominator.is_zero();
        (L::select(denominator, L::one(), is_zero), (points, Some(is_zero)))
    }

    #[inline(always)]
    fn set_prefix(&mut self, chunk: usize, product: L, _: Self::Context) {
        self.write(chunk, 0, &product);
    }

    #[inline(always)]
    fn prefix(&self, chunk: usize) -> L {
        L::load(|lane| &self.outputs[self.index::<L>(chunk, lane)][0])
    }

    #[inline(always)]
    fn carried(value: L) -> L {
        value.carried()
    }

    #[inline(always)]
    fn finish(&mut self, chunk: usize, mut inverse: L, (points, is_zero): Self::Context) {
        if let Some(is_zero) = is_zero {
            inverse = L::select(inverse, L::zero(), is_zero);
        }
        let [first, second] = A::coordinates(&points, inverse);
        self.write(chunk, 0, &first);
        self.write(chunk, 1, &second);
    }
}

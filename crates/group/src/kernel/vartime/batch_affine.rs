//! Batch-affine addition: many independent additions by the chord-and-tangent law, in variable time.
//!
//! The slopes' denominators share one inversion by Montgomery's trick. An addition then costs 5M+1S,
//! against 8M+3S in extended coordinates: 3M for its part of the inversion, 1M for the slope, and 1M+1S
//! for the new point.
//!
//! This is the only incomplete law in the crate. The caller sorts out the exceptional pairs: see
//! [`Addition`].

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use doubleodd_curve::internal::{add_along, chord, tangent};
use doubleodd_curve::{Curve, Weierstrass};
use doubleodd_field::internal::{
    Batch, InvertLanes, Kernel, Lanes, MAX_LANES, Words, batch_invert, invert_each, invert_lanes,
};
use doubleodd_field::{Backend, Mask, PrimeField, precondition, unrolled, with_cpu_features};

use crate::raw::{Aligned, RawAffine};

/// An addition, by the indices of its points.
///
/// The operands must have different x, or else be the same index, which is a doubling. That point must
/// not be N, the only one with y = 0. So no denominator is 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Addition {
    pub operands: [u32; 2],
    pub sum: u32,
}

/// Writes each sum, in canonical words and in order. A sum may replace an operand of its own addition,
/// or of an earlier one. The number of additions must be a multiple of the number of lanes.
pub(crate) fn add_batch<G: Curve, B: Backend<G::Prime>>(
    points: &mut [Aligned<RawAffine<G>>],
    additions: &[Addition],
) -> Result<(), TryReserveError> {
    B::dispatch(AddBatch::<G> { points, additions })
}

struct AddBatch<'a, G: Curve> {
    points: &'a mut [Aligned<RawAffine<G>>],
    additions: &'a [Addition],
}

impl<G: Curve> Kernel<G::Prime> for AddBatch<'_, G> {
    type Output = Result<(), TryReserveError>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> Self::Output {
        self.run_on_lanes::<F, F>()
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(
        self,
    ) -> Self::Output {
        self.add::<L>(|lanes| invert_each(lanes, F::invert_or_zero_vartime))
    }
}

impl<G: Curve> AddBatch<'_, G> {
    #[inline(never)]
    fn add<L: Lanes<Prime = G::Prime>>(
        self,
        invert: InvertLanes<G::Prime>,
    ) -> Result<(), TryReserveError> {
        precondition!(self.additions.len().is_multiple_of(L::WIDTH));
        let Self { points, additions } = self;
        let mut prefixes = Vec::new();
        prefixes.try_reserve_exact(additions.len() / L::WIDTH)?;
        with_cpu_features!(L, {
            let slopes = &mut Slopes::<G, L> { points, additions, prefixes };
            batch_invert(slopes, L::one(), |product| invert_lanes(product, invert));
        });
        Ok(())
    }
}

/// The batch of denominators. Each of its values is a chunk of additions, one to a lane.
struct Slopes<'a, G: Curve, L> {
    points: &'a mut [Aligned<RawAffine<G>>],
    additions: &'a [Addition],
    prefixes: Vec<L>,
}

impl<'a, G: Curve, L: Lanes<Prime = G::Prime>> Slopes<'a, G, L> {
    /// A batch finishes its values from the last, so they count from the end of the additions.
    #[inline(always)]
    fn chunk(&self, i: usize) -> &'a [Addition] {
        &self.additions[self.additions.len() - (i + 1) * L::WIDTH..][..L::WIDTH]
    }

    #[inline(always)]
    fn operands(&self, chunk: &[Addition]) -> [Weierstrass<G, L>; 2] {
        [self.operand(chunk, 0), self.operand(chunk, 1)]
    }

    #[inline(always)]
    fn operand(&self, chunk: &[Addition], which: usize) -> Weierstrass<G, L> {
        let mut raw = [&self.points[0].0; MAX_LANES];
        unrolled!(lane in 0..L::WIDTH => {
            raw[lane % MAX_LANES] = &self.points[chunk[lane].operands[which] as usize].0;
        });
        Weierstrass::new(L::load(|lane| &raw[lane][0]), L::load(|lane| &raw[lane][1]))
    }

    /// The numerators (0) or the denominators (1) of the slopes.
    #[inline(always)]
    fn slope(&self, chunk: &[Addition], [p, q]: &[Weierstrass<G, L>; 2], part: usize) -> L {
        let mut doublings = 0;
        unrolled!(lane in 0..L::WIDTH => {
            doublings |= u32::from(chunk[lane].operands[0] == chunk[lane].operands[1]) << lane;
        });
        let chord = chord(p, q)[part];
        if doublings == 0 {
            return chord;
        }
        L::select(chord, tangent(p)[part].carried(), Mask::from_bits(doublings))
    }
}

impl<G: Curve, L: Lanes<Prime = G::Prime>> Batch<L> for Slopes<'_, G, L> {
    type Context = [Weierstrass<G, L>; 2];

    #[inline(always)]
    fn count(&self) -> usize {
        self.additions.len() / L::WIDTH
    }

    #[inline(always)]
    fn value(&self, i: usize) -> (L, Self::Context) {
        let operands = self.operands(self.chunk(i));
        (self.slope(self.chunk(i), &operands, 1), operands)
    }

    /// A prefix product is only ever a factor of its own inverse. So it takes the numerator here, where
    /// the multiplier has time to spare, and that inverse comes back as the slope.
    #[inline(always)]
    fn set_prefix(&mut self, i: usize, product: L, operands: Self::Context) {
        let numerator = self.slope(self.chunk(i), &operands, 0);
        self.prefixes.push((numerator * product).carried());
    }

    #[inline(always)]
    fn prefix(&self, i: usize) -> L {
        self.prefixes[i]
    }

    #[inline(always)]
    fn carried(value: L) -> L {
        value.carried()
    }

    #[inline(always)]
    fn finish(&mut self, i: usize, slope: L, [p, q]: Self::Context) {
        let sums = add_along(&p, slope, q.x);
        let mut raw = [[Words::ZERO; 2]; MAX_LANES];
        sums.x.store(|lane, words| raw[lane][0] = words);
        sums.y.store(|lane, words| raw[lane][1] = words);
        for (addition, sum) in self.chunk(i).iter().zip(&raw) {
            let Aligned(point) = &mut self.points[addition.sum as usize];
            *point = *sum;
            point.iter_mut().for_each(L::make_canonical_vartime);
        }
    }
}

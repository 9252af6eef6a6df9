//! Bringing many points to Z = 1, on the lanes and with shared inversions.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use doubleodd_field::internal::{Lanes, Slots, Words, invert_all_with, invert_lanes};
use doubleodd_field::routine;

use super::rows::Row;
use super::{Points, groups, in_lanes};
use crate::engine::Engine;
use crate::{GroupParameters, parallel};

/// The points that share an inversion. They are read twice, and this many stay in the cache.
const AT_ONCE: usize = 2048;

/// A slot is a group of consecutive points, one to a lane. Lanes past the end hold junk.
struct Normalization<'a, 'b, G: GroupParameters> {
    points: Points<'a, G>,
    range: Range<usize>,
    rows: &'b mut [Row<G>],
}

impl<G: GroupParameters> Normalization<'_, '_, G> {
    #[inline(always)]
    fn write<L: Lanes<Prime = G::Prime>>(&mut self, group: usize, coordinate: usize, values: L) {
        values.store(|lane, words| {
            if let Some(row) = self.rows.get_mut(group * L::WIDTH + lane) {
                row[coordinate] = words;
            }
        });
    }

    #[inline(always)]
    fn read<L: Lanes<Prime = G::Prime>, const N: usize>(
        &self,
        group: usize,
        coordinates: [usize; N],
    ) -> [L; N] {
        let start = self.range.start + group * L::WIDTH;
        let range = start..self.range.end.min(start + L::WIDTH);
        let (points, mut values) = (in_lanes::<G>(self.points, range), [L::zero(); N]);
        for i in 0..N {
            values[i] = L::load(|lane| &points[lane][coordinates[i]]);
        }
        values
    }
}

impl<G: GroupParameters, L: Lanes<Prime = G::Prime>> Slots<L> for Normalization<'_, '_, G> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.rows.len().div_ceil(L::WIDTH)
    }

    #[inline(always)]
    fn value(&self, group: usize) -> L {
        self.read(group, [1])[0]
    }

    #[inline(always)]
    fn park(&mut self, group: usize, product: L) {
        self.write(group, 0, product);
    }

    #[inline(always)]
    fn parked(&self, group: usize) -> L {
        L::load(|lane| &self.rows[(group * L::WIDTH + lane).min(self.rows.len() - 1)][0])
    }

    #[inline(always)]
    fn finish(&mut self, group: usize, inverse: L) {
        let [e, u] = self.read::<L, 2>(group, [0, 2]);
        let (e, u) = (e * inverse, u * inverse);
        self.write(group, 0, e);
        self.write(group, 1, u);
        self.write(group, 2, u.square());
    }
}

/// A range of points, as rows.
pub(crate) fn rows<G: GroupParameters, X: Engine<G>>(
    points: Points<G>,
    range: Range<usize>,
) -> Vec<Row<G>> {
    let mut rows = vec![[Words::ZERO; 3]; range.len()];
    parallel::fill(&mut rows, parallel::LIGHT_ITEMS, |part, rows| {
        let part = range.start + part.start..range.start + part.end;
        for (range, rows) in groups(part, AT_ONCE).zip(rows.chunks_mut(AT_ONCE)) {
            let mut slots = Normalization::<G> { points, range, rows };
            routine!(X::Lanes, invert_all_with(&mut slots, invert_lanes::<X::Field, X::Lanes>));
        }
    });
    rows
}

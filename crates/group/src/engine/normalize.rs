//! Bringing many points to affine coordinates, on the lanes and with one shared inversion.

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Curve, Extended, Fractional};
use doubleodd_field::internal::{
    InvertWords, Lanes, MAX_LANES, Slots, invert_all_with, invert_lanes, invert_words,
};
use doubleodd_field::{PrimeField, routine};

use crate::stored::{Items, Row, Stored};

/// Which two coordinates a row holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// `[x, y]` of the point itself, in variable time.
    Weierstrass,
    /// `[x, u]` of the point plus N, in constant time. The point must have odd order.
    Fractional,
}

/// A slot is a group of consecutive points, one to a lane.
struct Normalization<'a, 'b, G: Curve> {
    kind: Kind,
    points: Items<'a, Stored<G>>,
    rows: &'b mut [Row<G>],
}

impl<G: Curve> Normalization<'_, '_, G> {
    /// Lanes past the end repeat the last point.
    fn index<L: Lanes>(&self, group: usize, lane: usize) -> usize {
        (group * L::WIDTH + lane).min(self.rows.len() - 1)
    }

    #[inline(always)]
    fn load<L: Lanes<Prime = G::Prime>>(&self, group: usize) -> Extended<G, L> {
        let mut points = [(self.points)(0); MAX_LANES];
        (0..L::WIDTH).for_each(|lane| points[lane] = (self.points)(self.index::<L>(group, lane)));
        Extended::load(|lane| points[lane])
    }

    fn write<L: Lanes<Prime = G::Prime>>(&mut self, group: usize, coordinate: usize, values: &L) {
        routine!(
            L,
            values.store(|lane, words| {
                if let Some(row) = self.rows.get_mut(group * L::WIDTH + lane) {
                    row[coordinate] = words;
                }
            })
        );
    }
}

impl<G: Curve, L: Lanes<Prime = G::Prime>> Slots<L> for Normalization<'_, '_, G> {
    fn count(&self) -> usize {
        self.rows.len().div_ceil(L::WIDTH)
    }

    #[inline(always)]
    fn value(&self, group: usize) -> L {
        let points = self.load::<L>(group);
        if self.kind == Kind::Weierstrass {
            return points.t;
        }
        let Fractional { z, t, .. } = points.add_n().into();
        z * t
    }

    fn park(&mut self, group: usize, product: L) {
        self.write(group, 0, &product);
    }

    fn parked(&self, group: usize) -> L {
        L::load(|lane| &self.rows[self.index::<L>(group, lane)][0])
    }

    #[inline(always)]
    fn finish(&mut self, group: usize, inverse: L) {
        let points = self.load::<L>(group);
        let [first, second] = if self.kind == Kind::Weierstrass {
            let points = points.to_weierstrass(&inverse);
            [points.x, points.y]
        } else {
            let Fractional { x, z, u, t, .. } = points.add_n().into();
            [x * (t * inverse), u * (z * inverse)]
        };
        self.write(group, 0, &first);
        self.write(group, 1, &second);
    }
}

on_backend! {
    /// Fills each row from the point of its index.
    fn normalize<G: Curve>(kind: Kind, points: Items<Stored<G>>, rows: &mut [Row<G>]) -> ()
        = normalize_on::<G, F, L>
}

fn normalize_on<G: Curve, F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(
    kind: Kind,
    points: Items<Stored<G>>,
    rows: &mut [Row<G>],
) {
    let invert = match kind {
        Kind::Weierstrass => invert_words::<F, true>,
        Kind::Fractional => invert_words::<F, false>,
    };
    fill::<G, L>(Normalization { kind, points, rows }, invert);
    for words in rows.as_flattened_mut() {
        *words = F::from_words(words).to_words();
    }
}

fn fill<G: Curve, L: Lanes<Prime = G::Prime>>(
    mut slots: Normalization<G>,
    invert: InvertWords<G::Prime>,
) {
    routine!(L, invert_all_with::<L>(&mut slots, |total| invert_lanes(total, invert)));
}

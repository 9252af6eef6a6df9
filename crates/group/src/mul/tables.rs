//! Small multiples of points. The first entry of each table is its point.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use crate::engine::accumulator::{Accumulator, SINGLE, WIDE, accumulate, each};
use crate::engine::lanes;
use crate::parameters::GroupParameters;
use crate::stored::Stored;
use crate::switches::Switches;

/// Fills tables of the given length, of which there is one for each lane at most.
type Fill<G> = fn(&mut dyn Accumulator<G>, &mut [Stored<G>], usize);

/// A [`Fill`] with `2P, 3P, …`.
pub(super) fn fill<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    tables: &mut [Stored<G>],
    length: usize,
) {
    let count = tables.len() / length;
    for multiple in 2..=length {
        if multiple % 2 == 0 {
            sum.set(&each(count, |lane| &tables[lane * length + multiple / 2 - 1]), 1);
        } else {
            sum.add(&each(count, |lane| &tables[lane * length]), 0);
        }
        sum.get(&mut tables[multiple - 1..], length);
    }
}

/// A [`Fill`] with `3P, 5P, …`.
pub(super) fn fill_odd<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    tables: &mut [Stored<G>],
    length: usize,
) {
    let (count, mut doubles) = (tables.len() / length, [[Words::ZERO; 4]; MAX_LANES]);
    let points = each(count, |lane| &tables[lane * length]);
    sum.set(&points, 1);
    sum.get(&mut doubles, 1);
    sum.set(&points, 0);
    let doubles = each(count, |lane| &doubles[lane]);
    for i in 1..length {
        sum.add(&doubles, 0);
        sum.get(&mut tables[i..], length);
    }
}

/// Fills any number of tables: on the lanes, but for the few that are left over.
#[inline(never)]
pub(super) fn fill_all<G: GroupParameters, B: Backend<G::Prime>, const LENGTH: usize>(
    tables: &mut [[Stored<G>; LENGTH]],
    fill: Fill<G>,
) {
    let width = lanes::<G, B>();
    for group in tables.chunks_mut(width).map(<[_]>::as_flattened_mut) {
        if const { MAX_LANES > 1 } && group.len() / LENGTH >= Switches::for_lanes(width).products {
            accumulate::<G, B, WIDE>(&mut |sum| fill(sum, group, LENGTH));
        } else {
            accumulate::<G, B, SINGLE>(&mut |sum| {
                group.chunks_mut(LENGTH).for_each(|table| fill(sum, table, LENGTH));
            });
        }
    }
}

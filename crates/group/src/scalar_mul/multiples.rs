//! Tables of small multiples `P, 2P, 3P, …`, and looking them up.

use doubleodd_field::internal::merge_words;
use doubleodd_field::{Backend, Flag, precondition, unrolled};

use crate::kernel::accumulator::{Accumulator, addends};
use crate::parameters::GroupParameters;
use crate::raw::{RawPoint, neutral};

/// `lookup(found, table, indices)` sets `found[i]` to `table[indices[i] − 1]`, or to the neutral for the index 0.
///
/// For secret indices it is a backend's `lookup` on affine entries, and [`lookup_points`] on others.
/// Through a function pointer, a batch would be 3% slower.
pub(super) trait Lookup<T>: Fn(&mut [T], &[T], &[u8]) + Copy {}

impl<T, F: Fn(&mut [T], &[T], &[u8]) + Copy> Lookup<T> for F {}

/// The constant-time [`Lookup`] of points in extended coordinates.
pub(super) fn lookup_points<G: GroupParameters, B: Backend<G::Prime>>(
    found: &mut [RawPoint<G>],
    table: &[RawPoint<G>],
    indices: &[u8],
) {
    lookup_or::<G, B>(found, table, indices, &neutral::<G>());
}

/// The same in a coordinate system with this neutral.
#[inline(always)]
pub(super) fn lookup_or<G: GroupParameters, B: Backend<G::Prime>>(
    found: &mut [RawPoint<G>],
    table: &[RawPoint<G>],
    indices: &[u8],
    neutral: &RawPoint<G>,
) {
    B::lookup(found, table, indices);
    for (found, &index) in found.iter_mut().zip(indices) {
        let is_zero = Flag::is_zero(index.into());
        unrolled!(i in 0..4 => merge_words(&mut found[i], &neutral[i], is_zero));
    }
}

/// Fills consecutive tables of `length` entries, each from its first, and each on a sum of its own.
///
/// An even multiple is the double of its half, and an odd one adds P to the one before.
pub(super) fn fill<G: GroupParameters>(
    sums: &mut dyn Accumulator<G>,
    tables: &mut [RawPoint<G>],
    length: usize,
) {
    let count = tables.len() / length;
    precondition!(count <= sums.width());
    for multiple in 2..=length {
        if multiple % 2 == 0 {
            sums.set(&addends(count, |lane| &tables[lane * length + multiple / 2 - 1]), 1);
        } else {
            sums.add(&addends(count, |lane| &tables[lane * length]), 0);
        }
        sums.get(&mut tables[multiple - 1..], length);
    }
}

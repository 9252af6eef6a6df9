//! Many independent scalar multiplications, one to a lane.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::glv::{Decomposition, zero_parts};
use super::multiples::{Lookup, lookup_points};
use super::variable_base::{Product, fixed_window};
use super::{Terms, fixed_base, variable_base};
use crate::kernel::accumulator::{Accumulator, with_sum_per_lane};
use crate::kernel::lane_count;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{Aligned, Inputs, Outputs, RawPoint, chunks, neutral};
use crate::table::Table;
use crate::thresholds::Thresholds;

/// Each term's scalar times its point. The outputs count from 0.
#[inline(never)]
pub fn mul<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    outputs: Outputs<RawPoint<G>>,
) {
    let alone = |i| variable_base::mul::<G, B>(terms.point(i), terms.scalar(i));
    let together = |start, results: &mut [_]| {
        let (terms, full) = (terms.slice(start..start + results.len()), Decomposition::full::<G>());
        with_sum_per_lane::<G, B>(&mut |sums| {
            // Eight lanes have no stack for windows of 5 bits, and take 4.
            if const { MAX_LANES >= 4 } && sums.width() == 4 {
                mul_per_lane::<G, 128>(sums, &terms, full, 5, lookup_points::<G, B>);
            } else {
                mul_per_lane::<G, { 12 * MAX_LANES }>(sums, &terms, full, 4, lookup_points::<G, B>);
            }
            sums.get(results, 1);
        });
    };
    let lanes = lane_count::<G, B>();
    let threshold = Thresholds::for_lanes(lanes).variable_base;
    in_chunks::<G>(terms.len(), lanes, threshold, &alone, &together, outputs);
}

/// Each of `count` scalars times the point of a table.
#[inline(never)]
pub fn mul_table<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalars: Inputs<ScalarWords<G>>,
    count: usize,
    outputs: Outputs<RawPoint<G>>,
) {
    let alone = |i| fixed_base::mul::<G, B>(table, scalars(i));
    let together = |start, results: &mut [_]| {
        fixed_base::mul_per_lane::<G, B>(table, &|lane| scalars(start + lane), B::lookup, results);
    };
    let lanes = lane_count::<G, B>();
    let threshold = Thresholds::for_lanes(lanes).fixed_base;
    in_chunks::<G>(count, lanes, threshold, &alone, &together, outputs);
}

/// Computes `count` results: `together` from a start, for each chunk that fills at least `threshold` of
/// the lanes, and the rest `alone`.
pub(super) fn in_chunks<G: GroupParameters>(
    count: usize,
    lanes: usize,
    threshold: usize,
    alone: &dyn Fn(usize) -> RawPoint<G>,
    together: &dyn Fn(usize, &mut [RawPoint<G>]),
    outputs: Outputs<RawPoint<G>>,
) {
    let mut results = [neutral::<G>(); MAX_LANES];
    for chunk in chunks(0..count, lanes) {
        if const { MAX_LANES > 1 } && chunk.len() >= threshold {
            together(chunk.start, &mut results[..chunk.len()]);
            chunk.zip(&results).for_each(|(i, result)| outputs(i, result));
        } else {
            chunk.for_each(|i| outputs(i, &alone(i)));
        }
    }
}

/// [`fixed_window`] with a term in each lane, and `SCRATCH` points of stack.
///
/// It is never inlined, so that only one size of scratch space is on the stack.
#[inline(never)]
pub(super) fn mul_per_lane<G: GroupParameters, const SCRATCH: usize>(
    sums: &mut dyn Accumulator<G>,
    terms: &Terms<G>,
    decomposition: Decomposition,
    w: usize,
    lookup: impl Lookup<RawPoint<G>>,
) {
    let mut parts = [const { zero_parts::<G>() }; MAX_LANES];
    (0..terms.len()).for_each(|i| decomposition.split::<G>(terms.scalar(i), &mut parts[i]));
    // The last term pads the array.
    let products: [_; MAX_LANES] = core::array::from_fn(|lane| {
        let i = lane.min(terms.len() - 1);
        Product { point: terms.point(i), parts: &parts[i] }
    });
    let Aligned(scratch) = &mut const { Aligned([[Words::ZERO; 4]; SCRATCH]) };
    fixed_window(sums, &products[..terms.len()], 0, decomposition, w, lookup, scratch);
}

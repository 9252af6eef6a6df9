//! Fixed-base scalar multiplication, from a [`Table`].
//!
//! Recode k in windows of w bits: `k = Σ dᵢ·2^(wi)`, with `|dᵢ| ≤ 2^(w−1)`. Block i of the table holds the
//! multiples of `2^(wi)·P`, so `k·P` is the sum of one entry from each block, and takes no doubling. With
//! w = 6 on one lane, that is 43 lookups and 42 mixed additions of 8M for 254 bits, and 54 and 53 for 319. A digit of 0
//! adds the neutral. That is no exceptional case: the laws of `fractional.rs` and `extended.rs` in the curve
//! crate are complete.
//!
//! A small table has a block for only every R-th window. It takes R *rounds*, from the last: round j adds
//! up the windows `R·i + j`, and w doublings come between two rounds. This is Lim and Lee's trade-off
//! (CRYPTO 1994).
//!
//! The windows are independent. So the lanes can share out those of one scalar, or take one scalar each.

use core::slice::from_mut;

use doubleodd_curve::internal::has_four_way_formulas;
use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::{Backend, Prime, precondition};

use super::multiples::{self, Lookup};
use super::recode::{Digit, SignedScalar};
use crate::kernel::accumulator::{
    Step, addends, with_one_sum, with_sum_per_lane, with_up_to_two_sums,
};
use crate::kernel::affine_sum::AffineSum;
use crate::kernel::normalize::to_table_entries;
use crate::kernel::{lane_count, law};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{RawAffine, RawPoint, neutral};
use crate::table::{Layout, Table};

/// `scalar` times the point of a table. Lane j takes the blocks j, j + lanes and so on.
#[inline(never)]
pub fn mul<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalar: &ScalarWords<G>,
) -> RawPoint<G> {
    let (scalar, lanes) = (SignedScalar::centered::<G::Order>(scalar), lane_count::<G, B>());
    let steps = table.layout.blocks(G::Order::BITS).div_ceil(lanes);
    let mut sums = [neutral::<G>(); MAX_LANES];
    let scalar = &scalar;
    let scalar_and_block = move |step, lane| (scalar, step * lanes + lane);
    sum_blocks::<G, B>(table, steps, scalar_and_block, B::lookup, &mut sums[..lanes]);
    add_lanes::<G, B>(&mut sums[..lanes])
}

/// The total of a point from each lane, which it overwrites. For eight, seven single additions would be slow.
pub(super) fn add_lanes<G: GroupParameters, B: Backend<G::Prime>>(
    mut points: &mut [RawPoint<G>],
) -> RawPoint<G> {
    if const { MAX_LANES == 8 } && points.len() == 8 {
        if const { has_four_way_formulas::<G>() } {
            // The 4-way formulas add them all in one call. Two sums take every other point, and are then joined.
            return with_up_to_two_sums::<G, B>(&mut |sums| {
                let mut steps = [Step::ADD; 8];
                steps[0].is_first = true;
                sums.run(&steps[..8 / sums.width()], &addends(8, |lane| &points[lane]));
                if sums.width() == 2 {
                    sums.get(&mut points[..2], 1);
                    sums.add(&[&points[1]; MAX_LANES], 0);
                }
            });
        }
        // One addition on the lanes leaves four.
        with_sum_per_lane::<G, B>(&mut |halves| {
            halves.set(&addends(4, |lane| &points[lane]), 0);
            halves.add(&addends(4, |lane| &points[4 + lane]), 0);
            halves.get(&mut points[..4], 1);
        });
        points = &mut points[..4];
    }
    points[1..].iter().fold(points[0], |total, point| law::add::<G, B>(&total, point))
}

/// Each lane that has a place in `results` takes all the blocks, for its own scalar.
pub(super) fn mul_per_lane<'a, G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalar_of_lane: &dyn Fn(usize) -> &'a ScalarWords<G>,
    lookup: impl Lookup<RawAffine<G>>,
    results: &mut [RawPoint<G>],
) {
    let mut scalars = [const { SignedScalar::ZERO }; MAX_LANES];
    for lane in 0..results.len() {
        scalars[lane] = SignedScalar::centered::<G::Order>(scalar_of_lane(lane));
    }
    let steps = table.layout.blocks(G::Order::BITS);
    sum_blocks::<G, B>(table, steps, |step, lane| (&scalars[lane], step), lookup, results);
}

/// In each step, each lane adds an entry of the table. `scalar_and_block(step, lane)` says whose digit picks it, and from
/// which block.
#[inline(always)]
fn sum_blocks<'a, G: GroupParameters, B: Backend<G::Prime>>(
    Table { entries, layout }: Table<G>,
    steps: usize,
    scalar_and_block: impl Fn(usize, usize) -> (&'a SignedScalar<ScalarWords<G>>, usize) + Copy,
    lookup: impl Lookup<RawAffine<G>>,
    sums: &mut [RawPoint<G>],
) {
    let mut round_sums = [neutral::<G>(); MAX_LANES];
    for round in (0..layout.rounds).rev() {
        let mut entries_of_step = move |step, found: &mut [RawAffine<G>]| {
            // The digits come first, so that the lookups follow each other without waiting.
            let (mut digits, mut signs) = ([0; MAX_LANES], 0);
            for (lane, digit) in digits[..found.len()].iter_mut().enumerate() {
                let (scalar, block) = scalar_and_block(step, lane);
                *digit = scalar.digit((block * layout.rounds + round) * layout.width, layout.width);
            }
            for (lane, (found, digit)) in found.iter_mut().zip(digits).enumerate() {
                let Digit { magnitude, sign } = Digit::new(digit);
                let start = scalar_and_block(step, lane).1 * layout.multiples();
                // Past the last block, every digit is 0.
                let block = entries.get(start..start + layout.multiples()).unwrap_or(&[]);
                lookup(from_mut(found), block, &[magnitude]);
                signs |= sign << lane;
            }
            signs
        };
        if round + 1 == layout.rounds {
            B::dispatch(AffineSum::<G> { steps, entries: &mut entries_of_step, sums });
            continue;
        }
        B::dispatch(AffineSum::<G> { steps, entries: &mut entries_of_step, sums: &mut round_sums });
        for (sum, round_sum) in sums.iter_mut().zip(&round_sums) {
            // The addition doubles too, and a small program then links one formula less.
            (0..layout.width).for_each(|_| *sum = law::add::<G, B>(sum, sum));
            *sum = law::add::<G, B>(sum, round_sum);
        }
    }
}

/// Computes the first blocks of a [`Table`], for a point of odd order.
///
/// `scratch` has room for a whole number of blocks, and that many share an inversion.
#[inline(never)]
pub fn fill_table<G: GroupParameters, B: Backend<G::Prime>>(
    point: &RawPoint<G>,
    layout: Layout,
    scratch: &mut [RawPoint<G>],
    entries: &mut [RawAffine<G>],
) {
    let (length, mut next_first_entry) = (layout.multiples(), *point);
    precondition!(scratch.len().is_multiple_of(length) && entries.len().is_multiple_of(length));
    for entries in entries.chunks_mut(scratch.len()) {
        let scratch = &mut scratch[..entries.len()];
        next_first_entry = with_one_sum::<G, B>(&mut |first_entry| {
            first_entry.set(&[&next_first_entry; MAX_LANES], 0);
            for block in scratch.chunks_mut(length) {
                first_entry.get(&mut block[..1], 1);
                first_entry.set(&[&block[0]; MAX_LANES], (layout.width * layout.rounds) as u32);
            }
        });
        with_sum_per_lane::<G, B>(&mut |sums| {
            let blocks = scratch.chunks_mut(sums.width() * length);
            blocks.for_each(|blocks| multiples::fill(sums, blocks, length));
        });
        to_table_entries::<G, B>(&|i| &scratch[i], entries);
    }
}

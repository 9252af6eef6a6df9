//! Scalar multiplication for public values. Everything here may branch on scalars and on points.
//!
//! This file holds the operations, which choose a method by the number of terms:
//!
//! | method | for | needs |
//! |---|---|---|
//! | [`sliding_window`] | a few terms | |
//! | [`straus_lanes`] | tens of terms, on eight lanes or in a batch of signatures | lanes |
//! | `straus`, by batch-affine additions | tens of terms | a heap |
//! | `pippenger` | more | a heap |
//! | [`fixed_base`] | fixed points | a table for each |
//! | `bgmw` | many fixed points | a heap, and a smaller table for each |

#[cfg(feature = "alloc")]
pub(crate) mod bgmw;
#[cfg(feature = "alloc")]
mod buckets;
pub(crate) mod fixed_base;
mod lookup;
#[cfg(feature = "alloc")]
mod pippenger;
pub(crate) mod recode;
mod sliding_window;
#[cfg(feature = "alloc")]
mod straus;
mod straus_lanes;

use doubleodd_curve::internal::has_four_way_formulas;
use doubleodd_field::Backend;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES};

use self::lookup::{lookup_affine, lookup_points};
use super::glv::Decomposition;
use super::{Terms, batch};
use crate::kernel::accumulator::{addends, with_sum_per_lane};
use crate::kernel::{lane_count, law};
use crate::parameters::{GroupParameters, ScalarWords, generator};
use crate::raw::{Inputs, Outputs, RawPoint, neutral};
use crate::table::Table;
use crate::thresholds::Thresholds;

/// The terms whose sliding windows share their doublings. Each table takes 1 KiB of stack, on a 255-bit
/// curve.
const SLIDING_TERMS: usize = if IS_SMALL_TARGET { 8 } else { 24 };
/// The same for a verifier, whose terms are on the stack too.
const VERIFIER_SLIDING_TERMS: usize = if IS_SMALL_TARGET { 8 } else { 16 };

/// `Σ kᵢ·Pᵢ`.
#[inline(never)]
pub fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(terms: &Terms<G>) -> RawPoint<G> {
    #[cfg(feature = "alloc")]
    if terms.len() >= Thresholds::for_lanes(lane_count::<G, B>()).batch_affine {
        let sum = if terms.len() < straus::MAX_TERMS {
            straus::multiscalar_mul::<G, B>(terms).ok()
        } else if terms.len() <= pippenger::max_terms::<G>() {
            pippenger::multiscalar_mul::<G, B>(terms).ok()
        } else {
            None
        };
        // There are too many terms, or memory has run out. Half of them need less, and a few need none.
        return sum.unwrap_or_else(|| {
            let middle = terms.len() / 2;
            let first = multiscalar_mul::<G, B>(&terms.slice(0..middle));
            law::add::<G, B>(&first, &multiscalar_mul::<G, B>(&terms.slice(middle..terms.len())))
        });
    }
    without_heap::<G, B, SLIDING_TERMS>(terms)
}

/// `Σ kᵢ·Pᵢ` by Straus's method. With sliding windows, N terms at a time share their doublings.
fn without_heap<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &Terms<G>,
) -> RawPoint<G> {
    let from = Thresholds::for_lanes(lane_count::<G, B>());
    let threshold = if const { has_four_way_formulas::<G>() } {
        from.lane_parallel_four_way
    } else {
        from.lane_parallel_vartime
    };
    // The tables of a field above 320 bits would take too much stack.
    if const { MAX_LANES > 1 && size_of::<RawPoint<G>>() <= 160 } && terms.len() >= threshold {
        straus_lanes::multiscalar_mul::<G, B>(terms)
    } else {
        sliding_window::multiscalar_mul::<G, B, N>(terms)
    }
}

/// `a · point + b · generator`.
#[inline(never)]
pub fn mul_add_base<G: GroupParameters, B: Backend<G::Prime>>(
    point: &RawPoint<G>,
    a: &ScalarWords<G>,
    b: &ScalarWords<G>,
) -> RawPoint<G> {
    let (points, scalars) = ([point, &generator::<G>()], [a, b]);
    let terms = Terms { points: &|i| points[i], scalars: &|i| scalars[i], range: 0..2 };
    if const { G::BASE_TABLE.is_none() } {
        return sliding_window::multiscalar_mul::<G, B, 2>(&terms);
    }
    let multiple = sliding_window::multiscalar_mul::<G, B, 2>(&terms.slice(0..1));
    law::add::<G, B>(&multiple, &mul_base::<G, B>(b))
}

/// The same for a point that has a table of one round.
#[inline(never)]
pub fn mul_table_add_base<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    a: &ScalarWords<G>,
    b: &ScalarWords<G>,
) -> RawPoint<G> {
    match G::BASE_TABLE {
        Some(base) if base.layout.rounds == 1 => {
            fixed_base::multiscalar_mul::<G, B>(2, &|i| [(table, a), (base, b)][i])
        }
        _ => law::add::<G, B>(
            &fixed_base::multiscalar_mul::<G, B>(1, &|_| (table, a)),
            &mul_base::<G, B>(b),
        ),
    }
}

/// `b · generator`.
fn mul_base<G: GroupParameters, B: Backend<G::Prime>>(b: &ScalarWords<G>) -> RawPoint<G> {
    if const { G::BASE_TABLE.is_some() }
        && let Some(table) = G::BASE_TABLE
    {
        return fixed_base::multiscalar_mul::<G, B>(1, &|_| (table, b));
    }
    let generator = generator::<G>();
    let base = Terms { points: &|_| &generator, scalars: &|_| b, range: 0..1 };
    sliding_window::multiscalar_mul::<G, B, 2>(&base)
}

/// [`mul_add_base`] for each term and its `b`, one to a lane. `b` and the outputs count from 0.
#[inline(never)]
pub fn mul_add_base_batch<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    b: Inputs<ScalarWords<G>>,
    outputs: Outputs<RawPoint<G>>,
) {
    let alone = |i| mul_add_base::<G, B>(terms.point(i), terms.scalar(i), b(i));
    let together = |start, results: &mut [_]| {
        let range = start..start + results.len();
        if let Some(table) = G::BASE_TABLE {
            let b = &|lane| b(start + lane);
            super::fixed_base::mul_per_lane::<G, B>(table, b, lookup_affine::<G>, results);
        } else {
            let generator = generator::<G>();
            let base = Terms { points: &|_| &generator, scalars: &|i| b(i), range: range.clone() };
            results.fill(neutral::<G>());
            mul_add_per_lane::<G, B>(&base, results);
        }
        mul_add_per_lane::<G, B>(&terms.slice(range), results);
    };
    let lanes = lane_count::<G, B>();
    let threshold = Thresholds::for_lanes(lanes).variable_base;
    batch::in_chunks::<G>(terms.len(), lanes, threshold, &alone, &together, outputs);
}

/// Adds each term's `k·P` to its result. Lanes move in step, so the windows are fixed ones.
fn mul_add_per_lane<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    results: &mut [RawPoint<G>],
) {
    let decomposition = Decomposition::fitting_vartime::<G>(terms);
    with_sum_per_lane::<G, B>(&mut |sums| {
        batch::mul_per_lane::<G, { 12 * MAX_LANES }>(
            sums,
            terms,
            decomposition,
            4,
            lookup_points::<G>,
        );
        sums.add(&addends(results.len(), |lane| &results[lane]), 0);
        sums.get(results, 1);
    });
}

/// Whether `Σ kᵢ·Pᵢ = b · generator`, with no heap.
#[inline(never)]
pub fn equals_base_multiple<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    b: &ScalarWords<G>,
) -> bool {
    let sum = match terms.len() {
        ..=2 => sliding_window::multiscalar_mul::<G, B, 2>(terms),
        _ => without_heap::<G, B, VERIFIER_SLIDING_TERMS>(terms),
    };
    law::equals::<G, B>(&sum, &mul_base::<G, B>(b)).to_bool_vartime()
}

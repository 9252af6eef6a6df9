//! Straus's method with signed sliding windows, in variable time. It needs no heap.
//!
//! 1. Split each scalar into its parts, and give each point a table of `P, 3P, …, 15P`.
//! 2. Hold the highest unread window of every part ([`Window`]).
//! 3. Add the entry of the highest of those, read that part's next window, and double down to the window
//!    that is now the highest. Repeat until none is left.
//!
//! The law is complete, so there is no exceptional case. A term of n bits costs one doubling and 7
//! additions for its table, and about n/6 additions. All terms share the doublings of one part.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::recode::Window;
use crate::kernel::accumulator::{Accumulator, addends, with_one_sum, with_sum_per_lane};
use crate::kernel::lane_count;
use crate::parameters::GroupParameters;
use crate::raw::{Aligned, RawPoint, chunks, neutral};
use crate::scalar_mul::Terms;
use crate::scalar_mul::glv::{Decomposition, zero_parts};
use crate::scalar_mul::horner::Horner;
use crate::thresholds::Thresholds;

const WIDTH: usize = 5;
const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

type OddMultiples<G> = [RawPoint<G>; ODD_MULTIPLES];

/// `Σ kᵢ·Pᵢ`, where `N` terms at a time share their doublings.
#[inline(never)]
pub(super) fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &Terms<G>,
) -> RawPoint<G> {
    with_one_sum::<G, B>(&mut |sum| {
        for block in chunks(0..terms.len(), N) {
            let earlier = (block.start > 0).then(|| sum.first());
            multiscalar_block::<G, B, N>(sum, &terms.slice(block));
            if let Some(earlier) = earlier {
                sum.add(&[&earlier; MAX_LANES], 0);
            }
        }
    })
}

/// Orders the windows: `(position + 1) · 256` plus the index of the part, or 0 if the part has none left.
type Key = i32;

fn key(window: Option<Window>, index: usize) -> Key {
    window.map_or(0, |window| ((window.position + 1) << 8 | index) as Key)
}

fn highest_below(keys: &[Key], limit: Key) -> Key {
    keys.iter().fold(0, |top, &key| top.max(if key < limit { key } else { 0 }))
}

/// Leaves the sum of at most `N` terms in the accumulator.
fn multiscalar_block<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    sum: &mut dyn Accumulator<G>,
    terms: &Terms<G>,
) {
    const { assert!(2 * N <= 256, "a key has one byte for the index") };
    let decomposition = Decomposition::fitting_vartime::<G>(terms);
    let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; ODD_MULTIPLES]; N]) };
    let mut parts = [const { zero_parts::<G>() }; N];
    for i in 0..terms.len() {
        decomposition.split_vartime::<G>(terms.scalar(i), &mut parts[i]);
        tables[i][0] = *terms.point(i);
    }
    fill_tables::<G, B>(&mut tables[..terms.len()]);

    // Part p of term i has the index `i · parts + p`.
    let (mut windows, mut keys) = ([[Window::default(); 2]; N], [[0; 2]; N]);
    let windows = windows.as_flattened_mut();
    let keys = &mut keys.as_flattened_mut()[..terms.len() * decomposition.parts];
    let read_window = |index, bits, window: &mut Window| {
        let (i, part) = decomposition.div_rem(index);
        let next = parts[i][part].next_window_vartime(bits, WIDTH);
        *window = next.unwrap_or_default();
        key(next, index)
    };
    for index in 0..keys.len() {
        keys[index] = read_window(index, decomposition.bits, &mut windows[index]);
    }

    let mut highest = highest_below(keys, Key::MAX);
    if highest == 0 {
        return sum.set(&[&neutral::<G>(); MAX_LANES], 0);
    }
    Horner::evaluate(sum, |horner| {
        while highest > 0 {
            let index = highest as usize % 256;
            let Window { digit, position, bits_left } = windows[index];
            // The other keys are read before this one is written, since the reverse would stall.
            let next_key = read_window(index, bits_left, &mut windows[index]);
            highest = highest_below(keys, highest).max(next_key);
            keys[index] = next_key;

            let next_position = (highest as usize >> 8).saturating_sub(1);
            let (i, part) = decomposition.div_rem(index);
            let entry = |found: &mut [_]| found[0] = tables[i][digit.unsigned_abs() as usize / 2];
            horner.add(entry, (digit < 0).into(), part);
            horner.double(position - next_position);
        }
    });
}

/// Fills each table from its first entry: on the lanes, but for the few that are left over.
#[inline(never)]
fn fill_tables<G: GroupParameters, B: Backend<G::Prime>>(tables: &mut [OddMultiples<G>]) {
    let lanes = lane_count::<G, B>();
    for chunk in tables.chunks_mut(lanes) {
        if const { MAX_LANES > 1 } && chunk.len() >= Thresholds::for_lanes(lanes).variable_base {
            with_sum_per_lane::<G, B>(&mut |sums| fill(sums, chunk));
        } else {
            with_one_sum::<G, B>(&mut |sum| chunk.chunks_mut(1).for_each(|table| fill(sum, table)));
        }
    }
}

/// Adds 2P again and again, with a table on each sum.
fn fill<G: GroupParameters>(sums: &mut dyn Accumulator<G>, tables: &mut [OddMultiples<G>]) {
    let mut doubles = [[Words::ZERO; 4]; MAX_LANES];
    let points = addends(tables.len(), |lane| &tables[lane][0]);
    sums.set(&points, 1);
    sums.get(&mut doubles, 1);
    sums.set(&points, 0);
    let doubles = addends(tables.len(), |lane| &doubles[lane]);
    for i in 1..ODD_MULTIPLES {
        sums.add(&doubles, 0);
        sums.get(&mut tables.as_flattened_mut()[i..], ODD_MULTIPLES);
    }
}

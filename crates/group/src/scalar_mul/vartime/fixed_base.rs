//! Multi-scalar multiplication of points that each have a [`Table`], in variable time. It needs no heap.
//!
//! This is the [fixed-base method](crate::scalar_mul::fixed_base) on several terms at once. For each round,
//! from the last:
//!
//! 1. List the entries that the digits of all the terms name, and deal them out to the lanes.
//! 2. Add them up in each lane, by mixed additions of 8M, and then add up the lanes.
//! 3. Double the total w times, and add that sum.
//!
//! The laws are complete, so there is no exceptional case. A term costs one mixed addition for each of its
//! windows, and all terms share the `w·(rounds − 1)` doublings.

use doubleodd_field::internal::{MAX_LANES, Words};
use doubleodd_field::{Backend, Prime, precondition};

use crate::kernel::affine_sum::AffineSum;
use crate::kernel::{lane_count, law};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{RawAffine, RawPoint, neutral};
use crate::scalar_mul::fixed_base::add_lanes;
use crate::scalar_mul::recode::SignedScalar;
use crate::scalar_mul::variable_base::double_n;
use crate::table::{Layout, Table};

/// A point's table, and a scalar. The table may stop short, if the scalar or its opposite does.
pub type TableTerm<'a, G> = (Table<'a, G>, &'a ScalarWords<G>);

/// `Σ kᵢ·Pᵢ`, for `count ≥ 1` terms. If any table has several rounds, all have the same layout.
#[inline(never)]
pub fn multiscalar_mul<'a, G: GroupParameters, B: Backend<G::Prime>>(
    count: usize,
    term: &dyn Fn(usize) -> TableTerm<'a, G>,
) -> RawPoint<G> {
    let Layout { width, rounds } = term(0).0.layout;
    (0..rounds - 1).rfold(sum_round::<G, B>(count, term, rounds - 1), |total, round| {
        let doubled = double_n::<G, B>(&total, width as u32);
        law::add::<G, B>(&doubled, &sum_round::<G, B>(count, term, round))
    })
}

/// How many of a table's blocks have a window in this round.
fn blocks_in_round<G: GroupParameters>(Table { entries, layout }: Table<G>, round: usize) -> usize {
    let windows = G::Order::BITS.div_ceil(layout.width).saturating_sub(round);
    windows.div_ceil(layout.rounds).min(entries.len() / layout.multiples())
}

/// Steps 1 and 2.
#[inline(never)]
fn sum_round<'a, G: GroupParameters, B: Backend<G::Prime>>(
    count: usize,
    term: &dyn Fn(usize) -> TableTerm<'a, G>,
    round: usize,
) -> RawPoint<G> {
    let zeros: &RawAffine<G> = &[Words::ZERO; 2];
    let mut addends = (0..count).map(term).flat_map(|(table, scalar)| {
        let (Table { entries, layout }, scalar) =
            (table, SignedScalar::centered::<G::Order>(scalar));
        let bits_of_block = layout.rounds * layout.width;
        precondition!(scalar.bits_vartime() <= entries.len() / layout.multiples() * bits_of_block);
        (0..blocks_in_round(table, round)).map(move |block| {
            let digit = scalar.digit(block * bits_of_block + round * layout.width, layout.width);
            let index = block * layout.multiples() + digit.unsigned_abs() as usize;
            (if digit == 0 { zeros } else { &entries[index - 1] }, digit < 0)
        })
    });
    let mut entries_of_step = |_, found: &mut [RawAffine<G>]| {
        let mut signs = 0;
        for (lane, found) in found.iter_mut().enumerate() {
            let (entry, is_negative) = addends.next().unwrap_or((zeros, false));
            (*found, signs) = (*entry, signs | u32::from(is_negative) << lane);
        }
        signs
    };
    let length: usize = (0..count).map(|i| blocks_in_round(term(i).0, round)).sum();
    let (lanes, mut sums) = (lane_count::<G, B>(), [neutral::<G>(); MAX_LANES]);
    B::dispatch(AffineSum::<G> {
        steps: length.div_ceil(lanes),
        entries: &mut entries_of_step,
        sums: &mut sums[..lanes],
    });
    add_lanes::<G, B>(&mut sums[..lanes])
}

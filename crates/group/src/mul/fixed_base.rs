//! Multiplying a point that has a [`Table`].
//!
//! The windows are independent, so the lanes share out those of one scalar, or take one scalar each.

use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::{Backend, Prime};

use super::multiplier::Signed;
use crate::engine::table_sum::{Picks, sum_rows};
use crate::engine::{lanes, law};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Stored, Table, stored_neutral};

/// For each output, the sum over the steps of the scalar and block that `of_lane(step, lane)` names.
#[inline(always)]
fn sum_blocks<'a, G: GroupParameters, B: Backend<G::Prime>>(
    Table { rows, layout }: Table<G>,
    (steps, is_public): (usize, bool),
    of_lane: impl Fn(usize, usize) -> (&'a Signed<ScalarWords<G>>, usize),
    sums: &mut [Stored<G>],
) {
    let mut shares = [stored_neutral::<G>(); MAX_LANES];
    for round in (0..layout.rounds).rev() {
        let pick = |step, picks: &mut [_]| {
            for (lane, pick) in picks.iter_mut().enumerate() {
                let (integer, block) = of_lane(step, lane);
                let position = (block * layout.rounds + round) * layout.width;
                // Past the last block, every digit is 0.
                let rows = rows.get(block * layout.multiples()..(block + 1) * layout.multiples());
                *pick = (rows.unwrap_or(&[]), integer.digit(position, layout.width));
            }
        };
        let picks = Picks { steps, pick: &pick, is_public };
        if round + 1 == layout.rounds {
            sum_rows::<G, B>(&picks, sums);
            continue;
        }
        sum_rows::<G, B>(&picks, &mut shares);
        for (sum, share) in sums.iter_mut().zip(&shares) {
            (0..layout.width).for_each(|_| *sum = law::add::<G, B>(sum, sum));
            *sum = law::add::<G, B>(sum, share);
        }
    }
}

/// The multiple by one scalar.
pub(super) fn multiple<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalar: &ScalarWords<G>,
    is_public: bool,
) -> Stored<G> {
    let (integer, width) = (Signed::centered::<G::Order>(scalar), lanes::<G, B>());
    let steps = table.layout.blocks(G::Order::BITS).div_ceil(width);
    let mut shares = [stored_neutral::<G>(); MAX_LANES];
    let of_lane = |step, lane| (&integer, step * width + lane);
    sum_blocks::<G, B>(table, (steps, is_public), of_lane, &mut shares[..width]);
    law::total::<G, B>(&shares[..width])
}

/// The multiples by one scalar for each lane, at most.
pub(super) fn multiples<'a, G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalar: &dyn Fn(usize) -> &'a ScalarWords<G>,
    is_public: bool,
    products: &mut [Stored<G>],
) {
    let mut integers = [const { Signed::ZERO }; MAX_LANES];
    (0..products.len()).for_each(|i| integers[i] = Signed::centered::<G::Order>(scalar(i)));
    let steps = table.layout.blocks(G::Order::BITS);
    sum_blocks::<G, B>(table, (steps, is_public), |step, lane| (&integers[lane], step), products);
}

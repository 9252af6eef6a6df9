//! Tables of affine rows, at 8M a sum.
//!
//! The law of those rows is complete only in G, and a point may be in either coset. So every point is
//! doubled first.

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::join;
use crate::engine::accumulator::{WIDE, accumulate, each};
use crate::engine::normalize::{Kind, normalize};
use crate::engine::table_sum::{Picks, sum_rows};
use crate::mul::multiplier::{Multiplier, Shape, halved, no_multiplier};
use crate::mul::tables;
use crate::parameters::{GroupParameters, GroupTerms, ScalarWords};
use crate::stored::{Aligned, Row, Stored, groups};

/// The terms of one sum, at most. Their tables take 512 bytes of stack each, on a 255-bit curve.
pub const MOST_TERMS: usize = 32;
/// The terms whose tables share an inversion.
const FILLED_AT_ONCE: usize = 8;

const WIDTH: usize = 4;
const MULTIPLES: usize = 1 << (WIDTH - 1);

/// The sum, in constant time.
pub fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let cut = |scalar: &_, parts: &mut _| Shape::full::<G>().cut::<G>(&halved::<G>(scalar), parts);
    sum_of_doubles::<G, B>(terms, &cut, false)
}

/// Twice the sum. A short scalar takes less time, which its half would not.
pub fn twice_sum_vartime<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
) -> Stored<G> {
    sum_of_doubles::<G, B>(
        terms,
        &|scalar, parts| Shape::full::<G>().cut_vartime::<G>(scalar, parts),
        true,
    )
}

type Cut<'a, G> = &'a dyn Fn(&ScalarWords<G>, &mut Multiplier<ScalarWords<G>>);

#[inline(never)]
fn sum_of_doubles<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    cut: Cut<G>,
    is_public: bool,
) -> Stored<G> {
    let (start, count) = (terms.range.start, terms.range.len());
    let mut tables = const { Aligned([[[Words::ZERO; 2]; MULTIPLES]; MOST_TERMS]) };
    for group in groups(0..count, FILLED_AT_ONCE) {
        fill::<G, B>(&terms.over(start + group.start..start + group.end), &mut tables.0[group]);
    }
    add_windows::<G, B>(terms, &tables.0, cut, is_public)
}

/// Never inlined, so that its stack is free while the tables are filled.
#[inline(never)]
fn add_windows<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    tables: &[[Row<G>; MULTIPLES]; MOST_TERMS],
    cut: Cut<G>,
    is_public: bool,
) -> Stored<G> {
    let (start, count, shape) = (terms.range.start, terms.range.len(), Shape::full::<G>());
    let mut multipliers = [const { no_multiplier() }; MOST_TERMS];
    (0..count).for_each(|i| cut((terms.scalars)(start + i), &mut multipliers[i]));

    join::<G, B>(shape, WIDTH, &mut |part, position, sums| {
        // A public term takes no step in the windows above its length.
        let (mut steps, mut terms) = (0, [0; MOST_TERMS]);
        for i in 0..count {
            terms[steps] = i;
            steps += usize::from(!is_public || multipliers[i][part].reaches_vartime(position));
        }
        let pick = |step: usize, picks: &mut [_]| {
            let mut digits = multipliers[terms[step]][part].digits(position, WIDTH);
            picks.fill_with(|| (&tables[terms[step]][..], digits()));
        };
        sum_rows::<G, B>(&Picks { steps, pick: &pick, is_public }, sums);
    })
}

/// Gives each term the multiples of twice its point.
#[inline(never)]
fn fill<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    tables: &mut [[Row<G>; MULTIPLES]],
) {
    let mut multiples = [[[Words::ZERO; 4]; MULTIPLES]; FILLED_AT_ONCE];
    accumulate::<G, B, WIDE>(&mut |sum| {
        for group in groups(0..tables.len(), sum.width()) {
            let first = terms.range.start + group.start;
            sum.set(&each(group.len(), |lane| (terms.points)(first + lane)), 1);
            let multiples = multiples[group].as_flattened_mut();
            sum.get(multiples, MULTIPLES);
            tables::fill(sum, multiples, MULTIPLES);
        }
    });
    let multiples = multiples.as_flattened();
    normalize::<G, B>(Kind::Fractional, &|i| &multiples[i], tables.as_flattened_mut());
}

//! Many independent multiplications, one to a lane.

use core::ops::Range;

use doubleodd_field::Backend;
use doubleodd_field::internal::MAX_LANES;

use super::multiplier::{Shape, no_multiplier};
use super::product::{Products, multiply_each};
use super::{fixed_base, single, tables};
use crate::engine::accumulator::{Accumulator, SINGLE, WIDE, accumulate, each};
use crate::engine::lanes;
use crate::engine::normalize::{Kind, normalize};
use crate::parameters::{GroupParameters, GroupTerms, ScalarWords, generator};
use crate::stored::{Items, Layout, Output, Row, Stored, Table, groups, stored_neutral};
use crate::switches::Switches;

/// Computes the results for a range of indices: in groups that fill at least `fewest` lanes, and
/// what is left one by one.
fn in_groups<G: GroupParameters>(
    range: Range<usize>,
    (width, fewest): (usize, usize),
    alone: &dyn Fn(usize) -> Stored<G>,
    together: &dyn Fn(usize, &mut [Stored<G>]),
    output: Output<Stored<G>>,
) {
    let mut results = [stored_neutral::<G>(); MAX_LANES];
    for group in groups(range, width) {
        if const { MAX_LANES > 1 } && group.len() >= fewest {
            together(group.start, &mut results[..group.len()]);
            group.zip(&results).for_each(|(index, result)| output(index, result));
        } else {
            group.for_each(|index| output(index, &alone(index)));
        }
    }
}

/// See [`multiply_each`]. Never inlined, so that only one size of tables is on the stack.
#[inline(never)]
fn multiply_terms<
    G: GroupParameters,
    const LANES: usize,
    const MULTIPLES: usize,
    const AT_ONCE: usize,
>(
    sum: &mut dyn Accumulator<G>,
    terms: &GroupTerms<G>,
    is_public: bool,
) {
    let (start, count) = (terms.range.start, terms.range.len());
    let shape = if is_public { Shape::fitting_vartime::<G>(terms) } else { Shape::full::<G>() };
    let mut multipliers = [const { no_multiplier() }; LANES];
    (0..count)
        .for_each(|lane| shape.cut::<G>((terms.scalars)(start + lane), &mut multipliers[lane]));
    let digit =
        |lane: usize, part: usize, position, width| multipliers[lane][part].digit(position, width);
    let points = &each(count, |lane| (terms.points)(start + lane))[..count];
    multiply_each::<G, LANES, MULTIPLES, AT_ONCE>(
        sum,
        Products { points, shape, digit, is_public },
    );
}

/// Sets each result to its term's product, plus what it held if `adds`.
fn multiply_lanes<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    is_public: bool,
    adds: bool,
    results: &mut [Stored<G>],
) {
    accumulate::<G, B, WIDE>(&mut |sum| {
        // Wider windows pay only for whole scalars, and eight lanes have no stack for them.
        if const { MAX_LANES < 4 } || is_public || sum.width() != 4 {
            multiply_terms::<G, MAX_LANES, 8, 4>(sum, terms, is_public);
        } else {
            multiply_terms::<G, 4, 16, 16>(sum, terms, false);
        }
        if adds {
            sum.add(&each(results.len(), |lane| &results[lane]), 0);
        }
        sum.get(results, 1);
    });
}

/// Each term's product.
pub fn mul<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    output: Output<Stored<G>>,
) {
    let width = lanes::<G, B>();
    let alone = |i| single::mul::<G, B>((terms.points)(i), (terms.scalars)(i));
    let together = |start, results: &mut [_]| {
        multiply_lanes::<G, B>(&terms.over(start..start + results.len()), false, false, results);
    };
    let sizes = (width, Switches::for_lanes(width).products);
    in_groups::<G>(terms.range.clone(), sizes, &alone, &together, output);
}

/// Each scalar times the point of a table.
pub fn mul_table<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalars: Items<ScalarWords<G>>,
    count: usize,
    output: Output<Stored<G>>,
) {
    let width = lanes::<G, B>();
    let alone = |i| single::mul_table::<G, B>(table, scalars(i));
    let together = |start, results: &mut [_]| {
        fixed_base::multiples::<G, B>(table, &|lane| scalars(start + lane), false, results);
    };
    let sizes = (width, Switches::for_lanes(width).table_products);
    in_groups::<G>(0..count, sizes, &alone, &together, output);
}

/// Each term's product, plus `b` times the generator.
pub fn mul_add_base_vartime<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    b: Items<ScalarWords<G>>,
    output: Output<Stored<G>>,
) {
    let (width, generator) = (lanes::<G, B>(), generator::<G>());
    let alone =
        |i| single::mul_add_base_vartime::<G, B>((terms.points)(i), (terms.scalars)(i), b(i));
    let together = |start, results: &mut [_]| {
        let range = start..start + results.len();
        if let Some(table) = G::BASE_TABLE {
            fixed_base::multiples::<G, B>(table, &|lane| b(start + lane), true, results);
        } else {
            let base =
                GroupTerms { points: &|_| &generator, scalars: &|i| b(i), range: range.clone() };
            multiply_lanes::<G, B>(&base, true, false, results);
        }
        multiply_lanes::<G, B>(&terms.over(range), true, true, results);
    };
    let sizes = (width, Switches::for_lanes(width).products);
    in_groups::<G>(terms.range.clone(), sizes, &alone, &together, output);
}

/// Computes the rows of a [`Table`] for a point of odd order. `scratch` is as long as they are.
pub fn fill_table<G: GroupParameters, B: Backend<G::Prime>>(
    point: &Stored<G>,
    layout: Layout,
    scratch: &mut [Stored<G>],
    rows: &mut [Row<G>],
) {
    let length = layout.multiples();
    accumulate::<G, B, SINGLE>(&mut |unit| {
        unit.set(&[point; MAX_LANES], 0);
        for block in scratch.chunks_mut(length) {
            unit.get(&mut block[..1], 1);
            unit.double((layout.width * layout.rounds) as u32);
        }
    });
    accumulate::<G, B, WIDE>(&mut |sum| {
        let blocks = scratch.chunks_mut(sum.width() * length);
        blocks.for_each(|blocks| tables::fill(sum, blocks, length));
    });
    normalize::<G, B>(Kind::Fractional, &|i| &scratch[i], rows);
}

//! The operations on one point.

use doubleodd_field::Backend;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES};

use super::multiplier::{Shape, no_multiplier};
use super::product::{self, Products};
use super::{fixed_base, gaussian, sliding};
use crate::engine::accumulator::{Accumulator, Action, PAIR, SINGLE, Step, accumulate};
use crate::engine::{lanes, law};
use crate::parameters::{GroupParameters, ScalarWords, generator};
use crate::stored::{Stored, Table, Terms};

/// `2ⁿ · point`.
pub fn double<G: GroupParameters, B: Backend<G::Prime>>(point: &Stored<G>, n: u32) -> Stored<G> {
    if n == 1 {
        return law::double::<G, B>(point);
    }
    accumulate::<G, B, SINGLE>(&mut |sum| sum.set(&[point; MAX_LANES], n))
}

/// `scalar · point`.
pub fn mul<G: GroupParameters, B: Backend<G::Prime>>(
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) -> Stored<G> {
    accumulate::<G, B, PAIR>(&mut |sum| {
        if const { MAX_LANES == 8 } && sum.width() == 2 {
            mul_as_pair(sum, point, scalar);
        } else if const { G::ENDOMORPHISM.is_some() && !IS_SMALL_TARGET } && lanes::<G, B>() < 8 {
            // With eight lanes, a point is spread over four, and additions are too cheap to save.
            gaussian::multiply::<G, B>(sum, point, scalar);
        } else {
            product::multiply(sum, point, scalar);
        }
    })
}

/// Takes half of the scalar in each of two lanes, which halves the additions. The second starts from
/// the image under the endomorphism, or else from a multiple by a power of two.
#[inline(never)]
fn mul_as_pair<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) {
    let whole = Shape::full::<G>();
    let shape = Shape { parts: 1, bits: (whole.parts * whole.bits).div_ceil(2) };
    let shift = if whole.parts == 2 { 0 } else { shape.bits };
    sum.run(&[Step { is_rotated: true, ..Step::new(Action::Set, shift as u32) }], &[point; 2]);

    let (mut halves, mut parts) = ([*point, sum.first_lane()], no_multiplier());
    whole.cut::<G>(scalar, &mut parts);
    let digit = |lane: usize, _, position: usize, width| {
        parts[lane % whole.parts].digit(lane * shift + position, width)
    };
    let products = Products { points: &halves.each_ref(), shape, digit, is_public: false };
    product::multiply_each::<G, 2, 8, 8>(sum, products);
    sum.get(&mut halves, 1);
    sum.add(&[&halves[1]; MAX_LANES], 0);
}

/// `scalar` times the point of a table.
pub fn mul_table<G: GroupParameters, B: Backend<G::Prime>>(
    table: Table<G>,
    scalar: &ScalarWords<G>,
) -> Stored<G> {
    fixed_base::multiple::<G, B>(table, scalar, false)
}

/// `a · point + b · generator`.
pub fn mul_add_base_vartime<G: GroupParameters, B: Backend<G::Prime>>(
    point: &Stored<G>,
    a: &ScalarWords<G>,
    b: &ScalarWords<G>,
) -> Stored<G> {
    let (points, scalars) = ([point, &generator::<G>()], [a, b]);
    let terms = Terms { points: &|i| points[i], scalars: &|i| scalars[i], range: 0..2 };
    match G::BASE_TABLE {
        Some(table) => law::add::<G, B>(
            &sliding::sum::<G, B, 2>(&terms.over(0..1)),
            &fixed_base::multiple::<G, B>(table, b, true),
        ),
        None => sliding::sum::<G, B, 2>(&terms),
    }
}

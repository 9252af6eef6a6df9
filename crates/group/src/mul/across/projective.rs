//! Tables in extended coordinates, which need no inversion.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::join;
use crate::digit::Digit;
use crate::engine::accumulator::{Action, Step, WIDE, accumulate};
use crate::mul::multiplier::{Shape, no_multiplier};
use crate::mul::tables;
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Aligned, Stored, stored_neutral};

/// The terms of one sum, at most. Their tables take 2 KiB of stack each, on a 255-bit curve.
pub const MOST_TERMS: usize = 12;

const WIDTH: usize = 5;
const MULTIPLES: usize = 1 << (WIDTH - 1);

/// The sum of at least one term, in constant time.
#[inline(never)]
pub fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; MULTIPLES]; MOST_TERMS]) };
    let (shape, tables) = (Shape::full::<G>(), &mut tables[..terms.range.len()]);
    let mut multipliers = [const { no_multiplier() }; MOST_TERMS];
    for (i, index) in terms.range.clone().enumerate() {
        shape.cut::<G>((terms.scalars)(index), &mut multipliers[i]);
        tables[i][0] = *(terms.points)(index);
    }
    tables::fill_all::<G, B, MULTIPLES>(tables, tables::fill);

    let Aligned(found) = &mut const { Aligned([[Words::ZERO; 4]; MAX_LANES]) };
    let mut total = stored_neutral::<G>();
    accumulate::<G, B, WIDE>(&mut |lanes| {
        // The lanes add up both parts, which leaves one to join.
        total = join::<G, B>(Shape { parts: 1, ..shape }, WIDTH, &mut |_, position, sums| {
            for step in 0..tables.len() * shape.parts {
                let (term, part) = (step / shape.parts, step % shape.parts);
                let (mut digits, mut signs) = (multipliers[term][part].digits(position, WIDTH), 0);
                let mut numbers = [0; MAX_LANES];
                for (lane, number) in numbers.iter_mut().enumerate().take(sums.len()) {
                    let digit = Digit::new(digits());
                    (*number, signs) = (digit.magnitude as u8, signs | digit.sign << lane);
                }
                lanes.scan(&mut found[..sums.len()], &tables[term], &numbers);
                let action = if step == 0 { Action::Set } else { Action::Add };
                let step = Step { action, signs: Some(signs), is_rotated: part == 1, doublings: 0 };
                lanes.run(&[step], &found.each_ref());
            }
            lanes.get(sums, 1);
        });
    });
    total
}

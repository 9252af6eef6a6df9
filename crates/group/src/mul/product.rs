//! One product by signed fixed windows, in constant time.

use doubleodd_field::internal::{IS_SMALL_TARGET, Words};

use super::multiplier::{Shape, no_multiplier};
use super::tables::fill;
use crate::digit::Digit;
use crate::engine::accumulator::{Accumulator, Action, Step};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Aligned, Stored, groups};

const WIDTH: usize = if IS_SMALL_TARGET { 4 } else { 5 };
const MULTIPLES: usize = 1 << (WIDTH - 1);
/// The steps whose points are looked up together.
const AT_ONCE: usize = if IS_SMALL_TARGET { 1 } else { 16 };

/// Leaves the product in an accumulator of one lane.
#[inline(never)]
pub(crate) fn multiply<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) {
    let (shape, mut parts) = (Shape::full::<G>(), no_multiplier());
    shape.cut::<G>(scalar, &mut parts);
    let Aligned(table) = &mut const { Aligned([[Words::ZERO; 4]; MULTIPLES]) };
    table[0] = *point;
    fill(sum, table, MULTIPLES);

    let Aligned(found) = &mut const { Aligned([[Words::ZERO; 4]; AT_ONCE]) };
    let (mut steps, mut numbers) = ([Step::new(Action::Add, 0); AT_ONCE], [0; AT_ONCE]);
    for group in groups(0..shape.bits.div_ceil(WIDTH) * shape.parts, AT_ONCE) {
        let count = group.len();
        for (i, index) in group.enumerate() {
            // Windows start from the top, so a short one comes last, where it saves doublings.
            let (top, part) = (shape.bits - index / shape.parts * WIDTH, index % shape.parts);
            let width = top.min(WIDTH);
            let digit = Digit::new(parts[part].digit(top - width, width));
            numbers[i] = digit.magnitude as u8;
            steps[i] = Step {
                action: if index == 0 { Action::Set } else { Action::Add },
                signs: Some(digit.sign),
                is_rotated: part == 1,
                doublings: if part + 1 == shape.parts {
                    (top - width).min(WIDTH) as u32
                } else {
                    0
                },
            };
        }
        sum.scan(&mut found[..count], table, &numbers[..count]);
        sum.run(&steps[..count], &found.each_ref());
    }
}

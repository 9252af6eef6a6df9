//! One product in each lane, by signed fixed windows.

use doubleodd_field::internal::{IS_SMALL_TARGET, Words};

use super::multiplier::{Shape, no_multiplier};
use super::tables::fill;
use crate::digit::Digit;
use crate::engine::accumulator::{Accumulator, Action, Step};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Aligned, Stored, groups, stored_neutral};

/// The products. Spare lanes repeat the last one.
pub(super) struct Products<'a, G: GroupParameters, D> {
    pub points: &'a [&'a Stored<G>],
    pub shape: Shape,
    /// The digit for a lane, a part, a position and a width.
    pub digit: D,
    /// Whether the digits are public, so that only the entries that are added need be read.
    pub is_public: bool,
}

/// Leaves at most `LANES` products in the accumulator. Each has a table of `MULTIPLES`, and the points of
/// `AT_ONCE` steps are looked up together.
#[inline(always)]
pub(super) fn multiply_each<
    G: GroupParameters,
    const LANES: usize,
    const MULTIPLES: usize,
    const AT_ONCE: usize,
>(
    sum: &mut dyn Accumulator<G>,
    Products { points, shape, digit, is_public }: Products<
        G,
        impl Fn(usize, usize, usize, usize) -> i32,
    >,
) {
    // One product or a pair fills its lanes, and with that known the loops over them fold away.
    let count = if LANES == 1 { 1 } else { points.len() };
    let lanes = if LANES <= 2 && count == LANES { LANES } else { sum.width() };
    let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; MULTIPLES]; LANES]) };
    (0..count).for_each(|lane| tables[lane][0] = *points[lane]);
    fill(sum, tables[..count].as_flattened_mut(), MULTIPLES);

    let Aligned(found) = &mut const { Aligned([[[Words::ZERO; 4]; AT_ONCE]; LANES]) };
    let (mut steps, mut numbers) = ([Step::new(Action::Add, 0); AT_ONCE], [[0; AT_ONCE]; LANES]);
    let widest = MULTIPLES.ilog2() as usize + 1;
    for group in groups(0..shape.bits.div_ceil(widest) * shape.parts, AT_ONCE) {
        let length = group.len();
        for (i, index) in group.enumerate() {
            // Windows start from the top, so a short one comes last, where it saves doublings.
            let (window, part) = (index >> (shape.parts - 1), index & (shape.parts - 1));
            let top = shape.bits - window * widest;
            let (width, mut signs) = (top.min(widest), 0);
            for (lane, numbers) in numbers.iter_mut().enumerate().take(count) {
                let Digit { magnitude, sign } = Digit::new(digit(lane, part, top - width, width));
                (numbers[i], signs) = (magnitude as u8, signs | sign << lane);
            }
            steps[i] = Step {
                action: if index == 0 { Action::Set } else { Action::Add },
                signs: Some(signs),
                is_rotated: part == 1,
                doublings: if part + 1 == shape.parts {
                    (top - width).min(widest) as u32
                } else {
                    0
                },
            };
        }
        for lane in 0..count {
            let (found, numbers) = (&mut found[lane][..length], &numbers[lane][..length]);
            if is_public {
                read_vartime::<G>(found, &tables[lane], numbers);
            } else {
                sum.scan(found, &tables[lane], numbers);
            }
        }
        let mut addends = [[&found[0][0]; LANES]; AT_ONCE];
        for (i, addends) in addends.as_flattened_mut().chunks_mut(lanes).enumerate().take(length) {
            (0..lanes).for_each(|lane| addends[lane] = &found[lane.min(count - 1)][i]);
        }
        sum.run(&steps[..length], addends.as_flattened());
    }
}

/// Never inlined, since the compiler could then test a digit before it tests that it is public.
#[inline(never)]
fn read_vartime<G: GroupParameters>(found: &mut [Stored<G>], table: &[Stored<G>], numbers: &[u8]) {
    for (found, &number) in found.iter_mut().zip(numbers) {
        *found = *table.get(usize::from(number).wrapping_sub(1)).unwrap_or(&stored_neutral::<G>());
    }
}

/// Leaves one product in an accumulator of one lane, in constant time.
#[inline(never)]
pub(crate) fn multiply<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) {
    const MULTIPLES: usize = if IS_SMALL_TARGET { 8 } else { 16 };
    const AT_ONCE: usize = if IS_SMALL_TARGET { 1 } else { 16 };
    let (shape, mut parts) = (Shape::full::<G>(), no_multiplier());
    shape.cut::<G>(scalar, &mut parts);
    let digit = |_, part: usize, position, width| parts[part].digit(position, width);
    let product = Products { points: &[point], shape, digit, is_public: false };
    multiply_each::<G, 1, MULTIPLES, AT_ONCE>(sum, product);
}

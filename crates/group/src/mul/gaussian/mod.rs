//! One product on a curve with an endomorphism, by digits that are Gaussian integers.
//!
//! A scalar is `k0 + μ·k1`, and μ² = −1. In base 8, a digit `a + μ·b` takes three bits of both parts.
//! Times one of the units ±1 and ±μ, it is 0 or one of only 17 multiples. So there are 42 additions,
//! where five bits of each part by itself take 51.

mod digits;

use doubleodd_field::internal::{Words, select_words};
use doubleodd_field::{Backend, Flag, unrolled};

use self::digits::{DIGITS, Digits, ENTRIES, WIDTH, entry};
use super::multiplier::{Shape, no_multiplier};
use crate::engine::accumulator::{Accumulator, Action, Step};
use crate::engine::endomorphism::{add_image, rotate_some};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Aligned, Stored, groups};

/// The steps whose points are looked up together.
const AT_ONCE: usize = 16;

/// Each multiple comes from an earlier one: by adding ±1 if `a + b` is odd, and otherwise by a product
/// with `1 ± μ`. The last value says that the sign is minus.
#[rustfmt::skip]
const RECIPE: [([usize; 2], [usize; 2], bool); ENTRIES - 1] = [
    ([1, 1], [1, 0], false), ([2, 0], [1, 1], true),  ([2, 1], [1, 1], false), ([2, 2], [2, 0], false),
    ([3, 0], [2, 0], false), ([1, 3], [2, 1], false), ([1, 2], [2, 2], true),  ([4, 0], [2, 2], true),
    ([2, 3], [1, 3], false), ([3, 1], [1, 2], true),  ([3, 2], [2, 2], false), ([3, 3], [3, 0], false),
    ([4, 1], [3, 1], false), ([4, 2], [1, 3], true),  ([4, 3], [3, 3], false), ([4, 4], [4, 0], false),
];

fn fill<G: GroupParameters, B: Backend<G::Prime>>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    table: &mut [Stored<G>; ENTRIES],
) {
    table[0] = *point;
    for (multiple @ [a, b], earlier, subtracts) in RECIPE {
        let Ok([multiple, earlier]) = table.get_disjoint_mut([entry(multiple), entry(earlier)])
        else {
            continue;
        };
        if (a + b) % 2 == 0 {
            add_image::<G, B>(earlier, subtracts, multiple);
        } else {
            let addition = Step { signs: subtracts.then_some(1), ..Step::new(Action::Add, 0) };
            sum.run(&[Step::new(Action::Set, 0), addition], &[earlier, point]);
            sum.get(core::slice::from_mut(multiple), 1);
        }
    }
}

/// Leaves the product in an accumulator of one lane, in constant time.
#[inline(never)]
pub(super) fn multiply<G: GroupParameters, B: Backend<G::Prime>>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) {
    let Aligned(table) = &mut const { Aligned([[Words::ZERO; 4]; ENTRIES]) };
    fill::<G, B>(sum, point, table);

    let (mut parts, mut digits) = (no_multiplier(), Digits::new());
    Shape::full::<G>().cut::<G>(scalar, &mut parts);
    digits.fill(|part, position| parts[part].bits_from(position));
    let Aligned(found) = &mut const { Aligned([[Words::ZERO; 4]; AT_ONCE]) };
    let mut steps = [Step::new(Action::Add, 0); AT_ONCE];
    for group in groups(0..DIGITS, AT_ONCE) {
        sum.scan(found, &table[..ENTRIES - 1], &digits.numbers[group.start..][..AT_ONCE]);
        for (i, index) in group.clone().enumerate() {
            let is_last_entry = Flag::from_bit(digits.lasts >> index);
            unrolled!(k in 0..4 => found[i][k] = select_words(&found[i][k], &table[ENTRIES - 1][k], is_last_entry));
            steps[i] = Step {
                signs: Some((digits.negations >> index) as u32 & 1),
                ..Step::new(
                    if index == 0 { Action::Set } else { Action::Add },
                    if index + 1 == DIGITS { 0 } else { WIDTH as u32 },
                )
            };
        }
        rotate_some::<G, B>(&mut found[..group.len()], digits.rotations >> group.start);
        sum.run(&steps[..group.len()], &found.each_ref());
    }
}

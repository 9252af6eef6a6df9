//! One product on a curve with an endomorphism, by digits that are Gaussian integers.
//!
//! A scalar is `k0 + μ·k1`, and μ² = −1. In base 8, a digit `a + μ·b` takes three bits of both parts.
//! Times one of the units ±1 and ±μ, it is 0 or one of only 17 multiples. So there are 42 additions,
//! where five bits of each part by itself take 51.

use core::hint::black_box;

use doubleodd_field::internal::{Words, select_words};
use doubleodd_field::{Backend, Flag, unrolled};
use zeroize::Zeroize;

use super::multiplier::{Shape, no_multiplier};
use crate::engine::accumulator::{Accumulator, Action, Step};
use crate::engine::endomorphism::{add_image, rotate_some};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Aligned, Stored, groups};

const WIDTH: usize = 3;
const DIGITS: usize = 128usize.div_ceil(WIDTH);
/// The steps whose points are looked up together.
const AT_ONCE: usize = 16;

/// The table has a from 1 to 4 with b from 0 to 3, and then `4 + 4μ`.
const ENTRIES: usize = 17;

const fn entry([a, b]: [usize; 2]) -> usize {
    4 * (a - 1) + b
}

/// Each multiple comes from an earlier one: by adding ±1 if `a + b` is odd, and otherwise by a product
/// with `1 ± μ`. The last value says that the sign is minus.
#[rustfmt::skip]
const RECIPE: [([usize; 2], [usize; 2], bool); ENTRIES - 1] = [
    ([1, 1], [1, 0], false), ([2, 0], [1, 1], true),  ([2, 1], [1, 1], false), ([2, 2], [2, 0], false),
    ([3, 0], [2, 0], false), ([1, 3], [2, 1], false), ([1, 2], [2, 2], true),  ([4, 0], [2, 2], true),
    ([2, 3], [1, 3], false), ([3, 1], [1, 2], true),  ([3, 2], [2, 2], false), ([3, 3], [3, 0], false),
    ([4, 1], [3, 1], false), ([4, 2], [1, 3], true),  ([4, 3], [3, 3], false), ([4, 4], [4, 0], false),
];

/// The digits, from the highest.
struct Digits {
    /// One more than each entry's index, or 0 for the digit 0 and for the last entry, since lookups are
    /// fastest in 16. Spare zeros fill the last lookup.
    numbers: [u8; DIGITS.next_multiple_of(AT_ONCE)],
    /// Bit i is set if digit i takes the last entry, if it takes its entry times −1, and if times μ.
    lasts: u64,
    negations: u64,
    rotations: u64,
}

impl Digits {
    #[inline(always)]
    fn fill<G: GroupParameters>(&mut self, scalar: &ScalarWords<G>) {
        let mut parts = no_multiplier();
        Shape::full::<G>().cut::<G>(scalar, &mut parts);
        // Behind the barrier, the compiler cannot tell that this shift makes a mask.
        let sign_shift = black_box(31);
        let if_negative = |value: i32| value.wrapping_shr(sign_shift);
        let if_positive = |value: i32| if_negative(value.wrapping_neg());
        let negated_if = |value: i32, mask: i32| (value ^ mask).wrapping_sub(mask);
        let (mut bits, mut carries) = ([0; 2], [0; 2]);
        for index in 0..DIGITS {
            if index % (64 / WIDTH) == 0 {
                bits = [parts[0].bits_from(index * WIDTH), parts[1].bits_from(index * WIDTH)];
            }
            let values = [0, 1].map(|i| (bits[i] as i32 & 7).wrapping_add(carries[i]));
            let [a, b] = values.map(|value| value << 29 >> 29);
            // Of ±4, take the sign that keeps the digit among the table's.
            let [a, b] = [
                a.wrapping_add(8 & if_negative(a.wrapping_add(3)) & if_positive(b)),
                b.wrapping_add(8 & if_negative(b.wrapping_add(3)) & if_negative(a)),
            ];
            carries = [values[0].wrapping_sub(a) >> WIDTH, values[1].wrapping_sub(b) >> WIDTH];
            bits = bits.map(|bits| bits >> WIDTH);

            // A half turn makes b ≥ 0, and a quarter turn a > 0.
            let negates = if_negative((b << 4).wrapping_add(a));
            let (a, b) = (negated_if(a, negates), negated_if(b, negates));
            let rotates = !if_positive(a);
            let turned = (b << 2).wrapping_sub(a) & rotates | (a << 2).wrapping_add(b) & !rotates;
            let number = turned.wrapping_sub(3);
            let is_last = if_positive(number.wrapping_sub(16));
            self.numbers[DIGITS - 1 - index] = (number & !if_negative(number) & !is_last) as u8;
            self.lasts = self.lasts << 1 | (is_last & 1) as u64;
            self.negations = self.negations << 1 | (negates & 1) as u64;
            self.rotations = self.rotations << 1 | (rotates & 1) as u64;
        }
    }
}

impl Drop for Digits {
    fn drop(&mut self) {
        self.numbers.zeroize();
        self.lasts.zeroize();
        self.negations.zeroize();
        self.rotations.zeroize();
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

    let mut digits = Digits { numbers: [0; _], lasts: 0, negations: 0, rotations: 0 };
    digits.fill::<G>(scalar);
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

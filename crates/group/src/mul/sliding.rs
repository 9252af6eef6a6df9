//! Straus's method with signed sliding windows, in variable time.

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::multiplier::{Shape, Signed};
use crate::engine::accumulator::{Accumulator, Addends, SINGLE, accumulate};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Stored, groups, stored_neutral};

const WIDTH: usize = 5;
/// `P, 3P, …, 15P`.
const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

/// An odd digit, worth `digit · 2^(height − 1)`. A height of 0 says that no digit is left.
#[derive(Clone, Copy, Default)]
struct Window {
    height: usize,
    digit: i32,
    /// The bits below this one are still to be read.
    bits_left: usize,
}

/// The highest non-zero window in the low `bits` bits. On average there is one in `WIDTH + 1` bits.
fn next_window<K: Words>(integer: &Signed<K>, bits: usize) -> Window {
    let top = integer.top_digit_vartime(bits);
    if top == 0 {
        return Window::default();
    }
    let bits_left = top.saturating_sub(WIDTH);
    let digit = integer.digit(bits_left, top - bits_left);
    let zeros = digit.trailing_zeros() as usize;
    Window { height: bits_left + zeros + 1, digit: digit >> zeros, bits_left }
}

fn odd_multiples<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    table: &mut [Stored<G>; ODD_MULTIPLES],
    point: &Stored<G>,
) {
    sum.set(&Addends::one(point));
    sum.double(1);
    let double = sum.first_lane();
    table[0] = *point;
    sum.set(&Addends::one(point));
    for i in 1..ODD_MULTIPLES {
        sum.add(&Addends::one(&double), 0);
        sum.get(&mut table[i..], 1);
    }
}

/// Leaves the sum of at most `N` terms in the accumulator.
fn sum_chunk<G: GroupParameters, const N: usize>(
    sum: &mut dyn Accumulator<G>,
    terms: &GroupTerms<G>,
) {
    let (shape, count) = (Shape::fitting_vartime::<G>(terms), terms.range.len());
    let mut tables = [[[Words::ZERO; 4]; ODD_MULTIPLES]; N];
    let mut multipliers = [const { [Signed::ZERO, Signed::ZERO] }; N];
    for (i, index) in terms.range.clone().enumerate() {
        multipliers[i] = shape.cut::<G>((terms.scalars)(index));
        odd_multiples(sum, &mut tables[i], (terms.points)(index));
    }
    let parts = &multipliers.as_flattened()[..2 * count];
    let mut windows = [[Window::default(); 2]; N];
    let windows = &mut windows.as_flattened_mut()[..2 * count];
    for (window, part) in windows.iter_mut().zip(parts) {
        *window = next_window(part, shape.bits);
    }

    // The height of a window, and below that its index.
    let highest = |windows: &[Window]| {
        windows.iter().enumerate().fold(0, |top, (i, window)| top.max(window.height << 8 | i))
    };
    let mut top = highest(windows);
    sum.set(&Addends::one(&stored_neutral::<G>()));
    while top >> 8 > 0 {
        let i = top % 256;
        let Window { height, digit, bits_left } = windows[i];
        windows[i] = next_window(&parts[i], bits_left);
        top = highest(windows);
        let points = Addends::<G>::one(&tables[i / 2][digit.unsigned_abs() as usize / 2]).points;
        let addends = Addends { points, signs: Some((digit < 0).into()), is_rotated: i % 2 == 1 };
        sum.add(&addends, (height - (top >> 8).max(1)) as u32);
    }
}

/// The sum of the terms, of which `N` at a time share their doublings.
#[inline(never)]
pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &GroupTerms<G>,
) -> Stored<G> {
    let mut total = [stored_neutral::<G>()];
    accumulate::<G, B, SINGLE>(&mut |sum| {
        for chunk in groups(terms.range.clone(), N) {
            sum_chunk::<G, N>(sum, &terms.over(chunk.clone()));
            if chunk.start > terms.range.start {
                sum.add(&Addends::one(&total[0]), 0);
            }
            sum.get(&mut total, 1);
        }
    });
    total[0]
}

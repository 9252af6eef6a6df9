//! Straus's method with signed sliding windows, in variable time.

use core::array::from_fn;
use core::ops::Range;

use doubleodd_field::routine;

use super::multiplier::{Shape, Signed};
use super::{Terms, groups};
use crate::GroupParameters;
use crate::engine::Form;

const WIDTH: usize = 5;
/// `P, 3P, …, 15P`.
const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

/// An odd digit, worth `digit · 2^(height − 1)`. A height of 0 says that no digit is left.
#[derive(Clone, Copy, Default)]
struct Window {
    height: usize,
    digit: i64,
    /// The bits below this one are still to be read.
    bits_left: usize,
}

/// The highest non-zero window in the low `bits` bits. On average there is one in `WIDTH + 1` bits.
fn next_window<G: GroupParameters>(integer: &Signed<G>, bits: usize) -> Window {
    let top = integer.top_digit_vartime(bits);
    if top == 0 {
        return Window::default();
    }
    let bits_left = top.saturating_sub(WIDTH);
    let digit = integer.digit(bits_left, top - bits_left);
    let zeros = digit.trailing_zeros() as usize;
    Window { height: bits_left + zeros + 1, digit: digit >> zeros, bits_left }
}

fn odd_multiples<G: GroupParameters, P: Form<G>>(table: &mut [P; ODD_MULTIPLES], point: P) {
    let mut double = point;
    double.double_assign(1);
    table[0] = point;
    for i in 1..ODD_MULTIPLES {
        table[i] = table[i - 1];
        table[i].add_assign(&double);
    }
}

/// The sum of a range of terms, of which `N` at a time share their doublings. `P` has one lane.
pub(crate) fn sum_terms<G: GroupParameters, P: Form<G>, const N: usize>(
    terms: Terms<G>,
    range: Range<usize>,
) -> P {
    let mut tables = [[P::neutral(); ODD_MULTIPLES]; N];
    let mut total = P::neutral();
    for chunk in groups(range, N) {
        let scalars = &terms.scalars[chunk.clone()];
        let shape = Shape::fitting_vartime(scalars);
        let multipliers: [_; N] =
            from_fn(|i| scalars.get(i).map_or([Signed::ZERO, Signed::ZERO], |k| shape.cut(k)));
        for (table, index) in tables.iter_mut().zip(chunk) {
            odd_multiples(table, P::load(core::slice::from_ref((terms.points)(index))));
        }
        let parts = &multipliers.as_flattened()[..2 * scalars.len()];
        let mut windows = [[Window::default(); 2]; N];
        let windows = &mut windows.as_flattened_mut()[..parts.len()];
        for (window, part) in windows.iter_mut().zip(parts) {
            *window = next_window(part, shape.bits);
        }

        let highest = |windows: &[Window]| windows.iter().fold(0, |top, w| top.max(w.height));
        let (mut sum, mut height) = (P::neutral(), highest(windows));
        while height > 0 {
            let i = windows.iter().position(|window| window.height == height).unwrap_or(0);
            let Window { digit, bits_left, .. } = windows[i];
            let mut multiple = tables[i / 2][digit.unsigned_abs() as usize / 2];
            if digit < 0 {
                routine!(P::Field, multiple.negate_where(|_| 1));
            }
            if i % 2 == 1 {
                multiple.rotate_assign();
            }
            windows[i] = next_window(&parts[i], bits_left);
            let next = highest(windows);
            sum.add_then_double(&multiple, (height - next.max(1)) as u32);
            height = next;
        }
        total.add_assign(&sum);
    }
    total
}

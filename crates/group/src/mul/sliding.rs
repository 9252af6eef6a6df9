//! Straus's method with signed sliding windows, in variable time.

use core::array::from_fn;
use core::ops::Range;

use doubleodd_curve::internal::Coordinates;
use doubleodd_field::{Field, Mask, routine};

use super::multiplier::{Shape, Signed};
use super::{Terms, groups};
use crate::GroupParameters;
use crate::engine::Form;

const WIDTH: usize = 5;
/// `P, 3P, …, 15P`.
const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

/// An odd digit, worth `digit · 2^position`.
#[derive(Clone, Copy)]
struct Window {
    position: usize,
    digit: i64,
    /// The bits below this one are still to be read.
    bits_left: usize,
}

/// The highest non-zero window in the low `bits` bits. On average there is one in `WIDTH + 1` bits.
fn next_window<G: GroupParameters>(integer: &Signed<G>, bits: usize) -> Option<Window> {
    let top = (0..bits).rev().find(|&bit| integer.digit(bit, 1) != 0)?;
    let bits_left = (top + 1).saturating_sub(WIDTH);
    let digit = integer.digit(bits_left, top + 1 - bits_left);
    let zeros = digit.trailing_zeros() as usize;
    Some(Window { position: bits_left + zeros, digit: digit >> zeros, bits_left })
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
    let mut total: Option<P> = None;
    for chunk in groups(range, N) {
        let scalars = &terms.scalars[chunk.clone()];
        let shape = Shape::fitting_vartime(scalars);
        let multipliers: [_; N] =
            from_fn(|i| scalars.get(i).map_or([Signed::ZERO, Signed::ZERO], |k| shape.cut(k)));
        for (table, index) in tables.iter_mut().zip(chunk) {
            odd_multiples(table, P::load(&[(terms.points)(index)]));
        }
        let mut windows = multipliers
            .each_ref()
            .map(|parts| parts.each_ref().map(|k| next_window(k, k.bits_vartime())));
        let windows = &mut windows.as_flattened_mut()[..2 * scalars.len()];

        let mut sum: Option<(P, usize)> = None;
        while let Some((i, window)) = highest(windows) {
            let mut multiple = tables[i / 2][window.digit.unsigned_abs() as usize / 2];
            if window.digit < 0 {
                routine!(P::Field, multiple = multiple.negate_if(every_lane::<P>()));
            }
            if i % 2 == 1 {
                multiple.rotate_assign();
            }
            match &mut sum {
                Some((sum, position)) => {
                    sum.double_assign((*position - window.position) as u32);
                    sum.add_assign(&multiple);
                    *position = window.position;
                }
                None => sum = Some((multiple, window.position)),
            }
            windows[i] = next_window(&multipliers[i / 2][i % 2], window.bits_left);
        }
        if let Some((mut sum, position)) = sum {
            sum.double_assign(position as u32);
            total.inspect(|total| sum.add_assign(total));
            total = Some(sum);
        }
    }
    total.unwrap_or_else(P::neutral)
}

fn highest(windows: &[Option<Window>]) -> Option<(usize, Window)> {
    let pending = windows.iter().enumerate().filter_map(|(i, window)| Some((i, (*window)?)));
    pending.max_by_key(|(_, window)| window.position)
}

#[inline(always)]
fn every_lane<P: Coordinates>() -> <P::Field as Field>::Mask {
    let [mask] = <P::Field as Field>::Mask::one_hot(<P::Field as Field>::Mask::indices(|_| 1));
    mask
}

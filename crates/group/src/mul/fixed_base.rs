//! Multiplying a point that has a table of multiples for every window.
//!
//! There are no doublings, and the windows are independent. The lanes share out the windows of one
//! scalar, or take one scalar each. Row `16·i + j` of the table of P is `(j + 1)·32ⁱ·P`.

use core::array::from_fn;

use doubleodd_curve::Extended;
use doubleodd_field::internal::{Lanes, MAX_LANES, select_words};
use doubleodd_field::{Flag, Prime, routine};

use super::multiplier::{Signed, magnitude_and_sign};
use super::rows::{Row, add_rows, add_rows_vartime, neutral_row, pick_vartime, start_sum};
use crate::{GroupParameters, Scalar};

pub(crate) const WINDOW_BITS: usize = 5;
pub(crate) const ROWS_PER_WINDOW: usize = 1 << (WINDOW_BITS - 1);

pub(crate) const fn windows<G: GroupParameters>() -> usize {
    G::Order::BITS.div_ceil(WINDOW_BITS)
}

/// A window's digit and its rows. Past the last window, digits are 0 and any rows will do.
#[inline(always)]
fn digit_and_rows<'a, G: GroupParameters>(
    table: &'a [Row<G>],
    (integer, window): (&Signed<G>, usize),
) -> (i64, &'a [Row<G>; ROWS_PER_WINDOW]) {
    let rows = &table.as_chunks().0[window.min(windows::<G>() - 1)];
    (integer.digit(window * WINDOW_BITS, WINDOW_BITS), rows)
}

/// Copies the row for a digit's magnitude, or the neutral for 0. It reads every row.
fn copy_row<G: GroupParameters, L: Lanes>(
    copy: &mut Row<G>,
    rows: &[Row<G>; ROWS_PER_WINDOW],
    magnitude: u64,
) {
    routine!(L, {
        let (mut found, flags) = (neutral_row::<G>(), Flag::one_hot::<ROWS_PER_WINDOW>(magnitude));
        for i in 0..ROWS_PER_WINDOW {
            for coordinate in 0..3 {
                found[coordinate] =
                    select_words(&found[coordinate], &rows[i][coordinate], flags[i]);
            }
        }
        *copy = found;
    })
}

/// In each lane, the sum over the steps of the window that `window_of(step, lane)` names.
fn sum_windows<'a, G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    steps: usize,
    window_of: impl Fn(usize, usize) -> (&'a Signed<G>, usize),
) -> Extended<G, L> {
    let (mut sum, neutral) = (Extended::infinity(), neutral_row::<G>());
    let mut copies = [neutral; MAX_LANES];
    for step in 0..steps {
        let mut chosen = [(&neutral, 0); MAX_LANES];
        for (lane, copy) in copies.iter_mut().enumerate().take(L::WIDTH) {
            let (digit, rows) = digit_and_rows(table, window_of(step, lane));
            let (magnitude, sign) = magnitude_and_sign(digit);
            copy_row::<G, L>(copy, rows, magnitude);
            chosen[lane] = (copy, sign);
        }
        match step {
            0 => sum = start_sum(&chosen),
            _ => add_rows(&mut sum, &chosen),
        }
    }
    sum
}

/// Lanes that add up to the multiple by one scalar.
pub(crate) fn shares<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    scalar: &Scalar<G>,
) -> Extended<G, L> {
    let integer = Signed::centered(scalar);
    let steps = windows::<G>().div_ceil(L::WIDTH);
    sum_windows(table, steps, |step, lane| (&integer, step * L::WIDTH + lane))
}

/// The same, reading only the rows that it adds.
pub(crate) fn shares_vartime<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    scalar: &Scalar<G>,
) -> Extended<G, L> {
    let (integer, neutral) = (Signed::centered(scalar), neutral_row::<G>());
    let (mut sum, mut chosen) = (Extended::infinity(), [[(&neutral, 0); MAX_LANES]; 2]);
    // Each step fetches its rows, and adds those of the step before.
    for step in 0..windows::<G>().div_ceil(L::WIDTH) + 1 {
        for lane in 0..L::WIDTH {
            let (digit, rows) = digit_and_rows(table, (&integer, step * L::WIDTH + lane));
            chosen[step % 2][lane] = pick_vartime::<G, L, _>(rows, &neutral, digit);
        }
        match step {
            0 => {}
            1 => sum = start_sum(&chosen[0]),
            _ => add_rows_vartime(&mut sum, &chosen[(step - 1) % 2]),
        }
    }
    sum
}

/// In each lane, the multiple by that lane's scalar.
pub(crate) fn multiples<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    lanes: &[Scalar<G>],
) -> Extended<G, L> {
    let integers: [_; MAX_LANES] =
        from_fn(|lane| lanes.get(lane).map_or(Signed::ZERO, Signed::centered));
    sum_windows(table, windows::<G>(), |step, lane| (&integers[lane], step))
}

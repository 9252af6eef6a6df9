//! Multiplying a point that has a table of multiples for every window.
//!
//! There are no doublings, and the windows are independent. The lanes share out the windows of one
//! scalar, or take one scalar each.

use core::array::from_fn;
use core::hint::select_unpredictable;

use doubleodd_curve::{Extended, ExtendedAffine};
use doubleodd_field::internal::{Lanes, MAX_LANES, Words, select_words};
use doubleodd_field::{Flag, Mask, Prime, routine};

use super::multiplier::{Signed, magnitude_and_sign};
use crate::parameters::FieldWords;
use crate::{GroupParameters, Scalar};

pub(crate) const WINDOW_BITS: usize = 5;
pub(crate) const ROWS_PER_WINDOW: usize = 1 << (WINDOW_BITS - 1);

/// A point's `[e, u, u²]`. Row `16·i + j` of the table of P is `(j + 1)·32ⁱ·P`.
pub type Row<G> = [FieldWords<G>; 3];

pub(crate) const fn windows<G: GroupParameters>() -> usize {
    G::Order::BITS.div_ceil(WINDOW_BITS)
}

/// The table of a 255-bit curve's generator, aligned to cache lines.
#[repr(align(64))]
pub struct StaticTable(pub [[[u64; 4]; 3]; 51 * ROWS_PER_WINDOW]);

impl StaticTable {
    /// Reads the rows from little-endian bytes, at compile time.
    pub const fn from_bytes(bytes: &[u8; size_of::<Self>()]) -> Self {
        let mut table = Self([[[0; 4]; 3]; _]);
        let (words, chunks) = (table.0.as_flattened_mut().as_flattened_mut(), bytes.as_chunks().0);
        let mut i = 0;
        while i < words.len() {
            words[i] = u64::from_le_bytes(chunks[i]);
            i += 1;
        }
        table
    }
}

/// Whether the scalars may steer memory accesses.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scalars {
    Secret,
    Public,
}

const fn neutral_row<G: GroupParameters>() -> Row<G> {
    [Words::ONE, Words::ZERO, Words::ZERO]
}

/// Copies the row for a digit's magnitude, or the neutral for 0. It reads every row.
fn copy_row<G: GroupParameters, L: Lanes>(copy: &mut Row<G>, rows: &[Row<G>], magnitude: u64) {
    routine!(L, {
        let (rows, mut found) = (&rows[..ROWS_PER_WINDOW], neutral_row::<G>());
        let flags = Flag::one_hot::<ROWS_PER_WINDOW>(magnitude);
        for i in 0..ROWS_PER_WINDOW {
            for coordinate in 0..3 {
                found[coordinate] =
                    select_words(&found[coordinate], &rows[i][coordinate], flags[i]);
            }
        }
        *copy = found;
    })
}

/// One row in each lane, negated in the lanes whose sign is 1.
#[inline(always)]
pub(super) fn load_rows<'a, G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    row: impl Fn(usize) -> &'a Row<G>,
    sign: impl Fn(usize) -> u64,
) -> ExtendedAffine<G, L> {
    let is_negative = L::Mask::matching(L::Mask::indices(sign), 1);
    let u = L::load(|lane| &row(lane)[1]).negate_if(is_negative);
    ExtendedAffine::new(L::load(|lane| &row(lane)[0]), u, L::load(|lane| &row(lane)[2]))
}

/// For each lane, a row and its sign.
type SignedRows<'a, G> = [(&'a Row<G>, u64); MAX_LANES];

/// Adds the rows to a sum, or starts one.
fn add_rows<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    sum: &mut Option<Extended<G, L>>,
    rows: &SignedRows<G>,
) {
    routine!(L, {
        let multiple = load_rows(|lane| rows[lane].0, |lane| rows[lane].1);
        *sum = Some(match sum {
            Some(sum) => sum.add_affine(&multiple),
            None => multiple.into(),
        });
    })
}

fn add_rows_vartime<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    sum: &mut Option<Extended<G, L>>,
    rows: &SignedRows<G>,
) {
    let outcome = routine!(L, {
        let sum = sum.as_mut()?;
        *sum = sum.add_distinct_vartime(&load_rows(|lane| rows[lane].0, |lane| rows[lane].1))?;
        Some(())
    });
    outcome.unwrap_or_else(|| add_rows(sum, rows));
}

/// In each lane, the sum over the steps of the window that `window_of(step, lane)` names.
fn sum_windows<'a, G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    steps: usize,
    window_of: impl Fn(usize, usize) -> (&'a Signed<G>, usize),
    scalars: Scalars,
) -> Extended<G, L> {
    let (mut sum, neutral) = (None, neutral_row::<G>());
    let digit_and_rows = |step, lane| {
        // Past the last window, digits are 0 and any window's rows will do.
        let (integer, window) = window_of(step, lane);
        let rows = &table[window.min(windows::<G>() - 1) * ROWS_PER_WINDOW..][..ROWS_PER_WINDOW];
        (integer.digit(window * WINDOW_BITS, WINDOW_BITS), rows)
    };
    if scalars == Scalars::Secret {
        let mut copies = [neutral; MAX_LANES];
        for step in 0..steps {
            let mut chosen = [(&neutral, 0); MAX_LANES];
            for (lane, copy) in copies.iter_mut().enumerate().take(L::WIDTH) {
                let (digit, rows) = digit_and_rows(step, lane);
                let (magnitude, sign) = magnitude_and_sign(digit);
                copy_row::<G, L>(copy, rows, magnitude);
                chosen[lane] = (copy, sign);
            }
            add_rows(&mut sum, &chosen);
        }
    } else {
        // Each step fetches its rows, and adds those of the step before.
        let mut chosen = [[(&neutral, 0); MAX_LANES]; 2];
        for step in 0..steps + 1 {
            for lane in 0..L::WIDTH {
                let (digit, rows) = digit_and_rows(step, lane);
                let row = &rows[(digit.unsigned_abs() as usize).wrapping_sub(1) % ROWS_PER_WINDOW];
                L::prefetch(row);
                let row = select_unpredictable(digit == 0, &neutral, row);
                chosen[step % 2][lane] = (row, (digit < 0).into());
            }
            if step > 0 {
                add_rows_vartime(&mut sum, &chosen[(step - 1) % 2]);
            }
        }
    }
    sum.unwrap_or(Extended::infinity())
}

/// Lanes that add up to the multiple by one scalar.
pub(crate) fn shares<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    scalar: &Scalar<G>,
    scalars: Scalars,
) -> Extended<G, L> {
    let integer = Signed::centered(scalar);
    let steps = windows::<G>().div_ceil(L::WIDTH);
    sum_windows(table, steps, |step, lane| (&integer, step * L::WIDTH + lane), scalars)
}

/// In each lane, the multiple by that lane's scalar.
pub(crate) fn multiples<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    lanes: &[Scalar<G>],
    scalars: Scalars,
) -> Extended<G, L> {
    let integers: [_; MAX_LANES] =
        from_fn(|lane| lanes.get(lane).map_or(Signed::ZERO, Signed::centered));
    sum_windows(table, windows::<G>(), |step, lane| (&integers[lane], step), scalars)
}

//! Multiplying a point that has a table of multiples for every window.
//!
//! There are no doublings, and the windows are independent. The lanes share out the windows of one
//! scalar, or take one scalar each.

use core::array::from_fn;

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

/// The row for a digit's magnitude, or the neutral for 0.
#[inline(always)]
fn find_row<G: GroupParameters>(rows: &[Row<G>], magnitude: u64, scalars: Scalars) -> Row<G> {
    let mut found: Row<G> = [Words::ONE, Words::ZERO, Words::ZERO];
    if scalars == Scalars::Public {
        return magnitude.checked_sub(1).map_or(found, |row| rows[row as usize]);
    }
    let flags = Flag::one_hot::<ROWS_PER_WINDOW>(magnitude);
    for i in 0..ROWS_PER_WINDOW {
        for coordinate in 0..3 {
            found[coordinate] = select_words(&found[coordinate], &rows[i][coordinate], flags[i]);
        }
    }
    found
}

/// One row in each lane, negated in the lanes whose sign is 1.
#[inline(always)]
fn load_rows<'a, G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    row: impl Fn(usize) -> &'a Row<G>,
    sign: impl Fn(usize) -> u64,
) -> ExtendedAffine<G, L> {
    let is_negative = L::Mask::matching(L::Mask::indices(sign), 1);
    let u = L::load(|lane| &row(lane)[1]).negate_if(is_negative);
    ExtendedAffine::new(L::load(|lane| &row(lane)[0]), u, L::load(|lane| &row(lane)[2]))
}

/// In each lane, the sum over the steps of the window that `window_of(step, lane)` names.
fn sum_windows<'a, G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    steps: usize,
    window_of: &dyn Fn(usize, usize) -> (&'a Signed<G>, usize),
    scalars: Scalars,
) -> Extended<G, L> {
    let mut sum = Extended::infinity();
    let mut rows = [[Words::ZERO; 3]; MAX_LANES];
    let mut signs = [0; MAX_LANES];
    for step in 0..steps {
        for lane in 0..L::WIDTH {
            // Past the last window, digits are 0 and any window's rows will do.
            let (integer, window) = window_of(step, lane);
            let first_row = window.min(windows::<G>() - 1) * ROWS_PER_WINDOW;
            let magnitude;
            (magnitude, signs[lane]) =
                magnitude_and_sign(integer.digit(window * WINDOW_BITS, WINDOW_BITS));
            let found = &mut rows[lane];
            routine!(
                L,
                *found = find_row::<G>(&table[first_row..][..ROWS_PER_WINDOW], magnitude, scalars)
            );
        }
        routine!(L, {
            let multiple = load_rows(|lane| &rows[lane], |lane| signs[lane]);
            sum = if step == 0 { multiple.into() } else { sum.add_affine(&multiple) };
        });
    }
    sum
}

/// Lanes that add up to the multiple by one scalar.
pub(crate) fn shares<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    scalar: &Scalar<G>,
    scalars: Scalars,
) -> Extended<G, L> {
    let integer = Signed::centered(scalar);
    let steps = windows::<G>().div_ceil(L::WIDTH);
    sum_windows(table, steps, &|step, lane| (&integer, step * L::WIDTH + lane), scalars)
}

/// In each lane, the multiple by that lane's scalar.
pub(crate) fn multiples<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    table: &[Row<G>],
    lanes: &[Scalar<G>],
    scalars: Scalars,
) -> Extended<G, L> {
    let integers: [_; MAX_LANES] =
        from_fn(|lane| lanes.get(lane).map_or(Signed::ZERO, Signed::centered));
    sum_windows(table, windows::<G>(), &|step, lane| (&integers[lane], step), scalars)
}

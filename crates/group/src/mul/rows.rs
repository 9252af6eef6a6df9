//! Points with Z = 1, as tables store them, and adding them to the lanes of a sum.

use core::hint::select_unpredictable;

use doubleodd_curve::{Extended, ExtendedAffine};
use doubleodd_field::internal::{Lanes, MAX_LANES, Words};
use doubleodd_field::{Mask, routine};

use crate::GroupParameters;
use crate::parameters::FieldWords;

/// A point's `[e, u, u²]`.
pub type Row<G> = [FieldWords<G>; 3];

/// For each lane, a row and 1 if it is to be subtracted.
pub(super) type SignedRows<'a, G> = [(&'a Row<G>, u64); MAX_LANES];

pub(super) const fn neutral_row<G: GroupParameters>() -> Row<G> {
    [Words::ONE, Words::ZERO, Words::ZERO]
}

/// The row and sign for a digit, from the rows of `P, 2P, …, N·P`. It starts to fetch the row.
#[inline(always)]
pub(super) fn pick_vartime<'a, G: GroupParameters, L: Lanes, const N: usize>(
    multiples: &'a [Row<G>; N],
    neutral: &'a Row<G>,
    digit: i64,
) -> (&'a Row<G>, u64) {
    let row = &multiples[(digit.unsigned_abs() as usize).wrapping_sub(1) % N];
    L::prefetch(row);
    (select_unpredictable(digit == 0, neutral, row), (digit < 0).into())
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

/// A sum that holds just these rows.
pub(super) fn start_sum<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    rows: &SignedRows<G>,
) -> Extended<G, L> {
    routine!(L, load_rows(|lane| rows[lane].0, |lane| rows[lane].1).into())
}

pub(super) fn add_rows<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    sum: &mut Extended<G, L>,
    rows: &SignedRows<G>,
) {
    routine!(L, *sum = sum.add_affine(&load_rows(|lane| rows[lane].0, |lane| rows[lane].1)))
}

/// Tries the cheaper addition for distinct points first.
pub(super) fn add_rows_vartime<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    sum: &mut Extended<G, L>,
    rows: &SignedRows<G>,
) {
    let outcome = routine!(L, {
        *sum = sum.add_distinct_vartime(&load_rows(|lane| rows[lane].0, |lane| rows[lane].1))?;
        Some(())
    });
    outcome.unwrap_or_else(|| add_rows(sum, rows));
}

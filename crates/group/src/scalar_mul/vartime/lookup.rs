//! Table lookup for public indices.

use doubleodd_field::internal::Words;

use crate::parameters::GroupParameters;
use crate::raw::{RawAffine, RawPoint, neutral};

/// The [`Lookup`](crate::scalar_mul::multiples::Lookup) that reads only the wanted entries.
#[inline(always)]
fn lookup<T: Copy>(found: &mut [T], table: &[T], indices: &[u8], neutral: &T) {
    for (found, &index) in found.iter_mut().zip(indices) {
        *found = *table.get(usize::from(index).wrapping_sub(1)).unwrap_or(neutral);
    }
}

pub(super) fn lookup_affine<G: GroupParameters>(
    found: &mut [RawAffine<G>],
    table: &[RawAffine<G>],
    indices: &[u8],
) {
    lookup(found, table, indices, &[Words::ZERO; 2]);
}

pub(super) fn lookup_points<G: GroupParameters>(
    found: &mut [RawPoint<G>],
    table: &[RawPoint<G>],
    indices: &[u8],
) {
    lookup(found, table, indices, &neutral::<G>());
}

//! A group's scalars, points and batches.

mod batch;
mod point;
mod scalar;

use super::rust::{Point, Scalar};

/// An encoded point, or a scalar.
type Bytes = [u8; size_of::<Scalar>()];

// The header gives a point four coordinates of that size, in words.
const _: () = assert!(
    size_of::<Point>() == 4 * size_of::<Bytes>() && align_of::<Point>() == align_of::<u64>()
);

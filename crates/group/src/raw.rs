//! Points as raw words, which is how they are held whatever backend computes on them.
//!
//! Only the kernels in [`kernel`](crate::kernel) know what the words of a field element mean. Other
//! code copies them, selects among them, and compares canonical ones for equality.

use core::ops::Range;

use doubleodd_curve::Curve;
use doubleodd_field::Prime;
use doubleodd_field::internal::Words;

/// An element of the curve's field. Several values may stand for one element; one is *canonical*.
pub type FieldWords<C> = <<C as Curve>::Prime as Prime>::Words;
/// The encoding of an element of the curve's field.
pub type FieldBytes<C> = <<C as Curve>::Prime as Prime>::Bytes;

/// Extended coordinates `[E, Z, U, T]`.
pub type RawPoint<C> = [FieldWords<C>; 4];

/// Two affine coordinates in canonical words: `[x, u]` in a table, and `[x, y]` in a batch-affine
/// addition. In both, zeros are N, and stand for the neutral. An `AffinePair` says which two it holds.
pub type RawAffine<C> = [FieldWords<C>; 2];

/// The point at infinity.
pub(crate) const fn neutral<C: Curve>() -> RawPoint<C> {
    [Words::ONE, Words::ONE, Words::ZERO, Words::ZERO]
}

/// Keeps vector loads within cache lines.
#[derive(Clone, Copy)]
#[cfg_attr(target_pointer_width = "64", repr(align(64)))]
pub struct Aligned<T>(pub T);

/// Inputs by index. A slice's type would name an encoding and a backend, and need its own copy of the
/// operation.
pub(crate) type Inputs<'a, T> = &'a (dyn Fn(usize) -> &'a T + Sync);

/// Takes the result for an index.
pub(crate) type Outputs<'a, T> = &'a mut dyn FnMut(usize, &T);

/// The consecutive ranges of at most `length` that cover a range.
pub(crate) fn chunks(range: Range<usize>, length: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(length).map(move |start| start..range.end.min(start + length))
}

//! The operations on points that only `doubleodd-schemes` and `ecgfp5` use. Some have a precondition that nothing checks.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::Point;
use crate::encoding::{Encoding, Xw};
use crate::kernel::affine::{AffinePair, FromAffine, ToAffine};
use crate::kernel::{self, encode::canonical};
use crate::raw::{FieldBytes, Inputs, RawAffine};
use crate::scalar_mul::{Terms, fixed_base, vartime};
use crate::table::{Layout, Table};
use crate::{DecodeError, GroupParameters, LengthMismatch, Scalar};

/// Sets each output to the coordinates of the point of its index, or to `None` for the neutral.
pub fn to_affine<G: GroupParameters, B: Backend<G::Prime>, T>(
    pair: AffinePair<G, T>,
    points: &[Point<G, Xw, B>],
    outputs: &mut [Option<T>],
) -> Result<(), LengthMismatch> {
    LengthMismatch::check([points.len(), outputs.len()])?;
    B::dispatch(ToAffine { pair, points: &|i| &points[i].raw, outputs });
    Ok(())
}

/// The element with these coordinates.
pub fn from_affine<G: GroupParameters, B: Backend<G::Prime>, T>(
    AffinePair { is_weierstrass, words, .. }: AffinePair<G, T>,
    value: &T,
) -> Result<Point<G, Xw, B>, DecodeError> {
    B::dispatch(FromAffine::<G> { is_weierstrass, words: words(value) }).map(Point::new)
}

/// The encoding of a public element.
pub fn to_bytes_vartime<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    point: &Point<G, E, B>,
) -> FieldBytes<G> {
    kernel::vartime::encode::<G, B>(E::IS_XW, &point.raw)
}

/// The same element, holding nothing but what its encoding gives, and that encoding. It must not be the neutral.
pub fn to_canonical<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    point: &Point<G, E, B>,
) -> (Point<G, E, B>, FieldBytes<G>) {
    let (point, bytes) = canonical::<G, B>(E::IS_XW, &point.raw);
    (Point::new(point), bytes)
}

/// Decodes public elements on the lanes, and hands each over with its index, or `None` if it is refused.
pub fn decode_each_vartime<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    encodings: &[FieldBytes<G>],
    mut take: impl FnMut(usize, Option<Point<G, E, B>>),
) {
    kernel::vartime::decode_batch::<G, B>(E::IS_XW, encodings, &mut |i, &(point, is_valid)| {
        take(i, is_valid.to_bool_vartime().then_some(Point::new(point)))
    });
}

/// Fills the first blocks of a point's table, with no heap. The layout is `MEDIUM` or `LARGE`.
pub fn fill_table<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    point: &Point<G, E, B>,
    layout: Layout,
    entries: &mut [RawAffine<G>],
) {
    let mut scratch = [[[Words::ZERO; 4]; Layout::LARGE.multiples()]; MAX_LANES.div_ceil(2)];
    fixed_base::fill_table::<G, B>(
        &point.of_odd_order(),
        layout,
        scratch.as_flattened_mut(),
        entries,
    );
}

/// `a·P + b·GENERATOR`, for the point P that filled the table. Its blocks must cover the bits of a or of −a, and a
/// sign.
pub fn mul_table_add_base_vartime<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    table: Table<G>,
    a: &Scalar<G>,
    b: &Scalar<G>,
) -> Point<G, E, B> {
    Point::new(vartime::mul_table_add_base::<G, B>(table, &a.0, &b.0))
}

/// Whether the sum of `scalars[i] · points(i)` is `b · GENERATOR`. Up to 32 terms take no heap.
pub fn sum_is_base_multiple_vartime<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    points: Inputs<Point<G, E, B>>,
    scalars: &[Scalar<G>],
    b: &Scalar<G>,
) -> bool {
    let terms =
        Terms { points: &|i| &points(i).raw, scalars: &|i| &scalars[i].0, range: 0..scalars.len() };
    if terms.len() <= 32 {
        return vartime::equals_base_multiple::<G, B>(&terms, &b.0);
    }
    Point::<G, E, B>::multiscalar_vartime(terms.len(), terms.points, terms.scalars)
        == Point::mul_base(b)
}

//! The operations on points that only `doubleodd-schemes` and `ecgfp5` use. Some have a precondition that nothing checks.

use doubleodd_curve::Extended;
use doubleodd_field::internal::{MAX_LANES, Words};
use doubleodd_field::{Backend, PrimeField};

use super::Point;
use crate::encoding::{Encoding, Xw};
use crate::kernel::{self, encode::canonical};
use crate::raw::{FieldBytes, Inputs, RawAffine};
use crate::scalar_mul::{Terms, fixed_base, vartime};
use crate::table::{Layout, Table};
use crate::{GroupParameters, Scalar};

/// The element's member of odd order, for a kernel.
#[inline(always)]
pub fn to_extended<G: GroupParameters, B: Backend<G::Prime>, F: PrimeField<Prime = G::Prime>>(
    point: &Point<G, Xw, B>,
) -> Extended<G, F> {
    kernel::law::load(&point.raw)
}

/// The element of a point of the curve, which must have odd order.
#[inline(always)]
pub fn from_extended<G: GroupParameters, B: Backend<G::Prime>, F: PrimeField<Prime = G::Prime>>(
    point: Extended<G, F>,
) -> Point<G, Xw, B> {
    Point::new(kernel::law::store(point))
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

//! Single points.

use std::ffi::c_int;

use sha2::Sha256;

use super::{Bytes, Point, scalar};
use crate::pointer::{In, Out};
use crate::status::{Status, guarded};

#[unsafe(export_name = symbol!("point_identity"))]
extern "C" fn point_identity(point: Out<Point>) -> Status {
    guarded(|| point.set(&Point::IDENTITY))
}

#[unsafe(export_name = symbol!("point_generator"))]
extern "C" fn point_generator(point: Out<Point>) -> Status {
    guarded(|| point.set(&Point::GENERATOR))
}

#[unsafe(export_name = symbol!("point_from_bytes"))]
extern "C" fn point_from_bytes(point: Out<Point>, bytes: In<Bytes>) -> Status {
    guarded(|| point.set(&Point::try_from(&bytes.get()?[..])?))
}

#[unsafe(export_name = symbol!("point_to_bytes"))]
extern "C" fn point_to_bytes(bytes: Out<Bytes>, point: In<Point>) -> Status {
    guarded(|| bytes.set(&point.point()?.to_bytes()))
}

#[unsafe(export_name = symbol!("point_hash_with_tag"))]
extern "C" fn point_hash_with_tag(
    point: Out<Point>,
    data: In<u8>,
    length: usize,
    tag: In<u8>,
    tag_length: usize,
) -> Status {
    guarded(|| {
        let hash = Point::hash_with_tag::<Sha256>(data.slice(length)?, tag.slice(tag_length)?);
        point.set(&hash.ok_or(Status::EmptyTag)?)
    })
}

#[unsafe(export_name = symbol!("point_map_to_group"))]
extern "C" fn point_map_to_group(point: Out<Point>, bytes: In<Bytes>) -> Status {
    guarded(|| point.set(&Point::map_to_group(bytes.get()?)))
}

#[unsafe(export_name = symbol!("point_add"))]
extern "C" fn point_add(sum: Out<Point>, p: In<Point>, q: In<Point>) -> Status {
    guarded(|| sum.set(&(p.point()? + q.point()?)))
}

#[unsafe(export_name = symbol!("point_sub"))]
extern "C" fn point_sub(difference: Out<Point>, p: In<Point>, q: In<Point>) -> Status {
    guarded(|| difference.set(&(p.point()? - q.point()?)))
}

#[unsafe(export_name = symbol!("point_neg"))]
extern "C" fn point_neg(opposite: Out<Point>, p: In<Point>) -> Status {
    guarded(|| opposite.set(&-*p.point()?))
}

#[unsafe(export_name = symbol!("point_equals"))]
extern "C" fn point_equals(are_equal: Out<c_int>, p: In<Point>, q: In<Point>) -> Status {
    guarded(|| are_equal.set(&(p.point()? == q.point()?).into()))
}

#[unsafe(export_name = symbol!("point_mul"))]
extern "C" fn point_mul(product: Out<Point>, p: In<Point>, k: In<Bytes>) -> Status {
    guarded(|| product.set(&(p.point()? * *scalar::read(&k)?)))
}

#[unsafe(export_name = symbol!("point_mul_base"))]
extern "C" fn point_mul_base(product: Out<Point>, k: In<Bytes>) -> Status {
    guarded(|| product.set(&Point::mul_base(&*scalar::read(&k)?)))
}

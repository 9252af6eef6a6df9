//! Many points at once.

use doubleodd_schemes::subtle::CtOption;
use sha2::Sha256;
use zeroize::Zeroizing;

use super::{Bytes, Point, Scalar, scalar};
use crate::pointer::{In, Out};
use crate::scratch::{filled, with_capacity, write_batch};
use crate::status::{Result, Status, guarded};

fn read_scalars(encodings: &In<Bytes>, count: usize) -> Result<Zeroizing<Vec<Scalar>>> {
    let encodings = encodings.slice(count)?;
    let mut scalars = Zeroizing::new(with_capacity(count)?);
    for bytes in encodings {
        scalars.push(Scalar::try_from(&bytes[..])?);
    }
    Ok(scalars)
}

fn write_points(
    outputs: &Out<Point>,
    count: usize,
    compute: impl FnOnce(&mut [Point]) -> Result,
) -> Result {
    write_batch(outputs, count, Point::IDENTITY, compute)
}

#[unsafe(export_name = symbol!("point_from_bytes_batch"))]
extern "C" fn point_from_bytes_batch(
    points: Out<Point>,
    bad_index: Out<usize>,
    bytes: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let encodings = bytes.slice(count)?;
        write_points(&points, count, |points| {
            let mut decoded = filled(count, CtOption::new(Point::IDENTITY, 0.into()))?;
            Point::from_bytes_batch(encodings, &mut decoded)?;
            for (i, point) in decoded.into_iter().enumerate() {
                // Decoding a bad one by itself gives the cause. The index is optional.
                let point = point.into_option().map_or_else(|| encodings[i][..].try_into(), Ok);
                points[i] = point.inspect_err(|_| _ = bad_index.set(&i))?;
            }
            Ok(())
        })
    })
}

#[unsafe(export_name = symbol!("point_to_bytes_batch"))]
extern "C" fn point_to_bytes_batch(bytes: Out<Bytes>, points: In<Point>, count: usize) -> Status {
    guarded(|| {
        let points = points.points(count)?;
        write_batch(&bytes, count, [0; _], |bytes| Ok(Point::to_bytes_batch(points, bytes)?))
    })
}

#[unsafe(export_name = symbol!("point_hash_with_tag_batch"))]
extern "C" fn point_hash_with_tag_batch(
    points: Out<Point>,
    items: In<In<u8>>,
    lengths: In<usize>,
    count: usize,
    tag: In<u8>,
    tag_length: usize,
) -> Status {
    guarded(|| {
        let (items, tag) = (items.strings(&lengths, count)?, tag.slice(tag_length)?);
        write_points(&points, count, |points| {
            Ok(Point::hash_with_tag_batch::<Sha256>(&items, tag, points)?)
        })
    })
}

#[unsafe(export_name = symbol!("point_mul_batch"))]
extern "C" fn point_mul_batch(
    products: Out<Point>,
    points: In<Point>,
    scalars: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let (points, scalars) = (points.points(count)?, read_scalars(&scalars, count)?);
        write_points(&products, count, |products| Ok(Point::mul_batch(points, &scalars, products)?))
    })
}

#[unsafe(export_name = symbol!("point_scale_batch"))]
extern "C" fn point_scale_batch(
    products: Out<Point>,
    points: In<Point>,
    k: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let (points, k) = (points.points(count)?, scalar::read(&k)?);
        write_points(&products, count, |products| Ok(Point::scale_batch(points, &k, products)?))
    })
}

#[unsafe(export_name = symbol!("point_mul_base_batch"))]
extern "C" fn point_mul_base_batch(
    products: Out<Point>,
    scalars: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let scalars = read_scalars(&scalars, count)?;
        write_points(&products, count, |products| Ok(Point::mul_base_batch(&scalars, products)?))
    })
}

#[unsafe(export_name = symbol!("point_sum"))]
extern "C" fn point_sum(sum: Out<Point>, points: In<Point>, count: usize) -> Status {
    guarded(|| sum.set(&points.points(count)?.iter().sum()))
}

#[unsafe(export_name = symbol!("point_multiscalar_mul"))]
extern "C" fn point_multiscalar_mul(
    sum: Out<Point>,
    points: In<Point>,
    scalars: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        sum.set(&Point::multiscalar_mul(points.points(count)?, &read_scalars(&scalars, count)?)?)
    })
}

#[unsafe(export_name = symbol!("point_multiscalar_mul_vartime"))]
extern "C" fn point_multiscalar_mul_vartime(
    sum: Out<Point>,
    points: In<Point>,
    scalars: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        sum.set(&Point::multiscalar_mul_vartime(
            points.points(count)?,
            &read_scalars(&scalars, count)?,
        )?)
    })
}

//! Many points at once.

use doubleodd_schemes::subtle::CtOption;
use sha2::Sha256;
use zeroize::Zeroizing;

use super::{Bytes, Point, Scalar, scalar};
use crate::pointer::{In, Out};
use crate::scratch::{computed, with_capacity};
use crate::status::{Result, Status, guarded};

fn read_scalars(encodings: &In<Bytes>, count: usize) -> Result<Zeroizing<Vec<Scalar>>> {
    let encodings = encodings.slice(count)?;
    let mut scalars = Zeroizing::new(with_capacity(count)?);
    for bytes in encodings {
        scalars.push(Scalar::try_from(&bytes[..])?);
    }
    Ok(scalars)
}

fn computed_points(
    count: usize,
    compute: impl FnOnce(&mut [Point]) -> Result,
) -> Result<Zeroizing<Vec<Point>>> {
    computed(count, Point::IDENTITY, compute)
}

#[unsafe(export_name = symbol!("point_from_bytes_batch"))]
extern "C" fn point_from_bytes_batch(
    points: Out<Point>,
    bad_index: Out<usize>,
    bytes: In<Bytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let (encodings, mut first_bad) = (bytes.slice(count)?, None);
        let results = computed_points(count, |points| {
            // `CtOption` cannot be wiped, so these stay on the stack, as the temporaries of any call on points do.
            let mut decoded = [CtOption::new(Point::IDENTITY, 0.into()); 16];
            for (start, encodings) in
                (0..).step_by(decoded.len()).zip(encodings.chunks(decoded.len()))
            {
                Point::from_bytes_batch(encodings, &mut decoded[..encodings.len()])?;
                for (i, (point, bytes)) in (start..).zip(decoded.iter().zip(encodings)) {
                    // Decoding a bad one by itself gives the cause.
                    let point = point.into_option().map_or_else(|| bytes[..].try_into(), Ok);
                    match point {
                        Ok(point) => points[i] = point,
                        Err(cause) => {
                            first_bad = Some(i);
                            return Err(cause.into());
                        }
                    }
                }
            }
            Ok(())
        });
        if let Some(index) = first_bad {
            // It is optional, and so may be null.
            let _ = bad_index.set(&index);
        }
        points.set_all(&results?)
    })
}

#[unsafe(export_name = symbol!("point_to_bytes_batch"))]
extern "C" fn point_to_bytes_batch(bytes: Out<Bytes>, points: In<Point>, count: usize) -> Status {
    guarded(|| {
        let points = points.points(count)?;
        let results = computed(count, [0; _], |bytes| Ok(Point::to_bytes_batch(points, bytes)?))?;
        bytes.set_all(&results)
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
        let results = computed_points(count, |points| {
            Ok(Point::hash_with_tag_batch::<Sha256>(&items, tag, points)?)
        })?;
        points.set_all(&results)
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
        let results =
            computed_points(count, |products| Ok(Point::mul_batch(points, &scalars, products)?))?;
        products.set_all(&results)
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
        let results =
            computed_points(count, |products| Ok(Point::scale_batch(points, &k, products)?))?;
        products.set_all(&results)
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
        let results =
            computed_points(count, |products| Ok(Point::mul_base_batch(&scalars, products)?))?;
        products.set_all(&results)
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

//! Scalars, which C holds as their encodings.

use std::ffi::c_int;

use sha2::Sha256;
use zeroize::Zeroizing;

use super::{Bytes, Scalar};
use crate::pointer::{In, Out};
use crate::status::{Result, Status, guarded};

pub(super) fn read(bytes: &In<Bytes>) -> Result<Zeroizing<Scalar>> {
    Ok(Zeroizing::new(Scalar::try_from(&bytes.get()?[..])?))
}

fn write(output: &Out<Bytes>, scalar: Scalar) -> Result {
    output.set_secret(&mut Zeroizing::new(scalar).to_bytes())
}

#[unsafe(export_name = symbol!("scalar_from_bytes_reduced"))]
extern "C" fn scalar_from_bytes_reduced(
    scalar: Out<Bytes>,
    bytes: In<u8>,
    length: usize,
) -> Status {
    guarded(|| write(&scalar, Scalar::from_bytes_reduced(bytes.slice(length)?)))
}

#[unsafe(export_name = symbol!("scalar_hash_with_tag"))]
extern "C" fn scalar_hash_with_tag(
    scalar: Out<Bytes>,
    data: In<u8>,
    length: usize,
    tag: In<u8>,
    tag_length: usize,
) -> Status {
    guarded(|| {
        let hash = Scalar::hash_with_tag::<Sha256>(data.slice(length)?, tag.slice(tag_length)?);
        write(&scalar, hash.ok_or(Status::EmptyTag)?)
    })
}

#[unsafe(export_name = symbol!("scalar_add"))]
extern "C" fn scalar_add(sum: Out<Bytes>, a: In<Bytes>, b: In<Bytes>) -> Status {
    guarded(|| write(&sum, *read(&a)? + *read(&b)?))
}

#[unsafe(export_name = symbol!("scalar_sub"))]
extern "C" fn scalar_sub(difference: Out<Bytes>, a: In<Bytes>, b: In<Bytes>) -> Status {
    guarded(|| write(&difference, *read(&a)? - *read(&b)?))
}

#[unsafe(export_name = symbol!("scalar_mul"))]
extern "C" fn scalar_mul(product: Out<Bytes>, a: In<Bytes>, b: In<Bytes>) -> Status {
    guarded(|| write(&product, *read(&a)? * *read(&b)?))
}

#[unsafe(export_name = symbol!("scalar_neg"))]
extern "C" fn scalar_neg(opposite: Out<Bytes>, a: In<Bytes>) -> Status {
    guarded(|| write(&opposite, -*read(&a)?))
}

#[unsafe(export_name = symbol!("scalar_invert"))]
extern "C" fn scalar_invert(inverse: Out<Bytes>, a: In<Bytes>) -> Status {
    guarded(|| write(&inverse, read(&a)?.invert().into_option().ok_or(Status::NotInvertible)?))
}

#[unsafe(export_name = symbol!("scalar_equals"))]
extern "C" fn scalar_equals(are_equal: Out<c_int>, a: In<Bytes>, b: In<Bytes>) -> Status {
    guarded(|| are_equal.set(&(read(&a)? == read(&b)?).into()))
}

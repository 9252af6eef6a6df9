//! The two canonical encodings. Each writes one field element, little-endian, and 0 for the neutral.
//!
//! An element of the group is a pair of curve points, P and P + N, and the encodings differ in which
//! of the two they describe.

use core::fmt::Debug;

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Affine, Curve, Extended, ExtendedAffine};
use doubleodd_field::Field;

mod sealed {
    use super::{Curve, Extended, Field};

    pub trait Codec {
        /// Whether a stored point is always the member of its pair that has odd order.
        const KEEPS_ODD_ORDER: bool;

        /// The point that a value encodes, and whether there is one.
        fn decode<C: Curve, F: Field<Prime = C::Prime>>(value: F) -> (Extended<C, F>, F::Mask);

        /// What `encode` needs the inverse of.
        fn denominator<C, F: Field>(point: &Extended<C, F>) -> F;

        /// The inverse of a denominator 0 is 0.
        fn encode<C, F: Field>(point: &Extended<C, F>, inverse: F) -> F;
    }
}
pub(crate) use sealed::Codec;

/// [`Xw`] or [`Eu`].
pub trait Encoding: Codec + Copy + Debug + Send + Sync + 'static {}

/// The encoding of do255: the w of the point whose x is not a square.
#[derive(Clone, Copy, Debug)]
pub enum Xw {}

/// The encoding of jq255: the u of the point whose e is even. It decodes faster than [`Xw`], since
/// it needs no Legendre symbol.
#[derive(Clone, Copy, Debug)]
pub enum Eu {}

impl Encoding for Xw {}
impl Encoding for Eu {}

impl Codec for Xw {
    const KEEPS_ODD_ORDER: bool = true;

    #[inline(always)]
    fn decode<C: Curve, F: Field<Prime = C::Prime>>(w: F) -> (Extended<C, F>, F::Mask) {
        let (point, exists) = Affine::from_w(w);
        let is_neutral = w.is_zero();
        let point =
            Extended::select(&Extended::from(point).add_n(), &Extended::infinity(), is_neutral);
        (point, exists | is_neutral)
    }

    #[inline(always)]
    fn denominator<C, F: Field>(point: &Extended<C, F>) -> F {
        point.u
    }

    #[inline(always)]
    fn encode<C, F: Field>(point: &Extended<C, F>, inverse: F) -> F {
        -(point.z * inverse)
    }
}

impl Codec for Eu {
    const KEEPS_ODD_ORDER: bool = false;

    #[inline(always)]
    fn decode<C: Curve, F: Field<Prime = C::Prime>>(u: F) -> (Extended<C, F>, F::Mask) {
        let (point, exists) = ExtendedAffine::from_u(u);
        (point.into(), exists)
    }

    #[inline(always)]
    fn denominator<C, F: Field>(point: &Extended<C, F>) -> F {
        point.z
    }

    #[inline(always)]
    fn encode<C, F: Field>(point: &Extended<C, F>, inverse: F) -> F {
        (point.u * inverse).negate_if((point.e * inverse).is_odd())
    }
}

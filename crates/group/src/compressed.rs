//! An encoding that has not been decoded.

use core::fmt;
use core::marker::PhantomData;

use doubleodd_field::Backend;
use doubleodd_field::internal::Bytes;
use subtle::{Choice, ConstantTimeEq};

use crate::encoding::{Encoding, Xw};
use crate::error::exact_length;
use crate::raw::FieldBytes;
use crate::text::parse_hex;
use crate::{DecodeError, GroupParameters, Point};

/// The bytes of a [`Point`] on the wire, typed by their curve and encoding.
///
/// Half of all encodings of one kind also decode, to another element, as the other kind; this type
/// keeps them apart. Only [`decompress`](Self::decompress) checks the bytes. Its bytes, text and serde
/// forms are those of the point. `==` and the order are those of byte strings, in variable time.
#[doc(alias = "CompressedRistretto")]
#[derive(Clone, Copy)]
pub struct CompressedPoint<G: GroupParameters, E = Xw>(FieldBytes<G>, PhantomData<E>);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The canonical encoding, as a type of its own.
    pub fn compress(&self) -> CompressedPoint<G, E> {
        CompressedPoint::from_bytes(&self.to_bytes())
    }
}

impl<G: GroupParameters, E> CompressedPoint<G, E> {
    /// Any bytes, unchecked.
    pub const fn from_bytes(bytes: &FieldBytes<G>) -> Self {
        Self(*bytes, PhantomData)
    }

    /// The bytes.
    pub const fn to_bytes(&self) -> FieldBytes<G> {
        self.0
    }

    /// The bytes.
    pub const fn as_bytes(&self) -> &FieldBytes<G> {
        &self.0
    }
}

impl<G: GroupParameters, E: Encoding> CompressedPoint<G, E> {
    /// The element, if the bytes encode one. Only that affects the time.
    pub fn decompress(&self) -> Option<Point<G, E>> {
        Point::from_bytes(&self.0).into_option()
    }
}

/// The encoding of the neutral.
impl<G: GroupParameters, E: Encoding> Default for CompressedPoint<G, E> {
    fn default() -> Self {
        Self::from_bytes(&Bytes::ZERO)
    }
}

/// Checks only the length.
impl<G: GroupParameters, E> TryFrom<&[u8]> for CompressedPoint<G, E> {
    type Error = DecodeError;
    fn try_from(bytes: &[u8]) -> Result<Self, DecodeError> {
        Ok(Self::from_bytes(&exact_length(bytes)?))
    }
}

crate::forms!([G: GroupParameters, E] CompressedPoint<G, E>, DecodeError, parse_hex::<FieldBytes<G>>);
crate::forms!(compare [G: GroupParameters, E] CompressedPoint<G, E>, 0);

impl<G: GroupParameters, E> ConstantTimeEq for CompressedPoint<G, E> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.as_ref().ct_eq(other.0.as_ref())
    }
}

impl<G: GroupParameters, E> fmt::Debug for CompressedPoint<G, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "CompressedPoint({self})")
    }
}

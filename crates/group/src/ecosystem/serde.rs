//! The serde forms: the encoding as lower-case hexadecimal in readable formats, and as a byte string
//! in the others. `serdect` converts in constant time.

use doubleodd_field::Backend;
use doubleodd_field::internal::Bytes;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use zeroize::Zeroizing;

use crate::encoding::Encoding;
use crate::parameters::ScalarBytes;
use crate::stored::FieldBytes;
use crate::{GroupParameters, Point, Scalar};

/// Writes an encoding, and wipes it.
pub fn serialize_bytes<B: Bytes, S: Serializer>(
    bytes: B,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serdect::array::serialize_hex_lower_or_bin(&*Zeroizing::new(bytes), serializer)
}

/// Reads an encoding, decodes it, and wipes it.
pub fn deserialize_bytes<'de, B, T, D>(deserializer: D) -> Result<T, D::Error>
where
    B: Bytes,
    T: for<'a> TryFrom<&'a [u8], Error: core::fmt::Display>,
    D: Deserializer<'de>,
{
    let mut bytes = Zeroizing::new(B::ZERO);
    let bytes = serdect::array::deserialize_hex_or_bin(bytes.as_mut(), deserializer)?;
    T::try_from(bytes).map_err(D::Error::custom)
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Serialize for Point<G, E, B> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_bytes(self.to_bytes(), serializer)
    }
}

impl<'de, G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Deserialize<'de>
    for Point<G, E, B>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_bytes::<FieldBytes<G>, _, _>(deserializer)
    }
}

impl<G: GroupParameters> Serialize for Scalar<G> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_bytes(self.to_bytes(), serializer)
    }
}

impl<'de, G: GroupParameters> Deserialize<'de> for Scalar<G> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_bytes::<ScalarBytes<G>, _, _>(deserializer)
    }
}

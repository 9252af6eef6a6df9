//! The serde forms: the encoding as lower-case hexadecimal in readable formats, and as a byte string
//! in the others. The digits convert in constant time.

use core::cell::Cell;
use core::fmt::{self, Write};

use doubleodd_field::Backend;
use doubleodd_field::internal::Bytes;
use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use zeroize::Zeroizing;

use crate::encoding::Encoding;
use crate::error::exact_length;
use crate::parameters::ScalarBytes;
use crate::raw::FieldBytes;
use crate::text::parse_hex;
use crate::{CompressedPoint, DecodeError, GroupParameters, Point, Scalar};

/// Writes an encoding, and wipes it.
pub fn serialize_bytes<B: Bytes, S: Serializer>(
    bytes: B,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serdect::array::serialize_hex_lower_or_bin(&*Zeroizing::new(bytes), serializer)
}

/// Reads the text of an encoding.
type Parser<B> = fn(&str) -> Result<B, DecodeError>;

/// Takes either form, whatever the format: serde's buffering, behind tagged and flattened containers,
/// calls every format readable.
struct EitherForm<'a, B> {
    bytes: &'a mut B,
    parse: Parser<B>,
    /// Set once an error about a value of another type is being written. That may quote the value.
    met_other_type: &'a Cell<bool>,
}

impl<B: Bytes> Visitor<'_> for EitherForm<'_, B> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.met_other_type.set(true);
        write!(formatter, "{} bytes, or a string of them in hexadecimal", size_of::<B>())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        *self.bytes = (self.parse)(text).map_err(E::custom)?;
        Ok(())
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        // Some formats hand text over as bytes. The length tells the two apart.
        if bytes.len() >= 2 * size_of::<B>()
            && let Ok(Ok(parsed)) = str::from_utf8(bytes).map(self.parse)
        {
            *self.bytes = parsed;
            return Ok(());
        }
        *self.bytes = exact_length(bytes).map_err(E::custom)?;
        Ok(())
    }
}

/// Some formats refuse a value of another type without asking the visitor, and quote it all the same.
fn is_about_a_type(error: &dyn fmt::Display) -> bool {
    struct Search;
    impl Write for Search {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.contains("invalid type") { Err(fmt::Error) } else { Ok(()) }
        }
    }
    write!(Search, "{error}").is_err()
}

/// Reads an encoding, decodes it, and wipes it. No error shows any part of the input.
pub fn deserialize_bytes<'de, B: Bytes, T, X: fmt::Display, D: Deserializer<'de>>(
    deserializer: D,
    parse: Parser<B>,
    decode: impl FnOnce(&B) -> Result<T, X>,
) -> Result<T, D::Error> {
    let (mut bytes, met_other_type) = (Zeroizing::new(B::ZERO), Cell::new(false));
    let visitor = EitherForm { bytes: &mut *bytes, parse, met_other_type: &met_other_type };
    let outcome = match deserializer.is_human_readable() {
        true => deserializer.deserialize_str(visitor),
        false => deserializer.deserialize_byte_buf(visitor),
    };
    if outcome.as_ref().is_err_and(|error| met_other_type.get() || is_about_a_type(error)) {
        let length = size_of::<B>();
        return Err(Error::custom(format_args!(
            "invalid type: expected {length} bytes, or a string of them in hexadecimal"
        )));
    }
    outcome.and_then(|()| decode(&bytes).map_err(Error::custom))
}

impl<G: GroupParameters, E: Encoding> Serialize for CompressedPoint<G, E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_bytes(self.to_bytes(), serializer)
    }
}

impl<'de, G: GroupParameters, E: Encoding> Deserialize<'de> for CompressedPoint<G, E> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_bytes(deserializer, parse_hex::<FieldBytes<G>>, |bytes| {
            bytes.as_ref().try_into()
        })
    }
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
        deserialize_bytes(deserializer, parse_hex::<FieldBytes<G>>, |bytes| {
            bytes.as_ref().try_into()
        })
    }
}

impl<G: GroupParameters> Serialize for Scalar<G> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_bytes(self.to_bytes(), serializer)
    }
}

impl<'de, G: GroupParameters> Deserialize<'de> for Scalar<G> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_bytes(deserializer, parse_hex::<ScalarBytes<G>>, |bytes| {
            bytes.as_ref().try_into()
        })
    }
}

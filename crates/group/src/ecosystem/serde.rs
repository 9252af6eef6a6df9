//! The serde forms: the encoding as lower-case hexadecimal in readable formats, and as a byte string
//! in the others. The digits convert in constant time.

use core::cell::Cell;
use core::fmt::{self, Write};

use doubleodd_field::internal::Bytes;
use serde::de::{Error, Visitor};
use serde::{Deserializer, Serializer};
use zeroize::Zeroizing;

use crate::DecodeError;
use crate::error::exact_length;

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
pub fn deserialize_bytes<'de, B, T, D>(deserializer: D, parse: Parser<B>) -> Result<T, D::Error>
where
    B: Bytes,
    T: for<'a> TryFrom<&'a [u8], Error: fmt::Display>,
    D: Deserializer<'de>,
{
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
    outcome.and_then(|()| T::try_from(bytes.as_ref()).map_err(Error::custom))
}

/// Calls `work`, for a value that leaves nothing to wipe.
pub fn plainly<R>(work: impl FnOnce() -> R) -> R {
    work()
}

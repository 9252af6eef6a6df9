//! Errors.

use core::fmt;

use doubleodd_field::internal::Bytes;

/// Slices that must have the same length do not. No output was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LengthMismatch;

impl LengthMismatch {
    pub(crate) fn check<const N: usize>(lengths: [usize; N]) -> Result<(), Self> {
        if lengths.iter().all(|length| *length == lengths[0]) { Ok(()) } else { Err(Self) }
    }
}

impl fmt::Display for LengthMismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the slices differ in length")
    }
}

impl core::error::Error for LengthMismatch {}

/// Why bytes or text were refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DecodeError {
    /// Too many or too few bytes.
    WrongLength {
        /// The right number of bytes.
        expected: usize,
        /// The number given.
        found: usize,
    },
    /// The integer is not below its modulus. It is never reduced.
    NonCanonical,
    /// The value is in range, but no element of the group has it as its encoding.
    NotInGroup,
    /// The text starts with `0x`, but stands for little-endian bytes and not for a number.
    HexPrefix,
    /// The text holds something other than hexadecimal digits and surrounding white space.
    InvalidHexDigit {
        /// The byte offset of the first such character.
        position: usize,
    },
    /// The text ends in the middle of a byte.
    OddDigitCount {
        /// The number of hexadecimal digits given.
        found: usize,
    },
}

impl fmt::Display for DecodeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongLength { expected, found } => {
                write!(formatter, "wrong length: expected {expected} bytes, found {found}")
            }
            Self::NonCanonical => {
                formatter.write_str("non-canonical: the value is not below the modulus")
            }
            Self::NotInGroup => {
                formatter.write_str("not in the group: no element has this encoding")
            }
            Self::HexPrefix => formatter
                .write_str("unexpected 0x prefix: the text is little-endian bytes, not a number"),
            Self::InvalidHexDigit { position } => {
                write!(formatter, "not a hexadecimal digit at byte offset {position}")
            }
            Self::OddDigitCount { found } => {
                write!(
                    formatter,
                    "wrong length: {found} hexadecimal digits do not make whole bytes"
                )
            }
        }
    }
}

impl core::error::Error for DecodeError {}

/// The slice as an array.
pub fn exact_length<B: Bytes>(slice: &[u8]) -> Result<B, DecodeError> {
    let mut bytes = B::ZERO;
    if slice.len() != bytes.as_ref().len() {
        return Err(DecodeError::WrongLength {
            expected: bytes.as_ref().len(),
            found: slice.len(),
        });
    }
    bytes.as_mut().copy_from_slice(slice);
    Ok(bytes)
}

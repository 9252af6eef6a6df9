//! Errors.

use core::fmt;

use doubleodd_group::{DecodeError, LengthMismatch};

/// Why an input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The bytes or text are not an encoding: a wrong length, a non-canonical value, a value that is
    /// not in the group, or bad hexadecimal.
    Decode(DecodeError),
    /// The public key is the neutral element, or the secret key is 0.
    NeutralKey,
    /// The signature is not one of this message by this key.
    InvalidSignature,
    /// The slices of a batch differ in length.
    LengthMismatch,
}

impl From<DecodeError> for Error {
    fn from(error: DecodeError) -> Self {
        Self::Decode(error)
    }
}

impl From<LengthMismatch> for Error {
    fn from(_: LengthMismatch) -> Self {
        Self::LengthMismatch
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Decode(error) => error.fmt(formatter),
            Self::NeutralKey => {
                formatter.write_str("neutral key: a key may not be the neutral element or 0")
            }
            Self::InvalidSignature => {
                formatter.write_str("the signature does not match the message and key")
            }
            Self::LengthMismatch => LengthMismatch.fmt(formatter),
        }
    }
}

impl core::error::Error for Error {}

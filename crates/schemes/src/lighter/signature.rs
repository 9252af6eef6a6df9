//! A signature, and its bytes.

use core::fmt;

use ecgfp5::Scalar;

use super::text::parse;
use crate::Error;
use crate::forms::public_forms;

/// A signature: `s ‖ e`, as two little-endian scalars of 40 bytes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Signature {
    pub(super) s: Scalar,
    pub(super) e: Scalar,
}

impl Signature {
    /// Decodes a signature. An s or e from r up is refused, never reduced.
    pub fn from_bytes(bytes: &[u8; 80]) -> Result<Self, Error> {
        Ok(Self { s: bytes[..40].try_into()?, e: bytes[40..].try_into()? })
    }

    /// The encoding.
    pub fn to_bytes(&self) -> [u8; 80] {
        let mut bytes = [0; 80];
        bytes[..40].copy_from_slice(&self.s.to_bytes());
        bytes[40..].copy_from_slice(&self.e.to_bytes());
        bytes
    }
}

public_forms!([] Signature, [u8; 80], parse);

impl From<Signature> for [u8; 80] {
    fn from(signature: Signature) -> Self {
        signature.to_bytes()
    }
}

impl fmt::Debug for Signature {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Signature({self})")
    }
}

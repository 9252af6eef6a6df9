//! A signature, and its encodings.

use core::fmt;
use core::hash::{Hash, Hasher};

use doubleodd_field::internal::{Bytes, read_canonical};
use doubleodd_group::internal::parse_hex;
use doubleodd_group::{Curve, DecodeError};

use crate::Error;
use crate::forms::public_forms;
use crate::protocol::{Block, Protocol};
use crate::suite::{Parts, Scalar, Suite};

pub(crate) type SignatureBytes<S> = <<S as Parts>::Protocol as Protocol>::SignatureBytes;

/// A signature: `R ‖ s` in 64 bytes for do255, and `c ‖ s` in 48 for jq255.
///
/// Parsing checks that R and s are canonical. An R that is not in the group fails verification.
///
/// A jq255 signature does not commit the *signer* to one message: about 2⁶⁴ work finds two messages
/// with the same signature. Protocols with dishonest signers, threshold ones among them, should use
/// do255.
#[derive(Clone, Copy)]
pub struct Signature<S: Suite> {
    /// R, or c padded with zeros.
    pub(super) r_or_c: Block,
    pub(super) s: Scalar<S>,
}

impl<S: Suite> Signature<S> {
    const START_OF_S: usize = size_of::<SignatureBytes<S>>() - 32;

    /// Decodes a signature.
    pub fn from_bytes(bytes: &SignatureBytes<S>) -> Result<Self, Error> {
        let (start, s) = bytes.as_ref().split_at(Self::START_OF_S);
        let mut r_or_c = [0; 32];
        r_or_c[..start.len()].copy_from_slice(start);
        if !read_canonical::<<S::Curve as Curve>::Prime>(&r_or_c).1.to_bool_vartime() {
            return Err(DecodeError::NonCanonical.into());
        }
        Ok(Self { r_or_c, s: s.try_into()? })
    }

    /// The encoding.
    pub fn to_bytes(&self) -> SignatureBytes<S> {
        let mut bytes = SignatureBytes::<S>::ZERO;
        let (start, s) = bytes.as_mut().split_at_mut(Self::START_OF_S);
        start.copy_from_slice(&self.r_or_c[..Self::START_OF_S]);
        s.copy_from_slice(&self.s.to_bytes());
        bytes
    }
}

public_forms!([S: Suite] Signature<S>, SignatureBytes<S>, parse_hex);

impl<S: Suite, const N: usize> From<Signature<S>> for [u8; N]
where
    S::Protocol: Protocol<SignatureBytes = [u8; N]>,
{
    fn from(signature: Signature<S>) -> Self {
        signature.to_bytes()
    }
}

impl<S: Suite> PartialEq for Signature<S> {
    fn eq(&self, other: &Self) -> bool {
        self.to_bytes() == other.to_bytes()
    }
}

impl<S: Suite> Eq for Signature<S> {}

impl<S: Suite> Hash for Signature<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_bytes().as_ref().hash(state);
    }
}

impl<S: Suite> fmt::Debug for Signature<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Signature({}, {self})", S::NAME)
    }
}

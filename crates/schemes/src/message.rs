//! What gets signed or hashed.

use core::fmt;

use digest::typenum::Unsigned;
use doubleodd_group::DecodeError;

use crate::{Error, HashAlgorithm, Prehash};

/// Raw data, or a digest and the function that made it. The two never collide.
#[derive(Clone, Copy)]
pub struct Message<'a>(Content<'a>);

#[derive(Clone, Copy)]
enum Content<'a> {
    Raw(&'a [u8]),
    Digest(HashAlgorithm, [u8; 64]),
}

impl<'a> Message<'a> {
    /// The data itself. Signing reads it twice.
    pub const fn raw(data: &'a [u8]) -> Self {
        Self(Content::Raw(data))
    }

    /// A digest that was computed elsewhere. It must have the algorithm's length.
    pub fn prehashed(algorithm: HashAlgorithm, digest: &[u8]) -> Result<Self, Error> {
        let expected = algorithm.describe().digest_length;
        if digest.len() != expected {
            return Err(DecodeError::WrongLength { expected, found: digest.len() }.into());
        }
        Ok(Self::digest(algorithm, digest))
    }

    /// The digest of all that a hasher was fed. Stream a large file this way.
    pub fn from_digest<D: Prehash>(hasher: D) -> Self {
        const { assert!(D::OutputSize::USIZE == D::ALGORITHM.describe().digest_length) };
        Self::digest(D::ALGORITHM, &hasher.finalize())
    }

    fn digest(algorithm: HashAlgorithm, digest: &[u8]) -> Self {
        let mut padded = [0; 64];
        padded[..digest.len()].copy_from_slice(digest);
        Self(Content::Digest(algorithm, padded))
    }

    /// The hash function, if there is one, and the bytes.
    pub(crate) fn parts(&self) -> (Option<HashAlgorithm>, &[u8]) {
        match &self.0 {
            Content::Raw(data) => (None, data),
            Content::Digest(algorithm, padded) => {
                (Some(*algorithm), &padded[..algorithm.describe().digest_length])
            }
        }
    }
}

/// Leaves out the bytes, which can be secret: a password hashed to the group, for one.
impl fmt::Debug for Message<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (algorithm, bytes) = self.parts();
        formatter
            .debug_struct("Message")
            .field("algorithm", &algorithm)
            .field("length", &bytes.len())
            .finish_non_exhaustive()
    }
}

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
    /// Raw data, which is these pieces one after another.
    #[cfg(feature = "signature")]
    Pieces(&'a [&'a [u8]]),
    Digest(HashAlgorithm, [u8; 64]),
}

impl<'a> Message<'a> {
    /// The data itself. Signing reads it twice.
    ///
    /// On jq255 this is not what the `Signer` trait signs. A suite's `default_message` gives that.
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

    #[cfg(feature = "signature")]
    pub(crate) const fn raw_pieces(pieces: &'a [&'a [u8]]) -> Self {
        Self(Content::Pieces(pieces))
    }

    /// The digest must have the algorithm's length.
    pub(crate) fn digest(algorithm: HashAlgorithm, digest: &[u8]) -> Self {
        let mut padded = [0; 64];
        padded[..digest.len()].copy_from_slice(digest);
        Self(Content::Digest(algorithm, padded))
    }

    /// The hash function, if this is a digest.
    pub(crate) fn algorithm(&self) -> Option<HashAlgorithm> {
        if let Content::Digest(algorithm, _) = self.0 { Some(algorithm) } else { None }
    }

    /// Hands over the bytes, in any number of pieces.
    pub(crate) fn feed(&self, mut take: impl FnMut(&[u8])) {
        match &self.0 {
            Content::Raw(data) => take(data),
            #[cfg(feature = "signature")]
            Content::Pieces(pieces) => pieces.iter().for_each(|piece| take(piece)),
            Content::Digest(algorithm, padded) => {
                take(&padded[..algorithm.describe().digest_length])
            }
        }
    }
}

/// Leaves out the bytes, which can be secret: a password hashed to the group, for one.
impl fmt::Debug for Message<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut length = 0usize;
        self.feed(|piece| length = length.saturating_add(piece.len()));
        formatter
            .debug_struct("Message")
            .field("algorithm", &self.algorithm())
            .field("length", &length)
            .finish_non_exhaustive()
    }
}

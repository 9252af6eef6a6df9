//! Hashing to points and to scalars, with any digest.

use core::fmt;
use core::num::NonZero;

use digest::block_api::BlockSizeUser;
use digest::consts::{True, U16, U32, U64};
use digest::typenum::{IsGreaterOrEqual, IsLessOrEqual};
use digest::{Digest, FixedOutput, HashMarker};
use doubleodd_field::Backend;
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander};
use zeroize::Zeroizing;

use crate::encoding::Encoding;
use crate::kernel::map::map;
use crate::{GroupParameters, LengthMismatch, MapToCurve, MapToGroup, Point, Scalar};

/// A hash function of 32 bytes or more that RFC 9380's `expand_message_xmd` takes.
///
/// Every such [`Digest`] has it. Use it as a bound.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a hash function of at least 32 bytes")]
pub trait TaggedHash {
    /// Fills at most 255 bytes. The tag must not be empty.
    #[doc(hidden)]
    fn expand(message: &[u8], tag: &[u8], output: &mut [u8]);
}

impl<D: BlockSizeUser + Default + FixedOutput + HashMarker> TaggedHash for D
where
    D::OutputSize:
        IsLessOrEqual<D::BlockSize, Output = True> + IsGreaterOrEqual<U32, Output = True>,
{
    fn expand(message: &[u8], tag: &[u8], output: &mut [u8]) {
        let (length, tags) =
            (NonZero::new(output.len() as u16).expect("the length is a constant"), [tag]);
        <ExpandMsgXmd<D> as ExpandMsg<U16>>::expand_message(&[message], &tags, length)
            .ok()
            .and_then(|mut expander| expander.fill_bytes(output).ok())
            .expect("only an empty tag, or a long output, is refused");
    }
}

/// Why a batch was not hashed. No output was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HashError {
    /// The domain separation tag is empty, which RFC 9380 forbids.
    EmptyTag,
    /// The slices differ in length.
    LengthMismatch,
}

impl fmt::Display for HashError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyTag => formatter.write_str("the domain separation tag is empty"),
            Self::LengthMismatch => LengthMismatch.fmt(formatter),
        }
    }
}

impl core::error::Error for HashError {}

fn finish<D: Digest<OutputSize = U64>>(hasher: D) -> Zeroizing<[u8; 64]> {
    Zeroizing::new(hasher.finalize().into())
}

/// **Not on ecGFp5,** where 64 bytes are too few for two field elements.
impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// [`from_uniform_bytes`](Self::from_uniform_bytes) of the input's digest.
    pub fn hash_from_bytes<D: Digest<OutputSize = U64>>(input: &[u8]) -> Self {
        Self::from_hash(D::new_with_prefix(input))
    }

    /// The same for all that a hasher was fed.
    pub fn from_hash<D: Digest<OutputSize = U64>>(hasher: D) -> Self {
        Self::from_uniform_bytes(&finish(hasher))
    }
}

impl<G: MapToCurve, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Hashes to an element whose logarithm nobody knows, in constant time, with a domain separation tag. An empty
    /// tag gives `None`, since RFC 9380 forbids it.
    ///
    /// On do255e and do255s this is `from_uniform_bytes` of the RFC's `expand_message_xmd`. On ecGFp5 it is the RFC's
    /// `hash_to_curve`, with the simplified SWU map and `L = 24`.
    #[doc(alias = "hash_to_curve")]
    pub fn hash_with_tag<D: TaggedHash>(input: &[u8], tag: &[u8]) -> Option<Self> {
        (!tag.is_empty()).then(|| {
            Self::new(map::<G, B>(&G::hash_to_field(|bytes| D::expand(input, tag, bytes))))
        })
    }

    /// Sets `points[i]` to [`hash_with_tag`](Self::hash_with_tag) of `inputs[i]`, with the maps on the SIMD lanes.
    pub fn hash_with_tag_batch<D: TaggedHash>(
        inputs: &[impl AsRef<[u8]> + Sync],
        tag: &[u8],
        points: &mut [Self],
    ) -> Result<(), HashError> {
        LengthMismatch::check([inputs.len(), points.len()])
            .map_err(|_| HashError::LengthMismatch)?;
        if tag.is_empty() {
            return Err(HashError::EmptyTag);
        }
        Self::map_each(
            2,
            &|i| G::hash_to_field(|bytes| D::expand(inputs[i].as_ref(), tag, bytes)),
            points,
        );
        Ok(())
    }
}

/// The result is uniform for an order of up to 384 bits.
impl<G: GroupParameters> Scalar<G> {
    /// The input's digest as a little-endian integer, modulo r.
    pub fn hash_from_bytes<D: Digest<OutputSize = U64>>(input: &[u8]) -> Self {
        Self::from_hash(D::new_with_prefix(input))
    }

    /// The same for all that a hasher was fed.
    pub fn from_hash<D: Digest<OutputSize = U64>>(hasher: D) -> Self {
        Self::from_bytes_reduced(&*finish(hasher))
    }

    /// The same for 64 bytes of RFC 9380's `expand_message_xmd`, with a domain separation tag. An empty
    /// tag gives `None`, since the RFC forbids it.
    pub fn hash_with_tag<D: TaggedHash>(input: &[u8], tag: &[u8]) -> Option<Self> {
        let mut bytes = Zeroizing::new([0; 64]);
        (!tag.is_empty()).then(|| {
            D::expand(input, tag, &mut *bytes);
            Self::from_bytes_reduced(&*bytes)
        })
    }
}

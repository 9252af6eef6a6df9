//! Hashing to points and to scalars, with any digest.

use core::num::NonZero;

use digest::block_api::BlockSizeUser;
use digest::consts::{True, U16, U32, U64};
use digest::typenum::{IsGreaterOrEqual, IsLessOrEqual};
use digest::{Digest, FixedOutput, HashMarker};
use doubleodd_field::Backend;
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander};
use zeroize::Zeroizing;

use crate::encoding::Encoding;
use crate::{GroupParameters, MapToGroup, Point, Scalar};

/// A hash function of 32 bytes or more that RFC 9380's `expand_message_xmd` takes.
///
/// Every such [`Digest`] has it. Use it as a bound.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a hash function of at least 32 bytes")]
pub trait TaggedHash {
    /// 64 bytes, or `None` for an empty tag.
    #[doc(hidden)]
    fn expand(message: &[u8], tag: &[u8]) -> Option<Zeroizing<[u8; 64]>>;
}

impl<D: BlockSizeUser + Default + FixedOutput + HashMarker> TaggedHash for D
where
    D::OutputSize:
        IsLessOrEqual<D::BlockSize, Output = True> + IsGreaterOrEqual<U32, Output = True>,
{
    fn expand(message: &[u8], tag: &[u8]) -> Option<Zeroizing<[u8; 64]>> {
        let (mut bytes, tags) = (Zeroizing::new([0; 64]), [tag]);
        let expander = <ExpandMsgXmd<D> as ExpandMsg<U16>>::expand_message(
            &[message],
            &tags,
            NonZero::new(64)?,
        );
        expander.ok()?.fill_bytes(&mut *bytes).ok()?;
        Some(bytes)
    }
}

fn finish<D: Digest<OutputSize = U64>>(hasher: D) -> Zeroizing<[u8; 64]> {
    Zeroizing::new(hasher.finalize().into())
}

impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// [`from_uniform_bytes`](Self::from_uniform_bytes) of the input's digest.
    pub fn hash_from_bytes<D: Digest<OutputSize = U64>>(input: &[u8]) -> Self {
        Self::from_hash(D::new_with_prefix(input))
    }

    /// The same for all that a hasher was fed.
    pub fn from_hash<D: Digest<OutputSize = U64>>(hasher: D) -> Self {
        Self::from_uniform_bytes(&finish(hasher))
    }

    /// [`from_uniform_bytes`](Self::from_uniform_bytes) of RFC 9380's `expand_message_xmd`, with a
    /// domain separation tag. An empty tag gives `None`, since the RFC forbids it.
    #[doc(alias = "hash_to_curve")]
    pub fn hash_with_tag<D: TaggedHash>(input: &[u8], tag: &[u8]) -> Option<Self> {
        Some(Self::from_uniform_bytes(&*D::expand(input, tag)?))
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
        Some(Self::from_bytes_reduced(&*D::expand(input, tag)?))
    }
}

//! Points to and from bytes and text.

use core::fmt;
use core::hash::{Hash, Hasher};

use doubleodd_field::Backend;
use doubleodd_field::internal::Bytes;
use subtle::CtOption;

use super::Point;
use crate::encoding::Encoding;
use crate::error::exact_length;
use crate::kernel::decode::{decode, decode_batch, is_canonical};
use crate::kernel::encode::encode;
use crate::raw::FieldBytes;
use crate::text::parse_hex;
use crate::{DecodeError, GroupParameters, LengthMismatch, parallel};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Decodes an element. Each has exactly one encoding, and all other bytes are refused.
    ///
    /// This is constant-time whether or not it succeeds. `try_from` takes a slice and names the
    /// cause of a refusal.
    pub fn from_bytes(bytes: &FieldBytes<G>) -> CtOption<Self> {
        let (point, is_valid) = decode::<G, B>(E::IS_XW, bytes);
        CtOption::new(Self::new(point), is_valid.into())
    }

    /// The canonical encoding.
    pub fn to_bytes(&self) -> FieldBytes<G> {
        let mut encodings = [Bytes::ZERO];
        Self::encode(core::slice::from_ref(self), &mut encodings);
        encodings[0]
    }

    /// Decodes many elements on the SIMD lanes, with a verdict for each.
    pub fn from_bytes_batch(
        encodings: &[FieldBytes<G>],
        points: &mut [CtOption<Self>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([encodings.len(), points.len()])?;
        parallel::fill(points, parallel::LIGHT_ITEMS, |range, points| {
            decode_batch::<G, B>(E::IS_XW, &encodings[range], &mut |i, &(point, is_valid)| {
                points[i] = CtOption::new(Self::new(point), is_valid.into());
            });
        });
        Ok(())
    }

    /// Encodes many elements, with one batch inversion.
    #[doc(alias = "double_and_compress_batch")]
    pub fn to_bytes_batch(
        points: &[Self],
        encodings: &mut [FieldBytes<G>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), encodings.len()])?;
        parallel::fill(encodings, 8 * parallel::LIGHT_ITEMS, |range, encodings| {
            Self::encode(&points[range], encodings)
        });
        Ok(())
    }

    fn encode(points: &[Self], outputs: &mut [FieldBytes<G>]) {
        encode::<G, B>(E::IS_XW, &|i| &points[i].raw, outputs);
    }
}

/// Reveals whether the bytes were accepted and why not, and nothing more of them.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> TryFrom<&[u8]> for Point<G, E, B> {
    type Error = DecodeError;

    fn try_from(bytes: &[u8]) -> Result<Self, DecodeError> {
        let bytes = exact_length(bytes)?;
        Self::from_bytes(&bytes).into_option().ok_or_else(|| {
            let is_canonical = is_canonical::<G>(&bytes).to_bool_vartime();
            if is_canonical { DecodeError::NotInGroup } else { DecodeError::NonCanonical }
        })
    }
}

crate::forms!([G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Point<G, E, B>, DecodeError, parse_hex::<FieldBytes<G>>);

/// Hashes the encoding, which takes an inversion. A [`CompressedPoint`](crate::CompressedPoint) makes
/// a faster key.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Hash for Point<G, E, B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_bytes().as_ref().hash(state);
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> fmt::Debug for Point<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Point({self})")
    }
}

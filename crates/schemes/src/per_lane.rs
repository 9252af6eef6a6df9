//! Checking many signatures, each by itself and in a SIMD lane of its own, in variable time.
//!
//! Every scheme here recovers the commitment as `R = a·pk + b·G`, for scalars that the signature gives, and
//! then tests R's encoding.

use doubleodd_field::internal::Bytes;
use doubleodd_field::{Backend, Prime};
use doubleodd_group::encoding::Encoding;
use doubleodd_group::internal::fill;
use doubleodd_group::{GroupParameters, Point, Scalar};

use crate::Error;

/// The signatures that share an inversion, or a sum. Their scratch space is on the stack.
pub(crate) const CHUNK: usize = 16;

/// The fewest signatures that are worth a thread's share.
const SHARE: usize = 64;

/// Calls `verify` on parts of the verdicts, with the index of each part's first. It is `Ok` if all are true.
pub(crate) fn fill_verdicts(
    verdicts: &mut [bool],
    verify: impl Fn(usize, &mut [bool]) + Sync,
) -> Result<(), Error> {
    fill(verdicts, SHARE, |range, verdicts| verify(range.start, verdicts));
    if verdicts.contains(&false) { Err(Error::InvalidSignature) } else { Ok(()) }
}

/// Sets each verdict to whether signature i `accepts` the encoding of its R, where `terms(i)` is `(pk, a, b)`.
#[inline(never)]
pub(crate) fn verify_per_lane<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    terms: impl Fn(usize) -> (Point<G, E, B>, Scalar<G>, Scalar<G>),
    accepts: impl Fn(usize, &<G::Prime as Prime>::Bytes) -> bool,
    verdicts: &mut [bool],
) {
    let [mut keys, mut commitments] = [[Point::IDENTITY; CHUNK]; 2];
    let ([mut a, mut b], mut encodings) = ([[Scalar::ZERO; CHUNK]; 2], [Bytes::ZERO; CHUNK]);
    for (start, verdicts) in (0..).step_by(CHUNK).zip(verdicts.chunks_mut(CHUNK)) {
        let count = verdicts.len();
        (0..count).for_each(|i| (keys[i], a[i], b[i]) = terms(start + i));
        let commitments = &mut commitments[..count];
        let lengths_match = Point::mul_add_base_batch_vartime(
            &keys[..count],
            &a[..count],
            &b[..count],
            commitments,
        )
        .and_then(|()| Point::to_bytes_batch(commitments, &mut encodings[..count]));
        for (i, verdict) in verdicts.iter_mut().enumerate() {
            *verdict = lengths_match.is_ok() && accepts(start + i, &encodings[i]);
        }
    }
}

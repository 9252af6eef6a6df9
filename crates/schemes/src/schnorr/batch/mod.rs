//! Batch verification, in variable time.
//!
//! A batch is cut into chunks of 16. do255 first tries a chunk as one [`weighted_sum`]. If that fails, and
//! always for jq255, each signature's R is computed in a lane of its own, and one batch inversion encodes
//! them all. `verifier.rs` has a heap, and so can take a whole batch as one sum.

#[cfg(all(test, feature = "do255e", feature = "do255s"))]
mod tests;
#[cfg(feature = "alloc")]
mod verifier;
mod weighted_sum;

#[cfg(feature = "alloc")]
pub use verifier::BatchVerifier;

use self::weighted_sum::{Items, Terms, weighted_sum_holds};
use super::signature::Signature;
use super::verify::{Item, verify};
use crate::keys::{PublicKey, Signing};
use crate::per_lane::{CHUNK, fill_verdicts, verify_per_lane};
use crate::protocol::{HashToWeights, Protocol};
use crate::suite::{Point, Scalar, Suite};
use crate::{Error, Message};

/// With fewer, a weighted sum that fails would about double the time.
const FEWEST_COMBINED: usize = 4;
impl<S: Suite> PublicKey<S, Signing> {
    /// Checks many signatures on the SIMD lanes, in variable time and with no allocation.
    ///
    /// `verdicts[i]` is whether [`verify_message`](Self::verify_message) accepts signature i. The result
    /// is `Ok` only if all are valid. After [`Error::LengthMismatch`] the verdicts are untouched.
    ///
    /// For signatures that the `Signer` trait made, pass the suite's `default_message`: on jq255 that is not
    /// [`Message::raw`].
    ///
    /// It takes no randomness. do255 checks up to 16 signatures as one linear combination, with weights hashed
    /// from all of them, and each by itself if that fails. Finding a bad one that passes there takes about
    /// 2¹²⁷ hashes, as much work as finding a secret key.
    pub fn verify_batch(
        keys: &[Self],
        messages: &[Message],
        signatures: &[Signature<S>],
        verdicts: &mut [bool],
    ) -> Result<(), Error> {
        if [messages.len(), signatures.len(), verdicts.len()] != [keys.len(); 3] {
            return Err(Error::LengthMismatch);
        }
        let item = |i: usize| Item {
            key: &keys[i].inner,
            message: messages[i],
            signature: &signatures[i],
        };
        fill_verdicts(verdicts, |start, verdicts| verify_each(&|i| item(start + i), verdicts))
    }
}

/// Checks as many items as there are verdicts.
#[inline(never)]
pub(crate) fn verify_each<S: Suite>(items: Items<S>, verdicts: &mut [bool]) {
    // After a bad signature more are likely, and a sum that fails is wasted.
    let mut all_were_valid = true;
    for (start, verdicts) in (0..).step_by(CHUNK).zip(verdicts.chunks_mut(CHUNK)) {
        let (items, count) = (&|i| items(start + i), verdicts.len());
        if const { S::Protocol::WEIGHTS.is_some() } && count < FEWEST_COMBINED {
            return (0..count).for_each(|i| verdicts[i] = verify(&items(i)));
        }
        let mut challenges = [Scalar::<S>::ZERO; CHUNK];
        (0..count).for_each(|i| challenges[i] = items(i).challenge());
        if const { S::Protocol::WEIGHTS.is_some() }
            && let Some(hash) = S::Protocol::WEIGHTS
            && all_were_valid
            && chunk_holds(items, &challenges[..count], hash)
        {
            verdicts.fill(true);
        } else {
            verify_one_to_a_lane(items, &challenges[..count], verdicts);
            all_were_valid = !verdicts.contains(&false);
        }
    }
}

/// The weighted sum of at most one chunk, on the stack. Each item's key is a term of its own.
#[inline(never)]
fn chunk_holds<S: Suite>(items: Items<S>, challenges: &[Scalar<S>], hash: HashToWeights) -> bool {
    let terms = Terms {
        key: &|i| &items(i).key.point,
        key_of_item: &|i| i,
        commitments: &mut [Point::<S>::IDENTITY; CHUNK][..challenges.len()],
        scalars: &mut [Scalar::<S>::ZERO; 2 * CHUNK][..2 * challenges.len()],
    };
    weighted_sum_holds(items, challenges, hash, terms)
}

/// Checks each item by itself, given its challenge.
fn verify_one_to_a_lane<S: Suite>(
    items: Items<S>,
    challenges: &[Scalar<S>],
    verdicts: &mut [bool],
) {
    let terms = |i: usize| (items(i).key.point, -challenges[i], items(i).signature.s);
    verify_per_lane(terms, |i, commitment| items(i).matches(commitment), verdicts);
}

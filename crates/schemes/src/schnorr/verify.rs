use doubleodd_group::internal::fill;

use super::Signature;
use crate::keys::{PublicKey, Signing};
use crate::protocol::{Block, Protocol};
use crate::suite::{Point, Scalar, Suite};
use crate::{Error, Message};

/// The signatures that share an inversion. Their scratch space is on the stack.
const CHUNK: usize = 64;

impl<S: Suite> PublicKey<S, Signing> {
    /// Checks a signature, in variable time.
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let commitment =
            self.point.mul_add_base_vartime(&-self.challenge(&message, signature), &signature.s);
        if self.accepts(&commitment.to_bytes(), &message, signature) {
            Ok(())
        } else {
            Err(Error::InvalidSignature)
        }
    }

    /// Checks many signatures on the SIMD lanes, in variable time and with no allocation.
    ///
    /// Each is checked by itself, with no randomness, so `verdicts[i]` is exactly whether
    /// [`verify_message`](Self::verify_message) accepts it. The result is `Ok` only if all are valid.
    /// After [`Error::LengthMismatch`] the verdicts are untouched.
    pub fn verify_batch(
        keys: &[Self],
        messages: &[Message],
        signatures: &[Signature<S>],
        verdicts: &mut [bool],
    ) -> Result<(), Error> {
        if [messages.len(), signatures.len(), verdicts.len()] != [keys.len(); 3] {
            return Err(Error::LengthMismatch);
        }
        fill(verdicts, CHUNK, |range, verdicts| {
            for (start, verdicts) in range.step_by(CHUNK).zip(verdicts.chunks_mut(CHUNK)) {
                let outcome = Self::verify_chunk(
                    &keys[start..],
                    &messages[start..],
                    &signatures[start..],
                    verdicts,
                );
                debug_assert!(outcome.is_ok());
            }
        });
        if verdicts.contains(&false) { Err(Error::InvalidSignature) } else { Ok(()) }
    }

    /// Checks as many signatures as there are verdicts.
    fn verify_chunk(
        keys: &[Self],
        messages: &[Message],
        signatures: &[Signature<S>],
        verdicts: &mut [bool],
    ) -> Result<(), Error> {
        let count = verdicts.len();
        verdicts.fill(false);
        let [mut points, mut commitments] = [[Point::<S>::IDENTITY; CHUNK]; 2];
        let [mut minus_c, mut s] = [[Scalar::<S>::ZERO; CHUNK]; 2];
        for i in 0..count {
            (points[i], s[i]) = (keys[i].point, signatures[i].s);
            minus_c[i] = -keys[i].challenge(&messages[i], &signatures[i]);
        }
        let (commitments, mut encodings) = (&mut commitments[..count], [[0; 32]; CHUNK]);
        Point::<S>::mul_add_base_batch_vartime(
            &points[..count],
            &minus_c[..count],
            &s[..count],
            commitments,
        )?;
        Point::<S>::to_bytes_batch(commitments, &mut encodings[..count])?;
        for i in 0..count {
            verdicts[i] = keys[i].accepts(&encodings[i], &messages[i], &signatures[i]);
        }
        Ok(())
    }

    /// The c that a signature claims.
    fn challenge(&self, message: &Message, signature: &Signature<S>) -> Scalar<S> {
        Scalar::<S>::from_bytes_reduced(&if S::Protocol::HEAD_IS_COMMITMENT {
            S::Protocol::challenge(S::NAME, &signature.head, &self.bytes, message)
        } else {
            signature.head
        })
    }

    /// Whether `s·G − c·pk`, encoded, bears the signature out.
    fn accepts(&self, commitment: &Block, message: &Message, signature: &Signature<S>) -> bool {
        signature.head
            == if S::Protocol::HEAD_IS_COMMITMENT {
                *commitment
            } else {
                S::Protocol::challenge(S::NAME, commitment, &self.bytes, message)
            }
    }
}

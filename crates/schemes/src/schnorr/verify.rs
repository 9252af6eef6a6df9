use doubleodd_group::internal::fill;

use super::Signature;
use crate::keys::{PublicKey, Signing};
use crate::operations;
use crate::protocol::{Block, Protocol};
use crate::suite::{EncodingOf, Parts, Point, Scalar, Suite};
use crate::{Error, Message};

/// The signatures that share an inversion. Their scratch space is on the stack.
const CHUNK: usize = 32;
/// The fewest that are worth a thread's share.
const SHARE: usize = 64;

type Claim<'a, S> = operations::Claim<'a, <S as Parts>::Curve, EncodingOf<S>>;
type Claims<'a, S> = operations::Claims<'a, <S as Parts>::Curve, EncodingOf<S>>;

impl<S: Suite> PublicKey<S, Signing> {
    /// Checks a signature, in variable time.
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let is_valid = const { S::OPERATIONS.verify }((&self.inner, &message, &signature.0));
        if is_valid { Ok(()) } else { Err(Error::InvalidSignature) }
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
        fill(verdicts, SHARE, |range, verdicts| {
            let claim = |i: usize| (&keys[i].inner, &messages[i], &signatures[i].0);
            (const { S::OPERATIONS.verify_each })(&|i| claim(range.start + i), verdicts);
        });
        if verdicts.contains(&false) { Err(Error::InvalidSignature) } else { Ok(()) }
    }
}

pub(crate) fn verify<S: Suite>(claim @ (key, _, signature): Claim<S>) -> bool {
    let key = key.point.with_backend::<S::Backend>();
    accepts::<S>(claim, &key.mul_add_base_vartime(&-challenge::<S>(claim), &signature.s).to_bytes())
}

/// Checks as many claims as there are verdicts.
pub(crate) fn verify_each<S: Suite>(claims: Claims<S>, verdicts: &mut [bool]) {
    let [mut keys, mut commitments] = [[Point::<S>::IDENTITY; CHUNK]; 2];
    let ([mut minus_c, mut s], mut encodings) = ([[Scalar::<S>::ZERO; CHUNK]; 2], [[0; 32]; CHUNK]);
    for (start, verdicts) in (0..).step_by(CHUNK).zip(verdicts.chunks_mut(CHUNK)) {
        let count = verdicts.len();
        for i in 0..count {
            let claim @ (key, _, signature) = claims(start + i);
            (keys[i], minus_c[i], s[i]) =
                (key.point.with_backend(), -challenge::<S>(claim), signature.s);
        }
        let commitments = &mut commitments[..count];
        let lengths_match = Point::<S>::mul_add_base_batch_vartime(
            &keys[..count],
            &minus_c[..count],
            &s[..count],
            commitments,
        )
        .and_then(|()| Point::<S>::to_bytes_batch(commitments, &mut encodings[..count]));
        for (i, verdict) in verdicts.iter_mut().enumerate() {
            *verdict = lengths_match.is_ok() && accepts::<S>(claims(start + i), &encodings[i]);
        }
    }
}

/// The c that a signature claims.
fn challenge<S: Suite>((key, message, signature): Claim<S>) -> Scalar<S> {
    Scalar::<S>::from_bytes_reduced(&if S::Protocol::HEAD_IS_COMMITMENT {
        S::Protocol::challenge(S::NAME, &signature.head, &key.bytes, message)
    } else {
        signature.head
    })
}

/// Whether `s·G − c·pk`, encoded, bears the signature out.
fn accepts<S: Suite>((key, message, signature): Claim<S>, commitment: &Block) -> bool {
    signature.head
        == if S::Protocol::HEAD_IS_COMMITMENT {
            *commitment
        } else {
            S::Protocol::challenge(S::NAME, commitment, &key.bytes, message)
        }
}

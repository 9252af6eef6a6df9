use doubleodd_group::GroupParameters;
use doubleodd_group::internal::fill;

use super::Signature;
use super::lattice::shortening_factor_vartime;
use super::one_sum::hold_as_one_sum;
use crate::keys::{PublicKey, Signing};
use crate::operations;
use crate::protocol::{Block, Protocol};
use crate::suite::{EncodingOf, Parts, Point, Scalar, Suite};
use crate::{Error, Message};

/// The signatures that share a sum or an inversion. Their scratch space is on the stack.
pub(super) const CHUNK: usize = 16;
/// With fewer, a sum that fails would about double the time.
const FEWEST_IN_A_SUM: usize = 4;
/// The fewest that are worth a thread's share.
const SHARE: usize = 64;

type Claim<'a, S> = operations::Claim<'a, <S as Parts>::Curve, EncodingOf<S>>;
pub(super) type Claims<'a, S> = operations::Claims<'a, <S as Parts>::Curve, EncodingOf<S>>;

impl<S: Suite> PublicKey<S, Signing> {
    /// Checks a signature, in variable time.
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let is_valid = const { S::OPERATIONS.verify }((&self.inner, &message, &signature.0));
        if is_valid { Ok(()) } else { Err(Error::InvalidSignature) }
    }

    /// Checks many signatures on the SIMD lanes, in variable time and with no allocation.
    ///
    /// `verdicts[i]` is whether [`verify_message`](Self::verify_message) accepts signature i. The result
    /// is `Ok` only if all are valid. After [`Error::LengthMismatch`] the verdicts are untouched.
    ///
    /// It takes no randomness. do255 checks up to 16 signatures as one sum, with weights hashed from all
    /// of them, and each by itself if that fails. Finding a bad one that passes in a sum takes about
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
        fill(verdicts, SHARE, |range, verdicts| {
            let claim = |i: usize| (&keys[i].inner, &messages[i], &signatures[i].0);
            (const { S::OPERATIONS.verify_each })(&|i| claim(range.start + i), verdicts);
        });
        if verdicts.contains(&false) { Err(Error::InvalidSignature) } else { Ok(()) }
    }
}

pub(crate) fn verify<S: Suite>(claim @ (key, _, signature): Claim<S>) -> bool {
    let (key, c) = (&key.point, challenge::<S>(claim));
    // Antipa and others: `v·R + (v·c)·pk = (v·s)·G` takes half the doublings for a suitable v. A short c
    // or an endomorphism does that already, and without a table `(v·s)·G` needs them all.
    if const {
        S::Protocol::HEAD_IS_COMMITMENT
            && S::Curve::ENDOMORPHISM.is_none()
            && S::Curve::BASE_TABLE.is_some()
    } {
        let (mut r, v) = ([*key], shortening_factor_vartime(&c));
        return Point::<S>::decode_all_vartime(&[signature.head], &mut r)
            && Point::<S>::sum_is_base_multiple_vartime(
                &[&r[0], key],
                &[v, v * c],
                &(v * signature.s),
            );
    }
    let commitment = key.with_backend::<S::Backend>().mul_add_base_vartime(&-c, &signature.s);
    accepts::<S>(claim, &commitment.to_bytes())
}

/// Checks as many claims as there are verdicts.
pub(crate) fn verify_each<S: Suite>(claims: Claims<S>, verdicts: &mut [bool]) {
    // After a bad signature more are likely, and a sum that fails is wasted.
    let mut all_were_valid = true;
    for (start, verdicts) in (0..).step_by(CHUNK).zip(verdicts.chunks_mut(CHUNK)) {
        let (claims, count) = (&|i| claims(start + i), verdicts.len());
        if const { S::Protocol::WEIGHTS.is_some() } && count < FEWEST_IN_A_SUM {
            return (0..count).for_each(|i| verdicts[i] = verify::<S>(claims(i)));
        }
        let mut challenges = [Scalar::<S>::ZERO; CHUNK];
        (0..count).for_each(|i| challenges[i] = challenge::<S>(claims(i)));
        if const { S::Protocol::WEIGHTS.is_some() }
            && let Some(weigh) = S::Protocol::WEIGHTS
            && all_were_valid
            && hold_as_one_sum::<S>(claims, &challenges[..count], weigh)
        {
            verdicts.fill(true);
        } else {
            verify_one_to_a_lane::<S>(claims, &challenges[..count], verdicts);
            all_were_valid = !verdicts.contains(&false);
        }
    }
}

#[inline(never)]
fn verify_one_to_a_lane<S: Suite>(
    claims: Claims<S>,
    challenges: &[Scalar<S>],
    verdicts: &mut [bool],
) {
    let [mut keys, mut commitments] = [[Point::<S>::IDENTITY; CHUNK]; 2];
    let ([mut minus_c, mut s], mut encodings) = ([[Scalar::<S>::ZERO; CHUNK]; 2], [[0; 32]; CHUNK]);
    let count = challenges.len();
    for (i, c) in challenges.iter().enumerate() {
        let (key, _, signature) = claims(i);
        (keys[i], minus_c[i], s[i]) = (key.point.with_backend(), -c, signature.s);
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
        *verdict = lengths_match.is_ok() && accepts::<S>(claims(i), &encodings[i]);
    }
}

/// The c that a signature claims.
pub(super) fn challenge<S: Suite>((key, message, signature): Claim<S>) -> Scalar<S> {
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

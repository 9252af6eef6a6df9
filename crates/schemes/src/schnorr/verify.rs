//! Verifying one signature, in variable time.
//!
//! A signature is valid if `R = s·G − c·pk`, where c hashes R, pk and the message. A do255 signature
//! carries R, and a jq255 signature c. The verifier computes R from c, and compares. Only do255s
//! with a table differs: it decodes R, and checks the equation times a short factor. Here G is the generator.

use doubleodd_group::GroupParameters;
use doubleodd_group::internal::{
    decode_each_vartime, sum_is_base_multiple_vartime, to_bytes_vartime,
};

use super::lattice_vartime::shortening_factor_vartime;
use super::signature::Signature;
use crate::keys::{PublicKey, Signing};
use crate::protocol::{Block, Protocol};
use crate::suite::{DecodedKeyOf, Scalar, Suite};
use crate::{Error, Message};

impl<S: Suite> PublicKey<S, Signing> {
    /// Checks a signature, in variable time. For one that the `Signer` trait made, pass the suite's
    /// `default_message`.
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let is_valid = verify(&Item { key: &self.inner, message, signature });
        if is_valid { Ok(()) } else { Err(Error::InvalidSignature) }
    }
}

/// A signature, with the key and message to check it against.
pub(crate) struct Item<'a, S: Suite> {
    pub key: &'a DecodedKeyOf<S>,
    pub message: Message<'a>,
    pub signature: &'a Signature<S>,
}

impl<S: Suite> Item<'_, S> {
    /// c.
    pub fn challenge(&self) -> Scalar<S> {
        let r_or_c = &self.signature.r_or_c;
        Scalar::<S>::from_bytes_reduced(&if S::Protocol::SIGNATURE_HAS_R {
            self.hash(r_or_c)
        } else {
            *r_or_c
        })
    }

    /// Whether the signature is valid, given the encoding of `s·G − c·pk`.
    pub fn matches(&self, commitment: &Block) -> bool {
        let expected =
            if S::Protocol::SIGNATURE_HAS_R { *commitment } else { self.hash(commitment) };
        self.signature.r_or_c == expected
    }

    fn hash(&self, commitment: &Block) -> Block {
        S::Protocol::challenge(S::NAME, commitment, &self.key.bytes, &self.message)
    }
}

#[inline(never)]
pub(crate) fn verify<S: Suite>(item: &Item<S>) -> bool {
    let (key, c, s) = (&item.key.point, item.challenge(), &item.signature.s);
    // `v·R + (v·c)·pk = (v·s)·G` takes half the doublings, for the v of `lattice_vartime`. A short c or an
    // endomorphism does that already, and without a table `(v·s)·G` needs them all.
    if const {
        S::Protocol::SIGNATURE_HAS_R
            && S::Curve::ENDOMORPHISM.is_none()
            && S::Curve::BASE_TABLE.is_some()
    } {
        let (mut r, v) = (None, shortening_factor_vartime(&c));
        decode_each_vartime(&[item.signature.r_or_c], |_, point| r = point);
        return r.is_some_and(|r| {
            sum_is_base_multiple_vartime(&|i| [&r, key][i], &[v, v * c], &(v * s))
        });
    }
    item.matches(&to_bytes_vartime(&key.mul_add_base_vartime(&-c, s)))
}

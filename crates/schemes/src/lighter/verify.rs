//! Public keys and verification, in variable time.
//!
//! A signature is valid if `e = H(R ‖ m) mod r` for `R = s·G + e·pk`. It does not carry R, so a batch cannot be
//! checked as one linear combination. Each signature's R is computed in a lane of its own.

use core::fmt;

use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::encoding::Xw;
use doubleodd_group::internal::{Layout, to_bytes_vartime};
use ecgfp5::backend::Backend;
use ecgfp5::{EcGFp5, PointOn};

use super::hash::MessageHash;
use super::signature::Signature;
use super::text::parse;
use crate::Error;
use crate::keys::{DecodedKey, PreparedKey, public_key};
use crate::per_lane::{fill_verdicts, verify_per_lane};

/// A [`VerifyingKey`](super::VerifyingKey) on the backend `B`: an element other than the neutral.
#[derive(Clone, Copy)]
pub struct VerifyingKeyOn<B> {
    inner: DecodedKey<EcGFp5, Xw, B>,
}

public_key!([B] [B: Backend<Goldilocks5>] VerifyingKeyOn<B>, PointOn<B>, 40, parse);

impl<B: Backend<Goldilocks5>> VerifyingKeyOn<B> {
    pub(super) fn new(inner: DecodedKey<EcGFp5, Xw, B>) -> Self {
        Self { inner }
    }

    /// Checks a signature, in variable time.
    #[inline(never)]
    pub fn verify_hash(&self, hash: &MessageHash, signature: &Signature) -> Result<(), Error> {
        let commitment = self.inner.point.mul_add_base_vartime(&signature.e, &signature.s);
        check(hash, signature, &to_bytes_vartime(&commitment))
    }

    /// Checks many signatures on the SIMD lanes, in variable time and with no allocation.
    ///
    /// `verdicts[i]` is whether [`verify_hash`](Self::verify_hash) accepts signature i. The result is `Ok` only
    /// if all are valid. After [`Error::LengthMismatch`] the verdicts are untouched.
    pub fn verify_batch(
        keys: &[Self],
        hashes: &[MessageHash],
        signatures: &[Signature],
        verdicts: &mut [bool],
    ) -> Result<(), Error> {
        if [hashes.len(), signatures.len(), verdicts.len()] != [keys.len(); 3] {
            return Err(Error::LengthMismatch);
        }
        fill_verdicts(verdicts, |start, verdicts| {
            Self::verify_each(&keys[start..], &hashes[start..], &signatures[start..], verdicts)
        })
    }

    /// Checks as many as there are verdicts.
    #[inline(never)]
    pub(super) fn verify_each(
        keys: &[Self],
        hashes: &[MessageHash],
        signatures: &[Signature],
        verdicts: &mut [bool],
    ) {
        let terms = |i: usize| (keys[i].inner.point, signatures[i].e, signatures[i].s);
        verify_per_lane(terms, |i, r| check(&hashes[i], &signatures[i], r).is_ok(), verdicts);
    }

    /// Computes a table of 80 KiB, with which each signature under this key is checked faster.
    ///
    /// With the `alloc` feature the table is on the heap. Otherwise it is in the result, and this takes up to three
    /// times that much stack.
    #[inline(never)]
    pub fn prepare(&self) -> PreparedVerifyingKeyOn<B> {
        PreparedVerifyingKeyOn(PreparedKey::new(&self.inner, Layout::MEDIUM))
    }
}

/// A [`PreparedVerifyingKey`](super::PreparedVerifyingKey) on the backend `B`.
#[derive(Clone)]
pub struct PreparedVerifyingKeyOn<B>(
    PreparedKey<EcGFp5, Xw, B, [u64; 10 * Layout::MEDIUM.entries(319)]>,
);

impl<B: Backend<Goldilocks5>> PreparedVerifyingKeyOn<B> {
    /// Gives what the key's own `verify_hash` gives, in variable time.
    #[inline(never)]
    pub fn verify_hash(&self, hash: &MessageHash, signature: &Signature) -> Result<(), Error> {
        check(hash, signature, &self.0.commitment_vartime(&signature.e, &signature.s))
    }
}

/// Whether the signature's e is the challenge for this encoding of R.
fn check(hash: &MessageHash, signature: &Signature, commitment: &[u8; 40]) -> Result<(), Error> {
    if hash.challenge(commitment) == signature.e { Ok(()) } else { Err(Error::InvalidSignature) }
}

impl<B: Backend<Goldilocks5>> fmt::Debug for VerifyingKeyOn<B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "VerifyingKey({self})")
    }
}

impl<B: Backend<Goldilocks5>> fmt::Debug for PreparedVerifyingKeyOn<B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("PreparedVerifyingKey")
            .field(&VerifyingKeyOn::new(self.0.key))
            .finish()
    }
}

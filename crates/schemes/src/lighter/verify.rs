//! Public keys and verification, in variable time.
//!
//! A signature is valid if `e = H(R ‖ m) mod r` for `R = s·G + e·pk`. It does not carry R, so a batch cannot be
//! checked as one linear combination. Each signature's R is computed in a lane of its own.

use core::fmt;
use core::hash::{Hash, Hasher};

use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::internal::{Layout, Table, exact_length};
use ecgfp5::PointOn;
use ecgfp5::backend::Backend;

use super::Scalar;
use super::hash::MessageHash;
use super::signature::Signature;
use crate::Error;
use crate::per_lane::{fill_verdicts, verify_per_lane};

/// A [`VerifyingKey`](super::VerifyingKey) on the backend `B`: an element other than the neutral.
#[derive(Clone, Copy)]
pub struct VerifyingKeyOn<B> {
    pub(super) point: PointOn<B>,
    pub(super) bytes: [u8; 40],
}

impl<B: Backend<Goldilocks5>> VerifyingKeyOn<B> {
    /// Decodes a key. The neutral is refused.
    pub fn from_bytes(bytes: &[u8; 40]) -> Result<Self, Error> {
        let point = PointOn::<B>::try_from(&bytes[..])?;
        if point.is_identity().into() {
            Err(Error::NeutralKey)
        } else {
            Ok(Self { point, bytes: *bytes })
        }
    }

    /// The encoding.
    pub fn to_bytes(&self) -> [u8; 40] {
        self.bytes
    }

    /// The element.
    pub fn to_point(&self) -> PointOn<B> {
        self.point
    }

    /// Checks a signature, in variable time.
    #[inline(never)]
    pub fn verify_hash(&self, hash: &MessageHash, signature: &Signature) -> Result<(), Error> {
        let Signature { e, s } = signature;
        check(hash, e, &self.point.mul_add_base_vartime(e, s))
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
        let terms = |i: usize| (keys[i].point, signatures[i].e, signatures[i].s);
        verify_per_lane(terms, |i, r| hashes[i].challenge(r) == signatures[i].e, verdicts);
    }

    /// Computes a table of 80 KiB, with which each signature under this key is checked faster.
    ///
    /// It takes no heap, and so up to three times that much stack.
    #[inline(never)]
    pub fn prepare(&self) -> PreparedVerifyingKeyOn<B> {
        let mut prepared = PreparedVerifyingKeyOn { table: [[[0; 5]; 2]; _], key: *self };
        self.point.fill_table(LAYOUT, &mut prepared.table);
        prepared
    }
}

/// The layout of a prepared key's table.
const LAYOUT: Layout = Layout::MEDIUM;

/// A [`PreparedVerifyingKey`](super::PreparedVerifyingKey) on the backend `B`.
#[derive(Clone)]
pub struct PreparedVerifyingKeyOn<B> {
    table: [[[u64; 5]; 2]; LAYOUT.entries(319)],
    key: VerifyingKeyOn<B>,
}

impl<B: Backend<Goldilocks5>> PreparedVerifyingKeyOn<B> {
    /// Gives what the key's own `verify_hash` gives, in variable time.
    #[inline(never)]
    pub fn verify_hash(&self, hash: &MessageHash, signature: &Signature) -> Result<(), Error> {
        let Signature { e, s } = signature;
        let table = Table { entries: &self.table, layout: LAYOUT };
        check(hash, e, &PointOn::<B>::mul_table_add_base_vartime(table, e, s))
    }
}

/// Whether e is the challenge for this R.
fn check<B: Backend<Goldilocks5>>(
    hash: &MessageHash,
    e: &Scalar,
    r: &PointOn<B>,
) -> Result<(), Error> {
    if hash.challenge(&r.to_bytes()) == *e { Ok(()) } else { Err(Error::InvalidSignature) }
}

impl<B: Backend<Goldilocks5>> fmt::Debug for PreparedVerifyingKeyOn<B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("PreparedVerifyingKey").field(&self.key).finish()
    }
}

impl<B: Backend<Goldilocks5>> TryFrom<&[u8]> for VerifyingKeyOn<B> {
    type Error = Error;
    fn try_from(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_bytes(&exact_length(bytes)?)
    }
}

impl<B> PartialEq for VerifyingKeyOn<B> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl<B> Eq for VerifyingKeyOn<B> {}

impl<B> Hash for VerifyingKeyOn<B> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bytes.hash(state);
    }
}

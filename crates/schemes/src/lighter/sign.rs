//! Secret keys and signing, in constant time. `docs/architecture.md` follows `sign_hash` down to a machine product.

use core::fmt;
use core::str::FromStr;

use blake2::{Blake2b512, Digest};
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::encoding::Xw;
use ecgfp5::backend::Backend;
use ecgfp5::{EcGFp5, PointOn, Scalar};
use rand_core::CryptoRng;

use super::hash::MessageHash;
use super::signature::Signature;
use super::text::parse;
use super::verify::VerifyingKeyOn;
use crate::Error;
use crate::keys::{KeyPair, secret_key};
use crate::wipe::wiping_stack;

/// A [`SigningKey`](super::SigningKey) on the backend `B`: a scalar other than 0, with the public key that it
/// derives. It is wiped on drop, and so is the stack after each operation on it.
pub struct SigningKeyOn<B> {
    inner: KeyPair<EcGFp5, Xw, B>,
}

secret_key!(
    [B] [B: Backend<Goldilocks5>] SigningKeyOn<B>, EcGFp5, B, 40, 64, parse,
    "The exchange's SDKs reduce a key from r up. To do that, pass `Scalar::from_bytes_reduced(bytes).to_bytes()`."
);

impl<B: Backend<Goldilocks5>> SigningKeyOn<B> {
    fn new(inner: KeyPair<EcGFp5, Xw, B>) -> Self {
        Self { inner }
    }

    /// The key that verifies this one's signatures.
    pub fn verifying_key(&self) -> VerifyingKeyOn<B> {
        VerifyingKeyOn::new(self.inner.public)
    }

    /// Signs deterministically.
    pub fn sign_hash(&self, hash: &MessageHash) -> Signature {
        wiping_stack::<EcGFp5, B, _>(|| self.sign(hash, &[]))
    }

    /// Signs with fresh randomness, which hardens the signer against fault attacks. A bad generator does no
    /// harm.
    pub fn sign_hash_with_rng<R: CryptoRng + ?Sized>(
        &self,
        hash: &MessageHash,
        rng: &mut R,
    ) -> Signature {
        wiping_stack::<EcGFp5, B, _>(|| {
            let mut seed = [0; 32];
            rng.fill_bytes(&mut seed);
            self.sign(hash, &seed)
        })
    }

    /// The nonce is BLAKE2b of a label, the key, the hash and the seed. Only the last has no fixed length.
    /// Reducing 64 bytes modulo r leaves a bias of 2⁻¹⁹³, where 40 would leave one near 2⁻³⁰.
    #[inline(never)]
    pub(super) fn sign(&self, hash: &MessageHash, seed: &[u8]) -> Signature {
        let nonce = Blake2b512::new_with_prefix("ecgfp5-lighter-nonce:")
            .chain_update(self.inner.scalar.to_bytes())
            .chain_update(hash.to_bytes())
            .chain_update(seed);
        let k = Scalar::from_bytes_reduced(&nonce.finalize());
        let e = hash.challenge(&PointOn::<B>::mul_base(&k).to_bytes());
        Signature { s: k - e * self.inner.scalar, e }
    }
}

/// Bare or prefixed digits are read in constant time. Text that is invalid, or has white space around it,
/// is not.
impl<B: Backend<Goldilocks5>> FromStr for SigningKeyOn<B> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        wiping_stack::<EcGFp5, B, _>(|| {
            KeyPair::from_bytes(&parse::<[u8; 40]>(text)?).map(Self::new)
        })
    }
}

impl<B: Backend<Goldilocks5>> fmt::Debug for SigningKeyOn<B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("SigningKey")
            .field("public", &self.verifying_key())
            .finish_non_exhaustive()
    }
}

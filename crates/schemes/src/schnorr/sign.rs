//! Signing, in constant time.

use rand_core::{CryptoRng, TryCryptoRng};

use super::signature::Signature;
use crate::Message;
use crate::keys::{PublicKey, SecretKey, Signing};
use crate::protocol::Protocol;
use crate::suite::{KeyPairOf, Point, Scalar, Suite};
use crate::wipe::wiping_stack;

impl<S: Suite> SecretKey<S, Signing> {
    /// The key that verifies this one's signatures.
    pub fn verifying_key(&self) -> PublicKey<S, Signing> {
        self.public()
    }

    /// Signs deterministically.
    pub fn sign_message(&self, message: Message) -> Signature<S> {
        self.sign_message_with_seed(message, &[])
    }

    /// Signs with fresh randomness, which hardens the signer against fault attacks. A bad generator
    /// does no harm.
    pub fn sign_message_with_rng<R: CryptoRng + ?Sized>(
        &self,
        message: Message,
        rng: &mut R,
    ) -> Signature<S> {
        let Ok(signature) = self.sign_randomized(message, rng);
        signature
    }

    pub(crate) fn sign_randomized<R: TryCryptoRng + ?Sized>(
        &self,
        message: Message,
        rng: &mut R,
    ) -> Result<Signature<S>, R::Error> {
        wiping_stack::<S::Curve, S::Backend, _>(|| {
            let mut seed = [0; 32];
            rng.try_fill_bytes(&mut seed)?;
            Ok(sign(&self.inner, &message, &seed))
        })
    }

    /// Signs with a seed mixed into the nonce. Any seed is safe, even a repeated one; an empty seed
    /// gives the deterministic signature.
    pub fn sign_message_with_seed(&self, message: Message, seed: &[u8]) -> Signature<S> {
        wiping_stack::<S::Curve, S::Backend, _>(|| sign(&self.inner, &message, seed))
    }
}

/// The caller wipes the stack.
#[inline(never)]
pub(crate) fn sign<S: Suite>(key: &KeyPairOf<S>, message: &Message, seed: &[u8]) -> Signature<S> {
    let nonce =
        S::Protocol::nonce(S::NAME, &key.scalar.to_bytes(), &key.public.bytes, seed, message);
    let k = Scalar::<S>::from_bytes_reduced(&nonce);
    let commitment = Point::<S>::mul_base(&k).to_bytes();
    let challenge = S::Protocol::challenge(S::NAME, &commitment, &key.public.bytes, message);
    Signature {
        r_or_c: if S::Protocol::SIGNATURE_HAS_R { commitment } else { challenge },
        s: k + Scalar::<S>::from_bytes_reduced(&challenge) * key.scalar,
    }
}

//! The `signature` traits.
//!
//! Given only bytes, the jq255 suites sign their BLAKE2s digest, which is that specification's
//! default scheme. The do255 suites sign the bytes themselves.

use digest::Update;
use rand_core::TryCryptoRng;
use signature::{
    DigestSigner, DigestVerifier, Error, Keypair, MultipartSigner, MultipartVerifier,
    RandomizedDigestSigner, RandomizedSigner, SignatureEncoding, Signer, Verifier,
};

use crate::keys::{PublicKey, SecretKey, Signing};
use crate::protocol::Protocol;
use crate::schnorr::{PreparedVerifyingKey, Signature, SignatureBytes};
use crate::suite::Suite;
use crate::{Message, Prehash};

fn hash<D: Prehash>(feed: impl Fn(&mut D) -> Result<(), Error>) -> Result<Message<'static>, Error> {
    let mut hasher = D::new();
    feed(&mut hasher)?;
    Ok(Message::from_digest(hasher))
}

impl From<crate::Error> for Error {
    fn from(_: crate::Error) -> Self {
        Self::new()
    }
}

impl<S: Suite> SignatureEncoding for Signature<S>
where
    SignatureBytes<S>: From<Self>,
{
    type Repr = SignatureBytes<S>;
}

impl<S: Suite> Keypair for SecretKey<S, Signing> {
    type VerifyingKey = PublicKey<S, Signing>;

    fn verifying_key(&self) -> Self::VerifyingKey {
        self.public()
    }
}

/// It signs the suite's `default_message` of the data: on jq255 its BLAKE2s digest, and on do255 the data itself.
impl<S: Suite> Signer<Signature<S>> for SecretKey<S, Signing> {
    fn try_sign(&self, data: &[u8]) -> Result<Signature<S>, Error> {
        Ok(self.sign_message(S::Protocol::default_message(Message::raw(data))))
    }
}

/// The same signature as `Signer` gives for the pieces joined.
impl<S: Suite> MultipartSigner<Signature<S>> for SecretKey<S, Signing> {
    fn try_multipart_sign(&self, pieces: &[&[u8]]) -> Result<Signature<S>, Error> {
        Ok(self.sign_message(S::Protocol::default_message(Message::raw_pieces(pieces))))
    }
}

impl<S: Suite> RandomizedSigner<Signature<S>> for SecretKey<S, Signing> {
    fn try_sign_with_rng<R: TryCryptoRng + ?Sized>(
        &self,
        rng: &mut R,
        data: &[u8],
    ) -> Result<Signature<S>, Error> {
        self.sign_randomized(S::Protocol::default_message(Message::raw(data)), rng)
            .map_err(|_| Error::new())
    }
}

impl<S: Suite, D: Prehash + Update> DigestSigner<D, Signature<S>> for SecretKey<S, Signing> {
    fn try_sign_digest<F: Fn(&mut D) -> Result<(), Error>>(
        &self,
        feed: F,
    ) -> Result<Signature<S>, Error> {
        Ok(self.sign_message(hash(feed)?))
    }
}

impl<S: Suite, D: Prehash + Update> RandomizedDigestSigner<D, Signature<S>>
    for SecretKey<S, Signing>
{
    fn try_sign_digest_with_rng<R: TryCryptoRng + ?Sized, F: Fn(&mut D) -> Result<(), Error>>(
        &self,
        rng: &mut R,
        feed: F,
    ) -> Result<Signature<S>, Error> {
        self.sign_randomized(hash(feed)?, rng).map_err(|_| Error::new())
    }
}

impl<S: Suite> Verifier<Signature<S>> for PublicKey<S, Signing> {
    fn verify(&self, data: &[u8], signature: &Signature<S>) -> Result<(), Error> {
        Ok(self.verify_message(S::Protocol::default_message(Message::raw(data)), signature)?)
    }
}

impl<S: Suite> Verifier<Signature<S>> for PreparedVerifyingKey<S> {
    fn verify(&self, data: &[u8], signature: &Signature<S>) -> Result<(), Error> {
        Ok(self.verify_message(S::Protocol::default_message(Message::raw(data)), signature)?)
    }
}

impl<S: Suite> MultipartVerifier<Signature<S>> for PublicKey<S, Signing> {
    fn multipart_verify(&self, pieces: &[&[u8]], signature: &Signature<S>) -> Result<(), Error> {
        let message = S::Protocol::default_message(Message::raw_pieces(pieces));
        Ok(self.verify_message(message, signature)?)
    }
}

impl<S: Suite, D: Prehash + Update> DigestVerifier<D, Signature<S>> for PublicKey<S, Signing> {
    fn verify_digest<F: Fn(&mut D) -> Result<(), Error>>(
        &self,
        feed: F,
        signature: &Signature<S>,
    ) -> Result<(), Error> {
        Ok(self.verify_message(hash(feed)?, signature)?)
    }
}

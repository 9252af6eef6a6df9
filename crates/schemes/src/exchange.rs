//! Key exchange.

use core::fmt;

use doubleodd_field::Flag;
use doubleodd_field::internal::{sub_words, words_from_bytes};
use doubleodd_group::Curve;
use doubleodd_group::internal::clear_registers;
use rand_core::{CryptoRng, TryCryptoRng};
use subtle::{Choice, ConstantTimeEq};
use zeroize::{Zeroize, ZeroizeOnDrop};

use crate::Error;
use crate::keys::{DecodedKey, Exchange, PublicKey, SecretKey};
use crate::protocol::{Agreement, Block, Protocol, select};
use crate::suite::{DecodedKeyOf, KeyPairOf, Point, Suite};
use crate::wipe::wiping_stack;

/// The 32 bytes that both sides of an exchange derive. They are already a hash, fit to use as a key,
/// and are wiped on drop.
pub struct SharedSecret(Block);

impl SharedSecret {
    /// The bytes.
    pub fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

impl ConstantTimeEq for SharedSecret {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

impl Drop for SharedSecret {
    fn drop(&mut self) {
        self.0.zeroize();
        // Moving the secret may have left it there.
        clear_registers();
    }
}

impl ZeroizeOnDrop for SharedSecret {}

impl fmt::Debug for SharedSecret {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("SharedSecret(..)")
    }
}

impl<S: Suite> SecretKey<S, Exchange> {
    /// The key to send to the peer.
    pub fn public_key(&self) -> PublicKey<S, Exchange> {
        self.public()
    }

    /// The secret shared with the owner of a public key. A bad or neutral key is an error.
    pub fn diffie_hellman(&self, peer: &[u8; 32]) -> Result<SharedSecret, Error> {
        let peer = PublicKey::<S, Exchange>::from_bytes(peer)?;
        wiping_stack::<S::Curve, S::Backend, _>(|| Ok(self.derive(&peer.inner, 1.into())))
    }

    /// The secret shared with the owner of a key that is already decoded.
    pub fn diffie_hellman_with(&self, peer: &PublicKey<S, Exchange>) -> SharedSecret {
        wiping_stack::<S::Curve, S::Backend, _>(|| self.derive(&peer.inner, 1.into()))
    }

    /// The specifications' variant, which takes the same time whether or not the peer's key is good.
    ///
    /// For a good key it agrees with [`diffie_hellman`](Self::diffie_hellman). For a bad or neutral
    /// one it derives a secret that the peer cannot know. The choice is set if the key was good.
    pub fn diffie_hellman_with_implicit_rejection(
        &self,
        peer: &[u8; 32],
    ) -> (SharedSecret, Choice) {
        let point = Point::<S>::from_bytes(peer).unwrap_or(Point::<S>::IDENTITY);
        let is_valid = !point.is_identity();
        let peer = DecodedKey { point, bytes: *peer };
        wiping_stack::<S::Curve, S::Backend, _>(|| (self.derive(&peer, is_valid), is_valid))
    }

    fn derive(&self, peer: &DecodedKeyOf<S>, is_valid: Choice) -> SharedSecret {
        SharedSecret(agree::<S>(&self.inner, peer, is_valid))
    }
}

/// A secret key for one exchange. That consumes it, and it can be neither copied nor stored, so a later
/// theft reveals nothing of the shared secret.
#[derive(Debug)]
pub struct EphemeralKey<S: Suite>(SecretKey<S, Exchange>);

impl<S: Suite> EphemeralKey<S> {
    /// A new key.
    pub fn generate<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        wiping_stack::<S::Curve, S::Backend, _>(|| {
            let Ok(key) = SecretKey::sample(rng);
            Self(key)
        })
    }

    /// [`generate`](Self::generate), with a generator that can fail.
    pub fn try_generate<R: TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        wiping_stack::<S::Curve, S::Backend, _>(|| SecretKey::sample(rng).map(Self))
    }

    /// The key to send to the peer.
    pub fn public_key(&self) -> PublicKey<S, Exchange> {
        self.0.public_key()
    }

    /// The secret shared with the owner of a public key. A bad or neutral key is an error.
    pub fn diffie_hellman(self, peer: &[u8; 32]) -> Result<SharedSecret, Error> {
        self.0.diffie_hellman(peer)
    }
}

impl<S: Suite> ZeroizeOnDrop for EphemeralKey<S> {}

/// The caller wipes the stack.
#[inline(never)]
pub(crate) fn agree<S: Suite>(
    key: &KeyPairOf<S>,
    peer: &DecodedKeyOf<S>,
    peer_is_valid: Choice,
) -> Block {
    let encoding = (peer.point * key.scalar).to_bytes();
    let shared = S::Protocol::shared_value::<<S::Curve as Curve>::Prime>(&encoding);
    let secret = select(&key.scalar.to_bytes(), &shared, peer_is_valid.into());
    let public_keys = sorted::<S::Protocol>(key.public.bytes, peer.bytes);
    S::Protocol::shared_key(S::NAME, &Agreement { public_keys, peer_is_valid, secret: &secret })
}

/// The lower key first, in constant time.
fn sorted<P: Protocol>(first: Block, second: Block) -> [Block; 2] {
    let as_integer = |mut key: Block| -> [u64; 4] {
        if !P::SORTS_AS_INTEGERS {
            key.reverse();
        }
        words_from_bytes(&key)
    };
    let is_reversed = Flag::from_bit(sub_words(&as_integer(second), &as_integer(first)).1);
    [select(&first, &second, is_reversed), select(&second, &first, is_reversed)]
}

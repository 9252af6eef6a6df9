//! Key exchange.

use core::fmt;

use doubleodd_group::Curve;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use zeroize::{ZeroizeOnDrop, Zeroizing};

use crate::Error;
use crate::keys::{Exchange, PublicKey, SecretKey};
use crate::protocol::{Agreement, Block, Protocol};
use crate::suite::{Point, Suite};

/// The 32 bytes that both sides of an exchange derive. They are already a hash, fit to use as a key,
/// and are wiped on drop.
pub struct SharedSecret(Zeroizing<Block>);

impl SharedSecret {
    /// The bytes.
    pub fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

impl ConstantTimeEq for SharedSecret {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&*other.0)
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
        self.public
    }

    /// The secret shared with the owner of a public key. A bad or neutral key is an error.
    pub fn diffie_hellman(&self, peer: &[u8; 32]) -> Result<SharedSecret, Error> {
        let peer = PublicKey::<S, Exchange>::from_bytes(peer)?;
        Ok(self.derive(&peer.point, &peer.bytes, 1.into()))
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
        (self.derive(&point, peer, is_valid), is_valid)
    }

    fn derive(&self, peer: &Point<S>, peer_bytes: &Block, peer_is_valid: Choice) -> SharedSecret {
        let shared_point = Zeroizing::new(peer * self.scalar);
        let encoding = Zeroizing::new(shared_point.to_bytes());
        let mut secret =
            Zeroizing::new(S::Protocol::shared_value::<<S::Curve as Curve>::Prime>(&encoding));
        let peer_is_bad = !peer_is_valid;
        for (byte, fallback) in secret.iter_mut().zip(Zeroizing::new(self.to_bytes()).iter()) {
            byte.conditional_assign(fallback, peer_is_bad);
        }
        let public_keys = sorted::<S::Protocol>(self.public.bytes, *peer_bytes);
        let agreement = Agreement { public_keys, peer_is_valid, secret: &secret };
        SharedSecret(Zeroizing::new(S::Protocol::shared_key(S::NAME, &agreement)))
    }
}

/// The lower key first, in constant time.
fn sorted<P: Protocol>(mut first: Block, mut second: Block) -> [Block; 2] {
    let mut borrow = false;
    for significance in 0..32 {
        let i = if P::SORTS_AS_INTEGERS { significance } else { 31 - significance };
        borrow = second[i].borrowing_sub(first[i], borrow).1;
    }
    let is_reversed = Choice::from(u8::from(borrow));
    first.iter_mut().zip(&mut second).for_each(|(a, b)| u8::conditional_swap(a, b, is_reversed));
    [first, second]
}

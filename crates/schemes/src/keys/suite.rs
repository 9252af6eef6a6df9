//! The keys of the four suites. Their role is part of their type, so that one key is not used for two schemes by
//! mistake.

use core::fmt;
use core::marker::PhantomData;

use doubleodd_group::internal::parse_hex;

use super::{public_key, secret_key};
use crate::protocol::{Block, Protocol};
use crate::suite::{DecodedKeyOf, KeyPairOf, Point, Suite};
use crate::wipe::wiping_stack;

/// The role of keys that sign and verify.
#[derive(Clone, Copy, Debug)]
pub enum Signing {}

/// The role of keys for key exchange.
#[derive(Clone, Copy, Debug)]
pub enum Exchange {}

/// An element of the group other than the neutral, with its encoding.
#[derive(Clone, Copy)]
pub struct PublicKey<S: Suite, Role> {
    pub(crate) inner: DecodedKeyOf<S>,
    role: PhantomData<Role>,
}

public_key!([S: Suite, Role] [S: Suite, Role] PublicKey<S, Role>, Point<S>, 32, parse_hex);

impl<S: Suite, Role> PublicKey<S, Role> {
    pub(crate) fn new(inner: DecodedKeyOf<S>) -> Self {
        Self { inner, role: PhantomData }
    }
}

impl<S: Suite, Role> fmt::Debug for PublicKey<S, Role> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "PublicKey({}, {self})", S::NAME)
    }
}

/// A scalar other than 0, with the public key that it derives. It is wiped on drop, and so is the
/// stack after each operation on it.
///
/// No constructor takes a public key, so the two always match.
pub struct SecretKey<S: Suite, Role> {
    pub(crate) inner: KeyPairOf<S>,
    role: PhantomData<Role>,
}

secret_key!(
    [S: Suite, Role] [S: Suite, Role] SecretKey<S, Role>, S::Curve, S::Backend, 32, 32, parse_hex,
    "Most random strings are refused as non-canonical. To make a key of any 32 bytes, use `from_seed`."
);

impl<S: Suite, Role> SecretKey<S, Role> {
    fn new(inner: KeyPairOf<S>) -> Self {
        Self { inner, role: PhantomData }
    }

    fn seeded(label: &str, seed: &Block) -> Self {
        wiping_stack::<S::Curve, S::Backend, _>(|| Self::new(from_seed::<S>(label, seed)))
    }

    pub(crate) fn public(&self) -> PublicKey<S, Role> {
        PublicKey::new(self.inner.public)
    }
}

/// The caller wipes the stack.
#[inline(never)]
pub(crate) fn from_seed<S: Suite>(label: &str, seed: &Block) -> KeyPairOf<S> {
    KeyPairOf::<S>::from_bytes_reduced(&S::Protocol::key_from_seed(S::NAME, label, seed))
}

impl<S: Suite> SecretKey<S, Signing> {
    /// The key that any 32 secret bytes stand for. They are hashed with the suite's name and the role,
    /// so one seed gives unrelated keys for each. Every later release derives the same key.
    pub fn from_seed(seed: &[u8; 32]) -> Self {
        Self::seeded("-signing-key:", seed)
    }
}

impl<S: Suite> SecretKey<S, Exchange> {
    /// The key that any 32 secret bytes stand for. They are hashed with the suite's name and the role,
    /// so one seed gives unrelated keys for each. Every later release derives the same key.
    pub fn from_seed(seed: &[u8; 32]) -> Self {
        Self::seeded("-exchange-key:", seed)
    }
}

impl<S: Suite, Role> fmt::Debug for SecretKey<S, Role> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("SecretKey").field("public", &self.public()).finish_non_exhaustive()
    }
}

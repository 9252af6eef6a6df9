use core::fmt;
use core::marker::PhantomData;

use doubleodd_group::internal::clear_registers;
use rand_core::{CryptoRng, TryCryptoRng};
use subtle::{Choice, ConstantTimeEq};
use zeroize::{Zeroize, ZeroizeOnDrop};

use super::pair::KeyPair;
use super::public::PublicKey;
use super::roles::{Exchange, Signing};
use crate::Error;
use crate::protocol::Block;
use crate::suite::{Scalar, Suite};
use crate::wipe::wiping_stack;

/// A scalar other than 0, with the public key that it derives. It is wiped on drop, and so is the
/// stack after each operation on it.
///
/// No constructor takes a public key, so the two always match.
pub struct SecretKey<S: Suite, Role> {
    pub(crate) inner: KeyPair<S>,
    role: PhantomData<Role>,
}

impl<S: Suite, Role> SecretKey<S, Role> {
    fn new(inner: KeyPair<S>) -> Self {
        Self { inner, role: PhantomData }
    }

    fn seeded(label: &str, seed: &Block) -> Self {
        wiping_stack::<S, _>(|| Self::new(KeyPair::from_seed(label, seed)))
    }

    /// The caller wipes the stack.
    pub(crate) fn sample<R: TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        let mut bytes = [0; 32];
        rng.try_fill_bytes(&mut bytes).map(|()| Self::new(KeyPair::from_bytes_reduced(&bytes)))
    }

    /// A new key: 32 random bytes, modulo the order of the group.
    pub fn generate<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        wiping_stack::<S, _>(|| {
            let Ok(key) = Self::sample(rng);
            key
        })
    }

    /// [`generate`](Self::generate), with a generator that can fail.
    pub fn try_generate<R: TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        wiping_stack::<S, _>(|| Self::sample(rng))
    }

    /// Reads a key that [`to_bytes`](Self::to_bytes) wrote: a canonical scalar other than 0.
    ///
    /// Most random strings are not one; `from_seed` takes any. Only whether the bytes were accepted
    /// affects the time.
    pub fn from_bytes(bytes: &[u8; 32]) -> Result<Self, Error> {
        Self::try_from(&bytes[..])
    }

    /// The scalar, little-endian. Wiping this copy is up to the caller.
    pub fn to_bytes(&self) -> [u8; 32] {
        wiping_stack::<S, _>(|| self.inner.scalar.to_bytes())
    }

    pub(crate) fn public(&self) -> PublicKey<S, Role> {
        PublicKey::new(self.inner.public)
    }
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

impl<S: Suite, Role> TryFrom<&[u8]> for SecretKey<S, Role> {
    type Error = Error;
    fn try_from(bytes: &[u8]) -> Result<Self, Error> {
        wiping_stack::<S, _>(|| {
            let scalar = Scalar::<S>::try_from(bytes)?;
            if scalar.is_zero().into() {
                return Err(Error::NeutralKey);
            }
            Ok(Self::new(KeyPair::new(&scalar)))
        })
    }
}

impl<S: Suite, Role> Clone for SecretKey<S, Role> {
    fn clone(&self) -> Self {
        wiping_stack::<S, _>(|| Self::new(self.inner.clone()))
    }
}

impl<S: Suite, Role> ConstantTimeEq for SecretKey<S, Role> {
    /// A key determines its public key and is determined by it, so the scalars need not be touched.
    fn ct_eq(&self, other: &Self) -> Choice {
        self.inner.public.bytes.ct_eq(&other.inner.public.bytes)
    }
}

impl<S: Suite, Role> PartialEq for SecretKey<S, Role> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<S: Suite, Role> Eq for SecretKey<S, Role> {}

impl<S: Suite, Role> Drop for SecretKey<S, Role> {
    fn drop(&mut self) {
        self.inner.scalar.zeroize();
        // Moving the key may have left it there.
        clear_registers();
    }
}

impl<S: Suite, Role> ZeroizeOnDrop for SecretKey<S, Role> {}

impl<S: Suite, Role> fmt::Debug for SecretKey<S, Role> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("SecretKey").field("public", &self.public()).finish_non_exhaustive()
    }
}

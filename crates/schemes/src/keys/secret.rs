use core::fmt;

use doubleodd_group::internal::exact_length;
use rand_core::CryptoRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use zeroize::{Zeroize, ZeroizeOnDrop, Zeroizing};

use super::PublicKey;
use crate::Error;
use crate::protocol::Block;
use crate::suite::{Point, Scalar, Suite};

/// A scalar other than 0, with the public key that it derives. It is wiped on drop.
///
/// No constructor takes a public key, so the two always match.
#[derive(Clone)]
pub struct SecretKey<S: Suite, Role> {
    pub(crate) scalar: Scalar<S>,
    pub(crate) public: PublicKey<S, Role>,
}

impl<S: Suite, Role> SecretKey<S, Role> {
    fn new(scalar: &Scalar<S>) -> Self {
        let point = Point::<S>::mul_base(scalar);
        Self { scalar: *scalar, public: PublicKey::new(point, point.to_bytes()) }
    }

    /// A new key: 32 random bytes, modulo the order of the group.
    pub fn generate<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        let mut bytes = Zeroizing::new([0; 32]);
        rng.fill_bytes(&mut *bytes);
        let mut scalar = Zeroizing::new(Scalar::<S>::from_bytes_reduced(&*bytes));
        let is_zero = scalar.is_zero();
        scalar.conditional_assign(&Scalar::<S>::ONE, is_zero);
        Self::new(&scalar)
    }

    /// Reads a key that [`to_bytes`](Self::to_bytes) wrote: a canonical scalar other than 0.
    ///
    /// Most random strings are not one; use [`generate`](Self::generate) to make a key. Only whether
    /// the bytes were accepted affects the time.
    pub fn from_bytes(bytes: &[u8; 32]) -> Result<Self, Error> {
        let scalar = Zeroizing::new(Scalar::<S>::try_from(&bytes[..])?);
        if scalar.is_zero().into() { Err(Error::NeutralKey) } else { Ok(Self::new(&scalar)) }
    }

    /// The scalar, little-endian. Wiping this copy is up to the caller.
    pub fn to_bytes(&self) -> [u8; 32] {
        self.scalar.to_bytes()
    }
}

impl<S: Suite, Role> TryFrom<&[u8]> for SecretKey<S, Role> {
    type Error = Error;
    fn try_from(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_bytes(&Zeroizing::new(exact_length::<Block>(bytes)?))
    }
}

impl<S: Suite, Role> ConstantTimeEq for SecretKey<S, Role> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.scalar.ct_eq(&other.scalar)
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
        self.scalar.zeroize();
        // The projective coordinates of the public point depend on the scalar's digits.
        self.public.point.zeroize();
    }
}

impl<S: Suite, Role> ZeroizeOnDrop for SecretKey<S, Role> {}

impl<S: Suite, Role> fmt::Debug for SecretKey<S, Role> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("SecretKey").field("public", &self.public).finish_non_exhaustive()
    }
}

//! What a key holds, whatever its scheme. Operations on a [`KeyPair`] are constant-time, and a [`DecodedKey`] is public.

use doubleodd_field::Backend;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::internal::{FieldBytes, to_canonical};
use doubleodd_group::{GroupParameters, Point, Scalar};
use rand_core::TryCryptoRng;
use subtle::ConditionallySelectable;

use crate::Error;

/// A public key: an element other than the neutral, and its encoding.
#[derive(Clone, Copy)]
pub(crate) struct DecodedKey<G: GroupParameters, E, B> {
    pub point: Point<G, E, B>,
    pub bytes: FieldBytes<G>,
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> DecodedKey<G, E, B> {
    pub fn from_bytes(bytes: &FieldBytes<G>) -> Result<Self, Error> {
        let point = Point::<G, E, B>::try_from(bytes.as_ref())?;
        if point.is_identity().into() {
            Err(Error::NeutralKey)
        } else {
            Ok(Self { point, bytes: *bytes })
        }
    }

    pub fn from_point(point: &Point<G, E, B>) -> Result<Self, Error> {
        if point.is_identity().into() { Err(Error::NeutralKey) } else { Ok(Self::new(point)) }
    }

    /// A point's projective coordinates depend on how it was computed, so they are not kept.
    fn new(point: &Point<G, E, B>) -> Self {
        let (point, bytes) = to_canonical(point);
        Self { point, bytes }
    }
}

/// A secret key: a scalar other than 0, and the public key that it derives. Its owner wipes it on drop, and does
/// everything with it inside [`wiping_stack`](crate::wipe::wiping_stack).
#[derive(Clone)]
pub(crate) struct KeyPair<G: GroupParameters, E, B> {
    pub scalar: Scalar<G>,
    pub public: DecodedKey<G, E, B>,
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> KeyPair<G, E, B> {
    #[inline(never)]
    pub fn new(scalar: &Scalar<G>) -> Self {
        Self { scalar: *scalar, public: DecodedKey::new(&Point::mul_base(scalar)) }
    }

    /// Reads a canonical scalar. Only whether it is accepted affects the time.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let scalar = Scalar::<G>::try_from(bytes)?;
        if scalar.is_zero().into() { Err(Error::NeutralKey) } else { Ok(Self::new(&scalar)) }
    }

    /// The integer modulo the order of the group, with 1 in the place of 0.
    pub fn from_bytes_reduced(bytes: &[u8]) -> Self {
        let scalar = Scalar::from_bytes_reduced(bytes);
        Self::new(&Scalar::conditional_select(&scalar, &Scalar::ONE, scalar.is_zero()))
    }

    /// Reduces N random bytes.
    pub fn sample<const N: usize, R: TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        let mut bytes = [0; N];
        rng.try_fill_bytes(&mut bytes).map(|()| Self::from_bytes_reduced(&bytes))
    }
}

//! Scalars as an `ff` field.

use doubleodd_field::internal::two_adicity;
use doubleodd_field::{Field, Prime, PrimeField};
use doubleodd_field_bigint::Modulus;
use doubleodd_field_bigint::internal::Montgomery;
use rand_core::TryRng;
use subtle::{Choice, CtOption};

use crate::parameters::ScalarBytes;
use crate::{PrimitiveRoot, Scalar};

impl<G, const LIMBS: usize> ff::Field for Scalar<G>
where
    G: PrimitiveRoot<Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Bytes: Default>>,
{
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        Self::sample(rng)
    }

    fn square(&self) -> Self {
        self.square()
    }

    fn double(&self) -> Self {
        self.double()
    }

    fn invert(&self) -> CtOption<Self> {
        self.invert()
    }

    fn sqrt(&self) -> CtOption<Self> {
        let (root, exists) = self.0.sqrt();
        CtOption::new(Self(root), exists.into())
    }

    /// Not the helper in `ff`, whose assertions branch on the operands.
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        let ratio = numerator.0 * denominator.0.invert_or_zero();
        let (root, is_square) = ratio.sqrt();
        let (other_root, _) = (ratio * <Self as ff::PrimeField>::ROOT_OF_UNITY.0).sqrt();
        let is_defined = numerator.is_zero() | !denominator.is_zero();
        (is_defined & is_square.into(), Self(Field::select(other_root, root, is_square)))
    }
}

impl<G, const LIMBS: usize> ff::PrimeField for Scalar<G>
where
    G: PrimitiveRoot<Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Bytes: Default>>,
{
    type Repr = ScalarBytes<G>;

    const MODULUS: &'static str = G::Order::TEXT;
    const NUM_BITS: u32 = G::Order::BITS as u32;
    const CAPACITY: u32 = Self::NUM_BITS - 1;
    const S: u32 = two_adicity::<G::Order>() as u32;
    const TWO_INV: Self = Self(Montgomery::new(&[2]).const_invert());
    const MULTIPLICATIVE_GENERATOR: Self = Self(Montgomery::new(&[G::PRIMITIVE_ROOT]));
    const ROOT_OF_UNITY: Self =
        Self(Self::MULTIPLICATIVE_GENERATOR.0.const_pow(G::Order::MODULUS, Self::S));
    const ROOT_OF_UNITY_INV: Self = Self(Self::ROOT_OF_UNITY.0.const_invert());
    const DELTA: Self = Self(Self::MULTIPLICATIVE_GENERATOR.0.const_square_n(Self::S));

    fn from_repr(bytes: Self::Repr) -> CtOption<Self> {
        Self::from_bytes(&bytes)
    }

    fn to_repr(&self) -> Self::Repr {
        self.to_bytes()
    }

    fn is_odd(&self) -> Choice {
        self.0.is_odd().into()
    }
}

impl<G, const LIMBS: usize> ff::FromUniformBytes<64> for Scalar<G>
where
    G: PrimitiveRoot<Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Bytes: Default>>,
{
    fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::from_bytes_reduced(bytes)
    }
}

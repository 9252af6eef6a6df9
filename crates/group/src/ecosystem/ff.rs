//! Scalars as an `ff` field.

use doubleodd_field::Prime;
use doubleodd_field::internal::two_adicity;
use doubleodd_field_bigint::internal::Montgomery;
use doubleodd_field_bigint::{Fp, Modulus};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, CtOption};

use crate::parameters::ScalarBytes;
use crate::{PrimitiveRoot, Scalar, route};

impl<G, const LIMBS: usize, const N: usize> ff::Field for Scalar<G>
where
    G: PrimitiveRoot<
        Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Words = [u64; N], Bytes: Default>,
    >,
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
        let (root, exists) = const { route::scalars::<G>().sqrt }(&self.0);
        CtOption::new(Self(root), exists.into())
    }

    /// Not the helper in `ff`, whose assertions branch on the operands.
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        let sqrt = const { route::scalars::<G>().sqrt };
        let ratio = numerator * denominator.invert().unwrap_or(Self::ZERO);
        let (root, is_square) = sqrt(&ratio.0);
        let (other_root, _) = sqrt(&(ratio * <Self as ff::PrimeField>::ROOT_OF_UNITY).0);
        let root = Self::conditional_select(&Self(other_root), &Self(root), is_square.into());
        ((numerator.is_zero() | !denominator.is_zero()) & is_square.into(), root)
    }
}

impl<G, const LIMBS: usize, const N: usize> ff::PrimeField for Scalar<G>
where
    G: PrimitiveRoot<
        Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Words = [u64; N], Bytes: Default>,
    >,
{
    type Repr = ScalarBytes<G>;

    const MODULUS: &'static str = G::Order::TEXT;
    const NUM_BITS: u32 = G::Order::BITS as u32;
    const CAPACITY: u32 = Self::NUM_BITS - 1;
    const S: u32 = two_adicity::<G::Order>() as u32;
    const TWO_INV: Self = Self(Fp::<G::Order>::new(&[2]).const_invert().const_words());
    const MULTIPLICATIVE_GENERATOR: Self =
        Self(Fp::<G::Order>::new(&[G::PRIMITIVE_ROOT]).const_words());
    const ROOT_OF_UNITY: Self = Self(
        Fp::<G::Order>::new(&[G::PRIMITIVE_ROOT])
            .const_pow(G::Order::MODULUS, Self::S)
            .const_words(),
    );
    const ROOT_OF_UNITY_INV: Self =
        Self(Fp::<G::Order>::new(&Self::ROOT_OF_UNITY.0).const_invert().const_words());
    const DELTA: Self =
        Self(Fp::<G::Order>::new(&[G::PRIMITIVE_ROOT]).const_square_n(Self::S).const_words());

    fn from_repr(bytes: Self::Repr) -> CtOption<Self> {
        Self::from_bytes(&bytes)
    }

    fn to_repr(&self) -> Self::Repr {
        self.to_bytes()
    }

    fn is_odd(&self) -> Choice {
        Choice::from(self.0[0] as u8 & 1)
    }
}

impl<G, const LIMBS: usize, const N: usize> ff::FromUniformBytes<64> for Scalar<G>
where
    G: PrimitiveRoot<
        Order: Modulus<Field = Montgomery<G::Order, LIMBS>, Words = [u64; N], Bytes: Default>,
    >,
{
    fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::from_bytes_reduced(bytes)
    }
}

//! Checking a group's parameters.

use core::fmt;

use crypto_bigint::{Limb, NonZero, U8192};
use doubleodd_curve::internal::Coefficients;
use doubleodd_curve::{Affine, Jacobian};
use doubleodd_field::internal::{bytes_from_words, pow_shifted_modulus, two_adicity};
use doubleodd_field::{Field, Prime};
use doubleodd_field_bigint::{Fp, Modulus};

use crate::{GroupParameters, PrimitiveRoot};

/// The first condition that a group's parameters fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InvalidGroup {
    /// q is not prime.
    ModulusNotPrime,
    /// b is a square, so the curve is not double-odd.
    BIsSquare,
    /// a² − 4b is a square, so the curve is not double-odd.
    DiscriminantIsSquare,
    /// The generator's x and w do not satisfy the curve's equation.
    GeneratorNotOnCurve,
    /// The generator's x is a square, so it is on the curve but not in G.
    GeneratorNotInGroup,
    /// r is not prime.
    OrderNotPrime,
    /// The curve does not have 2r points.
    WrongOrder,
    /// [`PrimitiveRoot::PRIMITIVE_ROOT`] does not generate the multiplicative group modulo r.
    NotPrimitiveRoot,
}

impl fmt::Display for InvalidGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::ModulusNotPrime => "q is not prime",
            Self::BIsSquare => "the curve is not double-odd: b is a square",
            Self::DiscriminantIsSquare => "the curve is not double-odd: a² − 4b is a square",
            Self::GeneratorNotOnCurve => "the generator is not on the curve",
            Self::GeneratorNotInGroup => "the generator is not in G: its x is a square",
            Self::OrderNotPrime => "r is not prime",
            Self::WrongOrder => "wrong order: the curve does not have 2r points",
            Self::NotPrimitiveRoot => "the primitive root does not have order r − 1",
        })
    }
}

impl core::error::Error for InvalidGroup {}

/// Checks that `G` describes a double-odd curve of order 2r, with r prime, and a generator of G.
///
/// Call it in a test of a curve of your own. It finds mistakes; it does not say whether the curve is
/// secure, and its primality test has fixed bases, which a crafted composite could pass. The
/// doubling strategy is checked when this compiles.
pub fn validate<G: GroupParameters>() -> Result<(), InvalidGroup> {
    let require = |holds: bool, failure| if holds { Ok(()) } else { Err(failure) };
    let is_square = |value: Fp<G::Prime>| value.is_square().to_bool_vartime();
    let Coefficients { b, big_b, .. } = Coefficients::of::<G>();
    let one = Fp::<G::Prime>::one();
    let generator = Affine::<G, Fp<G::Prime>>::new(
        Field::from_constant(&G::GENERATOR_X),
        Field::from_constant(&G::GENERATOR_W),
    );

    require(is_probable_prime::<G::Prime>(), InvalidGroup::ModulusNotPrime)?;
    require(!is_square(b * one), InvalidGroup::BIsSquare)?;
    require(!is_square(big_b * one), InvalidGroup::DiscriminantIsSquare)?;
    require(generator.is_on_curve().to_bool_vartime(), InvalidGroup::GeneratorNotOnCurve)?;
    require(!is_square(generator.x), InvalidGroup::GeneratorNotInGroup)?;
    require(is_probable_prime::<G::Order>(), InvalidGroup::OrderNotPrime)?;
    require(
        order_is_plausible::<G>() && order_kills::<G>(generator.into()),
        InvalidGroup::WrongOrder,
    )
}

/// [`validate`], and then what can be checked of the primitive root without factoring r − 1.
///
/// It finds any root whose order lacks a prime factor below 2¹⁶ of r − 1, or all the larger ones. So
/// it is complete unless r − 1 has two factors above 2¹⁶.
pub fn validate_primitive_root<G: PrimitiveRoot>() -> Result<(), InvalidGroup> {
    validate::<G>()?;
    let (root, one) = (Fp::<G::Order>::from_u64(G::PRIMITIVE_ROOT), Fp::<G::Order>::one());
    let is_killed_by = |exponent: &U8192| {
        let step = |power: Fp<G::Order>, bit| {
            power.square() * if exponent.bit_vartime(bit) { root } else { one }
        };
        (0..exponent.bit_width_vartime()).rev().fold(one, step) == one
    };
    let order = integer(G::Order::MODULUS).wrapping_sub(&U8192::ONE);
    let (mut rough, mut smooth) = (order, U8192::ONE);
    let mut falls_short = root == Fp::<G::Order>::zero();
    for factor in (2..1 << 16).filter_map(|n| NonZero::new(Limb::from_u32(n)).into_option()) {
        while let (quotient, Limb(0)) = rough.div_rem_limb(factor) {
            falls_short |= is_killed_by(&order.div_rem_limb(factor).0);
            (rough, smooth) = (quotient, smooth.wrapping_mul(&U8192::from_word(factor.get().0)));
        }
    }
    falls_short |= rough != U8192::ONE && is_killed_by(&smooth);
    if falls_short { Err(InvalidGroup::NotPrimitiveRoot) } else { Ok(()) }
}

#[inline]
fn integer(words: &[u64]) -> U8192 {
    U8192::from_le_slice(&bytes_from_words::<[u8; U8192::BYTES]>(words))
}

/// Miller and Rabin's test, to the bases from 2 to 65.
fn is_probable_prime<P: Modulus>() -> bool {
    let one = Fp::<P>::one();
    let two_adicity = two_adicity::<P>();
    (2..66).map(Fp::<P>::from_u64).filter(|base| *base != Fp::<P>::zero()).all(|base| {
        let start = pow_shifted_modulus(base, two_adicity);
        let squares = core::iter::successors(Some(start), |power| Some(power.square()));
        start == one || squares.take(two_adicity).any(|power| power == -one)
    })
}

/// Hasse's bound, `(q + 1 − 2r)² ≤ 4q`. The order of the curve is an odd multiple of twice the
/// generator's, and for q above 13 only one of those is within the bound.
fn order_is_plausible<G: GroupParameters>() -> bool {
    let (q, r) = (integer(G::Prime::MODULUS), integer(G::Order::MODULUS));
    let (expected, claimed) = (q.saturating_add(&U8192::ONE), r.saturating_add(&r));
    let trace = expected.max(claimed).wrapping_sub(&expected.min(claimed));
    trace.saturating_mul(&trace) <= q.wrapping_shl_vartime(2)
}

fn order_kills<G: GroupParameters>(point: Jacobian<G, Fp<G::Prime>>) -> bool {
    let multiple = (0..G::Order::BITS).rev().fold(Jacobian::neutral(), |multiple, bit| {
        let is_set = G::Order::MODULUS[bit / 64] >> (bit % 64) & 1 == 1;
        let doubled = multiple.double();
        if is_set { doubled.add(&point) } else { doubled }
    });
    multiple.z.is_zero().to_bool_vartime()
}

//! Checking a group's parameters.

use core::fmt;

use crypto_bigint::U8192;
use doubleodd_curve::internal::Coefficients;
use doubleodd_curve::{Affine, Jacobian};
use doubleodd_field::internal::{bytes_from_words, pow_shifted_modulus, two_adicity};
use doubleodd_field::{Field, Prime};
use doubleodd_field_bigint::{Fp, Modulus};

use crate::GroupParameters;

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
    let integer = |words| U8192::from_le_slice(&bytes_from_words::<[u8; U8192::BYTES]>(words));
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

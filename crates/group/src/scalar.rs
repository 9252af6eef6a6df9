//! Integers modulo the order of the group.

use core::borrow::Borrow;
use core::fmt;
use core::iter::{Product, Sum};
use core::ops::Neg;
use core::str::FromStr;

use doubleodd_field::internal::{Slots, Words, invert_all, read_canonical, words_from_bytes};
use doubleodd_field::{Field, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus};
use rand_core::{CryptoRng, TryRng};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use zeroize::{Zeroize, Zeroizing};

use crate::error::exact_length;
use crate::operators::operator;
use crate::parameters::{ScalarBytes, ScalarWords};
use crate::text::{parse_hex, write_hex};
use crate::{DecodeError, GroupParameters, LengthMismatch};

/// An integer modulo r, the order of the group.
///
/// `Debug` never shows the value. A scalar is `Copy`, so it cannot wipe itself: keep a secret one in
/// [`Zeroizing`].
#[derive(Clone, Copy)]
pub struct Scalar<G: GroupParameters>(pub(crate) Fp<G::Order>);

impl<G: GroupParameters> Scalar<G> {
    /// 0.
    pub const ZERO: Self = Self(G::Order::ZERO);
    /// 1.
    pub const ONE: Self = Self(G::Order::ONE);

    /// Reads a little-endian integer, and refuses it unless it is below r.
    pub fn from_bytes(bytes: &ScalarBytes<G>) -> CtOption<Self> {
        let (words, is_canonical) = read_canonical::<G::Order>(bytes);
        CtOption::new(Self(Field::from_words(&words)), is_canonical.into())
    }

    /// Reads a little-endian integer of any length, modulo r.
    pub fn from_bytes_reduced(bytes: &[u8]) -> Self {
        let read = |chunk| Self(Field::from_words(&words_from_bytes(chunk)));
        let mut chunks = bytes.chunks(size_of::<ScalarWords<G>>()).rev();
        let top = chunks.next().map_or(Self::ZERO, read);
        chunks.fold(top, |sum, chunk| sum * Self::radix() + read(chunk))
    }

    /// One more than the largest integer that the words hold.
    fn radix() -> Self {
        let mut largest = ScalarWords::<G>::ZERO;
        largest.as_mut().fill(u64::MAX);
        Self(Field::from_words(&largest)) + Self::ONE
    }

    /// The integer below r, little-endian.
    pub fn to_bytes(&self) -> ScalarBytes<G> {
        self.0.to_bytes()
    }

    /// A uniformly random scalar.
    pub fn random<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        let Ok(scalar) = Self::sample(rng);
        scalar
    }

    /// Reduces at least 128 bits more than r has, so that the bias is negligible.
    pub(crate) fn sample<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        let mut words = Zeroizing::new(ScalarWords::<G>::ZERO);
        let mut scalar = Self::ZERO;
        for _ in 0..=16usize.div_ceil(size_of::<ScalarWords<G>>()) {
            for word in words.as_mut() {
                *word = rng.try_next_u64()?;
            }
            scalar = scalar * Self::radix() + Self(Field::from_words(&*words));
        }
        Ok(scalar)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> Choice {
        self.0.is_zero().into()
    }

    /// `2 · self`.
    pub fn double(&self) -> Self {
        Self(self.0.double())
    }

    /// `self · self`.
    pub fn square(&self) -> Self {
        Self(self.0.square())
    }

    /// `1 / self`, or none for 0.
    pub fn invert(&self) -> CtOption<Self> {
        CtOption::new(Self(self.0.invert_or_zero()), !self.is_zero())
    }

    /// Inverts every scalar, with one shared inversion. A zero gives none, and does not affect the
    /// others.
    pub fn invert_batch(
        scalars: &[Self],
        inverses: &mut [CtOption<Self>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), inverses.len()])?;
        invert_all(&mut Inversions { scalars, inverses });
        Ok(())
    }

    fn plus(a: &Self, b: &Self) -> Self {
        Self(a.0 + b.0)
    }

    fn minus(a: &Self, b: &Self) -> Self {
        Self(a.0 - b.0)
    }

    fn times(a: &Self, b: &Self) -> Self {
        Self(a.0 * b.0)
    }
}

struct Inversions<'a, G: GroupParameters> {
    scalars: &'a [Scalar<G>],
    inverses: &'a mut [CtOption<Scalar<G>>],
}

impl<G: GroupParameters> Slots<Fp<G::Order>> for Inversions<'_, G> {
    fn count(&self) -> usize {
        self.scalars.len()
    }

    fn value(&self, index: usize) -> Fp<G::Order> {
        self.scalars[index].0
    }

    fn park(&mut self, index: usize, product: Fp<G::Order>) {
        self.inverses[index] = CtOption::new(Scalar(product), 1.into());
    }

    fn parked(&self, index: usize) -> Fp<G::Order> {
        self.inverses[index].unwrap_or(Scalar::ZERO).0
    }

    fn finish(&mut self, index: usize, inverse: Fp<G::Order>) {
        self.inverses[index] = CtOption::new(Scalar(inverse), !self.scalars[index].is_zero());
    }
}

operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Add::add, AddAssign::add_assign, Scalar::plus);
operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Sub::sub, SubAssign::sub_assign, Scalar::minus);
operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Mul::mul, MulAssign::mul_assign, Scalar::times);

impl<G: GroupParameters> Neg for Scalar<G> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<G: GroupParameters> Neg for &Scalar<G> {
    type Output = Scalar<G>;
    fn neg(self) -> Scalar<G> {
        -*self
    }
}

impl<G: GroupParameters, T: Borrow<Self>> Sum<T> for Scalar<G> {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term.borrow())
    }
}

impl<G: GroupParameters, T: Borrow<Self>> Product<T> for Scalar<G> {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, factor| product * factor.borrow())
    }
}

impl<G: GroupParameters> From<u64> for Scalar<G> {
    fn from(value: u64) -> Self {
        Self(Field::from_u64(value))
    }
}

impl<G: GroupParameters> Default for Scalar<G> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<G: GroupParameters> ConstantTimeEq for Scalar<G> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.equals(other.0).into()
    }
}

impl<G: GroupParameters> PartialEq for Scalar<G> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<G: GroupParameters> Eq for Scalar<G> {}

impl<G: GroupParameters> ConditionallySelectable for Scalar<G> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(Field::select(a.0, b.0, choice.into()))
    }
}

impl<G: GroupParameters> Zeroize for Scalar<G> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}

/// Reveals whether the bytes were accepted, and nothing more of them.
impl<G: GroupParameters> TryFrom<&[u8]> for Scalar<G> {
    type Error = DecodeError;
    fn try_from(bytes: &[u8]) -> Result<Self, DecodeError> {
        let bytes = Zeroizing::new(exact_length(bytes)?);
        Self::from_bytes(&bytes).into_option().ok_or(DecodeError::NonCanonical)
    }
}

/// Reads the little-endian bytes in hexadecimal. For public scalars: text is not constant-time.
impl<G: GroupParameters> FromStr for Scalar<G> {
    type Err = DecodeError;
    fn from_str(text: &str) -> Result<Self, DecodeError> {
        Self::try_from(parse_hex::<ScalarBytes<G>>(text)?.as_ref())
    }
}

/// Writes the little-endian bytes in hexadecimal.
impl<G: GroupParameters> fmt::LowerHex for Scalar<G> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_hex(self.to_bytes().as_ref(), formatter)
    }
}

/// Writes the little-endian bytes in hexadecimal.
impl<G: GroupParameters> fmt::Display for Scalar<G> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(self, formatter)
    }
}

impl<G: GroupParameters> fmt::Debug for Scalar<G> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Scalar(..)")
    }
}

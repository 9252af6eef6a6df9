//! Integers modulo the order of the group.

pub mod arithmetic;
pub mod near_2_254;

use core::borrow::Borrow;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::{Product, Sum};
use core::ops::Neg;

use doubleodd_field::internal::{
    InPlace, Words, batch_invert, bytes_from_words, equal_words, read_canonical, select_words,
};
use doubleodd_field::{Flag, Prime};
use rand_core::CryptoRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use zeroize::{Zeroize, Zeroizing};

use crate::error::exact_length;
use crate::operators::operator;
use crate::parameters::{ScalarBytes, ScalarWords};
use crate::text::parse_hex;
use crate::{DecodeError, GroupParameters, LengthMismatch};

/// The scalars that share an inversion. Their prefix products are on the stack.
const INVERTED_AT_ONCE: usize = 64;

/// An integer modulo r, the order of the group.
///
/// `Debug` never shows the value. A scalar is `Copy`, so it cannot wipe itself: keep a secret one in
/// [`Zeroizing`].
#[derive(Clone, Copy)]
pub struct Scalar<G: GroupParameters>(pub(crate) ScalarWords<G>);

impl<G: GroupParameters> Scalar<G> {
    /// 0.
    pub const ZERO: Self = Self(Words::ZERO);
    /// 1.
    pub const ONE: Self = Self(Words::ONE);

    /// Reads a little-endian integer, and refuses it unless it is below r.
    #[doc(alias = "from_canonical_bytes")]
    pub fn from_bytes(bytes: &ScalarBytes<G>) -> CtOption<Self> {
        let (words, is_canonical) = read_canonical::<G::Order>(bytes);
        CtOption::new(Self(select_words(&Words::ZERO, &words, is_canonical)), is_canonical.into())
    }

    /// Reads a little-endian integer of any length, modulo r.
    #[doc(alias = "from_bytes_mod_order", alias = "from_bytes_mod_order_wide")]
    pub fn from_bytes_reduced(bytes: &[u8]) -> Self {
        Self(arithmetic::reduce_bytes::<G::Order>(bytes))
    }

    /// The integer, modulo r.
    pub fn from_u128(value: u128) -> Self {
        Self::from_bytes_reduced(&value.to_le_bytes())
    }

    /// The integer below r, little-endian.
    pub fn to_bytes(&self) -> ScalarBytes<G> {
        bytes_from_words(self.0.as_ref())
    }

    /// A uniformly random scalar.
    pub fn random<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        let Ok(scalar) = Self::sample(|| rng.try_next_u64());
        scalar
    }

    /// Reduces at least 128 bits more than r has, so that the bias is negligible.
    pub(crate) fn sample<X>(mut next_word: impl FnMut() -> Result<u64, X>) -> Result<Self, X> {
        let mut blocks = Zeroizing::new([ScalarWords::<G>::ZERO; 3]);
        let blocks = &mut blocks[..=16usize.div_ceil(size_of::<ScalarWords<G>>())];
        for word in blocks.iter_mut().rev().flat_map(AsMut::as_mut) {
            *word = next_word()?;
        }
        let reduce = arithmetic::reduce_wide::<G::Order>;
        Ok(Self(blocks.iter().rfold(Words::ZERO, |high, low| reduce(low, &high))))
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> Choice {
        self.ct_eq(&Self::ZERO)
    }

    /// `2 · self`.
    pub fn double(&self) -> Self {
        self + self
    }

    /// `self · self`.
    pub fn square(&self) -> Self {
        self * self
    }

    /// `1 / self`, or none for 0.
    pub fn invert(&self) -> CtOption<Self> {
        CtOption::new(Self(arithmetic::invert::<G::Order>(&self.0)), !self.is_zero())
    }

    /// Inverts every scalar, with batch inversions. A zero gives none, and does not affect the others.
    pub fn invert_batch(
        scalars: &[Self],
        inverses: &mut [CtOption<Self>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), inverses.len()])?;
        let mut copy = Zeroizing::new([Self::ZERO; INVERTED_AT_ONCE]);
        let chunks = scalars.chunks(INVERTED_AT_ONCE).zip(inverses.chunks_mut(INVERTED_AT_ONCE));
        for (scalars, inverses) in chunks {
            let copy = &mut copy[..scalars.len()];
            copy.copy_from_slice(scalars);
            Self::invert_batch_in_place(copy);
            for (output, inverse) in inverses.iter_mut().zip(copy) {
                *output = CtOption::new(*inverse, !inverse.is_zero());
            }
        }
        Ok(())
    }

    /// Replaces every scalar with its inverse, with batch inversions. A zero stays zero.
    #[doc(alias = "batch_invert")]
    pub fn invert_batch_in_place(scalars: &mut [Self]) {
        let mut prefixes = Zeroizing::new([Self::ZERO; INVERTED_AT_ONCE]);
        for values in scalars.chunks_mut(INVERTED_AT_ONCE) {
            // 1 stands in for each zero.
            let mut were_zero = [Flag::from_bit(0); INVERTED_AT_ONCE];
            for (value, was_zero) in values.iter_mut().zip(&mut were_zero) {
                *was_zero = equal_words(&value.0, &Words::ZERO);
                value.0 = select_words(&value.0, &Words::ONE, *was_zero);
            }
            let invert = |product: &Self| Self(arithmetic::invert::<G::Order>(&product.0));
            batch_invert(&mut InPlace { values, prefixes: &mut *prefixes }, Self::ONE, invert);
            for (value, was_zero) in values.iter_mut().zip(were_zero) {
                value.0 = select_words(&value.0, &Words::ZERO, was_zero);
            }
        }
    }

    fn plus(a: &Self, b: &Self) -> Self {
        Self(arithmetic::add::<G::Order>(&a.0, &b.0))
    }

    fn minus(a: &Self, b: &Self) -> Self {
        Self(arithmetic::sub::<G::Order>(&a.0, &b.0))
    }

    fn times(a: &Self, b: &Self) -> Self {
        Self(arithmetic::mul::<G::Order>(&a.0, &b.0))
    }
}

operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Add::add, AddAssign::add_assign, Scalar::plus);
operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Sub::sub, SubAssign::sub_assign, Scalar::minus);
operator!([G: GroupParameters] Scalar<G>, Scalar<G>, Mul::mul, MulAssign::mul_assign, Scalar::times);

impl<G: GroupParameters> Neg for Scalar<G> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::ZERO - self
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
        if const { G::Order::BITS > 64 } {
            Self(doubleodd_field::internal::resize(&[value]))
        } else {
            Self::from_bytes_reduced(&value.to_le_bytes())
        }
    }
}

impl<G: GroupParameters> Default for Scalar<G> {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<G: GroupParameters> ConstantTimeEq for Scalar<G> {
    fn ct_eq(&self, other: &Self) -> Choice {
        equal_words(&self.0, &other.0).into()
    }
}

impl<G: GroupParameters> PartialEq for Scalar<G> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<G: GroupParameters> Eq for Scalar<G> {}

/// Hands the bytes to the hasher, which is not constant-time.
impl<G: GroupParameters> Hash for Scalar<G> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_bytes().as_ref().hash(state);
    }
}

impl<G: GroupParameters> ConditionallySelectable for Scalar<G> {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(select_words(&a.0, &b.0, choice.into()))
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

crate::forms!([G: GroupParameters] Scalar<G>, DecodeError, parse_hex::<ScalarBytes<G>>);

impl<G: GroupParameters> fmt::Debug for Scalar<G> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Scalar(..)")
    }
}

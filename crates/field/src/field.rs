//! The traits that formulas are written against.

use core::ops::{Add, Mul, Neg, Sub};

use subtle::CtOption;

use crate::factor::Factor;
use crate::isa::{Baseline, Isa};
use crate::words::{Words, bytes_from_words, read_canonical, resize};
use crate::{Constant, Flag, Mask, Prime, roots};

/// Arithmetic in GF(q), on one element or on several side by side. All of it is constant-time.
///
/// The backends of this workspace implement it. Other crates use it as a bound.
pub trait Field:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The order of the field.
    type Prime: Prime;
    /// A condition for each element held.
    type Mask: Mask;

    /// Whether a squaring saves more than the three additions that it takes to use one in place of
    /// a multiplication. See [`product_given_squares`](Self::product_given_squares).
    #[doc(hidden)]
    const PREFERS_SQUARES: bool = false;

    /// The element with these [words](Prime), in every lane. They need not be canonical, and are reduced.
    fn from_words(words: &<Self::Prime as Prime>::Words) -> Self;

    /// `self · self`.
    fn square(self) -> Self;

    /// `self / 2`.
    fn half(self) -> Self;

    /// `if_set` in the lanes where the mask is set, and `if_clear` in the others.
    fn select(if_clear: Self, if_set: Self, mask: Self::Mask) -> Self;

    /// Whether this is 0.
    fn is_zero(self) -> Self::Mask;

    /// Whether the canonical integer is odd. In GF(p⁵), that is the first coefficient other than 0.
    fn is_odd(self) -> Self::Mask;

    /// 0.
    #[inline(always)]
    fn zero() -> Self {
        Self::from_words(&Words::ZERO)
    }

    /// 1.
    #[inline(always)]
    fn one() -> Self {
        Self::from_words(&Words::ONE)
    }

    /// The integer, reduced modulo the characteristic.
    #[inline(always)]
    fn from_u64(value: u64) -> Self {
        Self::from_words(&resize(&[value]))
    }

    /// The value of a compile-time constant.
    #[inline(always)]
    fn from_constant(constant: &Constant<Self::Prime>) -> Self {
        Self::from_words(&resize(constant.words()))
    }

    /// `2 · self`.
    #[inline(always)]
    fn double(self) -> Self {
        self + self
    }

    /// `self · factor`, for a public factor.
    #[inline]
    fn mul_small(self, factor: u8) -> Self {
        let mut multiple = if factor == 0 { Self::zero() } else { self };
        for bit in (0..factor.checked_ilog2().unwrap_or(0)).rev() {
            multiple = multiple.double();
            if factor >> bit & 1 == 1 {
                multiple = multiple + self;
            }
        }
        multiple
    }

    /// `−self` in the lanes where the mask is set.
    #[inline(always)]
    fn negate_if(self, mask: Self::Mask) -> Self {
        Self::select(self, -self, mask)
    }

    /// Whether the two are the same element.
    #[inline(always)]
    fn equals(self, other: Self) -> Self::Mask {
        (self - other).is_zero()
    }

    /// Whether this is a square. 0 is one.
    #[inline(always)]
    fn is_square(self) -> Self::Mask {
        !(roots::pow_shifted_modulus(self, 1) + Self::one()).is_zero()
    }

    /// The even square root, and whether there is one. If not, the value is unspecified.
    #[inline(always)]
    fn sqrt(self) -> (Self, Self::Mask) {
        roots::sqrt(self)
    }

    /// The one long power that a square root takes: `self^((q − 3)/4)` if q is 3 modulo 4, and `self^((q − 5)/8)` if it
    /// is 5 modulo 8. GF(p⁵) has its own, and no other field has one.
    #[doc(hidden)]
    #[inline(always)]
    fn root_power(self) -> Self {
        roots::pow_shifted_modulus(self, const { roots::root_shift::<Self::Prime>() })
    }

    /// `root_power` of two values. A prime field interleaves them, which on lanes is faster.
    #[doc(hidden)]
    #[inline(always)]
    fn root_power_pair(values: [Self; 2]) -> [Self; 2] {
        roots::pow_pair(values, const { roots::root_shift::<Self::Prime>() })
    }

    /// `self · self`, where no other work can overlap it, so that only its latency counts.
    #[doc(hidden)]
    #[inline(always)]
    fn square_alone(self) -> Self {
        self.square()
    }

    /// `a · b`, by whichever of a multiplication and a squaring is faster on this backend.
    #[doc(hidden)]
    #[inline(always)]
    fn product_given_squares(a: Self, b: Self, aa: Self, bb: Self) -> Self {
        if Self::PREFERS_SQUARES { ((a + b).square() - aa - bb).half() } else { a * b }
    }

    /// The same value, with the carries done that a product would do first. It lets several
    /// products share that work, and gives a loop the same limb bounds on every pass.
    #[doc(hidden)]
    #[inline(always)]
    fn carried(self) -> Self {
        self
    }

    /// `factor · self`.
    #[doc(hidden)]
    #[inline(always)]
    fn scale(self, factor: Factor) -> Self {
        factor.apply(self)
    }

    /// `self + factor · other`. A zero factor or a minus sign costs nothing.
    #[doc(hidden)]
    #[inline(always)]
    fn plus(self, factor: Factor, other: Self) -> Self {
        if factor.is_zero() {
            return self;
        }
        let term = other.scale(factor.magnitude());
        if factor.is_negative() { self - term } else { self + term }
    }

    /// `self + factor · other` and `self − factor · other`, with one multiplication by the factor.
    #[doc(hidden)]
    #[inline(always)]
    fn plus_and_minus(self, factor: Factor, other: Self) -> (Self, Self) {
        let term = other.scale(factor.magnitude());
        let (sum, difference) = (self + term, self - term);
        if factor.is_negative() { (difference, sum) } else { (sum, difference) }
    }

    /// Runs `body` as a function of its own, compiled for this backend's instruction set. The closure
    /// must be `#[inline(always)]`, which [`with_cpu_features!`](crate::with_cpu_features) sees to.
    #[doc(hidden)]
    #[inline(always)]
    fn with_cpu_features<R>(body: impl FnOnce() -> R) -> R {
        Baseline::outlined(body)
    }
}

/// Compiles an expression as one function with the CPU features of a field's backend.
///
/// Formulas are `#[inline(always)]` and meet their instruction set here. Elsewhere each operation
/// on SIMD limbs stays a call, which suits code that runs seldom.
#[doc(hidden)]
#[macro_export]
macro_rules! with_cpu_features {
    ($field:ty, $body:expr) => {
        <$field as $crate::Field>::with_cpu_features(
            #[inline(always)]
            || $body,
        )
    };
}

/// A [`Field`] that holds exactly one element, and not lanes of them. Despite the name, GF(p⁵) has this trait too.
pub trait PrimeField: Field<Mask = Flag> {
    /// The canonical [words](Prime).
    fn to_words(self) -> <Self::Prime as Prime>::Words;

    /// `1 / self`, or 0 for 0.
    fn invert_or_zero(self) -> Self;

    /// The same in variable time.
    #[doc(hidden)]
    fn invert_or_zero_vartime(self) -> Self {
        self.invert_or_zero()
    }

    /// [`is_square`](Field::is_square) of a public value other than 0.
    #[doc(hidden)]
    fn is_square_vartime(self) -> bool {
        self.is_square().to_bool_vartime()
    }

    /// Some representative that fits the words, which may be cheaper than the least.
    #[doc(hidden)]
    #[inline(always)]
    fn to_loose_words(self) -> <Self::Prime as Prime>::Words {
        self.to_words()
    }

    /// Reads little-endian [words](Prime), and refuses them unless they are canonical.
    fn from_bytes(bytes: &<Self::Prime as Prime>::Bytes) -> CtOption<Self> {
        let (words, is_canonical) = read_canonical::<Self::Prime>(bytes);
        CtOption::new(Self::from_words(&words), is_canonical.into())
    }

    /// The canonical [words](Prime), little-endian.
    fn to_bytes(self) -> <Self::Prime as Prime>::Bytes {
        bytes_from_words(self.to_words().as_ref())
    }
}

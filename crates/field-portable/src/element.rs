//! A field element in four words, whatever code multiplies them.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Add, BitAnd, BitXor, Mul, Neg, Sub};

use doubleodd_field::internal::{Isa, equal_words, is_square_vartime, select_words};
use doubleodd_field::{Field, Flag, PrimeField, with_cpu_features};

use crate::arithmetic::{Arithmetic, Words};
use crate::prime::Prime255;
use crate::safegcd::{self, vartime::invert_vartime};

/// An element of GF(2²⁵⁵ − m).
///
/// Bounds: the words hold any integer below 2²⁵⁶, so the type itself enforces the only bound. An
/// element has two or three representatives; tests and encodings reduce first.
#[derive(Clone, Copy)]
pub struct Element<P, A>(Words, PhantomData<(P, A)>);

impl<P: Prime255, A: Arithmetic> Element<P, A> {
    #[inline(always)]
    fn new(words: Words) -> Self {
        Self(words, PhantomData)
    }

    /// `low + top · 2²⁵⁶`, for a `top` below 64.
    #[inline(always)]
    fn from_overflowing((low, top): (Words, u64)) -> Self {
        Self::new(low) + Self::from_u64((top as u32).wrapping_mul(2 * P::M as u32).into())
    }
}

/// Two integers whose difference is −a if the mask is all ones, and a if it is 0. Flipping all 256 bits of a gives
/// `2m − 1 − a`.
#[inline(always)]
pub fn negation_operands<P: Prime255, W>([a, b, c, d]: [W; 4], mask: W) -> [[W; 4]; 2]
where
    W: Copy + From<u64> + BitAnd<Output = W> + BitXor<Output = W>,
{
    let zero = W::from(0);
    [[a ^ mask, b ^ mask, c ^ mask, d ^ mask], [mask & W::from(2 * P::M - 1), zero, zero, zero]]
}

impl<P: Prime255, A: Arithmetic> Field for Element<P, A> {
    type Prime = P;
    type Mask = Flag;

    #[inline(always)]
    fn from_words(words: &Words) -> Self {
        Self::new(*words)
    }

    #[inline(always)]
    fn square(self) -> Self {
        Self::new(A::square::<P, false>(&self.0))
    }

    #[inline(always)]
    fn square_alone(self) -> Self {
        Self::new(A::square::<P, true>(&self.0))
    }

    #[inline(always)]
    fn double(self) -> Self {
        Self::new(A::double::<P>(&self.0))
    }

    #[inline(always)]
    fn mul_small(self, factor: u8) -> Self {
        Self::new(A::mul_small::<P>(&self.0, factor))
    }

    #[inline(always)]
    fn half(self) -> Self {
        Self::new(A::half::<P>(&self.0))
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        Self::new(select_words(&if_clear.0, &if_set.0, mask))
    }

    #[inline(always)]
    fn negate_if(self, mask: Flag) -> Self {
        let [minuend, subtrahend] = negation_operands::<P, u64>(self.0, mask.word());
        Self::new(minuend) - Self::new(subtrahend)
    }

    #[inline]
    fn is_zero(self) -> Flag {
        equal_words(&self.to_words(), &[0; 4])
    }

    #[inline]
    fn is_odd(self) -> Flag {
        Flag::from_bit(self.to_words()[0])
    }

    fn is_square(self) -> Flag {
        with_cpu_features!(Self, safegcd::is_square::<P, A>(&self.to_words())) | self.is_zero()
    }

    #[inline(always)]
    fn with_cpu_features<R>(body: impl FnOnce() -> R) -> R {
        A::Isa::outlined(body)
    }
}

impl<P: Prime255, A: Arithmetic> PrimeField for Element<P, A> {
    #[inline]
    fn to_words(self) -> Words {
        A::canonical::<P>(&self.0)
    }

    #[inline(always)]
    fn to_loose_words(self) -> Words {
        self.0
    }

    fn invert_or_zero(self) -> Self {
        Self::from_overflowing(with_cpu_features!(Self, safegcd::invert::<P, A>(&self.to_words())))
    }

    fn invert_or_zero_vartime(self) -> Self {
        Self::from_overflowing(with_cpu_features!(Self, invert_vartime::<P, A>(&self.to_words())))
    }

    fn is_square_vartime(self) -> bool {
        is_square_vartime::<P>(&self.0)
    }
}

impl<P: Prime255, A: Arithmetic> Add for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(A::add::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Sub for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(A::sub::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Mul for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(A::mul::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Neg for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

/// Writes the representative below q, as the fields of `doubleodd-field-bigint` do.
impl<P: Prime255, A: Arithmetic> fmt::Debug for Element<P, A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = self.to_words();
        write!(formatter, "0x{d:016x}{c:016x}{b:016x}{a:016x}")
    }
}

//! A field that counts its operations.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use crate::factor::Factor;
use crate::{Field, Flag, Prime, PrimeField};

/// What a [`Counted`] field reports. Additions and multiplications by small literals are free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// M: a product of two variables.
    Multiplication,
    /// S: a square.
    Squaring,
    /// A product with a curve constant other than 0, 1 and −1.
    ConstantMultiplication,
    /// An inversion.
    Inversion,
}

/// Where a [`Counted`] field reports, usually a thread-local counter.
pub trait Tally: Copy {
    /// Notes one operation.
    fn record(operation: Operation);
}

/// The field `F`, reporting its operations to `T`.
///
/// It trades a multiplication for a squaring wherever a formula allows, as published costs do.
#[derive(Clone, Copy, Debug)]
pub struct Counted<F, T>(F, PhantomData<T>);

impl<F, T: Tally> Counted<F, T> {
    fn free(value: F) -> Self {
        Self(value, PhantomData)
    }

    fn costing(operation: Operation, value: F) -> Self {
        T::record(operation);
        Self::free(value)
    }
}

impl<F: PrimeField, T: Tally> Field for Counted<F, T> {
    type Prime = F::Prime;
    type Mask = Flag;

    const PREFERS_SQUARES: bool = true;

    fn from_words(words: &<F::Prime as Prime>::Words) -> Self {
        Self::free(F::from_words(words))
    }

    fn square(self) -> Self {
        Self::costing(Operation::Squaring, self.0.square())
    }

    fn half(self) -> Self {
        Self::free(self.0.half())
    }

    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        Self::free(F::select(if_clear.0, if_set.0, mask))
    }

    fn is_zero(self) -> Flag {
        self.0.is_zero()
    }

    fn is_odd(self) -> Flag {
        self.0.is_odd()
    }

    fn scale(self, factor: Factor) -> Self {
        if !factor.is_trivial() {
            T::record(Operation::ConstantMultiplication);
        }
        Self::free(self.0.scale(factor))
    }
}

impl<F: PrimeField, T: Tally> PrimeField for Counted<F, T> {
    fn to_words(self) -> <F::Prime as Prime>::Words {
        self.0.to_words()
    }

    fn invert_or_zero(self) -> Self {
        Self::costing(Operation::Inversion, self.0.invert_or_zero())
    }
}

impl<F: Field, T: Tally> Add for Counted<F, T> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::free(self.0 + other.0)
    }
}

impl<F: Field, T: Tally> Sub for Counted<F, T> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::free(self.0 - other.0)
    }
}

impl<F: Field, T: Tally> Neg for Counted<F, T> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::free(-self.0)
    }
}

impl<F: Field, T: Tally> Mul for Counted<F, T> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::costing(Operation::Multiplication, self.0 * other.0)
    }
}

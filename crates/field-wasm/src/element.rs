//! The lane arithmetic on one lane, as a field of single elements.

use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::Lanes;
use doubleodd_field::{Field, Flag, Mask, PrimeField};
use doubleodd_field_portable::internal::lanes::Lanes29;
use doubleodd_field_portable::{Fp32, Prime255};

use crate::word::Word;

/// Whatever needs the least representative goes by way of plain words and [`Fp32`].
#[derive(Clone, Copy)]
pub struct Fp29<P>(Lanes29<P, Word>);

impl<P: Prime255> Fp29<P> {
    #[inline(always)]
    fn saturated(self) -> Fp32<P> {
        Fp32::from_words(&self.to_loose_words())
    }
}

impl<P: Prime255> Field for Fp29<P> {
    type Prime = P;
    type Mask = Flag;

    #[inline(always)]
    fn from_words(words: &[u64; 4]) -> Self {
        Self(Field::from_words(words))
    }

    #[inline(always)]
    fn square(self) -> Self {
        Self(self.0.square())
    }

    #[inline(always)]
    fn half(self) -> Self {
        Self(self.0.half())
    }

    #[inline(always)]
    fn mul_small(self, factor: u8) -> Self {
        Self(self.0.mul_small(factor))
    }

    #[inline(always)]
    fn carried(self) -> Self {
        Self(self.0.carried())
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        Self(Field::select(if_clear.0, if_set.0, Mask::from_bits(mask.word() as u32)))
    }

    fn is_zero(self) -> Flag {
        self.saturated().is_zero()
    }

    fn is_odd(self) -> Flag {
        self.saturated().is_odd()
    }

    fn is_square(self) -> Flag {
        self.saturated().is_square()
    }
}

impl<P: Prime255> PrimeField for Fp29<P> {
    fn to_words(self) -> [u64; 4] {
        self.saturated().to_words()
    }

    // A store is rare beside a product, and its code is long.
    #[inline(never)]
    fn to_loose_words(self) -> [u64; 4] {
        let mut loose = [0; 4];
        self.0.store(|_, words| loose = words);
        loose
    }

    fn invert_or_zero(self) -> Self {
        Self::from_words(&self.saturated().invert_or_zero().to_loose_words())
    }

    fn is_square_vartime(self) -> bool {
        self.saturated().is_square_vartime()
    }
}

impl<P: Prime255> Add for Fp29<P> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<P: Prime255> Sub for Fp29<P> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<P: Prime255> Mul for Fp29<P> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

impl<P: Prime255> Neg for Fp29<P> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

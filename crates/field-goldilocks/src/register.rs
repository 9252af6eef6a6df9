//! The registers that hold an element of GF(p), or one in each lane, and the steps that every processor takes alike.

use doubleodd_field::{Flag, Mask};
use doubleodd_field_portable::internal::Limb;
use doubleodd_field_portable::internal::lanes::{LaneMask, Vector};

use crate::limbs;
use crate::prime::EPSILON;

/// `u64`, or a SIMD register of such words.
pub trait Register: Copy {
    /// A condition for each word.
    type Mask: Mask;

    /// The value, in every word.
    fn from_word(value: u64) -> Self;
    /// `self − other`, which must not borrow.
    fn minus(self, other: Self) -> Self;
    /// `self · ε`, for a value below 2³².
    fn times_epsilon(self) -> Self;
    /// Half of `self` or of `self + p`, whichever is even, for a value below p.
    fn half(self) -> Self;
    /// See `Field::select`.
    fn select(if_clear: Self, if_set: Self, mask: Self::Mask) -> Self;
    /// Whether the word is 0.
    fn is_zero(self) -> Self::Mask;
    /// Whether the word is odd.
    fn is_odd(self) -> Self::Mask;
}

impl Register for u64 {
    type Mask = Flag;

    #[inline(always)]
    fn from_word(value: u64) -> Self {
        value
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        limbs::sub(self, other)
    }

    #[inline(always)]
    fn times_epsilon(self) -> Self {
        self.times(EPSILON)
    }

    #[inline(always)]
    fn half(self) -> Self {
        limbs::half(self)
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, flag: Flag) -> Self {
        if_clear ^ flag.word() & (if_clear ^ if_set)
    }

    #[inline(always)]
    fn is_zero(self) -> Flag {
        Flag::is_zero(self)
    }

    #[inline(always)]
    fn is_odd(self) -> Flag {
        Flag::from_bit(self)
    }
}

/// A SIMD register that has the one more step which this field needs.
pub trait SubMod: Vector {
    /// `self − other`, plus `modulus` in the lanes where that borrows.
    fn sub_mod(self, other: Self, modulus: Self) -> Self;
}

#[cfg(feature = "_testing")]
impl<const N: usize> SubMod for doubleodd_field_portable::internal::lanes::Model<N> {
    fn sub_mod(self, other: Self, modulus: Self) -> Self {
        Self::from_fn(|lane| match self.lane(lane).overflowing_sub(other.lane(lane)) {
            (difference, true) => difference.wrapping_add(modulus.lane(lane)),
            (difference, false) => difference,
        })
    }
}

impl<V: SubMod> Register for V {
    type Mask = LaneMask<V>;

    #[inline(always)]
    fn from_word(value: u64) -> V {
        V::splat(value)
    }

    #[inline(always)]
    fn minus(self, other: V) -> V {
        self.sub(other)
    }

    #[inline(always)]
    fn times_epsilon(self) -> V {
        self.shl(32).sub(self)
    }

    /// `(p + 1)/2 = 2⁶³ − 2³¹ + 1`.
    #[inline(always)]
    fn half(self) -> V {
        let is_odd = self.low_bits(1).opaque();
        self.shr(1).add(is_odd.shl(63).sub(is_odd.shl(31)).add(is_odd))
    }

    #[inline(always)]
    fn select(if_clear: V, if_set: V, mask: LaneMask<V>) -> V {
        if_clear.replace(if_set, mask.0)
    }

    #[inline(always)]
    fn is_zero(self) -> LaneMask<V> {
        LaneMask::equal(self, V::splat(0))
    }

    #[inline(always)]
    fn is_odd(self) -> LaneMask<V> {
        LaneMask::equal(self.low_bits(1), V::splat(1))
    }
}

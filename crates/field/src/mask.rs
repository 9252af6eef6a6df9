//! Secret conditions.

use core::hint::black_box;
use core::ops::{BitAnd, BitOr, Not};

use subtle::Choice;

/// Whether the target has a carry flag as wide as a word, and conditional moves.
///
/// Elsewhere the compiler may branch on a comparison. There a carry must pass a barrier before it
/// scales or selects anything, and one out of two registers must be the high half of a wider sum.
pub const HAS_WORD_CARRY: bool = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));

/// A secret condition for each lane of a [`Field`](crate::Field).
///
/// A mask passes an optimization barrier when it is made. The compiler therefore cannot tell that
/// it has only two values, and cannot turn its use into a branch.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// Set in the lanes whose secret bit is. Bit i is that of lane i.
    #[doc(hidden)]
    fn from_bits(bits: u32) -> Self;

    #[doc(hidden)]
    fn lane(self, lane: usize) -> Flag;
}

/// The mask of a field that holds one element. It converts to and from [`Choice`].
#[derive(Clone, Copy)]
pub struct Flag(u64);

impl Flag {
    /// Set if the lowest bit is.
    #[doc(hidden)]
    #[inline(always)]
    pub fn from_bit(bit: u64) -> Self {
        let bit = if HAS_WORD_CARRY { bit & 1 } else { black_box(bit as u32 & 1).into() };
        Self(black_box(bit.wrapping_neg()))
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn is_zero(word: u64) -> Self {
        Self::from_bit((!word & word.wrapping_sub(1)) >> 63)
    }

    /// All ones or all zeros.
    #[doc(hidden)]
    #[inline(always)]
    pub fn word(self) -> u64 {
        self.0
    }

    /// Reveals the condition.
    #[inline]
    pub fn to_bool_vartime(self) -> bool {
        self.0 != 0
    }
}

impl Mask for Flag {
    #[inline(always)]
    fn from_bits(bits: u32) -> Self {
        Self::from_bit(bits.into())
    }

    #[inline(always)]
    fn lane(self, _: usize) -> Flag {
        self
    }
}

impl BitAnd for Flag {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Flag {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Flag {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl From<Choice> for Flag {
    #[inline]
    fn from(choice: Choice) -> Self {
        Self::from_bit(choice.unwrap_u8().into())
    }
}

impl From<Flag> for Choice {
    #[inline]
    fn from(flag: Flag) -> Self {
        Self::from((flag.0 & 1) as u8)
    }
}

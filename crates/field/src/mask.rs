//! Secret conditions.

use core::hint::black_box;
use core::ops::{BitAnd, BitOr, Not};

use subtle::Choice;

/// A secret condition for each lane of a [`Field`](crate::Field).
///
/// A mask passes an optimization barrier when it is made. The compiler therefore cannot tell that
/// it has only two values, and cannot turn its use into a branch.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// One small secret integer for each lane.
    #[doc(hidden)]
    type Indices: Copy;

    #[doc(hidden)]
    fn indices(of_lane: impl Fn(usize) -> u64) -> Self::Indices;

    /// Set in the lanes that have this index.
    #[doc(hidden)]
    fn matching(indices: Self::Indices, index: u64) -> Self;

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
        Self(black_box((bit & 1).wrapping_neg()))
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn is_zero(word: u64) -> Self {
        Self::from_bit((!word & word.wrapping_sub(1)) >> 63)
    }

    /// Flag `i` is set if the index is `i + 1`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn one_hot<const N: usize>(index: u64) -> [Self; N] {
        let mut flags = [Self(0); N];
        for i in 0..N {
            flags[i].0 = ((index ^ (i as u64 + 1)).wrapping_sub(1) >> 63).wrapping_neg();
        }
        black_box(flags)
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
    type Indices = u64;

    #[inline(always)]
    fn indices(of_lane: impl Fn(usize) -> u64) -> u64 {
        of_lane(0)
    }

    #[inline(always)]
    fn matching(own: u64, index: u64) -> Self {
        Self::from_bit((own ^ index).wrapping_sub(1) >> 63)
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

//! The machine words that portable arithmetic runs on.

use core::ops::{BitAnd, BitOr, Not, Shl, Shr};

/// `u32` or `u64`.
pub trait Limb:
    Copy
    + From<bool>
    + From<u16>
    + Into<u64>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;
    const ZERO: Self;

    fn truncate(word: u64) -> Self;
    fn add_carry(self, other: Self, carry: bool) -> (Self, bool);
    fn sub_borrow(self, other: Self, borrow: bool) -> (Self, bool);
    /// The low and high halves of the product.
    fn mul_wide(self, other: Self) -> (Self, Self);
}

macro_rules! limb {
    ($limb:ty) => {
        impl Limb for $limb {
            const BITS: u32 = <$limb>::BITS;
            const ZERO: Self = 0;

            #[inline(always)]
            fn truncate(word: u64) -> Self {
                word as $limb
            }

            #[inline(always)]
            fn add_carry(self, other: Self, carry: bool) -> (Self, bool) {
                self.carrying_add(other, carry)
            }

            #[inline(always)]
            fn sub_borrow(self, other: Self, borrow: bool) -> (Self, bool) {
                self.borrowing_sub(other, borrow)
            }

            #[inline(always)]
            fn mul_wide(self, other: Self) -> (Self, Self) {
                self.carrying_mul(other, 0)
            }
        }
    };
}

limb!(u32);
limb!(u64);

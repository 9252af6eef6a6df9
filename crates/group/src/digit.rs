//! A signed digit of a scalar.

use core::hint::black_box;

/// A digit, in the form that a table lookup takes.
#[derive(Clone, Copy, Default)]
pub struct Digit {
    pub magnitude: u32,
    /// 1 if the digit is negative, and otherwise 0.
    pub sign: u32,
}

impl Digit {
    /// In constant time.
    #[inline(always)]
    pub fn new(digit: i32) -> Self {
        let mask = black_box(digit >> 31) as u32;
        Self { magnitude: (digit as u32 ^ mask).wrapping_sub(mask), sign: mask & 1 }
    }
}

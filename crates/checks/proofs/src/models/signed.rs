//! The signed words of safegcd.

use std::cell::RefCell;
use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Shl, Shr, Sub};

use doubleodd_field_portable::internal::SignedWord;

use super::word::Word;
use crate::logic::{Integer, power_of_two};

/// An operation on each bit of two words, as an integer that is right modulo 2⁶⁴.
///
/// Unless one operand is a constant of a simple form, the result is taken to be any word at all. No claim
/// that depends on it can then be proved.
pub fn bitwise(a: Integer, b: Integer, operation: fn(u64, u64) -> u64) -> Integer {
    // The results where the operand that is not constant has all zeros, and all ones.
    let (x, [zeros, ones]) = match (a.as_constant(), b.as_constant()) {
        (Some(a), Some(b)) => return Integer::constant(operation(a, b)),
        (Some(a), None) => (b, [0, u64::MAX].map(|b| operation(a, b))),
        (None, Some(b)) => (a, [0, u64::MAX].map(|a| operation(a, b))),
        (None, None) => return Integer::below(power_of_two(64)),
    };
    // The bits of x that count are these.
    match zeros ^ ones {
        0 => Integer::constant(zeros),
        u64::MAX if zeros == 0 => x,
        u64::MAX if ones == 0 => Integer::constant(-1) - x,
        low if low & low.wrapping_add(1) == 0 && zeros & low == 0 => {
            x.split(low.count_ones()).0 + Integer::constant(zeros as i64)
        }
        _ => Integer::below(power_of_two(64)),
    }
}

/// A real shift takes its count modulo the width, and the model does not. No word shifts by more than a narrow one
/// can.
fn checked(count: usize, width: u32) -> u32 {
    assert!(count < width as usize, "a shift by {count} bits");
    count as u32
}

/// A word with wrapping arithmetic: an integer that is right modulo `2^BITS`. If it is the exclusive or of two
/// words, it remembers them, so that a swap by `f ^ ((f ^ g) & mask)` gives g.
#[derive(Clone, Copy)]
pub struct Signed<const BITS: u32, const STEPS: usize>(pub Word, Option<[Integer; 2]>);

impl<const BITS: u32, const STEPS: usize> Signed<BITS, STEPS> {
    pub fn of(value: Integer) -> Self {
        let wrapped =
            |constant: u64| Integer::constant((constant << (64 - BITS)) as i64 >> (64 - BITS));
        Self(Word(value.as_constant().map_or(value, wrapped)), None)
    }

    /// The integer that the bits stand for in two's complement.
    pub fn exact(self) -> Integer {
        let wraps = (self.0.0 + Integer::constant(power_of_two(BITS - 1))).split(BITS).1;
        self.0.0 - wraps.shifted(BITS)
    }
}

/// A word of twice the width. A sum must not overflow it.
#[derive(Clone, Copy)]
pub struct Wide<const HALF: u32>(Integer);

thread_local! {
    /// The bits that each right shift of a wide word has dropped.
    pub static DROPPED: RefCell<Vec<Integer>> = RefCell::default();
}

impl<const HALF: u32> Add for Wide<HALF> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        (self.0 + other.0).must_fit_signed(2 * HALF - 1);
        Self(self.0 + other.0)
    }
}

impl<const HALF: u32> Shr<usize> for Wide<HALF> {
    type Output = Self;

    fn shr(self, count: usize) -> Self {
        let (dropped, rest) = self.0.split(checked(count, HALF));
        DROPPED.with_borrow_mut(|all| all.push(dropped));
        Self(rest)
    }
}

impl<const BITS: u32, const STEPS: usize> SignedWord for Signed<BITS, STEPS> {
    type Wide = Wide<BITS>;

    const BITS: usize = BITS as usize;
    const STEPS: usize = STEPS;

    fn new(value: i64) -> Self {
        Self::of(Integer::constant(value))
    }

    fn get(self) -> i64 {
        self.exact().as_constant().expect("constant-time code reads no word") as i64
    }

    fn mul_wide(self, other: Self) -> Wide<BITS> {
        Wide(self.exact() * other.exact())
    }

    fn truncate(wide: Wide<BITS>) -> Self {
        Self::of(wide.0)
    }
}

macro_rules! operators {
    ($($Operator:ident $(<$Right:ty>)?: fn $name:ident($left:ident $(, $right:ident: $Type:ty)?) $body:block)+) => {$(
        impl<const BITS: u32, const STEPS: usize> $Operator$(<$Right>)? for Signed<BITS, STEPS> {
            type Output = Self;

            fn $name($left $(, $right: $Type)?) -> Self $body
        }
    )+};
}

operators! {
    Add: fn add(self, other: Self) { Self::of(self.0.0 + other.0.0) }
    Sub: fn sub(self, other: Self) { Self::of(self.0.0 - other.0.0) }
    Mul: fn mul(self, other: Self) { Self::of(self.0.0 * other.0.0) }
    Neg: fn neg(self) { Self::new(0) - self }
    Not: fn not(self) { Self::new(-1) - self }
    Shl<usize>: fn shl(self, count: usize) { Self::of(self.0.0.shifted(checked(count, BITS))) }
    Shr<usize>: fn shr(self, count: usize) { Self::of(self.exact().split(checked(count, BITS)).1) }
    BitAnd: fn bitand(self, other: Self) {
        let result = bitwise(self.0.0, other.0.0, |a, b| a & b);
        if result == self.0.0 { self } else { Self::of(result) }
    }
    BitOr: fn bitor(self, other: Self) {
        let lies_below = |low: Self, high: Self| {
            (1..BITS).any(|seam| high.0.0.is_multiple_of_power(seam) && low.0.0.is_below(power_of_two(seam)))
        };
        match lies_below(self, other) || lies_below(other, self) {
            true => self + other,
            false => Self::of(bitwise(self.0.0, other.0.0, |a, b| a | b)),
        }
    }
    BitXor: fn bitxor(self, other: Self) {
        match other.1 {
            Some([a, b]) if a == self.0.0 => Self::of(b),
            _ => Self(Self::of(bitwise(self.0.0, other.0.0, |a, b| a ^ b)).0, Some([self.0.0, other.0.0])),
        }
    }
}

impl<const STEPS: usize> From<u64> for Signed<64, STEPS> {
    fn from(value: u64) -> Self {
        Self::new(value as i64)
    }
}

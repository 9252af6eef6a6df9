//! Two 64-bit lanes in a `simd128` register.

use core::arch::wasm32::*;

use doubleodd_field_portable::internal::lanes::{Mul32, Vector};

#[derive(Clone, Copy)]
pub struct Pair(v128);

impl Vector for Pair {
    type Isa = doubleodd_field::internal::Baseline;
    const WIDTH: usize = 2;

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self(u64x2(of_lane(0), of_lane(1)))
    }

    #[inline(always)]
    fn splat(value: u64) -> Self {
        Self(u64x2_splat(value))
    }

    #[inline(always)]
    fn lane(self, lane: usize) -> u64 {
        [u64x2_extract_lane::<0>(self.0), u64x2_extract_lane::<1>(self.0)][lane]
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(u64x2_add(self.0, other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(u64x2_sub(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(v128_and(self.0, other.0))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self(v128_xor(self.0, other.0))
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(u64x2_shl(self.0, count))
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(u64x2_shr(self.0, count))
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(u64x2_eq(self.0, other.0))
    }

    #[inline(always)]
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        let (a, b) = (of_lane(0), of_lane(1));
        let word = |i: usize| Self(u64x2(a[i], b[i]));
        [word(0), word(1), word(2), word(3)]
    }

    #[inline(always)]
    fn scatter([a, b, c, d]: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        to_lane(0, [a.lane(0), b.lane(0), c.lane(0), d.lane(0)]);
        to_lane(1, [a.lane(1), b.lane(1), c.lane(1), d.lane(1)]);
    }
}

impl Mul32 for Pair {
    #[inline(always)]
    fn mul32(self, other: Self) -> Self {
        let low_halves = |value| u32x4_shuffle::<0, 2, 0, 2>(value, value);
        Self(u64x2_extmul_low_u32x4(low_halves(self.0), low_halves(other.0)))
    }
}

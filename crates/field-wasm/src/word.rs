//! A 64-bit integer as a vector of one lane.

use core::hint::black_box;

use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{Mul32, Vector, mul29, square29};

/// See the module.
#[derive(Clone, Copy)]
pub struct Word(u64);

impl Vector for Word {
    type Isa = doubleodd_field::internal::Baseline;
    const WIDTH: usize = 1;

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self(of_lane(0))
    }

    #[inline(always)]
    fn splat(value: u64) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn lane(self, _: usize) -> u64 {
        self.0
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(self.0 << count)
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(self.0 >> count)
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        let difference = self.0 ^ other.0;
        Self((black_box(!difference & difference.wrapping_sub(1)) as i64 >> 63) as u64)
    }

    #[inline(always)]
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        let [a, b, c, d] = *of_lane(0);
        [Self(a), Self(b), Self(c), Self(d)]
    }

    #[inline(always)]
    fn scatter([a, b, c, d]: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        to_lane(0, [a.0, b.0, c.0, d.0]);
    }
}

impl Mul32 for Word {
    #[inline(always)]
    fn mul32(self, other: Self) -> Self {
        Self(u64::from(self.0 as u32).wrapping_mul((other.0 as u32).into()))
    }

    #[inline(always)]
    #[rustfmt::skip]
    fn mul_limbs<P: Prime255>(a: &[Self; 9], b: &[Self; 9]) -> [Self; 9] {
        mul::<P>(
            a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8],
            b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8],
        )
    }

    #[inline(always)]
    fn square_limbs<P: Prime255>(a: &[Self; 9]) -> [Self; 9] {
        square::<P>(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])
    }
}

#[inline(never)]
#[rustfmt::skip]
#[allow(clippy::too_many_arguments, reason = "an array would go through memory, in more code and time")]
fn mul<P: Prime255>(
    a0: Word, a1: Word, a2: Word, a3: Word, a4: Word, a5: Word, a6: Word, a7: Word, a8: Word,
    b0: Word, b1: Word, b2: Word, b3: Word, b4: Word, b5: Word, b6: Word, b7: Word, b8: Word,
) -> [Word; 9] {
    mul29::<P, Word>(&[a0, a1, a2, a3, a4, a5, a6, a7, a8], &[b0, b1, b2, b3, b4, b5, b6, b7, b8])
}

#[inline(never)]
#[rustfmt::skip]
#[allow(clippy::too_many_arguments, reason = "as for `mul`")]
fn square<P: Prime255>(
    a0: Word, a1: Word, a2: Word, a3: Word, a4: Word, a5: Word, a6: Word, a7: Word, a8: Word,
) -> [Word; 9] {
    square29::<P, Word>(&[a0, a1, a2, a3, a4, a5, a6, a7, a8])
}

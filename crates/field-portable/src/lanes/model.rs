//! The vector instructions in plain Rust, so that any machine can test the code above them.

use core::array::from_fn;

use doubleodd_field::internal::{Baseline, Isa};

use super::radix29::Mul32;
use super::vector::{Shuffle, Vector};

/// The model's instructions are long, and inlining them would only make it slow to compile.
#[derive(Clone, Copy)]
pub enum NeverInlined {}

impl Isa for NeverInlined {
    fn outlined<R>(body: impl FnOnce() -> R) -> R {
        Baseline::outlined(body)
    }

    fn inlinable<R>(body: impl FnOnce() -> R) -> R {
        Baseline::outlined(body)
    }
}

/// A register of `N` lanes.
#[derive(Clone, Copy)]
pub struct Model<const N: usize, const HAS_FULL_SPEED: bool = true>([u64; N]);

impl<const N: usize, const S: bool> Model<N, S> {
    #[inline]
    fn zip(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }
}

impl<const N: usize, const S: bool> Vector for Model<N, S> {
    type Isa = NeverInlined;
    const WIDTH: usize = N;

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self(from_fn(of_lane))
    }

    fn splat(value: u64) -> Self {
        Self([value; N])
    }

    fn lane(self, lane: usize) -> u64 {
        self.0[lane]
    }

    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        from_fn(|word| Self::from_fn(|lane| of_lane(lane)[word]))
    }

    fn scatter(words: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        (0..N).for_each(|lane| to_lane(lane, words.map(|word| word.0[lane])));
    }

    fn add(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_add)
    }

    fn sub(self, other: Self) -> Self {
        self.zip(other, u64::wrapping_sub)
    }

    fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    fn or(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    fn xor(self, other: Self) -> Self {
        self.zip(other, |a, b| a ^ b)
    }

    fn shl(self, count: u32) -> Self {
        Self(self.0.map(|lane| lane << count))
    }

    fn shr(self, count: u32) -> Self {
        Self(self.0.map(|lane| lane >> count))
    }

    fn equals(self, other: Self) -> Self {
        self.zip(other, |a, b| u64::from(a == b).wrapping_neg())
    }

    #[inline(never)]
    fn expect_at_most(limbs: &[Self], limit: u64) {
        let holds = limbs.iter().flat_map(|limb| limb.0).all(|lane| lane <= limit);
        assert!(holds && limit < 1 << 63, "a limb exceeds its bound");
    }
}

impl<const N: usize, const S: bool> Mul32 for Model<N, S> {
    fn mul32(self, other: Self) -> Self {
        self.zip(other, |a, b| (a % (1 << 32)) * (b % (1 << 32)))
    }
}

impl<const N: usize, const S: bool> Shuffle for Model<N, S> {
    fn has_full_speed() -> bool {
        S
    }

    fn shl_each(self, counts: Self) -> Self {
        self.zip(counts, |a, count| if count < 64 { a << count } else { 0 })
    }

    fn permute(self, sources: Self) -> Self {
        Self::from_fn(|lane| self.0[sources.0[lane] as usize])
    }

    fn pinned(self) -> Self {
        self
    }
}

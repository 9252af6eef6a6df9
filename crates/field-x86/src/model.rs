//! The vector instructions in plain Rust, so that any machine can test the code above them.

use core::array::from_fn;

use doubleodd_field::Backend;
use doubleodd_field::internal::{Dispatch, Kernel};
use doubleodd_field_portable::{Fp64, Prime255};

use crate::lanes::{Lanes51, Lanes52, Mul32, Mul52, Shuffle, Vector};

/// The IFMA backend on a software model of its instructions.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "_testing"), allow(dead_code))]
pub enum IfmaModel {}

impl<P: Prime255> Backend<P> for IfmaModel {
    fn name() -> &'static str {
        "ifma-model"
    }
}

impl<P: Prime255> Dispatch<P> for IfmaModel {
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run_spread::<Fp64<P>, Lanes52<P, Model<8>>, Lanes51<P, Model<4>>, Lanes51<P, Model<8>>>()
    }
}

/// A register of `N` lanes.
#[derive(Clone, Copy)]
pub struct Model<const N: usize>([u64; N]);

impl<const N: usize> Model<N> {
    #[inline]
    fn zip(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }
}

/// The 104-bit product of the low 52 bits of each operand.
#[inline]
fn product52(a: u64, b: u64) -> u128 {
    u128::from(a % (1 << 52)) * u128::from(b % (1 << 52))
}

impl<const N: usize> Vector for Model<N> {
    const WIDTH: usize = N;

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self(from_fn(of_lane))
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

    fn shl_each(self, counts: Self) -> Self {
        self.zip(counts, |a, count| if count < 64 { a << count } else { 0 })
    }

    fn shr_each(self, counts: Self) -> Self {
        self.zip(counts, |a, count| if count < 64 { a >> count } else { 0 })
    }

    fn equals(self, other: Self) -> Self {
        self.zip(other, |a, b| u64::from(a == b).wrapping_neg())
    }

    #[inline(never)]
    fn routine<R>(body: impl FnOnce() -> R) -> R {
        body()
    }
}

impl<const N: usize> Mul32 for Model<N> {
    fn mul32(self, other: Self) -> Self {
        self.zip(other, |a, b| (a % (1 << 32)) * (b % (1 << 32)))
    }
}

impl<const N: usize> Mul52 for Model<N> {
    fn add_low_product(self, a: Self, b: Self) -> Self {
        self.add(a.zip(b, |a, b| product52(a, b) as u64 % (1 << 52)))
    }

    fn add_high_product(self, a: Self, b: Self) -> Self {
        self.add(a.zip(b, |a, b| (product52(a, b) >> 52) as u64))
    }
}

impl<const N: usize> Shuffle for Model<N> {
    fn permute(self, sources: [usize; 4]) -> Self {
        Self::from_fn(|lane| self.0[lane / 4 * 4 + sources[lane % 4]])
    }

    fn pinned(self) -> Self {
        self
    }
}

//! The instructions that lane arithmetic needs.

use doubleodd_field::internal::Isa;

/// Compiles an expression on limbs as an [`Isa::inlinable`].
macro_rules! inlinable {
    ($body:expr) => {
        <V::Isa as doubleodd_field::internal::Isa>::inlinable(
            #[inline(always)]
            || $body,
        )
    };
}
pub(super) use inlinable;

/// A register of 64-bit lanes. Arithmetic wraps.
#[allow(missing_docs, reason = "most of these are one instruction, and named for it")]
pub trait Vector: Copy {
    type Isa: Isa;
    const WIDTH: usize;

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self;
    fn splat(value: u64) -> Self;
    fn lane(self, lane: usize) -> u64;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn shl(self, count: u32) -> Self;
    fn shr(self, count: u32) -> Self;
    /// All ones in the lanes that are equal.
    fn equals(self, other: Self) -> Self;

    /// Register `i` takes word `i` of each lane's integer.
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4];
    /// The inverse of `gather`.
    fn scatter(words: [Self; 4], to_lane: impl FnMut(usize, [u64; 4]));

    /// Lets the model and the proofs check each limb against its bound. Real registers do nothing.
    #[inline(always)]
    fn expect_at_most(_limbs: &[Self], _limit: u64) {}

    /// The same value, of which the compiler can assume nothing.
    #[inline(always)]
    fn opaque(self) -> Self {
        core::hint::black_box(self)
    }

    /// The same value, which the compiler must finish before it starts on what follows.
    #[inline(always)]
    fn in_order(self) -> Self {
        self
    }

    #[inline(always)]
    fn low_bits(self, count: u32) -> Self {
        self.and(Self::splat(!(u64::MAX << count)))
    }

    /// Takes from `other` the bits that are set in `mask`.
    #[inline(always)]
    fn replace(self, other: Self, mask: Self) -> Self {
        self.xor(self.xor(other).and(mask))
    }
}

/// What it takes to work on groups of four lanes.
pub trait Shuffle: Vector {
    /// See `FourWayLanes::has_full_speed`.
    fn has_full_speed() -> bool;

    /// VPERMQ: each lane takes the value of the lane whose index it has in `sources`.
    fn permute(self, sources: Self) -> Self;

    /// VPSLLVQ. A count of 64 or more gives 0.
    fn shl_each(self, counts: Self) -> Self;

    /// The same value, which the compiler cannot merge into the operations around it.
    fn pinned(self) -> Self;
}

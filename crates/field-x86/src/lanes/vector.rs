//! The instructions that lane arithmetic needs.

/// A register of 64-bit lanes. Arithmetic wraps.
pub trait Vector: Copy {
    const WIDTH: usize;

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self;
    fn lane(self, lane: usize) -> u64;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// A count of 64 or more gives 0.
    fn shl_each(self, counts: Self) -> Self;
    fn shr_each(self, counts: Self) -> Self;
    /// All ones in the lanes that are equal.
    fn equals(self, other: Self) -> Self;
    /// See `Field::routine`.
    fn routine<R>(body: impl FnOnce() -> R) -> R;

    /// Register `i` takes word `i` of each lane's integer.
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4];
    /// The inverse of `gather`.
    fn scatter(words: [Self; 4], to_lane: impl FnMut(usize, [u64; 4]));

    /// The same value, of which the compiler can assume nothing.
    #[inline(always)]
    fn opaque(self) -> Self {
        core::hint::black_box(self)
    }

    #[inline(always)]
    fn splat(value: u64) -> Self {
        Self::from_fn(|_| value)
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        self.shl_each(Self::splat(count.into()))
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        self.shr_each(Self::splat(count.into()))
    }

    #[inline(always)]
    fn low_bits(self, count: u32) -> Self {
        self.and(Self::splat((1 << count) - 1))
    }

    /// Takes from `other` the bits that are set in `mask`.
    #[inline(always)]
    fn replace(self, other: Self, mask: Self) -> Self {
        self.xor(self.xor(other).and(mask))
    }
}

/// VPMULUDQ.
pub trait Mul32: Vector {
    /// The product of the low 32 bits of each.
    fn mul32(self, other: Self) -> Self;
}

/// VPMADD52LUQ and VPMADD52HUQ, which multiply the low 52 bits of `a` and `b`.
pub trait Mul52: Vector {
    /// Adds the product's low 52 bits.
    fn add_low_product(self, a: Self, b: Self) -> Self;
    /// Adds the product's high 52 bits.
    fn add_high_product(self, a: Self, b: Self) -> Self;

    /// The same value, which the compiler must finish before it starts on what follows.
    #[inline(always)]
    fn in_order(self) -> Self {
        self
    }
}

/// VPERMQ, on each group of four lanes.
pub trait Shuffle: Vector {
    fn permute(self, sources: [usize; 4]) -> Self;

    /// The same value, which the compiler cannot merge into the operations around it.
    fn pinned(self) -> Self;
}

//! Lane arithmetic that carries only when it must.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::Isa;
use doubleodd_field::unrolled;
use doubleodd_field::{Field, with_cpu_features};

use crate::prime::Prime255;

use super::mask::LaneMask;
use super::radix::Radix;
use super::vector::{Vector, inlinable};

/// No bound exceeds this, which keeps every limb below 2⁶³.
pub const MAX_BOUND: u32 = 2048;

/// The `N` limbs that an expression gives for each index.
macro_rules! limbwise {
    ($index:ident => $limb:expr) => {{
        let mut limbs = [V::splat(0); N];
        unrolled!($index in 0..N => limbs[$index] = $limb);
        limbs
    }};
}
pub(super) use limbwise;

/// An element of GF(2²⁵⁵ − m) in each lane of `V`.
///
/// Bounds: every limb is at most `bound · R::UNIT`. Each operation works out its result's
/// bound, and first carries an operand whose bound is too high for it. No formula can therefore
/// overflow a limb. The software model checks every limb of every result.
///
/// A bound depends on the sequence of operations alone, never on a value, so it is public. After
/// inlining most bounds are constants, and the tests on them disappear.
#[derive(Clone, Copy)]
pub struct LaneElement<P, V, R, const N: usize> {
    /// The least significant comes first.
    pub limbs: [V; N],
    /// See above.
    pub bound: u32,
    marker: PhantomData<(P, R)>,
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> LaneElement<P, V, R, N> {
    /// Takes the bound on trust.
    #[inline(always)]
    pub fn new(limbs: [V; N], bound: u32) -> Self {
        V::expect_at_most(&limbs, u64::from(bound).wrapping_mul(R::UNIT));
        Self { limbs, bound, marker: PhantomData }
    }

    /// The same value with a bound of `limit` or less.
    #[inline(always)]
    pub(super) fn within(self, limit: u32) -> Self {
        if self.bound <= limit {
            self
        } else {
            Self::new(inlinable!(R::carry::<P>(&self.limbs)), 1)
        }
    }

    #[inline(always)]
    pub(super) fn sum(a: &[V; N], b: &[V; N]) -> [V; N] {
        inlinable!(limbwise!(i => a[i].add(b[i])))
    }

    #[inline(always)]
    pub(super) fn difference(a: &[V; N], b: &[V; N]) -> [V; N] {
        inlinable!(limbwise!(i => a[i].sub(b[i])))
    }

    #[inline(always)]
    pub(super) fn replaced(a: &[V; N], b: &[V; N], mask: V) -> [V; N] {
        inlinable!(limbwise!(i => a[i].replace(b[i], mask)))
    }

    #[inline(always)]
    fn shifted(a: &[V; N], count: u32) -> [V; N] {
        inlinable!(limbwise!(i => a[i].shl(count)))
    }

    #[inline(always)]
    fn multiple(a: &[V; N], factor: u32) -> [V; N] {
        let (mut limbs, mut bits) = ([V::splat(0); N], factor);
        while bits != 0 {
            limbs = Self::sum(&limbs, &Self::shifted(a, bits.trailing_zeros()));
            bits &= bits - 1;
        }
        limbs
    }

    /// The word that a limb starts in, its position there, and whether it runs into the next word.
    pub(super) const fn position(limb: usize) -> (usize, u32, bool) {
        let (word, shift) = (limb * R::BITS as usize / 64, limb as u32 * R::BITS % 64);
        (word, shift, word < 3 && shift + R::BITS > 64)
    }

    /// The integers whose words these are.
    #[inline(always)]
    pub fn unpack(words: [V; 4]) -> Self {
        let limbs = inlinable!(limbwise!(i => {
            let (word, shift, straddles) = const { Self::position(i) };
            let mut limb = words[word % 4].shr(shift);
            if straddles {
                limb = limb.or(words[(word + 1) % 4].shl(64 - shift));
            }
            if i < N - 1 { limb.low_bits(R::BITS) } else { limb }
        }));
        // The top limb also holds bit 255.
        Self::new(limbs, if R::TOP_BIT < R::BITS { 1 } else { 2 })
    }

    /// A multiple of q whose limbs are no lower than those of any element of this bound.
    #[inline(always)]
    pub(super) fn zero_above(bound: u32) -> Self {
        let multiple = bound + bound / 14 + 1;
        let limb = |shortfall: u64| u64::from(multiple).wrapping_mul((1 << R::BITS) - shortfall);
        let (lowest, other) = (V::splat(limb(R::wrap::<P>())), V::splat(limb(1)));
        let limbs = limbwise!(i => if i == 0 { lowest } else { other });
        Self::new(limbs, multiple)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Field for LaneElement<P, V, R, N> {
    type Prime = P;
    type Mask = LaneMask<V>;

    #[inline(always)]
    fn from_words(words: &[u64; 4]) -> Self {
        Self::unpack(inlinable!(V::gather(|_| words)))
    }

    #[inline(always)]
    fn zero() -> Self {
        Self::new([V::splat(0); N], 1)
    }

    #[inline(always)]
    fn one() -> Self {
        let mut one = Self::zero();
        one.limbs[0] = V::splat(1);
        one
    }

    #[inline(always)]
    fn square(self) -> Self {
        let operand = self.within(const { R::OPERAND_LIMIT.isqrt() });
        Self::new(inlinable!(R::square::<P>(&operand.limbs)), R::PRODUCT_BOUND)
    }

    #[inline(always)]
    fn square_alone(self) -> Self {
        let operand = self.within(1);
        Self::new(inlinable!(R::square_alone::<P>(&operand.limbs)), 1)
    }

    #[inline(always)]
    fn mul_small(self, factor: u8) -> Self {
        let factor = u32::from(factor);
        let operand = self.within(MAX_BOUND / factor.max(1));
        let limbs = match factor.is_power_of_two() {
            true => Self::shifted(&operand.limbs, factor.ilog2()),
            false => Self::multiple(&operand.limbs, factor),
        };
        Self::new(limbs, operand.bound * factor.max(1))
    }

    #[inline(always)]
    fn half(self) -> Self {
        let Self { limbs, bound, .. } = self.within(MAX_BOUND / 2);
        let limbs = inlinable!(R::half::<P>(limbs));
        Self::new(limbs, bound.div_ceil(2) + 1)
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: LaneMask<V>) -> Self {
        let limbs = Self::replaced(&if_clear.limbs, &if_set.limbs, mask.0);
        Self::new(limbs, if_clear.bound.max(if_set.bound))
    }

    #[inline(always)]
    fn carried(self) -> Self {
        Self { bound: 1, ..self.within(1) }
    }

    #[inline]
    fn is_zero(self) -> LaneMask<V> {
        with_cpu_features!(Self, {
            let (limbs, mut any) = (inlinable!(R::canonical_digits::<P>(self.limbs)), V::splat(0));
            unrolled!(i in 0..N => any = any.or(limbs[i]));
            LaneMask::equal(any, V::splat(0))
        })
    }

    #[inline]
    fn is_odd(self) -> LaneMask<V> {
        with_cpu_features!(Self, {
            let lowest = inlinable!(R::canonical_digits::<P>(self.limbs))[0];
            LaneMask::equal(lowest.low_bits(1), V::splat(1))
        })
    }

    #[inline(always)]
    fn with_cpu_features<T>(body: impl FnOnce() -> T) -> T {
        V::Isa::outlined(body)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Add for LaneElement<P, V, R, N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (a, b) = (self.within(MAX_BOUND / 2), other.within(MAX_BOUND / 2));
        Self::new(Self::sum(&a.limbs, &b.limbs), a.bound + b.bound)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Neg for LaneElement<P, V, R, N> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        let operand = self.within(MAX_BOUND / 4);
        let zero = Self::zero_above(operand.bound);
        Self::new(Self::difference(&zero.limbs, &operand.limbs), zero.bound)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Sub for LaneElement<P, V, R, N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Mul for LaneElement<P, V, R, N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // The looser operand is carried first, and the other only if that is not enough.
        let fits = self.bound * other.bound <= R::OPERAND_LIMIT;
        let a = self.within(if fits || self.bound < other.bound { R::OPERAND_LIMIT } else { 1 });
        let b = other.within(if a.bound * other.bound <= R::OPERAND_LIMIT { MAX_BOUND } else { 1 });
        Self::new(inlinable!(R::mul::<P>(&a.limbs, &b.limbs)), R::PRODUCT_BOUND)
    }
}

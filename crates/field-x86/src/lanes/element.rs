//! Lane arithmetic that carries only when it must.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::Lanes;
use doubleodd_field::{Field, routine};
use doubleodd_field_portable::Prime255;

use super::mask::LaneMask;
use super::{Radix, Vector};

/// No bound exceeds this, which keeps every limb below 2⁶³.
pub(super) const MAX_BOUND: u32 = 2048;

/// A debug build does not inline the operations, so the heavy ones take the CPU features themselves.
macro_rules! heavy {
    ($body:expr) => {
        if const { cfg!(debug_assertions) } { routine!(Self, $body) } else { $body }
    };
}

/// An element of GF(2²⁵⁵ − m) in each lane of `V`.
///
/// Bounds: every limb is at most `bound · R::UNIT`. Each operation works out its result's
/// bound, and first carries an operand whose bound is too high for it. No formula can therefore
/// overflow a limb. Debug builds check every limb of every result.
///
/// A bound depends on the sequence of operations alone, never on a value, so it is public. After
/// inlining most bounds are constants, and the tests on them disappear.
#[derive(Clone, Copy)]
pub struct Element<P, V, R, const N: usize> {
    pub(super) limbs: [V; N],
    pub(super) bound: u32,
    marker: PhantomData<(P, R)>,
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Element<P, V, R, N> {
    #[inline(always)]
    pub(super) fn new(limbs: [V; N], bound: u32) -> Self {
        debug_assert!(Self::holds(&limbs, bound), "a limb exceeds its bound");
        Self { limbs, bound, marker: PhantomData }
    }

    fn holds(limbs: &[V; N], bound: u32) -> bool {
        let limit = u64::from(bound) * R::UNIT;
        bound <= MAX_BOUND
            && limbs.iter().all(|limb| (0..V::WIDTH).all(|lane| limb.lane(lane) <= limit))
    }

    /// The same value with a bound of `limit` or less.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn within(self, limit: u32) -> Self {
        if self.bound <= limit { self } else { Self::new(heavy!(R::carry::<P>(&self.limbs)), 1) }
    }

    /// A multiple of q whose limbs are no lower than those of any element of this bound.
    #[inline(always)]
    pub(super) fn zero_above(bound: u32) -> Self {
        let multiple = bound + bound / 14 + 1;
        let mut limbs = [V::splat(u64::from(multiple) * ((1 << R::BITS) - 1)); N];
        limbs[0] = V::splat(u64::from(multiple) * ((1 << R::BITS) - R::wrap::<P>()));
        Self::new(limbs, multiple)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Field for Element<P, V, R, N> {
    type Prime = P;
    type Mask = LaneMask<V>;

    #[inline(always)]
    fn from_words(words: &[u64; 4]) -> Self {
        Self::load(|_| words)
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn square(self) -> Self {
        let operand = self.within(const { R::OPERAND_LIMIT.isqrt() });
        Self::new(heavy!(R::square::<P>(&operand.limbs)), R::PRODUCT_BOUND)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn square_alone(self) -> Self {
        let operand = self.within(1);
        Self::new(heavy!(R::square_alone::<P>(&operand.limbs)), 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_small(self, factor: u8) -> Self {
        let factor = u32::from(factor);
        let operand = self.within(MAX_BOUND / factor.max(1));
        let mut limbs = [V::splat(0); N];
        for bit in 0..8 {
            if factor >> bit & 1 == 1 {
                for i in 0..N {
                    limbs[i] = limbs[i].add(operand.limbs[i].shl(bit));
                }
            }
        }
        Self::new(limbs, operand.bound * factor.max(1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn half(self) -> Self {
        // Adds q to an odd value, and moves each limb's low bit into the limb below.
        let Self { mut limbs, bound, .. } = self.within(MAX_BOUND / 2);
        let odd = LaneMask::equal(limbs[0].low_bits(1), V::splat(1)).0;
        for i in 0..N {
            let width = (255 - i as u32 * R::BITS).min(R::BITS);
            let modulus_limb = (1 << width) - if i == 0 { P::M } else { 1 };
            limbs[i] = limbs[i].add(odd.and(V::splat(modulus_limb)));
        }
        for i in 0..N {
            let above = if i + 1 < N { limbs[i + 1].low_bits(1) } else { V::splat(0) };
            limbs[i] = limbs[i].shr(1).add(above.shl(R::BITS - 1));
        }
        Self::new(limbs, bound.div_ceil(2) + 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(if_clear: Self, if_set: Self, mask: LaneMask<V>) -> Self {
        let mut limbs = if_clear.limbs;
        for i in 0..N {
            limbs[i] = limbs[i].replace(if_set.limbs[i], mask.0);
        }
        Self::new(limbs, if_clear.bound.max(if_set.bound))
    }

    #[inline(always)]
    fn carried(self) -> Self {
        Self { bound: 1, ..self.within(1) }
    }

    #[inline]
    fn is_zero(self) -> LaneMask<V> {
        V::routine(
            #[inline(always)]
            || {
                let limbs = R::canonical_digits::<P>(self.limbs);
                let mut any = limbs[0];
                for i in 1..N {
                    any = any.or(limbs[i]);
                }
                LaneMask::equal(any, V::splat(0))
            },
        )
    }

    #[inline]
    fn is_odd(self) -> LaneMask<V> {
        V::routine(
            #[inline(always)]
            || LaneMask::equal(R::canonical_digits::<P>(self.limbs)[0].low_bits(1), V::splat(1)),
        )
    }

    #[inline(always)]
    fn routine<T>(body: impl FnOnce() -> T) -> T {
        V::routine(body)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Add for Element<P, V, R, N> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Self {
        let (mut sum, other) = (self.within(MAX_BOUND / 2), other.within(MAX_BOUND / 2));
        for i in 0..N {
            sum.limbs[i] = sum.limbs[i].add(other.limbs[i]);
        }
        Self::new(sum.limbs, sum.bound + other.bound)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Neg for Element<P, V, R, N> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        let operand = self.within(MAX_BOUND / 4);
        let mut opposite = Self::zero_above(operand.bound);
        for i in 0..N {
            opposite.limbs[i] = opposite.limbs[i].sub(operand.limbs[i]);
        }
        Self::new(opposite.limbs, opposite.bound)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Sub for Element<P, V, R, N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Mul for Element<P, V, R, N> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        // The looser operand is carried first, and the other only if that is not enough.
        let fits = self.bound * other.bound <= R::OPERAND_LIMIT;
        let a = self.within(if fits || self.bound < other.bound { R::OPERAND_LIMIT } else { 1 });
        let b = other.within(if a.bound * other.bound <= R::OPERAND_LIMIT { MAX_BOUND } else { 1 });
        debug_assert!(a.bound * b.bound <= R::OPERAND_LIMIT);
        Self::new(heavy!(R::mul::<P>(&a.limbs, &b.limbs)), R::PRODUCT_BOUND)
    }
}

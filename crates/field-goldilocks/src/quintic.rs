//! GF(p⁵), as a [`Field`].

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::{Factor, Isa, Lanes, even};
use doubleodd_field::{Field, Prime, PrimeField, unrolled, with_cpu_features};

use crate::arithmetic::{MaskOf, WordArithmetic};
use crate::base::Base;
use crate::prime::{Goldilocks, Goldilocks5, P};
use crate::product::{product, square};
use crate::register::SubMod;
use crate::{norm, powers};

/// An element of GF(p⁵), or one in each lane. `W` is always `A::Word`. As a parameter, it lets the compiler
/// tell those two cases apart in the impls of `PrimeField` and `Lanes`.
#[derive(Clone, Copy)]
pub struct Quintic<A: WordArithmetic, W = <A as WordArithmetic>::Word>(
    pub(crate) [Base<A>; 5],
    PhantomData<W>,
);

/// The element whose coefficient `i` is the expression, in straight-line code with the CPU's features.
macro_rules! coefficients {
    ($i:ident => $coefficient:expr) => {
        A::Isa::inlinable(
            #[inline(always)]
            || {
                let mut coefficients = [Base::<A>::constant(0); 5];
                unrolled!($i in 0..5 => coefficients[$i] = $coefficient);
                Quintic(coefficients, PhantomData)
            },
        )
    };
}

impl<A: WordArithmetic> Quintic<A> {
    /// Runs a product as a function of its own, unless the processor wants it inlined. Unoptimized, each
    /// inlined copy would have stack slots of its own.
    #[inline(always)]
    fn of_product(body: impl FnOnce() -> [Base<A>; 5]) -> Self {
        if const { A::INLINES && Goldilocks::OPTIMIZATION.is_on() } {
            Self(body(), PhantomData)
        } else {
            Self(Self::with_cpu_features(body), PhantomData).copied()
        }
    }

    /// A copy, one register at a time. A whole element of eight lanes would go through `memcpy`, which takes a
    /// fifth as long as a product.
    #[inline(always)]
    fn copied(self) -> Self {
        coefficients!(i => self.0[i])
    }

    /// `self · (c0 + c1·z)`. The factor z moves each coefficient up, and the last comes back tripled.
    #[inline(always)]
    fn times_linear(self, [c0, c1]: [i32; 2]) -> Self {
        let below = |i: usize| (self.0[(i + 4) % 5], if i == 0 { 3 * c1 } else { c1 });
        match [c0, c1] {
            [_, 0] => coefficients!(i => Base::combine([self.0[i]], [c0])),
            [0, _] => coefficients!(i => Base::combine([below(i).0], [below(i).1])),
            _ => coefficients!(i => Base::combine([self.0[i], below(i).0], [c0, below(i).1])),
        }
    }
}

/// `[c0, c1]`, if the factor is `c0 + c1·z` with both below 2²² in magnitude, so that `3·c1` fits `Base::combine`.
/// ecGFp5's constants are that small.
#[inline(always)]
fn as_linear(factor: Factor) -> Option<[i32; 2]> {
    let (numerator, &[c0, c1, 0, 0, 0]) = factor.as_multiple()? else { return None };
    let scaled = |word: u64| {
        let centered = if word > P / 2 { word.wrapping_sub(P) } else { word } as i64;
        centered.checked_mul(numerator).filter(|c| c.unsigned_abs() < 1 << 22)
    };
    Some([scaled(c0)? as i32, scaled(c1)? as i32])
}

impl<A: WordArithmetic> Add for Quintic<A> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        coefficients!(i => self.0[i] + other.0[i])
    }
}

impl<A: WordArithmetic> Sub for Quintic<A> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        coefficients!(i => self.0[i] - other.0[i])
    }
}

impl<A: WordArithmetic> Neg for Quintic<A> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        coefficients!(i => -self.0[i])
    }
}

impl<A: WordArithmetic> Mul for Quintic<A> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let (a, b) = (self.copied(), other.copied());
        Self::of_product(
            #[inline(always)]
            || product(a.0, b.0),
        )
    }
}

impl<A: WordArithmetic> Field for Quintic<A> {
    type Prime = Goldilocks5;
    type Mask = MaskOf<A>;

    #[inline(always)]
    fn from_words(words: &[u64; 5]) -> Self {
        coefficients!(i => Base::from_u64(words[i]))
    }

    #[inline(always)]
    fn zero() -> Self {
        coefficients!(i => Base::<A>::constant(0))
    }

    #[inline(always)]
    fn one() -> Self {
        coefficients!(i => Base::constant((i == 0).into()))
    }

    #[inline(always)]
    fn square(self) -> Self {
        let a = self.copied();
        Self::of_product(
            #[inline(always)]
            || square(a.0),
        )
    }

    #[inline(always)]
    fn half(self) -> Self {
        coefficients!(i => self.0[i].half())
    }

    #[inline(always)]
    fn mul_small(self, factor: u8) -> Self {
        coefficients!(i => Base::combine([self.0[i]], [factor.into()]))
    }

    #[inline(always)]
    fn scale(self, factor: Factor) -> Self {
        match as_linear(factor) {
            Some(linear) => self.times_linear(linear),
            None => factor.apply(self),
        }
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: MaskOf<A>) -> Self {
        coefficients!(i => Base::select(if_clear.0[i], if_set.0[i], mask))
    }

    fn is_zero(self) -> MaskOf<A> {
        with_cpu_features!(Self, {
            let [a, b, c, d, e] = self.0;
            a.is_zero() & b.is_zero() & c.is_zero() & d.is_zero() & e.is_zero()
        })
    }

    /// Whether the first coefficient other than 0 is odd, as in RFC 9380's `sgn0`.
    fn is_odd(self) -> MaskOf<A> {
        with_cpu_features!(Self, {
            let mut is_odd = self.0[4].is_odd();
            unrolled!(i in 0..4 => is_odd = self.0[3 - i].is_odd() | self.0[3 - i].is_zero() & is_odd);
            is_odd
        })
    }

    fn is_square(self) -> MaskOf<A> {
        norm::is_square(self.0)
    }

    /// See [`norm::inverse_sqrt`].
    fn root_power(self) -> Self {
        let v = powers::square_n(self, 31);
        Self(norm::inverse_sqrt(self.0, v.0, powers::square_n(v, 32).0), PhantomData)
    }

    /// One after the other: a square here already has five independent dot products.
    fn root_power_pair(values: [Self; 2]) -> [Self; 2] {
        values.map(Self::root_power)
    }

    fn sqrt(self) -> (Self, MaskOf<A>) {
        let root = Self(norm::times(self.0, self.root_power().0), PhantomData);
        (even(root), Self(norm::times(root.0, root.0), PhantomData).equals(self))
    }

    #[inline(always)]
    fn with_cpu_features<R>(body: impl FnOnce() -> R) -> R {
        A::Isa::outlined(body)
    }
}

impl<A: WordArithmetic<Word = u64>> PrimeField for Quintic<A, u64> {
    #[inline(always)]
    fn to_words(self) -> [u64; 5] {
        let [a, b, c, d, e] = self.0;
        [a.0, b.0, c.0, d.0, e.0]
    }

    fn invert_or_zero(self) -> Self {
        Self(norm::invert(self.0), PhantomData)
    }
}

/// A register transposes four words at a time, so the fifth goes by itself.
impl<V: SubMod, A: WordArithmetic<Word = V>> Lanes for Quintic<A, V> {
    const WIDTH: usize = V::WIDTH;

    #[inline(always)]
    fn load<'a>(of_lane: impl Fn(usize) -> &'a [u64; 5]) -> Self {
        let words = A::Isa::inlinable(
            #[inline(always)]
            || {
                let [a, b, c, d] = V::gather(|lane| {
                    let [first_four @ .., _] = of_lane(lane);
                    first_four
                });
                [a, b, c, d, V::from_fn(|lane| of_lane(lane)[4])]
            },
        );
        coefficients!(i => Base::reduce(words[i]))
    }

    #[inline(always)]
    fn store(self, mut to_lane: impl FnMut(usize, [u64; 5])) {
        let [Base(a), Base(b), Base(c), Base(d), Base(e)] = self.0;
        A::Isa::inlinable(
            #[inline(always)]
            || {
                V::scatter([a, b, c, d], |lane, [a, b, c, d]| {
                    to_lane(lane, [a, b, c, d, e.lane(lane)])
                })
            },
        )
    }

    /// They always are.
    #[inline(always)]
    fn make_canonical_vartime(_: &mut [u64; 5]) {}
}

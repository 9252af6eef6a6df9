//! A field element in four words, whatever code multiplies them.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::{minus_modulus, select_words};
use doubleodd_field::{Field, Flag, PrimeField, routine};

use crate::divsteps::Packed;
use crate::{Prime255, gcd};

pub(crate) type Words = [u64; 4];

/// The operations that depend on the machine. Operands and results are any integers below 2²⁵⁶.
pub trait Arithmetic: Copy {
    /// `a + b`.
    fn add<P: Prime255>(a: &Words, b: &Words) -> Words;
    /// `a − b`.
    fn sub<P: Prime255>(a: &Words, b: &Words) -> Words;
    /// `2a`.
    #[inline(always)]
    fn double<P: Prime255>(a: &Words) -> Words {
        Self::add::<P>(a, a)
    }
    /// `a · factor`.
    fn mul_small<P: Prime255>(a: &Words, factor: u8) -> Words;
    /// `a · b`.
    fn mul<P: Prime255>(a: &Words, b: &Words) -> Words;
    /// `a²`. `ALONE` says that no other work can overlap it, so that only its latency counts.
    fn square<P: Prime255, const ALONE: bool>(a: &Words) -> Words;

    /// [`Packed::STEPS`] division steps. `SYMBOL` asks for the Jacobi symbol's sign changes too.
    #[inline(always)]
    fn divsteps<const SYMBOL: bool>(state: Packed) -> Packed {
        state.run()
    }

    /// See `Field::routine`.
    #[inline(never)]
    fn routine<R>(body: impl FnOnce() -> R) -> R {
        body()
    }
}

/// An element of GF(2²⁵⁵ − m).
///
/// Bounds: the words hold any integer below 2²⁵⁶, so the type itself enforces the only bound. An
/// element has two or three representatives; tests and encodings reduce first.
#[derive(Clone, Copy)]
pub struct Element<P, A>(Words, PhantomData<(P, A)>);

impl<P: Prime255, A: Arithmetic> Element<P, A> {
    #[inline(always)]
    fn new(words: Words) -> Self {
        Self(words, PhantomData)
    }
}

/// `a + b`, where that fits.
#[inline(always)]
fn integer_sum(mut a: Words, b: Words) -> Words {
    let mut carry = false;
    for i in 0..4 {
        (a[i], carry) = a[i].carrying_add(b[i], carry);
    }
    a
}

impl<P: Prime255, A: Arithmetic> Field for Element<P, A> {
    type Prime = P;
    type Mask = Flag;

    #[inline(always)]
    fn from_words(words: &Words) -> Self {
        Self::new(*words)
    }

    #[inline(always)]
    fn square(self) -> Self {
        Self::new(A::square::<P, false>(&self.0))
    }

    #[inline(always)]
    fn square_alone(self) -> Self {
        Self::new(A::square::<P, true>(&self.0))
    }

    #[inline(always)]
    fn double(self) -> Self {
        Self::new(A::double::<P>(&self.0))
    }

    #[inline(always)]
    fn mul_small(self, factor: u8) -> Self {
        Self::new(A::mul_small::<P>(&self.0, factor))
    }

    #[inline(always)]
    fn half(self) -> Self {
        let [a, b, c, d] = self.0;
        let shifted = [a >> 1 | b << 63, b >> 1 | c << 63, c >> 1 | d << 63, d >> 1];
        let one_half = [(P::M / 2).wrapping_neg(), u64::MAX, u64::MAX, u64::MAX >> 2];
        Self::new(integer_sum(shifted, select_words(&[0; 4], &one_half, Flag::from_bit(a))))
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        Self::new(select_words(&if_clear.0, &if_set.0, mask))
    }

    /// Flipping all 256 bits gives `2m − 1 − self`.
    #[inline(always)]
    fn negate_if(self, mask: Flag) -> Self {
        let ([a, b, c, d], flip) = (self.0, mask.word());
        Self::new([a ^ flip, b ^ flip, c ^ flip, d ^ flip])
            - Self::new([flip & (2 * P::M - 1), 0, 0, 0])
    }

    #[inline]
    fn is_zero(self) -> Flag {
        let [a, b, c, d] = self.to_words();
        Flag::is_zero(a | b | c | d)
    }

    #[inline]
    fn is_odd(self) -> Flag {
        Flag::from_bit(self.to_words()[0])
    }

    fn is_square(self) -> Flag {
        routine!(Self, gcd::is_square::<P, A>(&self.to_words())) | self.is_zero()
    }

    #[inline(always)]
    fn routine<R>(body: impl FnOnce() -> R) -> R {
        A::routine(body)
    }
}

impl<P: Prime255, A: Arithmetic> PrimeField for Element<P, A> {
    #[inline]
    fn to_words(self) -> Words {
        let [a, b, c, d] = self.0;
        let excess = Flag::from_bit(d >> 63).word() & P::M;
        let folded = integer_sum([a, b, c, d & (u64::MAX >> 1)], [excess, 0, 0, 0]);
        let (reduced, was_reduced) = minus_modulus::<P>(&folded);
        select_words(&reduced, &folded, was_reduced)
    }

    #[inline(always)]
    fn to_loose_words(self) -> Words {
        self.0
    }

    fn invert_or_zero(self) -> Self {
        Self::new(routine!(Self, gcd::invert::<P, A>(&self.to_words())))
    }
}

impl<P: Prime255, A: Arithmetic> Add for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(A::add::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Sub for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(A::sub::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Mul for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(A::mul::<P>(&self.0, &other.0))
    }
}

impl<P: Prime255, A: Arithmetic> Neg for Element<P, A> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::zero() - self
    }
}

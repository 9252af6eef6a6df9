//! GF(p). An element is always its representative below p.
//!
//! Every reduction is one or two of `sub_mod(a, b)`: `a − b`, plus p if that borrows, for b ≤ p. If it borrows,
//! the result is below p. If not, it is below p whenever `a − b` is. `prime.rs` defines p and ε.

use core::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::{Isa, even};
use doubleodd_field::{Field, PrimeField, unrolled};

use crate::arithmetic::{MaskOf, WordArithmetic};
use crate::powers;
use crate::prime::{Goldilocks, P};
use crate::register::Register;

/// An element of GF(p), or one in each lane.
#[derive(Clone, Copy)]
pub struct Base<A: WordArithmetic>(#[doc(hidden)] pub A::Word);

#[doc(hidden)]
impl<A: WordArithmetic> Base<A> {
    /// A word below p.
    #[inline(always)]
    pub(crate) fn constant(word: u64) -> Self {
        Self(A::Word::from_word(word))
    }

    /// Any word, which is below 2p.
    #[inline(always)]
    pub fn reduce(word: A::Word) -> Self {
        Self(A::sub_mod(word, A::Word::from_word(P)))
    }

    /// `a + b`, where that is below 2p and b is at most p: it is `a − (p − b)`.
    #[inline(always)]
    fn sum(a: A::Word, b: A::Word) -> Self {
        Self(A::sub_mod(a, A::Word::from_word(P).minus(b)))
    }

    /// `low + 2⁶⁴·middle`, for any low word and a middle below 2³². It is `low + ε·middle`, which is below `2⁶⁴ + ε² = 2p − 1`.
    #[inline(always)]
    fn fold(low: A::Word, middle: A::Word) -> Self {
        Self::sum(low, middle.times_epsilon())
    }

    /// `Σ aᵢ·bᵢ`, for N ≤ 5. One reduction serves all the products. Since `2⁹⁶ ≡ −1`, the high part is subtracted.
    #[inline(always)]
    pub fn dot<const N: usize>(a: [Self; N], b: [Self; N]) -> Self {
        let (mut x, mut y) = ([a[0].0; N], [b[0].0; N]);
        unrolled!(i in 0..N => (x[i], y[i]) = (a[i].0, b[i].0));
        let [low, middle, high] = A::dot(x, y);
        Self::fold(A::sub_mod(low, high), middle)
    }

    /// `Σ factorᵢ·aᵢ`, for at most two public factors below 2²⁴ in magnitude.
    #[inline(always)]
    pub fn combine<const N: usize>(a: [Self; N], factors: [i32; N]) -> Self {
        let (mut words, mut magnitudes) = ([a[0].0; N], [0; N]);
        unrolled!(i in 0..N => {
            words[i] = if factors[i] < 0 { A::Word::from_word(P).minus(a[i].0) } else { a[i].0 };
            magnitudes[i] = factors[i].unsigned_abs();
        });
        let [low, middle] = A::dot_small(words, magnitudes);
        Self::fold(low, middle)
    }

    /// See [`powers::inverse_sqrt`].
    #[inline(never)]
    pub(crate) fn inverse_sqrt(self) -> Self {
        powers::inverse_sqrt(
            self,
            #[inline(always)]
            |word| Self::constant(word),
        )
    }
}

impl<A: WordArithmetic> Add for Base<A> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::sum(self.0, other.0)
    }
}

impl<A: WordArithmetic> Sub for Base<A> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(A::sub_mod(self.0, other.0))
    }
}

impl<A: WordArithmetic> Neg for Base<A> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::constant(0) - self
    }
}

impl<A: WordArithmetic> Mul for Base<A> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::dot([self], [other])
    }
}

impl<A: WordArithmetic> Field for Base<A> {
    type Prime = Goldilocks;
    type Mask = MaskOf<A>;

    #[inline(always)]
    fn from_words(&[word]: &[u64; 1]) -> Self {
        Self::reduce(A::Word::from_word(word))
    }

    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    #[inline(always)]
    fn half(self) -> Self {
        Self(self.0.half())
    }

    #[inline(always)]
    fn select(if_clear: Self, if_set: Self, mask: MaskOf<A>) -> Self {
        Self(A::Word::select(if_clear.0, if_set.0, mask))
    }

    #[inline(always)]
    fn is_zero(self) -> MaskOf<A> {
        self.0.is_zero()
    }

    #[inline(always)]
    fn is_odd(self) -> MaskOf<A> {
        self.0.is_odd()
    }

    fn is_square(self) -> MaskOf<A> {
        !(powers::euler(self) + Self::one()).is_zero()
    }

    fn sqrt(self) -> (Self, MaskOf<A>) {
        let root = self * self.inverse_sqrt();
        (even(root), root.square().equals(self))
    }

    #[inline(always)]
    fn with_cpu_features<R>(body: impl FnOnce() -> R) -> R {
        A::Isa::outlined(body)
    }
}

impl<A: WordArithmetic<Word = u64>> PrimeField for Base<A> {
    #[inline(always)]
    fn to_words(self) -> [u64; 1] {
        [self.0]
    }

    fn invert_or_zero(self) -> Self {
        powers::invert(self)
    }
}

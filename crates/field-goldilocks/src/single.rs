//! One element at a time, in general registers.

use core::marker::PhantomData;

use doubleodd_field::Flag;
use doubleodd_field::internal::{Baseline, Isa};
use doubleodd_field_portable::internal::Limb;

use crate::arithmetic::WordArithmetic;
use crate::limbs;
use crate::prime::EPSILON;

/// What a processor can do better than the portable code.
pub trait Cpu: Copy {
    /// The instructions that it needs.
    type Isa: Isa;
    /// See `WordArithmetic::INLINES`.
    const INLINES: bool = false;

    /// See `WordArithmetic::sub_mod`.
    #[inline(always)]
    fn sub_mod(a: u64, b: u64) -> u64 {
        limbs::sub_mod(a, b)
    }

    /// Adds `a · b` to a sum of three words.
    #[inline(always)]
    fn accumulate(sum: [u64; 3], a: u64, b: u64) -> [u64; 3] {
        limbs::accumulate(sum, a, b)
    }
}

#[derive(Clone, Copy)]
pub enum AnyCpu {}

impl Cpu for AnyCpu {
    type Isa = Baseline;
}

/// [`AnyCpu`] for code whose compiled form no check sees. In a short loop on x86, LLVM turns the conditional move of
/// `sub_mod` into a branch, unless the borrow passes a barrier.
#[derive(Clone, Copy)]
pub enum WithBarriers {}

impl Cpu for WithBarriers {
    type Isa = Baseline;

    #[inline(always)]
    fn sub_mod(a: u64, b: u64) -> u64 {
        limbs::sub_mod_behind(core::hint::black_box, a, b)
    }
}

/// The arithmetic of one word on the processor `C`.
#[derive(Clone, Copy)]
pub struct Single<C>(PhantomData<C>);

impl<C: Cpu> WordArithmetic for Single<C> {
    type Word = u64;
    type Mask = Flag;
    type Isa = C::Isa;
    const INLINES: bool = C::INLINES;

    #[inline(always)]
    fn constant(value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn sub(a: u64, b: u64) -> u64 {
        limbs::sub(a, b)
    }

    #[inline(always)]
    fn sub_mod(a: u64, b: u64) -> u64 {
        C::sub_mod(a, b)
    }

    #[inline(always)]
    fn times_epsilon(a: u64) -> u64 {
        a.times(EPSILON)
    }

    #[inline(always)]
    fn half(a: u64) -> u64 {
        limbs::half(a)
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [u64; N], b: [u64; N]) -> [u64; 3] {
        limbs::dot(a, b, C::accumulate)
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [u64; N], factors: [u32; N]) -> [u64; 2] {
        limbs::dot_small(a, factors)
    }

    #[inline(always)]
    fn splat(value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn select(if_clear: u64, if_set: u64, flag: Flag) -> u64 {
        if_clear ^ flag.word() & (if_clear ^ if_set)
    }

    #[inline(always)]
    fn is_zero(a: u64) -> Flag {
        Flag::is_zero(a)
    }

    #[inline(always)]
    fn is_odd(a: u64) -> Flag {
        Flag::from_bit(a)
    }
}

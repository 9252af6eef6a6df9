//! What a backend supplies for elements of four words, and the portable supply.

use core::hint::black_box;
use core::marker::PhantomData;

use doubleodd_field::Prime;

use crate::limb::Machine;
use crate::safegcd::divsteps::DivisionSteps;
use crate::schoolbook;
use doubleodd_field::internal::{Baseline, Isa};

pub(crate) type Words = [u64; 4];

/// Arithmetic modulo 2²⁵⁵ − m. Operands and results are any integers below 2²⁵⁶.
pub trait Arithmetic: DivisionSteps + Copy {
    /// The instructions that it needs.
    type Isa: Isa;

    /// `a + b`.
    fn add<P: Prime>(a: &Words, b: &Words) -> Words;
    /// `a − b`.
    fn sub<P: Prime>(a: &Words, b: &Words) -> Words;
    /// `a · factor`.
    fn mul_small<P: Prime>(a: &Words, factor: u8) -> Words;
    /// `a · b`.
    fn mul<P: Prime>(a: &Words, b: &Words) -> Words;
    /// `a²`. `ALONE` says that no other work can overlap it, so that only its latency counts.
    fn square<P: Prime, const ALONE: bool>(a: &Words) -> Words;

    /// `2a`.
    #[inline(always)]
    fn double<P: Prime>(a: &Words) -> Words {
        Self::add::<P>(a, a)
    }

    /// `a / 2`.
    #[inline(always)]
    fn half<P: Prime>(a: &Words) -> Words {
        Schoolbook::<u64, 4>::half::<P>(a)
    }

    /// The representative below q.
    #[inline(always)]
    fn canonical<P: Prime>(a: &Words) -> Words {
        Schoolbook::<u64, 4>::canonical::<P>(a)
    }
}

/// Schoolbook arithmetic on `N` limbs of type `L`.
///
/// With `INLINES`, each formula has its own copies of the products. That pays only on 64-bit
/// registers and with the optimizer, and takes long to compile.
#[derive(Clone, Copy)]
pub struct Schoolbook<L, const N: usize, const INLINES: bool = false>(PhantomData<L>);

/// The limbs of an expression as words, from a function that is optimized once. On 32-bit limbs it
/// stays a call, since inlining gains little there and makes for large code and stack frames.
#[inline(always)]
fn compute<L: Machine<N>, const N: usize>(limbs: impl FnOnce() -> [L; N]) -> Words {
    if const { N == 4 } {
        Baseline::inlinable(
            #[inline(always)]
            || L::join(limbs()),
        )
    } else {
        called(limbs)
    }
}

/// Keeps the compiler from mingling one product with the next, which spills if there are 16 registers.
#[inline(always)]
fn in_order(product: Words) -> Words {
    if cfg!(target_arch = "aarch64") { product } else { black_box(product) }
}

#[inline(always)]
fn called<L: Machine<N>, const N: usize>(limbs: impl FnOnce() -> [L; N]) -> Words {
    Baseline::outlined(
        #[inline(always)]
        || L::join(limbs()),
    )
}

impl<L: Machine<N>, const N: usize, const INLINES: bool> DivisionSteps
    for Schoolbook<L, N, INLINES>
{
    type Word = L::SignedWord;
}

impl<L: Machine<N>, const N: usize, const INLINES: bool> Arithmetic for Schoolbook<L, N, INLINES> {
    type Isa = Baseline;

    #[inline(always)]
    fn add<P: Prime>(a: &Words, b: &Words) -> Words {
        compute(
            #[inline(always)]
            || schoolbook::add::<P, L, N>(L::split(a), L::split(b)),
        )
    }

    #[inline(always)]
    fn sub<P: Prime>(a: &Words, b: &Words) -> Words {
        compute(
            #[inline(always)]
            || schoolbook::sub::<P, L, N>(L::split(a), L::split(b)),
        )
    }

    #[inline(always)]
    fn mul_small<P: Prime>(a: &Words, factor: u8) -> Words {
        compute(
            #[inline(always)]
            || schoolbook::mul_small::<P, L, N>(L::split(a), factor),
        )
    }

    #[inline(always)]
    fn mul<P: Prime>(a: &Words, b: &Words) -> Words {
        if const { INLINES && P::OPTIMIZATION.is_on() } {
            in_order(L::join(schoolbook::mul::<P, L, N>(L::split(a), L::split(b))))
        } else {
            called(
                #[inline(always)]
                || schoolbook::mul::<P, L, N>(L::split(a), L::split(b)),
            )
        }
    }

    #[inline(always)]
    fn square<P: Prime, const ALONE: bool>(a: &Words) -> Words {
        if const { ALONE && N == 4 && usize::BITS == 64 } {
            L::join(schoolbook::square::<P, L, N>(L::split(a)))
        } else if const { INLINES && P::OPTIMIZATION.is_on() } {
            in_order(Self::square::<P, true>(a))
        } else if const { ALONE } {
            Self::square::<P, false>(a)
        } else {
            called(
                #[inline(always)]
                || schoolbook::square::<P, L, N>(L::split(a)),
            )
        }
    }

    #[inline(always)]
    fn half<P: Prime>(a: &Words) -> Words {
        compute(
            #[inline(always)]
            || schoolbook::half::<P, L, N>(L::split(a)),
        )
    }

    #[inline(always)]
    fn canonical<P: Prime>(a: &Words) -> Words {
        compute(
            #[inline(always)]
            || schoolbook::canonical::<P, L, N>(L::split(a)),
        )
    }
}

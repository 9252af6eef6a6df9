//! What a backend supplies for elements of four words, and the portable supply.

use core::hint::black_box;
use core::marker::PhantomData;

use doubleodd_field::Prime;

use crate::divsteps::DivisionSteps;
use crate::limb::Machine;
use crate::schoolbook;

pub(crate) type Words = [u64; 4];

/// Arithmetic modulo 2²⁵⁵ − m. Operands and results are any integers below 2²⁵⁶.
pub trait Arithmetic: DivisionSteps + Copy {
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
        schoolbook::half::<P, u64, 4>(*a)
    }

    /// The representative below q.
    #[inline]
    fn canonical<P: Prime>(a: &Words) -> Words {
        schoolbook::canonical::<P, u64, 4>(*a)
    }

    /// See `Field::scan`.
    #[inline(never)]
    fn scan<const K: usize>(found: &mut [Words; K], table: &[[Words; K]], number: u32) {
        doubleodd_field::internal::scan(found, table, number);
    }

    /// See `Field::routine`.
    #[inline(never)]
    fn routine<R>(body: impl FnOnce() -> R) -> R {
        body()
    }
}

/// [`schoolbook`] on `N` limbs of type `L`.
#[derive(Clone, Copy)]
pub struct Schoolbook<L, const N: usize>(PhantomData<L>);

impl<L: Machine<N>, const N: usize> Schoolbook<L, N> {
    /// On fewer registers, inlining gains little and makes for large code and stack frames.
    const INLINES: bool = N == 4 && usize::BITS == 64;
}

/// The limbs of an expression as words, computed in place or by a function of its own.
macro_rules! compute {
    ($limbs:expr, $barrier:expr) => {
        if const { Self::INLINES } {
            $barrier(L::join($limbs))
        } else {
            Self::routine(
                #[inline(always)]
                || L::join($limbs),
            )
        }
    };
    ($limbs:expr) => {
        compute!($limbs, core::convert::identity)
    };
}

impl<L: Machine<N>, const N: usize> DivisionSteps for Schoolbook<L, N> {
    type Word = L::Signed;
}

impl<L: Machine<N>, const N: usize> Arithmetic for Schoolbook<L, N> {
    #[inline(always)]
    fn add<P: Prime>(a: &Words, b: &Words) -> Words {
        compute!(schoolbook::add::<P, L, N>(L::split(a), L::split(b)))
    }

    #[inline(always)]
    fn sub<P: Prime>(a: &Words, b: &Words) -> Words {
        compute!(schoolbook::sub::<P, L, N>(L::split(a), L::split(b)))
    }

    #[inline(always)]
    fn mul_small<P: Prime>(a: &Words, factor: u8) -> Words {
        compute!(schoolbook::mul_small::<P, L, N>(L::split(a), factor))
    }

    /// The barrier keeps the compiler from mingling this product with the next, which spills.
    #[inline(always)]
    fn mul<P: Prime>(a: &Words, b: &Words) -> Words {
        compute!(schoolbook::mul::<P, L, N>(L::split(a), L::split(b)), black_box)
    }

    #[inline(always)]
    fn square<P: Prime, const ALONE: bool>(a: &Words) -> Words {
        if const { ALONE && !Self::INLINES } {
            return Self::square::<P, false>(a);
        }
        let barrier = |words| if ALONE { words } else { black_box(words) };
        compute!(schoolbook::square::<P, L, N>(L::split(a)), barrier)
    }

    #[inline(always)]
    fn half<P: Prime>(a: &Words) -> Words {
        compute!(schoolbook::half::<P, L, N>(L::split(a)))
    }

    #[inline]
    fn canonical<P: Prime>(a: &Words) -> Words {
        compute!(schoolbook::canonical::<P, L, N>(L::split(a)))
    }
}

//! The ADX backend: the products of [`mulx`], and the steps of [`divsteps`].

use core::arch::asm;
use core::num::Wrapping;

use doubleodd_field::Prime;
use doubleodd_field_portable::internal::{Arithmetic, DivisionSteps, Packed};

use super::isa::AdxIsa;
use super::{divsteps, mulx};

type Words = [u64; 4];

#[derive(Clone, Copy)]
pub enum Mulx {}

impl Arithmetic for Mulx {
    type Isa = AdxIsa;

    #[inline(always)]
    fn add<P: Prime>(a: &Words, b: &Words) -> Words {
        mulx::add::<P>(a, b)
    }

    #[inline(always)]
    fn sub<P: Prime>(a: &Words, b: &Words) -> Words {
        mulx::sub::<P>(a, b)
    }

    #[inline(always)]
    fn double<P: Prime>(a: &Words) -> Words {
        mulx::double::<P>(a)
    }

    #[inline(always)]
    fn half<P: Prime>(a: &Words) -> Words {
        mulx::half::<P>(a)
    }

    #[inline(always)]
    fn mul_small<P: Prime>(a: &Words, factor: u8) -> Words {
        mulx::mul_small::<P>(a, factor)
    }

    #[inline(always)]
    fn mul<P: Prime>(a: &Words, b: &Words) -> Words {
        mulx::mul::<P>(a, b)
    }

    #[inline(always)]
    fn square<P: Prime, const ALONE: bool>(a: &Words) -> Words {
        mulx::square::<P, ALONE>(a)
    }
}

impl DivisionSteps for Mulx {
    type Word = Wrapping<i64>;

    /// Where it knows that one factor is positive, the compiler takes two multiplications.
    #[inline(always)]
    fn mul_wide(a: Self::Word, b: Self::Word) -> Wrapping<i128> {
        let (low, high): (u64, i64);
        // SAFETY: this is a baseline instruction, and touches only the named registers.
        unsafe {
            asm!("imul {b}", b = in(reg) b.0, inout("rax") a.0 => low, lateout("rdx") high, options(pure, nomem, nostack));
        }
        Wrapping(i128::from(high) << 64 | i128::from(low))
    }

    #[inline(always)]
    fn divsteps<const SYMBOL: bool>(state: Packed<Self::Word>) -> Packed<Self::Word> {
        divsteps::run::<SYMBOL>(state)
    }
}

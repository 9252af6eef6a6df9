//! Eight 64-bit lanes in a 512-bit register.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::isa::{IfmaIsa, Isa};
use crate::lanes::{Mul52, Vector};

#[derive(Clone, Copy)]
pub struct Zmm(__m512i);

/// Wraps the result of register-only AVX-512F and IFMA intrinsics.
macro_rules! zmm {
    ($intrinsics:expr) => {
        // SAFETY: by the token invariant, the CPU has `IfmaIsa`. None of these intrinsics touches
        // memory.
        Self(unsafe { $intrinsics })
    };
}

impl Vector for Zmm {
    const WIDTH: usize = 8;

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        let mut lanes = [0; 8];
        for lane in 0..8 {
            lanes[lane] = of_lane(lane);
        }
        // SAFETY: both types are 64 bytes for which every value is valid.
        Self(unsafe { transmute::<[u64; 8], __m512i>(lanes) })
    }

    #[inline(always)]
    fn lane(self, lane: usize) -> u64 {
        // SAFETY: both types are 64 bytes for which every value is valid.
        unsafe { transmute::<__m512i, [u64; 8]>(self.0)[lane] }
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        zmm!(_mm512_add_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        zmm!(_mm512_sub_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        zmm!(_mm512_and_si512(self.0, other.0))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        zmm!(_mm512_or_si512(self.0, other.0))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        zmm!(_mm512_xor_si512(self.0, other.0))
    }

    #[inline(always)]
    fn shl_each(self, counts: Self) -> Self {
        zmm!(_mm512_sllv_epi64(self.0, counts.0))
    }

    #[inline(always)]
    fn shr_each(self, counts: Self) -> Self {
        zmm!(_mm512_srlv_epi64(self.0, counts.0))
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        zmm!(_mm512_maskz_set1_epi64(_mm512_cmpeq_epi64_mask(self.0, other.0), -1))
    }

    #[inline(always)]
    fn routine<R>(body: impl FnOnce() -> R) -> R {
        IfmaIsa::routine(body)
    }
}

impl Mul52 for Zmm {
    #[inline(always)]
    fn add_low_product(self, a: Self, b: Self) -> Self {
        zmm!(_mm512_madd52lo_epu64(self.0, a.0, b.0))
    }

    #[inline(always)]
    fn add_high_product(self, a: Self, b: Self) -> Self {
        zmm!(_mm512_madd52hi_epu64(self.0, a.0, b.0))
    }
}

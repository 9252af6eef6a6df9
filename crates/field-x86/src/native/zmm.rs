//! Eight 64-bit lanes in a 512-bit register.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use doubleodd_field::unrolled;
use doubleodd_field_portable::internal::lanes::{Shuffle, Vector};

use super::isa::IfmaIsa;
use crate::ifma::Mul52;

#[derive(Clone, Copy)]
pub struct Zmm(pub(super) __m512i);

/// Wraps the result of register-only AVX-512F and IFMA intrinsics.
macro_rules! zmm {
    ($intrinsics:expr) => {
        // SAFETY: by the token invariant, the CPU has `IfmaIsa`. None of these intrinsics touches
        // memory.
        Self(unsafe { $intrinsics })
    };
}

impl Zmm {
    /// The even lanes of the two, in turns, and the odd ones.
    #[inline(always)]
    fn interleave(self, other: Self) -> (Self, Self) {
        (zmm!(_mm512_unpacklo_epi64(self.0, other.0)), zmm!(_mm512_unpackhi_epi64(self.0, other.0)))
    }
}

impl Vector for Zmm {
    type Isa = IfmaIsa;
    const WIDTH: usize = 8;

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        // A loop would stay one at opt-level `s`, and constant lanes would not fold.
        let [a, b, c, d] = [of_lane(0), of_lane(1), of_lane(2), of_lane(3)];
        let lanes = [a, b, c, d, of_lane(4), of_lane(5), of_lane(6), of_lane(7)];
        // SAFETY: both types are 64 bytes for which every value is valid.
        Self(unsafe { transmute::<[u64; 8], __m512i>(lanes) })
    }

    #[inline(always)]
    fn splat(value: u64) -> Self {
        zmm!(_mm512_set1_epi64(value as i64))
    }

    #[inline(always)]
    fn lane(self, lane: usize) -> u64 {
        // SAFETY: both types are 64 bytes for which every value is valid.
        unsafe { transmute::<__m512i, [u64; 8]>(self.0)[lane] }
    }

    /// Unlike the default, this stays in a register.
    #[inline(always)]
    fn opaque(self) -> Self {
        self.pinned()
    }

    #[inline(always)]
    fn in_order(self) -> Self {
        #[target_feature(enable = "avx512f")]
        #[inline]
        fn in_order(mut value: __m512i) -> __m512i {
            // SAFETY: there is no instruction. It is not marked `pure`, so it keeps its place.
            unsafe {
                asm!("/* {0} */", inout(zmm_reg) value, options(nomem, nostack, preserves_flags))
            }
            value
        }
        zmm!(in_order(self.0))
    }

    #[inline(always)]
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        let mut rows = [Self::splat(0); 4];
        unrolled!(i in 0..4 => {
            let lane = [0, 1, 4, 5][i];
            let pair = [*of_lane(lane), *of_lane(lane + 2)];
            // SAFETY: both types are 64 bytes for which every value is valid.
            let [low, high] = unsafe { transmute::<[[u64; 4]; 2], [__m256i; 2]>(pair) };
            rows[i] = zmm!(_mm512_inserti64x4::<1>(_mm512_castsi256_si512(low), high));
        });
        let [(even_low, odd_low), (even_high, odd_high)] =
            [rows[0].interleave(rows[1]), rows[2].interleave(rows[3])];
        [
            zmm!(_mm512_shuffle_i64x2::<0x88>(even_low.0, even_high.0)),
            zmm!(_mm512_shuffle_i64x2::<0x88>(odd_low.0, odd_high.0)),
            zmm!(_mm512_shuffle_i64x2::<0xdd>(even_low.0, even_high.0)),
            zmm!(_mm512_shuffle_i64x2::<0xdd>(odd_low.0, odd_high.0)),
        ]
    }

    #[inline(always)]
    fn scatter([a, b, c, d]: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        unrolled!(half in 0..2 => {
            let sources = Self::from_fn(|i| [0, 1, 8, 9, 2, 3, 10, 11][i] + 4 * half as u64);
            let even = zmm!(_mm512_permutex2var_epi64(a.0, sources.0, c.0));
            let rows = even.interleave(zmm!(_mm512_permutex2var_epi64(b.0, sources.0, d.0)));
            unrolled!(odd in 0..2 => {
                let (lane, row) = (4 * half + odd, if odd == 0 { rows.0 } else { rows.1 });
                // SAFETY: both types are 64 bytes for which every value is valid.
                let [low, high] = unsafe { transmute::<__m512i, [[u64; 4]; 2]>(row.0) };
                to_lane(lane, low);
                to_lane(lane + 2, high);
            });
        });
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
    fn shl(self, count: u32) -> Self {
        zmm!(_mm512_sllv_epi64(self.0, Self::splat(count.into()).0))
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        zmm!(_mm512_srlv_epi64(self.0, Self::splat(count.into()).0))
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        zmm!(_mm512_maskz_set1_epi64(_mm512_cmpeq_epi64_mask(self.0, other.0), -1))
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

impl Shuffle for Zmm {
    #[inline]
    fn has_full_speed() -> bool {
        super::tuning::has_512_bit_units()
    }

    #[inline(always)]
    fn shl_each(self, counts: Self) -> Self {
        zmm!(_mm512_sllv_epi64(self.0, counts.0))
    }

    #[inline(always)]
    fn permute(self, sources: Self) -> Self {
        zmm!(_mm512_permutexvar_epi64(sources.0, self.0))
    }

    #[inline(always)]
    fn pinned(self) -> Self {
        #[target_feature(enable = "avx512f")]
        #[inline]
        fn pinned(mut value: __m512i) -> __m512i {
            // SAFETY: there is no instruction.
            unsafe {
                asm!("/* {0} */", inout(zmm_reg) value, options(pure, nomem, nostack, preserves_flags));
            }
            value
        }
        zmm!(pinned(self.0))
    }
}

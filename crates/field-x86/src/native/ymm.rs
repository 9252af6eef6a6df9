//! Four 64-bit lanes in a 256-bit register.

use core::arch::asm;
use core::arch::x86_64::*;
use core::marker::PhantomData;
use core::mem::transmute;

use doubleodd_field::internal::Isa;
use doubleodd_field::unrolled;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{Mul32, Shuffle, Vector};

use super::isa::{Avx2Isa, IfmaIsa};
use super::vpmuludq;
use crate::ifma::Mul52;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Ymm<I>(pub(super) __m256i, PhantomData<I>);

type Limbs = [Ymm<Avx2Isa>; 9];

/// Wraps the result of register-only intrinsics that the type's instruction set has.
macro_rules! ymm {
    ($intrinsics:expr) => {
        // SAFETY: every `Isa` that this crate gives the type has AVX2, `IfmaIsa` has IFMA on 256 bits, and the token invariant says
        // that the CPU has the `Isa`. None of these intrinsics touches memory.
        Self(unsafe { $intrinsics }, PhantomData)
    };
}

impl<I: Isa> Ymm<I> {
    #[inline(always)]
    fn from_words(words: [u64; 4]) -> Self {
        // SAFETY: both types are 32 bytes for which every value is valid.
        Self(unsafe { transmute::<[u64; 4], __m256i>(words) }, PhantomData)
    }

    #[inline(always)]
    pub(super) fn to_words(self) -> [u64; 4] {
        // SAFETY: both types are 32 bytes for which every value is valid.
        unsafe { transmute::<__m256i, [u64; 4]>(self.0) }
    }

    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let even = [ymm!(_mm256_unpacklo_epi64(a.0, b.0)), ymm!(_mm256_unpacklo_epi64(c.0, d.0))];
        let odd = [ymm!(_mm256_unpackhi_epi64(a.0, b.0)), ymm!(_mm256_unpackhi_epi64(c.0, d.0))];
        [
            ymm!(_mm256_permute2x128_si256::<0x20>(even[0].0, even[1].0)),
            ymm!(_mm256_permute2x128_si256::<0x20>(odd[0].0, odd[1].0)),
            ymm!(_mm256_permute2x128_si256::<0x31>(even[0].0, even[1].0)),
            ymm!(_mm256_permute2x128_si256::<0x31>(odd[0].0, odd[1].0)),
        ]
    }
}

impl<I: Isa> Vector for Ymm<I> {
    type Isa = I;
    const WIDTH: usize = 4;

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self::from_words([of_lane(0), of_lane(1), of_lane(2), of_lane(3)])
    }

    #[inline(always)]
    fn splat(value: u64) -> Self {
        ymm!(_mm256_set1_epi64x(value as i64))
    }

    #[inline(always)]
    fn lane(self, lane: usize) -> u64 {
        self.to_words()[lane]
    }

    #[inline(always)]
    fn opaque(self) -> Self {
        #[target_feature(enable = "avx")]
        #[inline]
        fn opaque(mut value: __m256i) -> __m256i {
            // SAFETY: there is no instruction.
            unsafe {
                asm!("/* {0} */", inout(ymm_reg) value, options(pure, nomem, nostack, preserves_flags));
            }
            value
        }
        ymm!(opaque(self.0))
    }

    #[inline(always)]
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        let mut rows = [Self::splat(0); 4];
        unrolled!(lane in 0..4 => {
            rows[lane] = Self::from_words(*of_lane(lane));
        });
        Self::transpose(rows)
    }

    #[inline(always)]
    fn scatter(words: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        let rows = Self::transpose(words);
        unrolled!(lane in 0..4 => {
            to_lane(lane, rows[lane].to_words());
        });
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        ymm!(_mm256_add_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        ymm!(_mm256_sub_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        ymm!(_mm256_and_si256(self.0, other.0))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        ymm!(_mm256_or_si256(self.0, other.0))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        ymm!(_mm256_xor_si256(self.0, other.0))
    }

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        ymm!(_mm256_sllv_epi64(self.0, Self::splat(count.into()).0))
    }

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        ymm!(_mm256_srlv_epi64(self.0, Self::splat(count.into()).0))
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        ymm!(_mm256_cmpeq_epi64(self.0, other.0))
    }
}

impl Mul32 for Ymm<Avx2Isa> {
    #[inline(always)]
    fn mul32(self, other: Self) -> Self {
        ymm!(_mm256_mul_epu32(self.0, other.0))
    }

    #[inline(always)]
    fn mul_limbs<P: Prime255>(a: &[Self; 9], b: &[Self; 9]) -> [Self; 9] {
        product::<P, false>(a, b)
    }

    #[inline(always)]
    fn square_limbs<P: Prime255>(a: &[Self; 9]) -> [Self; 9] {
        product::<P, true>(a, a)
    }
}

#[inline(always)]
fn product<P: Prime255, const IS_SQUARE: bool>(a: &Limbs, b: &Limbs) -> Limbs {
    // SAFETY: `Ymm` is transparent, and the token invariant gives AVX2.
    unsafe {
        let [a, b] = transmute::<[&Limbs; 2], [&[__m256i; 9]; 2]>([a, b]);
        transmute::<[__m256i; 9], Limbs>(vpmuludq::product::<P, IS_SQUARE>(*a, b))
    }
}

impl Mul52 for Ymm<IfmaIsa> {
    #[inline(always)]
    fn add_low_product(self, a: Self, b: Self) -> Self {
        ymm!(_mm256_madd52lo_epu64(self.0, a.0, b.0))
    }

    #[inline(always)]
    fn add_high_product(self, a: Self, b: Self) -> Self {
        ymm!(_mm256_madd52hi_epu64(self.0, a.0, b.0))
    }
}

impl Shuffle for Ymm<IfmaIsa> {
    #[inline]
    fn has_full_speed() -> bool {
        true
    }

    #[inline(always)]
    fn shl_each(self, counts: Self) -> Self {
        ymm!(_mm256_sllv_epi64(self.0, counts.0))
    }

    #[inline(always)]
    fn permute(self, sources: Self) -> Self {
        ymm!(_mm256_permutexvar_epi64(sources.0, self.0))
    }

    #[inline(always)]
    fn pinned(self) -> Self {
        #[target_feature(enable = "avx512f")]
        #[inline]
        fn pinned(mut value: __m256i) -> __m256i {
            // SAFETY: there is no instruction.
            unsafe {
                asm!("/* {0:y} */", inout(zmm_reg) value, options(pure, nomem, nostack, preserves_flags));
            }
            value
        }
        ymm!(pinned(self.0))
    }
}

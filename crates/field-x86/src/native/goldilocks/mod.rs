//! The instructions for the Goldilocks prime p.
//!
//! A reduction has one conditional step, whose comparison is in assembly here. So the compiler can turn it into
//! neither a branch nor a masked load.

mod word;

use core::arch::asm;
use core::arch::x86_64::{__m256i, __m512i};

use doubleodd_field::internal::Kernel;
use doubleodd_field_goldilocks::internal::{
    Base, PortableWord, Quintic, SubMod, WordArithmetic, dot, dot_small,
};
use doubleodd_field_goldilocks::{Goldilocks, Goldilocks5};
use doubleodd_field_portable::internal::lanes::Vector;

use super::Word;
use super::detect::{HasAdx, HasAvx2, HasIfma};
use super::isa::{AdxIsa, Avx2Isa};
use super::ymm::Ymm;
use super::zmm::Zmm;
use crate::goldilocks::avx2::Avx2Words;
use crate::goldilocks::ifma::IfmaWords;

/// One word, by MULX.
#[derive(Clone, Copy)]
enum MulxWord {}

impl WordArithmetic for MulxWord {
    type Word = u64;
    type Isa = AdxIsa;
    const INLINES: bool = true;

    #[inline(always)]
    fn sub_mod(a: u64, b: u64) -> u64 {
        word::sub_mod(a, b)
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [u64; N], b: [u64; N]) -> [u64; 3] {
        dot(a, b, word::accumulate)
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [u64; N], factors: [u32; N]) -> [u64; 2] {
        dot_small(a, factors)
    }
}

impl SubMod for Ymm<Avx2Isa> {
    #[inline(always)]
    fn sub_mod(self, other: Self, modulus: Self) -> Self {
        #[target_feature(enable = "avx2")]
        #[inline]
        fn is_greater(a: __m256i, b: __m256i) -> __m256i {
            let mask;
            // SAFETY: this is AVX2, and writes only the output register.
            unsafe {
                asm!(
                    "vpcmpgtq {mask}, {a}, {b}",
                    a = in(ymm_reg) a, b = in(ymm_reg) b, mask = lateout(ymm_reg) mask,
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            mask
        }
        // The comparison is signed. Adding 2^63 to both sides makes it unsigned.
        let bias = Self::splat(1 << 63);
        let mut borrows = self;
        // SAFETY: by the token invariant, the CPU has AVX2.
        borrows.0 = unsafe { is_greater(other.add(bias).0, self.add(bias).0) };
        self.sub(other).add(borrows.and(modulus))
    }
}

impl SubMod for Zmm {
    #[inline(always)]
    fn sub_mod(self, other: Self, modulus: Self) -> Self {
        #[target_feature(enable = "avx512f")]
        #[inline]
        fn sub_mod(a: __m512i, b: __m512i, modulus: __m512i) -> __m512i {
            let difference;
            // SAFETY: these are AVX-512F, and write only the two output registers.
            unsafe {
                asm!(
                    "vpcmpltuq {borrows}, {a}, {b}",
                    "vpsubq {difference}, {a}, {b}",
                    "vpaddq {difference} {{{borrows}}}, {difference}, {modulus}",
                    a = in(zmm_reg) a, b = in(zmm_reg) b, modulus = in(zmm_reg) modulus,
                    difference = out(zmm_reg) difference, borrows = out(kreg) _,
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            difference
        }
        // SAFETY: by the token invariant, the CPU has AVX-512F.
        Self(unsafe { sub_mod(self.0, other.0, modulus.0) })
    }
}

impl HasAdx {
    #[inline]
    pub fn run_base<K: Kernel<Goldilocks>>(self, kernel: K) -> K::Output {
        kernel.run::<Base<MulxWord>>()
    }

    #[inline]
    pub fn run_quintic<K: Kernel<Goldilocks5>>(self, kernel: K) -> K::Output {
        kernel.run::<Quintic<MulxWord>>()
    }
}

impl HasAvx2 {
    #[inline]
    pub fn run_quintic<K: Kernel<Goldilocks5>>(self, kernel: K) -> K::Output {
        match HasAdx::detect() {
            Some(_) => kernel.run_on_lanes::<Quintic<MulxWord>, Quintic<Avx2Words<Ymm<Avx2Isa>>>>(),
            None => {
                kernel.run_on_lanes::<Quintic<PortableWord>, Quintic<Avx2Words<Ymm<Avx2Isa>>>>()
            }
        }
    }
}

impl HasIfma {
    #[inline]
    pub fn run_quintic<K: Kernel<Goldilocks5>>(self, kernel: K) -> K::Output {
        kernel.run_on_lanes::<Quintic<MulxWord>, Quintic<IfmaWords<Zmm>>>()
    }
}

//! The three steps that each processor takes in its own way. The rest of the crate is written once over them.
//!
//! | implementation | multiplies by | file |
//! |---|---|---|
//! | [`PortableWord`] | the compiler's product of two words | this one, and `limbs.rs` |
//! | `MulxWord` | MULX | `native/goldilocks/` in `doubleodd-field-x86` |
//! | `Avx2Words` | VPMULUDQ, in four lanes | `goldilocks/avx2.rs` there |
//! | `IfmaWords` | IFMA, in eight lanes | `goldilocks/ifma.rs` there |

use doubleodd_field::internal::{Baseline, Isa};

use crate::limbs;
use crate::register::Register;

/// Arithmetic on a 64-bit word, or on each word of a SIMD register. The proofs run on this.
pub trait WordArithmetic: Copy {
    /// The word, or the SIMD register.
    type Word: Register;
    /// The instructions that it needs.
    type Isa: Isa;
    /// Whether each formula has its own copies of the products in GF(p⁵).
    const INLINES: bool = false;

    /// `a − b`, plus p if that borrows, for a b of at most p. This is the only conditional step of a reduction.
    fn sub_mod(a: Self::Word, b: Self::Word) -> Self::Word;

    /// `Σ aᵢ·bᵢ` for N ≤ 5, as `[low, middle, high]` with that sum `≡ low + 2⁶⁴·middle + 2⁹⁶·high`. The
    /// middle is below 2³², and the high part below p.
    fn dot<const N: usize>(a: [Self::Word; N], b: [Self::Word; N]) -> [Self::Word; 3];

    /// `Σ factorᵢ·aᵢ` for N ≤ 2 and public factors below 2²⁴, as the `[low, middle]` of `dot`: the high part is 0.
    fn dot_small<const N: usize>(a: [Self::Word; N], factors: [u32; N]) -> [Self::Word; 2];
}

/// A condition for each word of `A`.
pub(crate) type MaskOf<A> = <<A as WordArithmetic>::Word as Register>::Mask;

/// One word, on any target.
///
/// In a short loop on x86, LLVM turns the conditional move of `sub_mod` into a branch, unless the borrow passes a barrier. The
/// public `Fp` and `Fp5` have one, since users compile them into loops of their own. Kernels do without, since the checks of
/// constant time see them as compiled.
#[derive(Clone, Copy)]
pub enum PortableWord<const HAS_BARRIER: bool = false> {}

impl<const HAS_BARRIER: bool> WordArithmetic for PortableWord<HAS_BARRIER> {
    type Word = u64;
    type Isa = Baseline;

    #[inline(always)]
    fn sub_mod(a: u64, b: u64) -> u64 {
        limbs::sub_mod::<u64, HAS_BARRIER>(a, b)
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [u64; N], b: [u64; N]) -> [u64; 3] {
        limbs::dot(a, b, limbs::accumulate)
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [u64; N], factors: [u32; N]) -> [u64; 2] {
        limbs::dot_small(a, factors)
    }
}

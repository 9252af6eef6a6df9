//! Dot products by IFMA.
//!
//! IFMA multiplies the low 52 bits of its operands. With `a = a₀ + 2⁵²·a₁` and the same for b, a product takes
//! seven instructions, and adds to three columns:
//!
//! | weight | takes | for five products, below |
//! |---|---|---|
//! | 1 | the low half of `a₀·b₀` | 2⁵⁵ |
//! | 2⁵² | its high half, and the low halves of `a₀·b₁` and `a₁·b₀` | 2⁵⁶ |
//! | 2¹⁰⁴ | their high halves, and `a₁·b₁` | 2²⁷ |

use core::marker::PhantomData;

use doubleodd_field::unrolled;
use doubleodd_field_goldilocks::internal::{P, SubMod, WordArithmetic};

use super::join::join;
use crate::ifma::Mul52;

/// The words of the register `V`, by IFMA's multiplier. This is safe code, which the hardware, a software model and the
/// proofs run.
#[derive(Clone, Copy)]
pub struct IfmaWords<V>(PhantomData<V>);

impl<V: Mul52 + SubMod> WordArithmetic for IfmaWords<V> {
    type Word = V;
    type Isa = V::Isa;

    #[inline(always)]
    fn sub_mod(a: V, b: V) -> V {
        a.sub_mod(b, V::splat(P))
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [V; N], b: [V; N]) -> [V; 3] {
        let [mut first, mut second, mut third] = [V::splat(0); 3];
        unrolled!(i in 0..N => {
            let (a0, a1, b0, b1) = (a[i], a[i].shr(52), b[i], b[i].shr(52));
            first = first.add_low_product(a0, b0);
            second = second.add_high_product(a0, b0).add_low_product(a0, b1).add_low_product(a1, b0);
            third = third.add_high_product(a0, b1).add_high_product(a1, b0).add_low_product(a1, b1);
        });
        let [low, above] = join(first, second, 52);
        // The top part has weight 2⁹⁶, which is 2⁸ below that of `third`. It stays below 2³⁶, and so below p.
        [low, above.low_bits(32), above.shr(32).add(third.shl(8))]
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [V; N], factors: [u32; N]) -> [V; 2] {
        let (mut first, mut second) = (V::splat(0), V::splat(0));
        unrolled!(i in 0..N => {
            let factor = V::splat(factors[i].into());
            first = first.add_low_product(a[i], factor);
            second = second.add_high_product(a[i], factor).add_low_product(a[i].shr(52), factor);
        });
        join(first, second, 52)
    }
}

//! Moving values between four lanes.

use doubleodd_field::internal::{Mix, Quad};
use doubleodd_field_portable::Prime255;

use super::element::{Element, MAX_BOUND};
use super::{Radix, Shuffle};

impl<P: Prime255, V: Shuffle, R: Radix<V, N>, const N: usize> Quad for Element<P, V, R, N> {
    /// Carries first, so that a value and its permutations share one carry before their product.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn permute(self, sources: [usize; 4]) -> Self {
        let mut permuted = self.within(1);
        for i in 0..N {
            permuted.limbs[i] = permuted.limbs[i].permute(sources);
        }
        permuted
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn blend(self, other: Self, from_other: [bool; 4]) -> Self {
        let mask = V::from_fn(|lane| u64::from(from_other[lane]).wrapping_neg());
        let mut limbs = self.limbs;
        for i in 0..N {
            limbs[i] = limbs[i].replace(other.limbs[i], mask);
        }
        Self::new(limbs, self.bound.max(other.bound))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mix(self, matrix: &Mix) -> Self {
        let operand =
            self.within(MAX_BOUND / 2 / (matrix.positive_weight + matrix.negative_weight));
        let (mut limbs, mut bound) = ([V::splat(0); N], matrix.positive_weight * operand.bound);
        if matrix.negative_weight > 0 {
            let zero = Self::zero_above(matrix.negative_weight * operand.bound);
            (limbs, bound) = (zero.limbs, bound + zero.bound);
        }
        for layer in matrix.layers() {
            let shifts = V::from_fn(|lane| layer.shifts[lane]);
            for i in 0..N {
                let term = operand.limbs[i].permute(layer.sources).shl_each(shifts);
                limbs[i] = if layer.is_negative { limbs[i].sub(term) } else { limbs[i].add(term) };
            }
        }
        Self::new(limbs, bound)
    }
}

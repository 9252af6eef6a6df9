//! Moving values between four lanes.

use doubleodd_field::internal::{Mix, Quad};
use doubleodd_field_portable::Prime255;

use super::element::{Element, MAX_BOUND};
use super::{Radix, Shuffle};

impl<P: Prime255, V: Shuffle, R: Radix<V, N>, const N: usize> Quad for Element<P, V, R, N> {
    #[inline]
    fn has_full_speed() -> bool {
        V::WIDTH == 4 || crate::tuning::has_512_bit_units()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn permute(self, sources: [usize; 4]) -> Self {
        let mut permuted = self;
        for i in 0..N {
            permuted.limbs[i] = permuted.limbs[i].permute(sources);
        }
        permuted
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn blend(self, other: Self, from_other: [bool; 4]) -> Self {
        let mask = V::from_fn(|lane| u64::from(from_other[lane % 4]).wrapping_neg());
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
        // The positive layers, on top of a multiple of q that exceeds the negative ones; and those.
        let mut sums = [[V::splat(0); N]; 2];
        let mut bound = matrix.positive_weight * operand.bound;
        if matrix.negative_weight > 0 {
            let zero = Self::zero_above(matrix.negative_weight * operand.bound);
            bound += zero.bound;
            for i in 0..N {
                sums[0][i] = zero.limbs[i].pinned();
            }
        }
        unrolled!(for index in [0, 1, 2, 3, 4, 5, 6, 7] {
            if let Some(layer) = matrix.layers().get(index) {
                let mut shifts = V::from_fn(|lane| layer.shifts[lane % 4]);
                if layer.is_scaled {
                    // Seeing a count of 64, the compiler would add a mask to the shift.
                    shifts = shifts.pinned();
                }
                let sum = &mut sums[usize::from(layer.is_negative)];
                for i in 0..N {
                    // Left free, the compiler would make one long chain, with slow multiplications.
                    let term = operand.limbs[i].permute(layer.sources).shl_each(shifts);
                    sum[i] = sum[i].add(term).pinned();
                }
            }
        });
        let [mut limbs, negative] = sums;
        for i in 0..N {
            limbs[i] = limbs[i].sub(negative[i]);
        }
        Self::new(limbs, bound)
    }
}

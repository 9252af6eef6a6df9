//! Linear maps on groups of four lanes, for the 4-way parallel formulas: permutations, blends and
//! small integer matrices. [`Mix`] splits a matrix into the layers that are applied here.

use doubleodd_field::internal::{FourWayLanes, Matrix, Mix};
use doubleodd_field::unrolled;

use crate::prime::Prime255;

use super::element::{LaneElement, MAX_BOUND, limbwise};
use super::radix::Radix;
use super::vector::Shuffle;

/// The shuffle indices that apply `sources` within each group of four lanes.
#[inline(always)]
fn in_each_group<V: Shuffle>(sources: [usize; 4]) -> V {
    V::from_fn(|lane| (lane / 4 * 4 + sources[lane % 4]) as u64)
}

impl<P: Prime255, V: Shuffle, R: Radix<V, N>, const N: usize> FourWayLanes
    for LaneElement<P, V, R, N>
{
    #[inline]
    fn has_full_speed() -> bool {
        V::has_full_speed()
    }

    #[inline(always)]
    fn permute(self, sources: [usize; 4]) -> Self {
        let sources = in_each_group::<V>(sources);
        Self::new(limbwise!(i => self.limbs[i].permute(sources)), self.bound)
    }

    #[inline(always)]
    fn blend(self, other: Self, from_other: [bool; 4]) -> Self {
        let mask = V::from_fn(|lane| u64::from(from_other[lane % 4]).wrapping_neg());
        Self::new(Self::replaced(&self.limbs, &other.limbs, mask), self.bound.max(other.bound))
    }

    /// Applies the layers of the matrix to each limb, with no carry between limbs.
    ///
    /// Let p and n be the matrix's positive and negative weights, and β the operand's bound.
    ///
    /// 1. Carry the operand, which makes β = 1, unless `(p + n)·β ≤ MAX_BOUND/2`.
    /// 2. Add up the negative layers in `sums[1]`. Their bound is `n·β`.
    /// 3. Add up the positive layers in `sums[0]`, on top of `zero_above(n·β)`: a multiple of q
    ///    whose limbs are no lower than those of `sums[1]`, and whose bound is `⌊15n·β/14⌋ + 1`.
    /// 4. Subtract. No limb underflows.
    ///
    /// The result's bound is `p·β + ⌊15n·β/14⌋ + 1`, or `p·β` if n = 0, when no multiple of q is
    /// added. By step 1 that is below `MAX_BOUND`, for any matrix with `p + n ≤ MAX_BOUND/2`.
    #[inline(always)]
    fn mix<M: Matrix>(self) -> Self {
        let (positive, negative) = const { (M::MIX.positive_weight, M::MIX.negative_weight) };
        let operand = self.within(MAX_BOUND / 2 / (positive + negative).max(1));
        let mut sums = [[V::splat(0); N]; 2];
        let mut bound = positive * operand.bound;
        if const { M::MIX.negative_weight > 0 } {
            let zero = Self::zero_above(negative * operand.bound);
            bound += zero.bound;
            sums[0] = limbwise!(i => zero.limbs[i].pinned());
        }
        unrolled!(index in 0..M::MIX.count => {
            let layer = const { M::MIX.layers[index % Mix::MAX_LAYERS] };
            let mut shifts = V::from_fn(|lane| layer.shifts[lane % 4]);
            if layer.is_scaled {
                // Seeing a count of 64, the compiler would add a mask to the shift.
                shifts = shifts.pinned();
            }
            let sources = in_each_group::<V>(layer.sources);
            let sum = &mut sums[usize::from(layer.is_negative)];
            // Left free, the compiler would make one long chain, with slow multiplications.
            unrolled!(i in 0..N => {
                sum[i] = sum[i].add(operand.limbs[i].permute(sources).shl_each(shifts)).pinned()
            });
        });
        Self::new(Self::difference(&sums[0], &sums[1]), bound)
    }
}

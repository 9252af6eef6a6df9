//! Straus's method with a window in each lane. It needs no heap.
//!
//! The lanes add up each window over all the terms, and one chain of doublings joins the windows. A
//! few terms keep their tables [`projective`]. More take [`affine`] ones, which are a quarter the size.

pub(super) mod affine;
pub(super) mod projective;

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::chain::Chain;
use super::multiplier::Shape;
use crate::engine::accumulator::{SINGLE, accumulate};
use crate::engine::lanes;
use crate::parameters::GroupParameters;
use crate::stored::Stored;

/// Takes a part and a position, and gives the sums of consecutive windows from there up.
type SumWindows<'a, G> = &'a mut dyn FnMut(usize, usize, &mut [Stored<G>]);

/// Horner's rule over windows of `width` bits, as many at a time as there are lanes.
#[inline(never)]
fn join<G: GroupParameters, B: Backend<G::Prime>>(
    shape: Shape,
    width: usize,
    sum_windows: SumWindows<G>,
) -> Stored<G> {
    let mut windows = shape.bits.div_ceil(width);
    let mut sums = const { [[[Words::ZERO; 4]; MAX_LANES]; 2] };
    accumulate::<G, B, SINGLE>(&mut |total| {
        Chain::run(total, |chain| {
            while windows > 0 {
                let lowest = windows.saturating_sub(lanes::<G, B>());
                for (part, sums) in sums.iter_mut().enumerate().take(shape.parts) {
                    sum_windows(part, lowest * width, &mut sums[..windows - lowest]);
                }
                for index in (lowest * shape.parts..windows * shape.parts).rev() {
                    let sum = &sums[index % shape.parts][index / shape.parts - lowest];
                    shape.add_window(chain, index, width, sum);
                }
                windows = lowest;
            }
        });
    })
}

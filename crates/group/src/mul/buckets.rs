//! Pippenger's bucket method on [`Piles`], in variable time.
//!
//! Each window has a bucket for each magnitude of its digit. Bucket d counts d times, so in the end it
//! goes into one sum for each bit of d, and one chain of doublings joins those.

use alloc::vec::Vec;

use doubleodd_field::Backend;
use doubleodd_field::internal::MAX_LANES;

use super::multiplier::{Shape, Signed};
use super::piles::Piles;
use crate::engine::accumulator::{SINGLE, accumulate};
use crate::engine::chords::{is_zero_vartime, lift};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Row, Stored, groups};

/// The bytes of affine points in the longest sum. Their opposites take as many.
const MOST_BYTES: usize = 1 << 24;
/// Short windows are filled together, up to this many buckets, and share the inversions that empty them.
const BUCKETS_AT_ONCE: usize = 4096;

pub(super) const fn most_terms<G: GroupParameters>() -> usize {
    MOST_BYTES / size_of::<Row<G>>()
}

/// The width with the fewest additions. A bucket costs two at the end and saves its first, and all
/// that takes as long as one and a half.
fn best_width(terms: usize, bits: usize) -> usize {
    let halves = |&width: &usize| bits.div_ceil(width) * (2 * terms + (3 << (width - 1)));
    (2..=15).min_by_key(halves).unwrap_or(2)
}

/// The sum of at most [`most_terms`].
pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let (count, bits) = (terms.range.len(), Shape::longest_vartime::<G>(terms));
    let width = best_width(count, bits);
    let (windows, per_window) = (bits.div_ceil(width), 1 << (width - 1));
    let at_once = (BUCKETS_AT_ONCE / per_window).clamp(1, windows);

    let mut piles = Piles::<G, B>::new(count, at_once * per_window, usize::MAX);
    piles.set_addends(terms);
    let integers = Vec::from_iter(
        terms.range.clone().map(|i| Signed::centered::<G::Order>((terms.scalars)(i))),
    );
    let mut bit_sums = Vec::with_capacity(windows * width);
    for windows in groups(0..windows, at_once) {
        // A window's bucket for d is `first + d − 1`.
        let firsts = (0..windows.len()).map(|i| i * per_window);
        for (window, first) in windows.zip(firsts.clone()) {
            piles.add(integers.iter().enumerate().filter_map(|(i, integer)| {
                let digit = integer.digit(window * width, width);
                Some((first + (digit.unsigned_abs() as usize).checked_sub(1)?, i, digit < 0))
            }));
        }
        piles.settle();

        // From the top bit down, bucket `bit + d` is split between the buckets `bit` and d.
        for bit in (1..width - 1).rev().map(|position| 1 << position) {
            for first in firsts.clone() {
                (1..bit).for_each(|d| {
                    piles.split(first + bit + d - 1, [first + d - 1, first + bit - 1])
                });
            }
            // The next round reads only buckets that were given one point.
            piles.flush();
        }
        piles.settle();
        for first in firsts {
            bit_sums.extend((0..width).map(|position| piles.take(first + (1 << position) - 1)));
        }
    }

    accumulate::<G, B, SINGLE>(&mut |sum| {
        for (position, point) in bit_sums.iter().enumerate().rev() {
            if is_zero_vartime(&point[0]) {
                sum.double((position > 0).into());
            } else {
                sum.add(&[&lift::<G, B>(point); MAX_LANES], (position > 0).into());
            }
        }
    })
}

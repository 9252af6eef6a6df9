//! Pippenger's bucket method on [`Piles`], in variable time.
//!
//! Each window has a bucket for each magnitude of its digit. Bucket d counts d times, so in the end it
//! goes into one sum for each bit of d, and one chain of doublings joins those.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::multiplier::{Shape, Signed};
use super::piles::{HeapQueue, Piles};
use crate::engine::accumulator::{Addends, SINGLE, accumulate};
use crate::engine::chords::{is_zero_vartime, lift};
use crate::engine::normalize::{Kind, normalize};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Row, Stored, groups};

/// The terms that are prepared at once. A window's buckets stay in the cache while they pass.
const BLOCK: usize = 1 << 15;
/// The points that share an inversion. They are read twice, and this many stay in the cache.
const NORMALIZED_AT_ONCE: usize = 1024;

/// The width with the fewest additions. A bucket costs two at the end, and saves its first.
fn best_width<G: GroupParameters>(terms: usize, bits: usize) -> usize {
    let buckets = |width: usize| (bits.div_ceil(width) as u64) << (width - 1);
    let fits = |width: &usize| buckets(*width) * size_of::<Row<G>>() as u64 <= 1 << 25;
    // Buckets that leave the cache cost half as much again.
    let additions =
        |&width: &usize| (bits.div_ceil(width) * 2) as u64 * terms as u64 + 3 * buckets(width);
    (2..=16).filter(fits).min_by_key(additions).unwrap_or(2)
}

pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let (count, bits) = (terms.range.len(), Shape::longest_vartime::<G>(terms));
    let width = best_width::<G>(count, bits);
    let (windows, per_window) = (bits.div_ceil(width), 1 << (width - 1));

    // The bucket for d is at `window · per_window + d − 1`.
    let mut buckets = vec![[Words::ZERO; 2]; windows * per_window];
    let mut queue = HeapQueue::<G>::new(usize::MAX);
    let mut piles = Piles::<G, B>::new(&mut buckets, queue.queue());
    let (mut points, mut integers) = (vec![[Words::ZERO; 2]; count.min(BLOCK)], Vec::new());
    for block in groups(terms.range.clone(), BLOCK) {
        let points = &mut points[..block.len()];
        for (first, points) in
            block.clone().step_by(NORMALIZED_AT_ONCE).zip(points.chunks_mut(NORMALIZED_AT_ONCE))
        {
            normalize::<G, B>(Kind::Weierstrass, &|i| (terms.points)(first + i), points);
        }
        integers.clear();
        integers.extend(block.map(|i| Signed::centered::<G::Order>((terms.scalars)(i))));
        for window in 0..windows {
            for (point, integer) in points.iter().zip(&integers) {
                let digit = integer.digit(window * width, width);
                if let Some(bucket) = (digit.unsigned_abs() as usize).checked_sub(1) {
                    piles.add_signed(window * per_window + bucket, point, digit < 0);
                }
            }
        }
    }
    piles.settle();

    // From the top bit down, bucket `bit + d` is split between the buckets `bit` and d.
    for bit in (1..width - 1).rev().map(|position| 1 << position) {
        for first in (0..windows).map(|window| window * per_window) {
            for d in 1..bit {
                let point = piles.tops[first + bit + d - 1];
                piles.add(first + d - 1, point);
                piles.add(first + bit - 1, point);
            }
        }
        // The next round reads only buckets that were given one point.
        piles.flush();
    }
    piles.settle();

    accumulate::<G, B, SINGLE>(&mut |sum| {
        for position in (0..windows * width).rev() {
            let point = &buckets[position / width * per_window + (1 << (position % width)) - 1];
            if is_zero_vartime(&point[0]) {
                sum.double((position > 0).into());
            } else {
                sum.add(&Addends::one(&lift::<G, B>(point)), (position > 0).into());
            }
        }
    })
}

//! Straus's method by batch-affine additions, in variable time.
//!
//! Recode each part of each scalar in windows of 5 bits: `kᵢ = Σⱼ dᵢⱼ·2^(5j)`, with `|dᵢⱼ| ≤ 16`.
//!
//! 1. Compute `Pᵢ, 2Pᵢ, …, 16Pᵢ` for all terms together, in four rounds that each double the range.
//! 2. Give each window a bucket, and add up its `Σᵢ dᵢⱼ·Pᵢ` there.
//! 3. Join the windows by Horner's rule, in extended coordinates.
//!
//! A term costs 15 + 52 batch-affine additions at most, and about ten inversions serve all the terms.
//! [`Buckets`] handles equal, opposite and neutral points.

use alloc::collections::TryReserveError;

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::buckets::{Buckets, Entry, try_vec};
use crate::kernel::accumulator::with_one_sum;
use crate::kernel::vartime::weierstrass::from_weierstrass;
use crate::parameters::GroupParameters;
use crate::raw::RawPoint;
use crate::scalar_mul::Terms;
use crate::scalar_mul::glv::{Decomposition, zero_parts};
use crate::scalar_mul::horner::Horner;

/// From here on, Pippenger's method takes fewer additions.
pub(super) const MAX_TERMS: usize = 48;

const WIDTH: usize = 5;
const MULTIPLES: usize = 1 << (WIDTH - 1);

/// `Σ kᵢ·Pᵢ`.
#[inline(never)]
pub(super) fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
) -> Result<RawPoint<G>, TryReserveError> {
    let (count, decomposition) = (terms.len(), Decomposition::fitting_vartime::<G>(terms));
    let windows = decomposition.bits.div_ceil(WIDTH);
    let window_sums = windows * decomposition.parts;
    let bucket_count = window_sums.max(count * MULTIPLES / 2);
    let queue_length = bucket_count.max(count * window_sums / 2) + 1;
    let mut buckets = Buckets::<G, B>::new(MULTIPLES * count, bucket_count, queue_length)?;

    // Addend `(m − 1) · count + i` is `m·Pᵢ`. With m known up to M, a round adds `M·Pᵢ` to each.
    buckets.set_points(terms)?;
    let mut multiples = try_vec(count * MULTIPLES / 2, [Words::ZERO; 2])?;
    for known in (0..WIDTH - 1).map(|round| count << round) {
        let entry = |(bucket, addend)| Entry { bucket, addend, is_negative: false };
        buckets.add((0..known).zip(0..known).map(entry))?;
        buckets.add((0..known).zip((known - count..known).cycle()).map(entry))?;
        buckets.finish()?;
        (0..known).for_each(|bucket| multiples[bucket] = buckets.take(bucket));
        buckets.set_addends(known, &multiples[..known]);
    }

    let mut parts = zero_parts::<G>();
    for i in 0..count {
        decomposition.split_vartime::<G>(terms.scalar(i), &mut parts);
        for part in 0..decomposition.parts {
            let mut digits = parts[part].digits(0, WIDTH);
            buckets.add((0..windows).filter_map(move |window| {
                let digit = digits();
                Some(Entry {
                    bucket: window * decomposition.parts + part,
                    addend: (digit.unsigned_abs() as usize).checked_sub(1)? * count + i,
                    is_negative: digit < 0,
                })
            }))?;
        }
    }
    buckets.finish()?;

    Ok(with_one_sum::<G, B>(&mut |sum| {
        Horner::evaluate(sum, |horner| {
            for window in (0..windows).rev() {
                horner.double(WIDTH);
                for part in 0..decomposition.parts {
                    let window_sum = buckets.take(window * decomposition.parts + part);
                    horner.add(|point| point[0] = from_weierstrass::<G, B>(&window_sum), 0, part);
                }
            }
        });
    }))
}

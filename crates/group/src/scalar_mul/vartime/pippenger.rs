//! Pippenger's bucket method, in variable time.
//!
//! Recode each scalar, whole, in windows of w bits: `kᵢ = Σⱼ dᵢⱼ·2^(wj)`, with `|dᵢⱼ| ≤ 2^(w−1)`. Let the
//! bucket `S(j, d)` be the sum of the `±Pᵢ` with `dᵢⱼ = ±d`. Then
//!
//! ```text
//! Σᵢ kᵢ·Pᵢ = Σⱼ 2^(wj) · Σ_d d·S(j, d)
//! ```
//!
//! 1. Fill the buckets, by batch-affine additions.
//! 2. Weigh them. For each power of two h from the top, `(h + d)·S = h·S + d·S`: so bucket `h + d` is
//!    emptied into both bucket h and bucket d, for `0 < d < h`. Only the buckets `2^t` remain. Unlike the
//!    usual running sum, these additions are independent, and can share their inversions.
//! 3. Bucket `2^t` of window j has the weight `2^(wj + t)`. Join them with one chain of doublings.
//!
//! [`Buckets`] handles equal, opposite and neutral points.
//!
//! A window takes about `n + 2^(w−1)` additions for n terms: step 2 adds twice for each bucket, and step 1
//! stores a bucket's first point without adding. Measured, it takes as long as `n + 1.5·2^(w−1)`.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::buckets::{Buckets, Entry, try_vec};
use super::recode::longest_scalar;
use crate::kernel::accumulator::with_one_sum;
use crate::kernel::vartime::weierstrass::{from_weierstrass, is_neutral};
use crate::parameters::GroupParameters;
use crate::raw::{RawAffine, RawPoint, chunks};
use crate::scalar_mul::Terms;
use crate::scalar_mul::horner::Horner;
use crate::scalar_mul::recode::SignedScalar;

/// Narrow windows are filled together, up to this many buckets, and share the inversions of step 2.
const BUCKETS_AT_ONCE: usize = 4096;

/// The widest window. Its buckets take 1 MiB, on a 255-bit curve.
pub(super) const MAX_WIDTH: usize = 15;

/// The most terms at once. Their affine points take 16 MiB, and their opposites as much.
pub(super) const fn max_terms<G: GroupParameters>() -> usize {
    (1 << 24) / size_of::<RawAffine<G>>()
}

/// The w that minimizes the cost above.
fn best_width(terms: usize, bits: usize) -> usize {
    let twice_cost = |&w: &usize| bits.div_ceil(w) * (2 * terms + (3 << (w - 1)));
    (2..=MAX_WIDTH).min_by_key(twice_cost).unwrap_or(2)
}

/// `Σ kᵢ·Pᵢ`, for at most [`max_terms`].
#[inline(never)]
pub(super) fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
) -> Result<RawPoint<G>, TryReserveError> {
    let bits = longest_scalar::<G>(terms);
    let w = best_width(terms.len(), bits);
    let (windows, per_window) = (bits.div_ceil(w), 1 << (w - 1));
    let windows_at_once = (BUCKETS_AT_ONCE / per_window).clamp(1, windows);

    let mut scalars = Vec::new();
    scalars.try_reserve_exact(terms.len())?;
    let mut bit_sums = try_vec(windows * w, [Words::ZERO; 2])?;
    let mut buckets = Buckets::<G, B>::new(terms.len(), windows_at_once * per_window, usize::MAX)?;
    buckets.set_points(terms)?;
    scalars.extend((0..terms.len()).map(|i| SignedScalar::centered::<G::Order>(terms.scalar(i))));

    for windows in chunks(0..windows, windows_at_once) {
        for window in windows.clone() {
            buckets.add(scalars.iter().enumerate().filter_map(|(addend, scalar)| {
                let digit = scalar.digit(window * w, w);
                let d = digit.unsigned_abs() as usize;
                (d > 0).then(|| Entry {
                    bucket: bucket(window - windows.start, d, w),
                    addend,
                    is_negative: digit < 0,
                })
            }))?;
        }
        weigh(&mut buckets, w, &mut bit_sums[w * windows.start..w * windows.end])?;
    }
    Ok(join::<G, B>(&bit_sums))
}

/// The place of bucket d of window j, among the windows that are filled together.
#[inline(always)]
pub(super) fn bucket(j: usize, d: usize, w: usize) -> usize {
    (j << (w - 1)) + d - 1
}

/// Step 2, for as many windows as `bit_sums` has room for. It leaves every bucket empty, and the value of
/// bucket `2^t` of window j in `bit_sums[w·j + t]`.
#[inline(never)]
pub(super) fn weigh<G: GroupParameters, B: Backend<G::Prime>>(
    buckets: &mut Buckets<G, B>,
    w: usize,
    bit_sums: &mut [RawAffine<G>],
) -> Result<(), TryReserveError> {
    buckets.finish()?;
    for h in (1..w - 1).rev().map(|t| 1 << t) {
        for j in 0..bit_sums.len() / w {
            for d in 1..h {
                buckets.empty_into(bucket(j, h + d, w), [bucket(j, d, w), bucket(j, h, w)])?;
            }
        }
        // The next round reads the buckets below h. Each was given one point, so one pass finishes them.
        buckets.flush()?;
    }
    buckets.finish()?;
    for (j, bit_sums) in bit_sums.chunks_mut(w).enumerate() {
        (0..w).for_each(|t| bit_sums[t] = buckets.take(bucket(j, 1 << t, w)));
    }
    Ok(())
}

/// Step 3: `Σ 2^i · bit_sums[i]`.
pub(super) fn join<G: GroupParameters, B: Backend<G::Prime>>(
    bit_sums: &[RawAffine<G>],
) -> RawPoint<G> {
    with_one_sum::<G, B>(&mut |sum| {
        Horner::evaluate(sum, |horner| {
            for bit_sum in bit_sums.iter().rev() {
                horner.double(1);
                if !is_neutral::<G>(bit_sum) {
                    horner.add(|point| point[0] = from_weierstrass::<G, B>(bit_sum), 0, 0);
                }
            }
        })
    })
}

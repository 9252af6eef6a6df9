//! The bucket method on fixed points, in variable time: that of Brickell, Gordon, McCurley and Wilson (BGMW,
//! Eurocrypt 1992).
//!
//! [Pippenger's method](super::pippenger) gives each window its own buckets, since window j has the weight
//! `2^(wj)`. Here every `2^(wj)·Pᵢ` is computed in advance, so all the windows share one set:
//!
//! ```text
//! Σᵢ kᵢ·Pᵢ = Σ_d d·S(d),    where the bucket S(d) sums the ±2^(wj)·Pᵢ with dᵢⱼ = ±d
//! ```
//!
//! The steps and the exceptional cases are then those of Pippenger's method on one window. For n terms of b bits
//! it takes as long as `n·⌈b/w⌉ + 1.5·2^(w−1)` batch-affine additions, so w can be larger.

use alloc::collections::TryReserveError;
use alloc::vec;
use alloc::vec::Vec;

use doubleodd_field::internal::{MAX_LANES, Words};
use doubleodd_field::{Backend, Prime};

use super::buckets::Buckets;
use super::pippenger::{MAX_WIDTH, bucket, join, weigh};
use crate::kernel::accumulator::{addends, with_sum_per_lane};
use crate::kernel::vartime::weierstrass::{is_neutral, to_weierstrass, write_with_opposites};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{Aligned, FieldWords, Inputs, RawPoint, chunks};
use crate::scalar_mul::recode::SignedScalar;

/// `[x, y, −y]`: a point and its opposite. Zeros stand for the neutral.
pub type Multiple<G> = [FieldWords<G>; 3];

/// The w that minimizes the cost above.
pub fn best_width(terms: usize, bits: usize) -> usize {
    let twice_cost = |&w: &usize| 2 * terms * bits.div_ceil(w) + (3 << (w - 1));
    (4..=MAX_WIDTH).min_by_key(twice_cost).unwrap_or(4)
}

/// How many multiples each point has.
pub fn windows<G: GroupParameters>(w: usize) -> usize {
    G::Order::BITS.div_ceil(w)
}

/// `Pᵢ, 2^w·Pᵢ, 2^(2w)·Pᵢ, …` of each point in turn.
#[inline(never)]
pub fn multiples<G: GroupParameters, B: Backend<G::Prime>>(
    points: &[RawPoint<G>],
    w: usize,
) -> Vec<Multiple<G>> {
    let windows = windows::<G>(w);
    let mut multiples = Vec::with_capacity(points.len() * windows);
    let mut extended = vec![[Words::ZERO; 4]; MAX_LANES * windows];
    let mut affine = vec![[Words::ZERO; 2]; extended.len()];
    let mut with_opposites = vec![Aligned([Words::ZERO; 2]); 2 * extended.len()];
    with_sum_per_lane::<G, B>(&mut |sums| {
        for chunk in chunks(0..points.len(), sums.width()) {
            sums.set(&addends(chunk.len(), |lane| &points[chunk.start + lane]), 0);
            for window in 0..windows {
                sums.get(&mut extended[window..], windows);
                sums.set(
                    &addends(chunk.len(), |lane| &extended[lane * windows + window]),
                    w as u32,
                );
            }
            let affine = &mut affine[..chunk.len() * windows];
            to_weierstrass::<G, B>(&|i| &extended[i], affine);
            write_with_opposites::<G, B>(affine, &mut with_opposites);
            let pairs = &with_opposites.as_chunks().0[..affine.len()];
            multiples.extend(
                pairs.iter().map(|&[Aligned([x, y]), Aligned([_, minus_y])]| [x, y, minus_y]),
            );
        }
    });
    multiples
}

/// `Σ kᵢ·Pᵢ`, over the points whose [`multiples`] these are.
#[inline(never)]
pub fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(
    multiples: &[Multiple<G>],
    w: usize,
    scalars: Inputs<ScalarWords<G>>,
) -> Result<RawPoint<G>, TryReserveError> {
    let mut buckets = Buckets::<G, B>::new(0, 1 << (w - 1), usize::MAX)?;
    for (i, multiples) in multiples.chunks(windows::<G>(w)).enumerate() {
        // The order is odd, so either all of a point's multiples are neutral or none is.
        if is_neutral::<G>(&[multiples[0][0], multiples[0][1]]) {
            continue;
        }
        let scalar = SignedScalar::centered::<G::Order>(scalars(i));
        let mut digits = scalar.digits(0, w);
        for multiple in multiples {
            let digit = digits();
            if digit != 0 {
                let point = [multiple[0], multiple[1 + usize::from(digit < 0)]];
                buckets.add_point(bucket(0, digit.unsigned_abs() as usize, w), point)?;
            }
        }
    }
    let mut bit_sums = [[Words::ZERO; 2]; MAX_WIDTH];
    weigh(&mut buckets, w, &mut bit_sums[..w])?;
    Ok(join::<G, B>(&bit_sums[..w]))
}

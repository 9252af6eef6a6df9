//! Checking several do255 signatures as one weighted sum.
//!
//! The order is prime, so given the others, at most one weight of a bad signature hides it. The weights
//! are hashed from each s and each c, which is itself hashed from R, pk and the message.

#[cfg(all(test, feature = "do255e", feature = "do255s"))]
mod tests;

use doubleodd_group::backend::Auto;

use super::verify::{CHUNK, Claims};
use crate::protocol::Weigh;
use crate::suite::{EncodingOf, Point, Scalar, Suite};

/// Whether `Σ z·(R + c·pk − s·G)` is the neutral, for the weights z.
#[inline(never)]
pub(super) fn hold_as_one_sum<S: Suite>(
    claims: Claims<S>,
    challenges: &[Scalar<S>],
    weigh: Weigh,
) -> bool {
    let count = challenges.len();
    let mut commitments = [claims(0).0.point; CHUNK];
    if !decode_commitments::<S>(claims, &mut commitments[..count]) {
        return false;
    }
    let mut points = [&commitments[0]; 2 * CHUNK];
    let (mut scalars, mut b) = ([Scalar::<S>::ZERO; 2 * CHUNK], Scalar::<S>::ZERO);
    fill_weights::<S>(claims, challenges, weigh, &mut scalars[..count]);
    for (i, c) in challenges.iter().enumerate() {
        let ((key, _, signature), z) = (claims(i), scalars[i]);
        (points[i], points[count + i], scalars[count + i]) = (&commitments[i], &key.point, z * c);
        b += z * signature.s;
    }
    Point::<S>::sum_is_base_multiple_vartime(&points[..2 * count], &scalars[..2 * count], &b)
}

/// Whether every R is an encoding. This and the next keep their scratch space out of the sum's stack.
#[inline(never)]
fn decode_commitments<S: Suite>(
    claims: Claims<S>,
    commitments: &mut [doubleodd_group::Point<S::Curve, EncodingOf<S>, Auto>],
) -> bool {
    let (count, mut heads) = (commitments.len(), [[0; 32]; CHUNK]);
    (0..count).for_each(|i| heads[i] = claims(i).2.head);
    Point::<S>::decode_all_vartime(&heads[..count], commitments)
}

/// They have 127 bits.
#[inline(never)]
fn fill_weights<S: Suite>(
    claims: Claims<S>,
    challenges: &[Scalar<S>],
    weigh: Weigh,
    weights: &mut [Scalar<S>],
) {
    let (count, mut batch, mut hashed) = (weights.len(), [[[0; 32]; 2]; CHUNK], [[0; 16]; CHUNK]);
    (0..count).for_each(|i| batch[i] = [challenges[i].to_bytes(), claims(i).2.s.to_bytes()]);
    weigh(
        S::NAME,
        batch[..count].as_flattened().as_flattened(),
        hashed[..count].as_flattened_mut(),
    );
    (0..count)
        .for_each(|i| weights[i] = Scalar::<S>::from_u128(u128::from_le_bytes(hashed[i]) >> 1));
}

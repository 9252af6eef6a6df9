//! Checking several do255 signatures as one random linear combination: the small-exponents test of
//! Bellare, Garay and Rabin (Eurocrypt 1998), with hashed weights.
//!
//! Signature i is valid if its error `Δᵢ = Rᵢ + cᵢ·pkᵢ − sᵢ·G` is the neutral.
//!
//! 1. Decode each R. One that is no encoding fails the sum.
//! 2. Hash all the `(cᵢ, sᵢ)` to weights `zᵢ` of 127 bits.
//! 3. Check `Σ zᵢ·Rᵢ + Σ (zᵢ·cᵢ)·pkᵢ = (Σ zᵢ·sᵢ)·G`, which is `Σ zᵢ·Δᵢ = 0`, as one multi-scalar
//!    multiplication. The short weights halve the work on the R.
//!
//! **Why it is sound.** The group has prime order, above 2¹²⁷. So if `Δⱼ` is not the neutral, then given the
//! other weights, at most one value of `zⱼ` passes; that may be 0. The hash's input fixes every error,
//! barring a collision in `cᵢ`, which is itself hashed from `Rᵢ`, `pkᵢ` and the message.
//! So with the hash as a random oracle, each batch
//! that an attacker tries passes with a bad signature with probability 2⁻¹²⁷ at most. A valid batch always
//! passes.

use crate::per_lane::CHUNK;
use crate::protocol::HashToWeights;
use crate::schnorr::verify::Item;
use crate::suite::{Point, Scalar, Suite};

/// The items of a batch, by index.
pub(super) type Items<'a, S> = &'a dyn Fn(usize) -> Item<'a, S>;

/// Whether the check passes, for as many items as there are challenges.
#[inline(never)]
pub(super) fn weighted_sum_holds<S: Suite>(
    items: Items<S>,
    challenges: &[Scalar<S>],
    hash: HashToWeights,
) -> bool {
    let count = challenges.len();
    let mut commitments = [Point::<S>::IDENTITY; CHUNK];
    if !decode_commitments(items, &mut commitments[..count]) {
        return false;
    }
    let mut points = [&commitments[0]; 2 * CHUNK];
    let (mut scalars, mut b) = ([Scalar::<S>::ZERO; 2 * CHUNK], Scalar::<S>::ZERO);
    fill_weights(items, challenges, hash, &mut scalars[..count]);
    for (i, c) in challenges.iter().enumerate() {
        let (Item { key, signature, .. }, z) = (items(i), scalars[i]);
        (points[i], points[count + i], scalars[count + i]) = (&commitments[i], &key.point, z * c);
        b += z * signature.s;
    }
    Point::<S>::sum_is_base_multiple_vartime(&points[..2 * count], &scalars[..2 * count], &b)
}

/// Step 1. This and the next are never inlined, which keeps their scratch space out of the sum's stack.
#[inline(never)]
fn decode_commitments<S: Suite>(items: Items<S>, commitments: &mut [Point<S>]) -> bool {
    let (count, mut encodings) = (commitments.len(), [[0; 32]; CHUNK]);
    (0..count).for_each(|i| encodings[i] = items(i).signature.r_or_c);
    Point::<S>::decode_all_vartime(&encodings[..count], commitments)
}

/// Step 2. With its sign, a weight fits the 128 bits of a GLV part, and so is not split.
#[inline(never)]
pub(super) fn fill_weights<S: Suite>(
    items: Items<S>,
    challenges: &[Scalar<S>],
    hash: HashToWeights,
    weights: &mut [Scalar<S>],
) {
    let c_and_s = |i: usize| [challenges[i].to_bytes(), items(i).signature.s.to_bytes()];
    hash(S::NAME, weights.len(), &c_and_s, &mut |i, bytes| {
        weights[i] = Scalar::<S>::from_u128(u128::from_le_bytes(bytes) >> 1)
    });
}

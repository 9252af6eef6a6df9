//! Checking several do255 signatures as one random linear combination: the small-exponents test of
//! Bellare, Garay and Rabin (Eurocrypt 1998), with hashed weights.
//!
//! Signature i is valid if its error `Δᵢ = Rᵢ + cᵢ·pkᵢ − sᵢ·G` is the neutral.
//!
//! 1. Decode each R. One that is no encoding fails the sum.
//! 2. Hash all the `(cᵢ, sᵢ)` to weights `zᵢ` of 127 bits.
//! 3. Check `Σ zᵢ·Rᵢ + Σ (zᵢ·cᵢ)·pkᵢ = (Σ zᵢ·sᵢ)·G`, which is `Σ zᵢ·Δᵢ = 0`, as one multi-scalar
//!    multiplication. The short weights halve the work on the R, and signatures under one key may share a term.
//!
//! **Why it is sound.** The group has prime order, above 2¹²⁷. So if `Δⱼ` is not the neutral, then given the
//! other weights, at most one value of `zⱼ` passes; that may be 0. The hash's input fixes every error,
//! barring a collision in `cᵢ`, which is itself hashed from `Rᵢ`, `pkᵢ` and the message.
//! So with the hash as a random oracle, each batch
//! that an attacker tries passes with a bad signature with probability 2⁻¹²⁷ at most. A valid batch always
//! passes.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use doubleodd_group::internal::{decode_each_vartime, fill, sum_is_base_multiple_vartime};

use crate::per_lane::CHUNK;
use crate::protocol::HashToWeights;
use crate::schnorr::verify::Item;
use crate::suite::{Point, Scalar, Suite};

/// The fewest decodings or hashes that are worth a thread's share.
pub(super) const SHARE: usize = 512;

/// The items of a batch, by index.
pub(super) type Items<'a, S> = &'a (dyn Fn(usize) -> Item<'a, S> + Sync);

/// The keys that are terms of the sum, and room for all its terms.
pub(super) struct Terms<'a, S: Suite> {
    /// The point of key j.
    pub key: &'a (dyn Fn(usize) -> &'a Point<S> + Sync),
    /// The j of item i.
    pub key_of_item: &'a dyn Fn(usize) -> usize,
    /// A place for each item's R.
    pub commitments: &'a mut [Point<S>],
    /// A zero for each R, and then for each key.
    pub scalars: &'a mut [Scalar<S>],
}

/// Whether the check passes, for as many items as there are challenges.
#[inline(never)]
pub(super) fn weighted_sum_holds<S: Suite>(
    items: Items<S>,
    challenges: &[Scalar<S>],
    hash: HashToWeights,
    Terms { key, key_of_item, commitments, scalars }: Terms<S>,
) -> bool {
    if !decode_commitments(items, commitments) {
        return false;
    }
    let (count, mut b) = (challenges.len(), Scalar::<S>::ZERO);
    let (weights, on_keys) = scalars.split_at_mut(count);
    fill_weights(items, challenges, hash, weights);
    for (i, (z, c)) in weights.iter().zip(challenges).enumerate() {
        on_keys[key_of_item(i)] += z * c;
        b += z * items(i).signature.s;
    }
    sum_is_base_multiple_vartime(
        &|i| commitments.get(i).unwrap_or_else(|| key(i - count)),
        scalars,
        &b,
    )
}

/// Step 1: whether every R decodes. This and the next are never inlined, which keeps their scratch space out of
/// the sum's stack.
#[inline(never)]
fn decode_commitments<S: Suite>(items: Items<S>, commitments: &mut [Point<S>]) -> bool {
    let all_decode = AtomicBool::new(true);
    fill(commitments, SHARE, |range, commitments| {
        let mut encodings = [[0; 32]; CHUNK];
        for (start, commitments) in range.step_by(CHUNK).zip(commitments.chunks_mut(CHUNK)) {
            (0..commitments.len()).for_each(|i| encodings[i] = items(start + i).signature.r_or_c);
            decode_each_vartime(&encodings[..commitments.len()], |i, point| match point {
                Some(point) => commitments[i] = point,
                None => all_decode.store(false, Relaxed),
            });
        }
    });
    all_decode.into_inner()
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

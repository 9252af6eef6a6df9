//! Batch verification from the bytes of the keys, with a heap.
//!
//! 1. Find the distinct keys by sorting, and decode each once, on the lanes. A signature under a bad or neutral
//!    key fails, and takes no further part.
//! 2. On do255, check all the others as one [weighted sum](super::weighted_sum). The signatures under one key
//!    share a term, `(Σ zᵢ·cᵢ)·pk`.
//! 3. If that fails, and always on jq255, check each in a lane of its own.
//!
//! So a batch with any forgeries costs one sum more than checking each signature. A batch of at most one chunk
//! goes from step 1 to [`verify_each`].

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use doubleodd_field::internal::words_from_bytes;
use doubleodd_group::internal::{decode_each_vartime, fill};

use super::weighted_sum::{SHARE, Terms, weighted_sum_holds};
use super::{verify_each, verify_one_to_a_lane};
use crate::keys::DecodedKey;
use crate::per_lane::{CHUNK, fill_verdicts};
use crate::protocol::{Block, HashToWeights, Protocol};
use crate::schnorr::Signature;
use crate::schnorr::verify::Item;
use crate::suite::{DecodedKeyOf, Point, Scalar, Suite};
use crate::{Error, HashAlgorithm, Message};

/// Collects signatures as they arrive, and checks them together, in variable time.
///
/// Each verdict is that of decoding the key and calling `verify_message`. It takes no randomness: do255 checks
/// the batch as one linear combination, with weights hashed from all of it. Finding a bad signature that passes
/// there takes about 2¹²⁷ hashes.
///
/// ```
/// # #[cfg(feature = "do255e")] {
/// use doubleodd_schemes::do255e::{BatchVerifier, SigningKey, default_message};
///
/// let (key, message) = (SigningKey::from_seed(&[7; 32]), default_message(b"pay 5"));
/// let signature = key.sign_message(message);
///
/// let mut batch = BatchVerifier::new();
/// batch.push(key.verifying_key().as_bytes(), message, &signature);
/// assert!(batch.verify().is_ok());
///
/// batch.push(key.verifying_key().as_bytes(), default_message(b"pay 6"), &signature);
/// assert_eq!(batch.verdicts(), [true, false]);
/// # }
/// ```
#[derive(Clone)]
pub struct BatchVerifier<S: Suite> {
    entries: Vec<Entry<S>>,
    /// The bytes of all the messages, one after another.
    message_bytes: Vec<u8>,
}

#[derive(Clone)]
struct Entry<S: Suite> {
    key: Block,
    algorithm: Option<HashAlgorithm>,
    message: Range<usize>,
    signature: Signature<S>,
}

impl<S: Suite> BatchVerifier<S> {
    /// An empty batch, which passes.
    pub const fn new() -> Self {
        Self { entries: Vec::new(), message_bytes: Vec::new() }
    }

    /// Adds a signature, with the encoding of its key. It copies the message, so prehash a long one.
    ///
    /// For a signature that the `Signer` trait made, pass the suite's `default_message`.
    pub fn push(&mut self, key: &[u8; 32], message: Message, signature: &Signature<S>) {
        let start = self.message_bytes.len();
        message.feed(|piece| self.message_bytes.extend_from_slice(piece));
        self.entries.push(Entry {
            key: *key,
            algorithm: message.algorithm(),
            message: start..self.message_bytes.len(),
            signature: *signature,
        });
    }

    /// `Ok` if every signature is valid, and otherwise [`Error::InvalidSignature`]. A key that does not
    /// decode, or is the neutral, makes its signature invalid.
    #[inline(never)]
    pub fn verify(&self) -> Result<(), Error> {
        let batch = Decoded::new(self);
        let all_are_valid = batch.members.len() == self.entries.len()
            && match batch.weights() {
                Some(hash) => batch.weighted_sum_holds(&batch.challenges(), hash),
                None => !batch.verdicts().contains(&false),
            };
        if all_are_valid { Ok(()) } else { Err(Error::InvalidSignature) }
    }

    /// Whether each signature is valid, in the order of the pushes. There is no need to call
    /// [`verify`](Self::verify) first: for a valid batch, this takes the same time.
    #[inline(never)]
    pub fn verdicts(&self) -> Vec<bool> {
        let (batch, mut verdicts) = (Decoded::new(self), vec![false; self.entries.len()]);
        for (member, verdict) in batch.members.iter().zip(batch.verdicts()) {
            verdicts[member.entry] = verdict;
        }
        verdicts
    }
}

impl<S: Suite> Default for BatchVerifier<S> {
    fn default() -> Self {
        Self::new()
    }
}

impl<S: Suite> fmt::Debug for BatchVerifier<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "BatchVerifier({}, {} signatures)", S::NAME, self.entries.len())
    }
}

/// A batch after step 1.
struct Decoded<'a, S: Suite> {
    batch: &'a BatchVerifier<S>,
    /// The distinct keys, in order. One that does not decode has the neutral as its point.
    keys: Vec<DecodedKeyOf<S>>,
    /// The signatures under good keys, in order.
    members: Vec<Member>,
}

/// The indices of a signature and of its key.
#[derive(Clone, Copy)]
struct Member {
    entry: usize,
    key: usize,
}

/// For each entry, the index of the first that has its key.
fn first_with_same_key<S: Suite>(entries: &[Entry<S>]) -> Vec<usize> {
    // As words, most keys differ in the first comparison.
    let keys = entries.iter().map(|entry| words_from_bytes::<[u64; 4]>(&entry.key));
    let (mut sorted, mut firsts) = (Vec::from_iter(keys.zip(0..)), vec![0; entries.len()]);
    sorted.sort_unstable();
    for same in sorted.chunk_by(|(a, _), (b, _)| a == b) {
        same.iter().for_each(|&(_, entry)| firsts[entry] = same[0].1);
    }
    firsts
}

/// Decodes each key's bytes, on the lanes. Bytes that are no encoding give the neutral, which is no key either.
fn decode_keys<S: Suite>(keys: &mut [DecodedKeyOf<S>]) {
    let mut encodings = [[0; 32]; CHUNK];
    for keys in keys.chunks_mut(CHUNK) {
        (0..keys.len()).for_each(|i| encodings[i] = keys[i].bytes);
        decode_each_vartime(&encodings[..keys.len()], |i, point| {
            keys[i].point = point.unwrap_or_default()
        });
    }
}

impl<'a, S: Suite> Decoded<'a, S> {
    /// Step 1.
    fn new(batch: &'a BatchVerifier<S>) -> Self {
        let firsts = first_with_same_key(&batch.entries);
        let distinct = (0..firsts.len()).filter(|&entry| firsts[entry] == entry).count();
        let (mut keys, mut members) =
            (Vec::with_capacity(distinct), Vec::<Member>::with_capacity(firsts.len()));
        for (entry, first) in firsts.into_iter().enumerate() {
            members.push(Member {
                entry,
                key: if first < entry { members[first].key } else { keys.len() },
            });
            if first == entry {
                keys.push(DecodedKey {
                    point: Point::<S>::IDENTITY,
                    bytes: batch.entries[entry].key,
                });
            }
        }
        fill(&mut keys, SHARE, |_, keys| decode_keys::<S>(keys));
        members.retain(|member| bool::from(!keys[member.key].point.is_identity()));
        Self { batch, keys, members }
    }

    /// Member i.
    fn item(&self, i: usize) -> Item<'_, S> {
        let Member { entry, key } = self.members[i];
        let Entry { algorithm, message, signature, .. } = &self.batch.entries[entry];
        let bytes = &self.batch.message_bytes[message.clone()];
        let message =
            algorithm.map_or(Message::raw(bytes), |algorithm| Message::digest(algorithm, bytes));
        Item { key: &self.keys[key], message, signature }
    }

    /// The hash that gives the weights, if the members are to be checked as one sum.
    fn weights(&self) -> Option<HashToWeights> {
        S::Protocol::WEIGHTS.filter(|_| self.members.len() > CHUNK)
    }

    fn challenges(&self) -> Vec<Scalar<S>> {
        let mut challenges = vec![Scalar::<S>::ZERO; self.members.len()];
        fill(&mut challenges, SHARE, |range, challenges| {
            range.zip(challenges).for_each(|(i, c)| *c = self.item(i).challenge());
        });
        challenges
    }

    /// Step 2.
    fn weighted_sum_holds(&self, challenges: &[Scalar<S>], hash: HashToWeights) -> bool {
        let terms = Terms {
            key: &|j| &self.keys[j].point,
            key_of_item: &|i| self.members[i].key,
            commitments: &mut vec![Point::<S>::IDENTITY; self.members.len()],
            scalars: &mut vec![Scalar::<S>::ZERO; self.members.len() + self.keys.len()],
        };
        weighted_sum_holds(&|i| self.item(i), challenges, hash, terms)
    }

    /// Steps 2 and 3: the verdict of each member.
    fn verdicts(&self) -> Vec<bool> {
        let mut verdicts = vec![true; self.members.len()];
        let Some(hash) = self.weights() else {
            let _ = fill_verdicts(&mut verdicts, |start, verdicts| {
                verify_each(&|i| self.item(start + i), verdicts)
            });
            return verdicts;
        };
        let challenges = self.challenges();
        if !self.weighted_sum_holds(&challenges, hash) {
            let _ = fill_verdicts(&mut verdicts, |start, verdicts| {
                verify_one_to_a_lane(&|i| self.item(start + i), &challenges[start..], verdicts)
            });
        }
        verdicts
    }
}

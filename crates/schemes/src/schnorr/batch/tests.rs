//! The shortcuts of do255, on signatures whose R and s are chosen.

use super::weighted_sum::fill_weights;
use super::*;

use crate::protocol::Block;
use crate::suite::{DecodedKeyOf, KeyPairOf};

const MESSAGE: Message = Message::raw(b"data");

fn scalar<S: Suite>(seed: usize) -> Scalar<S> {
    Scalar::<S>::from_bytes_reduced(&[seed as u8 + 1; 64])
}

fn item<S: Suite>((key, signature): &(DecodedKeyOf<S>, Signature<S>)) -> Item<'_, S> {
    Item { key, message: MESSAGE, signature }
}

/// The key for a seed, and a signature with this R whose s fits `R = k·G`.
fn signed<S: Suite>(seed: usize, r_or_c: Block, k: Scalar<S>) -> (DecodedKeyOf<S>, Signature<S>) {
    let key = KeyPairOf::<S>::new(&scalar::<S>(seed)).public;
    let c = item::<S>(&(key, Signature { r_or_c, s: k })).challenge();
    (key, Signature::<S> { r_or_c, s: k + c * scalar::<S>(seed) })
}

fn encoded<S: Suite>(k: Scalar<S>) -> Block {
    Point::<S>::mul_base(&k).to_bytes()
}

fn valid<S: Suite>() -> [(DecodedKeyOf<S>, Signature<S>); CHUNK] {
    core::array::from_fn(|i| signed::<S>(i, encoded::<S>(scalar::<S>(99 + i)), scalar::<S>(99 + i)))
}

/// Each way to a verdict must give the expected one, and the sum must hold only if all are valid.
fn check<S: Suite>(batch: &[(DecodedKeyOf<S>, Signature<S>)], is_valid: impl Fn(usize) -> bool) {
    let (items, count) = (|i: usize| item(&batch[i]), batch.len());
    let (mut challenges, mut verdicts) = ([Scalar::<S>::ZERO; CHUNK], [false; CHUNK]);
    verify_each::<S>(&items, &mut verdicts[..count]);
    for i in 0..count {
        challenges[i] = items(i).challenge();
        assert_eq!([verify(&items(i)), verdicts[i]], [is_valid(i); 2], "{i} of {count}");
    }
    let holds = chunk_holds::<S>(&items, &challenges[..count], S::Protocol::WEIGHTS.unwrap());
    assert_eq!(holds, (0..count).all(is_valid), "{count} of {}", S::NAME);
}

fn commitments<S: Suite>() {
    let (k, zero) = (scalar::<S>(77), Scalar::<S>::ZERO);
    let off_curve = (1..).map(|byte| [byte; 32]).find(|w| Point::<S>::try_from(&w[..]).is_err());
    let mut not_canonical = encoded::<S>(k);
    not_canonical[31] |= 0x80;
    for (r_or_c, k, is_valid) in [
        (encoded::<S>(k), k, true),
        (encoded::<S>(zero), zero, true),
        (encoded::<S>(-k), k, false),
        (not_canonical, k, false),
        (not_canonical, zero, false),
        (off_curve.unwrap(), zero, false),
    ] {
        for count in 1..=CHUNK {
            let mut batch = valid::<S>();
            batch[count / 2] = signed::<S>(50, r_or_c, k);
            check::<S>(&batch[..count], |i| is_valid || i != count / 2);
        }
    }
}

#[test]
fn only_the_canonical_commitment_passes() {
    commitments::<crate::do255e::Suite>();
    commitments::<crate::do255s::Suite>();
}

/// Errors that would cancel with no weights, or with the weights of the batch before it was changed.
fn cancelling<S: Suite>() {
    let (batch, mut weights) = (valid::<S>(), [Scalar::<S>::ZERO; CHUNK]);
    let items = |i: usize| item(&batch[i]);
    let challenges: [_; CHUNK] = core::array::from_fn(|i| items(i).challenge());
    fill_weights::<S>(&items, &challenges, S::Protocol::WEIGHTS.unwrap(), &mut weights);
    for [first, second] in [[Scalar::<S>::ONE; 2], [weights[0], weights[1]]] {
        let mut batch = batch;
        batch[0].1.s += second;
        batch[1].1.s -= first;
        check::<S>(&batch, |i| i > 1);
    }
}

#[test]
fn forgeries_do_not_cancel() {
    cancelling::<crate::do255e::Suite>();
    cancelling::<crate::do255s::Suite>();
}

//! The shortcuts of do255, on signatures whose R and s are chosen.

use super::*;
use crate::Message;
use crate::protocol::{Block, Protocol};
use crate::schnorr::verify::{challenge, verify, verify_each};
use crate::suite::{Public, Signed};

const MESSAGE: Message = Message::raw(b"data");

fn scalar<S: Suite>(seed: usize) -> Scalar<S> {
    Scalar::<S>::from_bytes_reduced(&[seed as u8 + 1; 64])
}

/// The key for a seed, and a signature with this head whose s fits `R = k·G`.
fn signed<S: Suite>(seed: usize, head: Block, k: Scalar<S>) -> (Public<S>, Signed<S>) {
    let key = crate::keys::derive_public::<S>(&scalar::<S>(seed));
    let c = challenge::<S>((&key, &MESSAGE, &Signed::<S> { head, s: k }));
    (key, Signed::<S> { head, s: k + c * scalar::<S>(seed) })
}

fn encoded<S: Suite>(k: Scalar<S>) -> Block {
    Point::<S>::mul_base(&k).to_bytes()
}

fn valid<S: Suite>() -> [(Public<S>, Signed<S>); CHUNK] {
    core::array::from_fn(|i| signed::<S>(i, encoded::<S>(scalar::<S>(99 + i)), scalar::<S>(99 + i)))
}

/// Each way to a verdict must give the expected one, and the sum must hold only if all are valid.
fn check<S: Suite>(batch: &[(Public<S>, Signed<S>)], is_valid: impl Fn(usize) -> bool) {
    let (claim, count) = (|i: usize| (&batch[i].0, &MESSAGE, &batch[i].1), batch.len());
    let (mut challenges, mut verdicts) = ([Scalar::<S>::ZERO; CHUNK], [false; CHUNK]);
    verify_each::<S>(&claim, &mut verdicts[..count]);
    for i in 0..count {
        challenges[i] = challenge::<S>(claim(i));
        assert_eq!([verify::<S>(claim(i)), verdicts[i]], [is_valid(i); 2], "{i} of {count}");
    }
    let holds = hold_as_one_sum::<S>(&claim, &challenges[..count], S::Protocol::WEIGHTS.unwrap());
    assert_eq!(holds, (0..count).all(is_valid), "{count} of {}", S::NAME);
}

fn commitments<S: Suite>() {
    let (k, zero) = (scalar::<S>(77), Scalar::<S>::ZERO);
    let off_curve = (1..).map(|byte| [byte; 32]).find(|w| Point::<S>::try_from(&w[..]).is_err());
    let mut not_canonical = encoded::<S>(k);
    not_canonical[31] |= 0x80;
    for (head, k, is_valid) in [
        (encoded::<S>(k), k, true),
        (encoded::<S>(zero), zero, true),
        (encoded::<S>(-k), k, false),
        (not_canonical, k, false),
        (not_canonical, zero, false),
        (off_curve.unwrap(), zero, false),
    ] {
        for count in 1..=CHUNK {
            let mut batch = valid::<S>();
            batch[count / 2] = signed::<S>(50, head, k);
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
    let claim = |i: usize| (&batch[i].0, &MESSAGE, &batch[i].1);
    let challenges: [_; CHUNK] = core::array::from_fn(|i| challenge::<S>(claim(i)));
    fill_weights::<S>(&claim, &challenges, S::Protocol::WEIGHTS.unwrap(), &mut weights);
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

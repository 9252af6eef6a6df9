//! Prepared keys and `BatchVerifier`, against `verify_message`.

use doubleodd_schemes::generic::{
    BatchVerifier, Point, PublicKey, SecretKey, Signature, Signing, Suite,
};
use doubleodd_schemes::{Error, HashAlgorithm, Message};
use doubleodd_test_vectors::{random_bytes, seeded};

on_every_backend!(suites: few_under_a_prepared_key, any_mix_of_faults);

/// Raw data of any length, or a digest.
fn message(data: &[u8; 32], i: usize) -> Message<'_> {
    match i % 5 {
        0 => Message::prehashed(HashAlgorithm::Sha256, data).unwrap(),
        _ => Message::raw(&data[..i % 33]),
    }
}

/// The signature with one bit changed, if it still parses.
fn flipped<S: Suite>(signature: &Signature<S>, bit: usize) -> Option<Signature<S>> {
    let mut bytes = signature.to_bytes().as_ref().to_vec();
    let length = bytes.len();
    bytes[bit / 8 % length] ^= 1 << (bit % 8);
    Signature::try_from(&bytes[..]).ok()
}

fn few_under_a_prepared_key<S: Suite>() {
    let rng = &mut seeded(31);
    for round in 0..4 {
        let key = SecretKey::<S, Signing>::generate(rng);
        // Decoding gives either member of an element's pair.
        let public = PublicKey::<S, Signing>::from_bytes(key.verifying_key().as_bytes()).unwrap();
        let prepared = public.prepare();
        assert!(size_of_val(&prepared) <= 64 << 10);
        for i in 0..16 {
            let data = random_bytes(rng);
            let (message, other) = (message(&data, i), Message::raw(b"something else"));
            let signature = key.sign_message(message);
            assert_eq!(prepared.verify_message(message, &signature), Ok(()));
            assert_eq!(prepared.verify_message(other, &signature), Err(Error::InvalidSignature));
            if let Some(forged) = flipped(&signature, 31 * i + round) {
                assert_eq!(prepared.verify_message(message, &forged), Err(Error::InvalidSignature));
            }
        }
        // The shortest and the longest challenges of jq255.
        for byte in [0, 0xff] {
            let mut bytes = key.sign_message(Message::raw(b"")).to_bytes().as_ref().to_vec();
            bytes[..16].fill(byte);
            let forged = Signature::try_from(&bytes[..]).unwrap();
            assert!(prepared.verify_message(Message::raw(b""), &forged).is_err());
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    OtherMessage,
    OtherKey,
    FlippedBit,
    NeutralKey,
    KeyNotInGroup,
    KeyNotCanonical,
}

/// Signature i is by key `i % keys`, and has the fault that `fault(i)` names.
fn check<S: Suite>(
    count: usize,
    keys: &[SecretKey<S, Signing>],
    fault: impl Fn(usize) -> Option<Fault>,
) {
    let not_in_group = (1..).map(|byte| [byte; 32]).find(|w| Point::<S>::try_from(&w[..]).is_err());
    let (mut batch, mut expected, rng) = (BatchVerifier::<S>::new(), Vec::new(), &mut seeded(32));
    for i in 0..count {
        let (key, data) = (&keys[i % keys.len()], random_bytes(rng));
        let (mut bytes, mut message) = (key.verifying_key().to_bytes(), message(&data, i));
        let mut signature = key.sign_message(message);
        match fault(i) {
            None => (),
            Some(Fault::OtherMessage) => message = Message::raw(b"something else"),
            Some(Fault::OtherKey) => bytes = Point::<S>::generator().to_bytes(),
            Some(Fault::FlippedBit) => {
                signature = (7 * i..).find_map(|bit| flipped(&signature, bit)).unwrap()
            }
            Some(Fault::NeutralKey) => bytes = [0; 32],
            Some(Fault::KeyNotInGroup) => bytes = not_in_group.unwrap(),
            Some(Fault::KeyNotCanonical) => bytes[31] |= 0x80,
        }
        batch.push(&bytes, message, &signature);
        let key = PublicKey::<S, Signing>::from_bytes(&bytes);
        expected.push(key.and_then(|key| key.verify_message(message, &signature)).is_ok());
        assert_eq!(expected[i], fault(i).is_none());
    }
    assert_eq!(batch.verdicts(), expected, "{count} of {}", S::NAME);
    assert_eq!(batch.verify().err(), expected.contains(&false).then_some(Error::InvalidSignature));
}

fn any_mix_of_faults<S: Suite>() {
    use Fault::*;
    const FAULTS: [Fault; 6] =
        [OtherMessage, OtherKey, FlippedBit, NeutralKey, KeyNotInGroup, KeyNotCanonical];
    let rng = &mut seeded(33);
    let keys = Vec::from_iter((0..40).map(|_| SecretKey::<S, Signing>::generate(rng)));
    for count in [0, 1, 4, 16, 17, 18, 40] {
        for keys in [&keys[..], &keys[..3]] {
            check(count, keys, |_| None);
            check(count, keys, |i| FAULTS.get(i % 8).copied());
        }
    }
    for fault in FAULTS {
        check(18, &keys[..7], |i| (i == 9).then_some(fault));
        check(17, &keys, |_| Some(fault));
    }
    check(200, &keys, |_| None);
}

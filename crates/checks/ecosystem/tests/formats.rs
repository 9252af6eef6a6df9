//! What each release wrote still opens, and is still what is written.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use doubleodd_group::CompressedPoint;
use doubleodd_schemes::Message;
use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite, hash_to_group,
};
use doubleodd_test_vectors::Case;
use doubleodd_test_vectors::own::cases;
use sha2::{Sha256, Sha512};

use crate::serde_forms::{Stored, to_cbor};

on_every_suite!(version_1_is_unchanged, version_2_is_unchanged, a_seed_keeps_its_keys);

fn frozen<S: Suite>(file: &str, kind: &str) -> Case {
    cases(file, &format!("{} {kind}", S::NAME)).remove(0)
}

fn secret<T: Stored>(case: &Case, to_bytes: impl Fn(&T) -> Vec<u8>) -> T {
    let value: T = case.decoded(0);
    assert_eq!(to_bytes(&value), case.bytes(0));
    assert_eq!(serde_json::to_string(&value).unwrap(), case.text(2));
    let written = [
        postcard::to_allocvec(&value).unwrap(),
        to_cbor(&value),
        rmp_serde::to_vec(&value).unwrap(),
    ];
    assert_eq!(written, [3, 4, 5].map(|field| case.bytes(field)));
    let read: [T; 4] = [
        serde_json::from_str(case.text(2)).unwrap(),
        postcard::from_bytes(&case.bytes(3)).unwrap(),
        ciborium::from_reader(&case.bytes(4)[..]).unwrap(),
        rmp_serde::from_slice(&case.bytes(5)).unwrap(),
    ];
    assert!(read.iter().all(|read| *read == value));
    value
}

fn public<T: Stored + Display + FromStr<Err: Debug>>(
    case: &Case,
    to_bytes: impl Fn(&T) -> Vec<u8>,
) -> T {
    let value = secret(case, to_bytes);
    assert_eq!(value.to_string(), case.text(1));
    assert_eq!(case.text(1).parse::<T>().unwrap(), value);
    value
}

fn version_1_is_unchanged<S: Suite>() {
    let (case, message) = (|kind| frozen::<S>("format1", kind), Message::raw(b"format"));
    let scalar = public::<Scalar<S>>(&case("scalar"), |k| k.to_bytes().into());
    let point = public::<Point<S>>(&case("point"), |p| p.to_bytes().into());
    let compressed =
        public::<CompressedPoint<_, _>>(&case("point"), |p: &CompressedPoint<S::Curve, _>| {
            p.to_bytes().into()
        });
    let signer = secret::<SecretKey<S, Signing>>(&case("signing-key"), |key| key.to_bytes().into());
    let party =
        secret::<SecretKey<S, Exchange>>(&case("exchange-key"), |key| key.to_bytes().into());
    let verifier =
        public::<PublicKey<S, Signing>>(&case("verifying-key"), |key| key.to_bytes().into());
    let peer =
        public::<PublicKey<S, Exchange>>(&case("exchange-public-key"), |key| key.to_bytes().into());
    let signature = public::<Signature<S>>(&case("signature"), |signature| {
        signature.to_bytes().as_ref().into()
    });

    // The values still mean what they did.
    assert_eq!(
        scalar,
        Scalar::<S>::from_bytes_reduced(b"format version 1 of the doubleodd crates")
    );
    assert_eq!((hash_to_group::<S>(message), point.compress()), (point, compressed));
    assert_eq!((signer.verifying_key(), party.public_key()), (verifier, peer));
    assert_eq!(signer.sign_message(message), signature);
}

/// Each value is derived afresh, and compared with what was stored in every form.
fn version_2_is_unchanged<S: Suite>() {
    let (case, input, tag) =
        (|kind| frozen::<S>("format2", kind), b"format version 2", b"doubleodd");
    let (seed, uniform) = (std::array::from_fn(|i| i as u8), std::array::from_fn(|i| i as u8));

    let signer =
        secret::<SecretKey<S, Signing>>(&case("seeded-signing-key"), |key| key.to_bytes().into());
    let party =
        secret::<SecretKey<S, Exchange>>(&case("seeded-exchange-key"), |key| key.to_bytes().into());
    assert_eq!(signer, SecretKey::<S, Signing>::from_seed(&seed));
    assert_eq!(party, SecretKey::<S, Exchange>::from_seed(&seed));

    let point = |kind| public::<Point<S>>(&case(kind), |p| p.to_bytes().into());
    assert_eq!(point("uniform-point"), Point::<S>::from_uniform_bytes(&uniform));
    assert_eq!(point("hashed-point"), Point::<S>::hash_from_bytes::<Sha512>(input));
    assert_eq!(Some(point("tagged-point")), Point::<S>::hash_with_tag::<Sha256>(input, tag));

    let scalar = |kind| public::<Scalar<S>>(&case(kind), |k| k.to_bytes().into());
    assert_eq!(scalar("hashed-scalar"), Scalar::<S>::hash_from_bytes::<Sha512>(input));
    assert_eq!(Some(scalar("tagged-scalar")), Scalar::<S>::hash_with_tag::<Sha256>(input, tag));

    let compressed =
        |kind| public(&case(kind), |p: &CompressedPoint<S::Curve, _>| p.to_bytes().into());
    assert_eq!(compressed("compressed-point"), point("hashed-point").compress());
    assert_eq!(compressed("compressed-non-point").decompress(), None);
}

#[test]
fn version_3_is_unchanged() {
    use doubleodd_schemes::lighter::{
        MessageHash, Point, Scalar, Signature, SigningKey, VerifyingKey,
    };
    let (case, input) =
        (|kind| cases("format3", &format!("ecgfp5 {kind}")).remove(0), b"format version 3");
    let scalar = |kind| public::<Scalar>(&case(kind), |k| k.to_bytes().into());
    let k = Scalar::from_bytes_reduced(b"format version 3 of the doubleodd crates, on ecGFp5");
    assert_eq!(scalar("scalar"), k);
    assert_eq!(scalar("hashed-scalar"), Scalar::hash_from_bytes::<Sha512>(input));
    assert_eq!(Some(scalar("tagged-scalar")), Scalar::hash_with_tag::<Sha256>(input, b"doubleodd"));

    let point = public::<Point>(&case("point"), |p| p.to_bytes().into());
    let compressed =
        public(&case("compressed-point"), |p: &ecgfp5::CompressedPoint| p.to_bytes().into());
    assert_eq!((Point::mul_base(&k), point.compress()), (point, compressed));

    let signer = secret::<SigningKey>(&case("signing-key"), |key| key.to_bytes().into());
    let verifier = public::<VerifyingKey>(&case("verifying-key"), |key| key.to_bytes().into());
    let hash = public::<MessageHash>(&case("message-hash"), |hash| hash.to_bytes().into());
    let signature =
        public::<Signature>(&case("signature"), |signature| signature.to_bytes().into());
    assert_eq!(MessageHash::from_elements(&[1, 2, 3, 4, 5, 6, 7, 8, 9]), Ok(hash));
    assert_eq!((signer.verifying_key(), verifier.to_point()), (verifier, point));
    assert_eq!(signer.sign_hash(&hash), signature);
}

fn a_seed_keeps_its_keys<S: Suite>() {
    for case in cases(S::NAME, "seed") {
        assert_eq!(SecretKey::<S, Signing>::from_seed(&case.block(0)).to_bytes(), case.block(1));
        assert_eq!(SecretKey::<S, Exchange>::from_seed(&case.block(0)).to_bytes(), case.block(2));
    }
}

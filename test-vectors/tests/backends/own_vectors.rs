//! The vectors in `data/`.

use doubleodd_field::Backend;
use doubleodd_group::DecodeError;
use doubleodd_group::coordinates::{Chudnovsky, Extended, Fractional, Jacobian};
use doubleodd_group::encoding::{Eu, Xw};
use doubleodd_group::internal::testing::base_table_bytes;
use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::{Error, HashAlgorithm, Message};
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::{Case, table_path, tables};

use crate::Named;

on_every_backend!(suites: codecs, group_law, products, signing, verification, key_exchange);
on_every_backend!(curves: conversions, generator_table_is_current);

fn verdict<T>(outcome: Result<T, impl Into<Error>>) -> &'static str {
    match outcome.map_err(Into::into) {
        Ok(_) => "valid",
        Err(Error::Decode(DecodeError::NonCanonical)) => "non-canonical",
        Err(Error::Decode(DecodeError::NotInGroup)) => "not-in-group",
        Err(Error::Decode(DecodeError::WrongLength { .. })) => "wrong-length",
        Err(Error::NeutralKey) => "neutral-key",
        Err(Error::InvalidSignature) => "invalid",
        Err(error) => panic!("no vector expects: {error}"),
    }
}

fn message<'a>(algorithm: &str, data: &'a [u8]) -> Message<'a> {
    use HashAlgorithm::*;
    let known = [Sha224, Sha256, Sha384, Sha512, Sha512_224, Sha512_256, Blake2s, Blake2b, Blake3];
    let named = |known: &HashAlgorithm| format!("{known:?}").to_lowercase().replace('_', "");
    let mut known = known.into_iter().chain([Sha3_224, Sha3_256, Sha3_384, Sha3_512]);
    match known.find(|known| named(known) == algorithm) {
        Some(algorithm) => Message::prehashed(algorithm, data).unwrap(),
        None => Message::raw(data),
    }
}

fn codecs<S: Suite>() {
    for case in cases(S::NAME, "decode") {
        let bytes = case.block(1);
        assert_eq!(verdict(Point::<S>::try_from(&bytes[..])), case.text(0), "{case:?}");
        let encoding = Point::<S>::from_bytes(&bytes).into_option().map(|point| point.to_bytes());
        assert_eq!(encoding, (case.text(0) == "valid").then_some(bytes), "{case:?}");
    }
    for case in cases(S::NAME, "scalar") {
        let bytes = case.block(1);
        assert_eq!(verdict(Scalar::<S>::try_from(&bytes[..])), case.text(0), "{case:?}");
        let encoding = Scalar::<S>::from_bytes(&bytes).into_option().map(|k| k.to_bytes());
        assert_eq!(encoding, (case.text(0) == "valid").then_some(bytes), "{case:?}");
    }
    for case in cases(S::NAME, "reduce") {
        assert_eq!(Scalar::<S>::from_bytes_reduced(&case.bytes(0)).to_bytes(), case.block(1));
    }
    for case in cases(S::NAME, "map") {
        assert_eq!(Point::<S>::map_to_group(&case.block(0)).to_bytes(), case.block(1), "{case:?}");
    }
}

fn group_law<S: Suite>() {
    for case in cases(S::NAME, "add") {
        let [p, q, sum]: [Point<S>; 3] = [0, 1, 2].map(|i| case.decoded(i));
        assert_eq!((p + q).to_bytes(), case.block(2), "{case:?}");
        assert_eq!((sum - q).to_bytes(), case.block(0), "{case:?}");
        assert_eq!([p, q, -sum].iter().sum::<Point<S>>().to_bytes(), [0; 32], "{case:?}");
        assert_eq!(p + q, sum);
        assert_eq!(p == q, case.block(0) == case.block(1), "{case:?}");
        assert_eq!(bool::from((p + q).is_identity()), case.block(2) == [0; 32], "{case:?}");
    }
    for case in cases(S::NAME, "double") {
        let (p, n): (Point<S>, u32) = (case.decoded(0), case.text(1).parse().unwrap());
        assert_eq!(p.double_n(n).to_bytes(), case.block(2), "{case:?}");
        assert_eq!((0..n).fold(p, |p, _| p.double()).to_bytes(), case.block(2), "{case:?}");
    }
}

/// Checks a product in every coordinate system, and by every method for one term.
pub fn check_product<S: Suite>(case: &Case) {
    let p: Point<S> = case.decoded(0);
    let k = Scalar::<S>::from_bytes_reduced(&case.bytes(1));
    let products = [
        p * k,
        p.mul_with::<Jacobian>(&k),
        p.mul_with::<Chudnovsky>(&k),
        p.mul_with::<Extended>(&k),
        p.mul_with::<Fractional>(&k),
        p.mul_add_base_vartime(&k, &Scalar::<S>::ZERO),
        Point::<S>::multiscalar_mul(&[p], &[k]).unwrap(),
        Point::<S>::multiscalar_mul_vartime(&[p], &[k]).unwrap(),
    ];
    assert_eq!(products.map(|product| product.to_bytes()), [case.block(2); 8], "{case:?}");
}

fn products<S: Suite>() {
    cases(S::NAME, "mul").iter().for_each(check_product::<S>);
    let generator = Point::<S>::generator();
    for case in cases(S::NAME, "mul-base") {
        let k = Scalar::<S>::from_bytes_reduced(&case.bytes(0));
        let products = [
            Point::<S>::mul_base(&k),
            k * generator,
            generator.mul_add_base_vartime(&Scalar::<S>::ZERO, &k),
            generator.mul_add_base_vartime(&-k, &k.double()),
        ];
        assert_eq!(products.map(|product| product.to_bytes()), [case.block(1); 4], "{case:?}");
    }
}

fn signing<S: Suite>() {
    for case in cases(S::NAME, "sign") {
        let (key, data): (SecretKey<S, Signing>, _) = (case.decoded(0), case.bytes(4));
        let message = message(case.text(3), &data);
        let signature = key.sign_message_with_seed(message, &case.bytes(2));
        assert_eq!(key.verifying_key().to_bytes(), case.block(1));
        assert_eq!(signature.to_bytes().as_ref(), case.bytes(5), "{case:?}");
        assert_eq!(key.verifying_key().verify_message(message, &case.decoded(5)), Ok(()));
        assert_eq!(key.sign_message(message) == signature, case.bytes(2).is_empty());
    }
    for case in cases(S::NAME, "hash") {
        let point = hash_to_group::<S>(message(case.text(0), &case.bytes(1)));
        assert_eq!(point.to_bytes(), case.block(2), "{case:?}");
    }
}

fn verification<S: Suite>() {
    let (mut keys, mut data, mut signatures, mut expected) = (vec![], vec![], vec![], vec![]);
    for case in cases(S::NAME, "verify") {
        let outcome = PublicKey::<S, Signing>::from_bytes(&case.block(1)).and_then(|key| {
            let signature = Signature::try_from(&case.bytes(3)[..])?;
            keys.push(key);
            data.push(case.bytes(2));
            signatures.push(signature);
            expected.push(case.text(0) == "valid");
            key.verify_message(Message::raw(&case.bytes(2)), &signature)
        });
        assert_eq!(verdict(outcome), case.text(0), "{case:?}");
    }
    let messages: Vec<_> = data.iter().map(|data| Message::raw(data)).collect();
    let mut verdicts = vec![true; keys.len()];
    let outcome = PublicKey::verify_batch(&keys, &messages, &signatures, &mut verdicts);
    assert_eq!((outcome, verdicts), (Err(Error::InvalidSignature), expected));
}

/// Checks both methods against one peer.
pub fn check_exchange<S: Suite>(
    key: &SecretKey<S, Exchange>,
    peer: [u8; 32],
    is_good: bool,
    secret: [u8; 32],
) {
    let (derived, was_good) = key.diffie_hellman_with_implicit_rejection(&peer);
    assert_eq!((*derived.as_bytes(), bool::from(was_good)), (secret, is_good));
    let strict = key.diffie_hellman(&peer).map(|derived| *derived.as_bytes());
    assert_eq!(strict, PublicKey::<S, Exchange>::from_bytes(&peer).map(|_| secret));
    assert_eq!(strict.is_ok(), is_good);
}

fn key_exchange<S: Suite>() {
    for case in cases(S::NAME, "exchange") {
        check_exchange::<S>(&case.decoded(0), case.block(1), case.text(2) == "good", case.block(3));
    }
}

fn conversions<G: Named, B: Backend<G::Prime>>() {
    use doubleodd_group::Point;
    for case in cases(&format!("do255{}", G::LETTER), "convert") {
        let point = Point::<G, Eu, B>::from(case.decoded::<Point<G, Xw, B>>(0));
        assert_eq!(point.to_bytes(), case.block(1), "{case:?}");
    }
    for case in cases(&format!("jq255{}", G::LETTER), "convert") {
        let point = Point::<G, Xw, B>::from(case.decoded::<Point<G, Eu, B>>(0));
        assert_eq!(point.to_bytes(), case.block(1), "{case:?}");
    }
}

fn generator_table_is_current<G: Named, B: Backend<G::Prime>>() {
    let curve = format!("do255{}", G::LETTER);
    for &(size, layout) in tables(&curve) {
        let stored = std::fs::read(table_path(&curve, size)).unwrap();
        assert!(base_table_bytes::<G, B>(layout) == stored, "run the write-tables program");
        assert!(stored.len() <= if size == "small" { 8 << 10 } else { 101 << 10 });
    }
}

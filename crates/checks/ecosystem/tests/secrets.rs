//! Secrets are wiped, never shown, and never paired with another's public key.

use std::mem::MaybeUninit;

use doubleodd_schemes::generic::{Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite};
use doubleodd_schemes::{DecodeError, Error, Message};
use doubleodd_test_vectors::seeded;
use zeroize::Zeroize;

on_every_suite!(
    debug_hides_them,
    dropping_wipes_them,
    a_key_derives_its_own_public_key,
    a_public_key_holds_only_what_its_encoding_gives
);

fn debug_hides_them<S: Suite>() {
    let key = SecretKey::<S, Exchange>::generate(&mut seeded(16));
    let shared = key.diffie_hellman(key.public_key().as_bytes()).unwrap();
    let scalar = Scalar::<S>::from_bytes(&key.to_bytes()).unwrap();
    assert_eq!(format!("{key:?}"), format!("SecretKey {{ public: {:?}, .. }}", key.public_key()));
    assert_eq!(format!("{shared:#x?} {scalar:#x?}"), "SharedSecret(..) Scalar(..)");
    let message = Message::raw(b"password");
    assert_eq!(format!("{message:?}"), "Message { algorithm: None, length: 8, .. }");
}

/// The bytes of a value that has no padding, before and after it is dropped.
#[allow(unsafe_code)]
fn before_and_after_drop<T>(value: T) -> [Vec<u8>; 2] {
    let mut slot = MaybeUninit::new(value);
    // SAFETY: the slot holds a value until its one drop, which leaves every byte initialized.
    unsafe {
        let read = |slot: &MaybeUninit<T>| {
            std::slice::from_raw_parts(slot.as_ptr().cast::<u8>(), size_of::<T>()).to_vec()
        };
        let before = read(&slot);
        slot.assume_init_drop();
        [before, read(&slot)]
    }
}

fn dropping_wipes_them<S: Suite>() {
    let key = SecretKey::<S, Exchange>::generate(&mut seeded(17));
    let mut scalar = Scalar::<S>::from_bytes(&key.to_bytes()).unwrap();
    let [secret, _] = before_and_after_drop(scalar);
    let shared = key.diffie_hellman(key.public_key().as_bytes()).unwrap();
    assert_eq!(before_and_after_drop(shared)[1], [0; 32]);
    let holds_secret =
        |bytes: Vec<u8>| bytes.windows(8).any(|part| secret.chunks(8).any(|word| word == part));
    assert_eq!(before_and_after_drop(key).map(holds_secret), [true, false]);

    let mut point = Point::<S>::mul_base(&scalar);
    point.zeroize();
    scalar.zeroize();
    assert_eq!((point, scalar), (Point::<S>::IDENTITY, Scalar::<S>::ZERO));
}

/// Signing under a public key of the caller's choice would reveal the secret key, so no form of a
/// key holds one.
fn a_key_derives_its_own_public_key<S: Suite>() {
    let rng = &mut seeded(18);
    let [key, other] = [(); 2].map(|()| SecretKey::<S, Signing>::generate(rng));
    let pair = [key.to_bytes(), other.verifying_key().to_bytes()].concat();
    let too_long = DecodeError::WrongLength { expected: 32, found: 64 };
    assert_eq!(SecretKey::<S, Signing>::try_from(&pair[..]), Err(too_long.into()));
    assert!(serde_json::from_value::<SecretKey<S, Signing>>(hex::encode(&pair).into()).is_err());

    let read = SecretKey::<S, Signing>::from_bytes;
    let scalar = Scalar::<S>::from_bytes(&key.to_bytes()).unwrap();
    assert_eq!(
        read(&key.to_bytes()).unwrap().verifying_key().to_point(),
        Point::<S>::generator() * scalar
    );
    assert_ne!(key, other);
    assert_eq!(read(&[0; 32]), Err(Error::NeutralKey));
    assert_eq!(read(&[0xff; 32]), Err(DecodeError::NonCanonical.into()));
}

/// Projective coordinates would tell of the digits of the scalar.
fn a_public_key_holds_only_what_its_encoding_gives<S: Suite>() {
    for seed in 0..8 {
        let derived = SecretKey::<S, Signing>::generate(&mut seeded(seed)).verifying_key();
        let decoded = PublicKey::<S, Signing>::from_bytes(derived.as_bytes()).unwrap();
        let converted =
            PublicKey::try_from(derived.to_point().double() - derived.to_point()).unwrap();
        let [derived, decoded, converted] =
            [derived, decoded, converted].map(before_and_after_drop);
        assert_eq!([&derived, &converted], [&decoded; 2]);
    }
}

#[test]
fn an_ephemeral_key_agrees_with_a_static_one() {
    use doubleodd_schemes::Error;
    use doubleodd_schemes::jq255e::{EphemeralKey, ExchangeKey};
    let rng = &mut doubleodd_test_vectors::seeded(40);
    let (client, server) = (EphemeralKey::generate(rng), ExchangeKey::generate(rng));
    let at_server = server.diffie_hellman_with(&client.public_key());
    let at_client = client.diffie_hellman(server.public_key().as_bytes()).unwrap();
    assert_eq!(at_client.as_bytes(), at_server.as_bytes());
    let refusal = EphemeralKey::try_generate(rng).unwrap().diffie_hellman(&[0; 32]);
    assert_eq!(refusal.err(), Some(Error::NeutralKey));
}

#[test]
fn an_error_says_only_what_fits_its_input() {
    use doubleodd_schemes::{DecodeError, Error, lighter::MessageHash};
    let error = MessageHash::from_elements(&[u64::MAX]).unwrap_err();
    assert_eq!(error, Error::Decode(DecodeError::NonCanonical));
    assert_eq!(error.to_string(), DecodeError::NonCanonical.to_string());
}

//! Every parser and serde form. None may panic, and what one accepts must be written back the same.
#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use doubleodd_group::backend::Backend;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::{CompressedPoint, GroupParameters, Point as AnyPoint};
use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite,
};
use doubleodd_schemes::{HashAlgorithm, Message, do255e, do255s, jq255e, jq255s};
use serde::Serialize;
use serde::de::DeserializeOwned;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((selector, data)) = data.split_first() else { return };
    match selector % 5 {
        0 => suite::<do255e::Suite>(data),
        1 => suite::<do255s::Suite>(data),
        2 => suite::<jq255e::Suite>(data),
        3 => suite::<jq255s::Suite>(data),
        _ => lighter(data),
    }
});

trait Stored: for<'a> TryFrom<&'a [u8]> + Serialize + DeserializeOwned + PartialEq + Debug {}
impl<T: for<'a> TryFrom<&'a [u8]> + Serialize + DeserializeOwned + PartialEq + Debug> Stored for T {}

/// The encoding, by way of the readable serde form.
fn encoding(value: &impl Serialize) -> Vec<u8> {
    hex::decode(serde_json::to_value(value).unwrap().as_str().unwrap()).unwrap()
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
}

fn after_prefix(text: &str) -> &str {
    let digits = trimmed(text);
    digits.strip_prefix("0x").or(digits.strip_prefix("0X")).unwrap_or(digits)
}

/// Reads the data as an encoding and as each serde form, and then wraps it in each form. `digits` finds those of a
/// text.
fn stored<T: Stored>(data: &[u8], digits: fn(&str) -> &str) -> Option<T> {
    let value = T::try_from(data).ok();
    assert!(value.as_ref().is_none_or(|value| encoding(value) == data));
    assert_eq!(serde_json::from_str(&format!("\"{}\"", hex::encode(data))).ok(), value);
    // Each form opens in any format, so bytes that are hexadecimal digits count as text.
    let either = |bytes: &[u8]| {
        T::try_from(bytes)
            .ok()
            .or_else(|| T::try_from(&hex::decode(digits(str::from_utf8(bytes).ok()?)).ok()?).ok())
    };
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(data).unwrap()).ok(), either(data));
    assert_eq!(rmp_serde::from_slice(&rmp_serde::to_vec(&hex::encode(data)).unwrap()).ok(), value);

    if let Ok(value) = serde_json::from_slice::<T>(data) {
        let text: String = serde_json::from_slice(data).unwrap();
        assert_eq!(encoding(&value), hex::decode(digits(&text)).unwrap());
    }
    if let Ok(value) = postcard::from_bytes::<T>(data) {
        assert_eq!(Some(value), either(postcard::from_bytes(data).unwrap()));
    }
    if let Ok(value) = rmp_serde::from_slice::<T>(data) {
        assert_eq!(T::try_from(&encoding(&value)).ok(), Some(value));
    }
    value
}

/// The same, and as text.
fn public<T: Stored + FromStr<Err: Display> + Display>(data: &[u8]) -> Option<T> {
    let value = stored::<T>(data, trimmed);
    assert_eq!(hex::encode_upper(data).parse().ok(), value);

    let text = String::from_utf8_lossy(data);
    let digits = trimmed(&text);
    let expected = hex::decode(digits).ok().and_then(|bytes| T::try_from(&bytes).ok());
    let parsed = text.parse::<T>().inspect_err(|error| assert!(!error.to_string().is_empty())).ok();
    assert_eq!(parsed, expected);
    assert!(parsed.is_none_or(|parsed| parsed.to_string() == digits.to_lowercase()));
    value
}

/// The function only names the types.
fn decompressed<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    _: fn(&AnyPoint<G, E, B>) -> CompressedPoint<G, E>,
    data: &[u8],
) -> Option<AnyPoint<G, E, B>> {
    let compressed = public::<CompressedPoint<G, E>>(data);
    assert_eq!(
        compressed.is_some(),
        data.len() == CompressedPoint::<G, E>::default().as_bytes().as_ref().len()
    );
    Some(compressed?.decompress()?.with_backend())
}

fn suite<S: Suite>(data: &[u8]) {
    let point = public::<Point<S>>(data);
    assert_eq!(decompressed(Point::<S>::compress, data), point);
    let scalar = public::<Scalar<S>>(data);
    let verifying_key = public::<PublicKey<S, Signing>>(data);
    let peer = public::<PublicKey<S, Exchange>>(data);
    let signing_key = stored::<SecretKey<S, Signing>>(data, trimmed);
    let exchange_key = stored::<SecretKey<S, Exchange>>(data, trimmed);
    assert_eq!(verifying_key.map(|key| key.to_point()), point.filter(|p| *p != Default::default()));
    assert_eq!(signing_key.is_some(), scalar.is_some_and(|k| k != Scalar::<S>::ZERO));
    assert_eq!(exchange_key.is_some(), signing_key.is_some());
    assert!(scalar.is_none_or(|k| k == Scalar::<S>::from_bytes_reduced(data)));
    assert_eq!(Message::prehashed(HashAlgorithm::Sha384, data).is_ok(), data.len() == 48);

    if let Ok(bytes) = data.try_into() {
        assert_eq!(Point::<S>::from_bytes(bytes).into_option(), point);
        let key = SecretKey::<S, Exchange>::from_bytes(&[1; 32]).unwrap();
        let (_, is_good) = key.diffie_hellman_with_implicit_rejection(bytes);
        assert_eq!([key.diffie_hellman(bytes).is_ok(), is_good.into()], [peer.is_some(); 2]);
    }
    if let Some(signature) = public::<Signature<S>>(data) {
        let key = SecretKey::<S, Signing>::from_bytes(&[1; 32]).unwrap().verifying_key();
        assert!(key.verify_message(Message::raw(data), &signature).is_err(), "a forgery");
    }
}

/// The same as [`stored`], and as text that may start with `0x`.
fn prefixed<T: Stored + FromStr>(data: &[u8]) -> Option<T> {
    let (value, text) = (stored::<T>(data, after_prefix), String::from_utf8_lossy(data));
    assert_eq!(format!("0x{}", hex::encode_upper(data)).parse().ok(), value);
    let digits = after_prefix(&text);
    assert_eq!(
        text.parse().ok(),
        hex::decode(digits).ok().and_then(|bytes| T::try_from(&bytes).ok())
    );
    value
}

fn lighter(data: &[u8]) {
    use doubleodd_schemes::lighter::{
        MessageHash, Point, Scalar, Signature, SigningKey, VerifyingKey,
    };
    let (point, scalar) = (public::<Point>(data), public::<Scalar>(data));
    assert_eq!(decompressed(Point::compress, data), point);
    assert_eq!(
        prefixed::<VerifyingKey>(data).map(|key| key.to_point()),
        point.filter(|p| *p != Point::IDENTITY)
    );
    assert_eq!(prefixed::<SigningKey>(data).is_some(), scalar.is_some_and(|k| k != Scalar::ZERO));
    assert!(prefixed::<MessageHash>(data).is_some() || point.is_none());
    if let Some(signature) = prefixed::<Signature>(data) {
        let key = VerifyingKey::from_bytes(&Point::GENERATOR.to_bytes()).unwrap();
        let hash = MessageHash::from_elements(&[0xf0f0]).unwrap();
        assert!(key.verify_hash(&hash, &signature).is_err(), "a forgery");
    }
}

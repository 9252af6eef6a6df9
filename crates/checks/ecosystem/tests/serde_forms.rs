//! The serde forms: in each format and container, and on bad input.

use std::fmt::Debug;

use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite,
};
use doubleodd_test_vectors::own::cases;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};

on_every_suite!(are_hexadecimal_or_a_byte_string);

fn are_hexadecimal_or_a_byte_string<S: Suite>() {
    let case = &cases(S::NAME, "sign")[0];
    check::<Scalar<S>>(&case.bytes(0));
    check::<SecretKey<S, Signing>>(&case.bytes(0));
    check::<SecretKey<S, Exchange>>(&case.bytes(0));
    check::<Point<S>>(&case.bytes(1));
    check::<PublicKey<S, Signing>>(&case.bytes(1));
    check::<PublicKey<S, Exchange>>(&case.bytes(1));
    check::<Signature<S>>(&case.bytes(5));
    reads_back_in_containers::<doubleodd_group::CompressedPoint<S::Curve>>(&case.bytes(1));
    let neutral = from_value::<PublicKey<S, Signing>>(json!("00".repeat(32)));
    assert!(neutral.unwrap_err().to_string().starts_with("neutral key"));
}

#[test]
fn lighter_has_the_same_forms() {
    use doubleodd_schemes::lighter;
    let case = &cases("ecgfp5", "sign")[2];
    check::<lighter::Scalar>(&case.bytes(0));
    check::<lighter::SigningKey>(&case.bytes(0));
    check::<lighter::Point>(&case.bytes(1));
    check::<lighter::VerifyingKey>(&case.bytes(1));
    check::<lighter::MessageHash>(&case.bytes(2));
    check::<lighter::Signature>(&case.bytes(3));
}

#[test]
fn lighter_reads_all_the_text_that_it_parses() {
    use doubleodd_schemes::lighter;
    fn check<T: Stored + std::str::FromStr>(digits: &str) {
        for text in ["0x#", "0X#", " 0x#\n", "\u{feff}#", "#", "0x0x#", "0x #", "0x#0"] {
            let text = text.replace('#', digits);
            let parsed = text.parse::<T>().ok();
            assert_eq!(from_value(json!(text)).ok(), parsed, "{text:?}");
            assert_eq!(
                postcard::from_bytes(&postcard::to_allocvec(&text).unwrap()).ok(),
                parsed,
                "{text:?}"
            );
        }
        assert!(from_value::<T>(json!(format!("0x{digits}"))).is_ok());
    }
    let case = &cases("ecgfp5", "sign")[2];
    check::<lighter::SigningKey>(case.text(0));
    check::<lighter::VerifyingKey>(case.text(1));
    check::<lighter::MessageHash>(case.text(2));
    check::<lighter::Signature>(case.text(3));
}

pub trait Stored:
    Serialize + DeserializeOwned + PartialEq + Debug + for<'a> TryFrom<&'a [u8], Error: Debug>
{
}

impl<T> Stored for T where
    T: Serialize + DeserializeOwned + PartialEq + Debug + for<'a> TryFrom<&'a [u8], Error: Debug>
{
}

fn check<T: Stored>(bytes: &[u8]) {
    reads_back_in_containers::<T>(bytes);
    errors_name_the_cause_and_hide_the_input::<T>(bytes);
    let (value, text) = (T::try_from(bytes).unwrap(), hex::encode(bytes));
    let binary = |bytes: &[u8]| [&[bytes.len() as u8], bytes].concat();
    assert_eq!(json!(value), json!(text));
    assert_eq!(postcard::to_allocvec(&value).unwrap(), binary(bytes));
    assert_eq!(from_value::<T>(json!(text)).unwrap(), value);
    assert_eq!(from_value::<T>(json!(text.to_uppercase())).unwrap(), value);
    assert_eq!(postcard::from_bytes::<T>(&binary(bytes)).unwrap(), value);

    for bad in [&bytes[1..], &[bytes, &[0]].concat(), &[], &vec![0xff; bytes.len()]] {
        assert!(from_value::<T>(json!(hex::encode(bad))).is_err());
        assert!(postcard::from_bytes::<T>(&binary(bad)).is_err());
    }
    for bad in [json!(format!("0x{}", &text[2..])), json!(text[1..]), json!(7), json!(null)] {
        assert!(from_value::<T>(bad).is_err());
    }
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Field<T> {
    value: T,
}

/// The containers that serde buffers, and so calls readable whatever the format.
#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Buffered<T> {
    tagged: Tagged<T>,
    adjacent: Adjacent<T>,
    untagged: Untagged<T>,
    #[serde(flatten)]
    flattened: Field<T>,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(tag = "kind")]
enum Tagged<T> {
    Only { value: T },
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(tag = "kind", content = "content")]
enum Adjacent<T> {
    Only(T),
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(untagged)]
enum Untagged<T> {
    Number(u8),
    Value(T),
}

pub fn to_cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

fn reads_back_in_containers<T: Stored>(bytes: &[u8]) {
    let value = || T::try_from(bytes).unwrap();
    let all = Buffered {
        tagged: Tagged::Only { value: value() },
        adjacent: Adjacent::Only(value()),
        untagged: Untagged::Value(value()),
        flattened: Field { value: value() },
    };
    assert_eq!(ciborium::from_reader::<Buffered<T>, _>(&to_cbor(&all)[..]).unwrap(), all);
    assert_eq!(
        rmp_serde::from_slice::<Buffered<T>>(&rmp_serde::to_vec_named(&all).unwrap()).unwrap(),
        all
    );
    assert_eq!(from_value::<Buffered<T>>(json!(all)).unwrap(), all);
    let as_text = rmp_serde::to_vec(&hex::encode(bytes)).unwrap();
    assert_eq!(rmp_serde::from_slice::<T>(&as_text).unwrap(), value());
}

fn errors_name_the_cause_and_hide_the_input<T: Stored>(bytes: &[u8]) {
    let (text, length) = (hex::encode(bytes), bytes.len());
    // Of the types of 40 and 80 bytes, only points and scalars are not Lighter's own.
    let takes_prefix =
        length % 40 == 0 && !std::any::type_name::<T>().starts_with("doubleodd_group");
    let causes = [
        (
            format!("{text}00"),
            format!("wrong length: expected {length} bytes, found {}", length + 1),
        ),
        (
            format!("0x{text}00"),
            if takes_prefix { "wrong length" } else { "unexpected 0x prefix" }.into(),
        ),
        (
            format!("{}g", &text[1..]),
            format!("not a hexadecimal digit at byte offset {}", 2 * length - 1),
        ),
        (text[1..].into(), "do not make whole bytes".into()),
    ];
    for (bad, cause) in causes {
        let errors = [
            from_value::<T>(json!(bad)).unwrap_err().to_string(),
            rmp_serde::from_slice::<T>(&rmp_serde::to_vec(&bad).unwrap()).unwrap_err().to_string(),
        ];
        assert!(
            errors.iter().all(|error| error.contains(&cause) && !error.contains(&text[2..10])),
            "{errors:?}"
        );
    }
    for other_type in [json!(123_456), json!(0.123_456), json!([123_456]), json!({ "123456": 0 })] {
        let errors = [
            serde_json::from_str::<T>(&other_type.to_string()).unwrap_err().to_string(),
            rmp_serde::from_slice::<T>(&rmp_serde::to_vec(&other_type).unwrap())
                .unwrap_err()
                .to_string(),
            ciborium::from_reader::<T, _>(&to_cbor(&other_type)[..]).unwrap_err().to_string(),
        ];
        assert!(errors.iter().all(|error| !error.contains("123456")), "{errors:?}");
    }
}

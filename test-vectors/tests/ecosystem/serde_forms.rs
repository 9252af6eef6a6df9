//! The serde forms, which later releases must keep reading.

use std::fmt::Debug;

use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite,
};
use doubleodd_test_vectors::own::cases;
use serde::Serialize;
use serde::de::DeserializeOwned;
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
    let neutral = from_value::<PublicKey<S, Signing>>(json!("00".repeat(32)));
    assert!(neutral.unwrap_err().to_string().starts_with("neutral key"));
}

fn check<T>(bytes: &[u8])
where
    T: Serialize + DeserializeOwned + PartialEq + Debug + for<'a> TryFrom<&'a [u8], Error: Debug>,
{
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

//! ecGFp5, its field, and Lighter's signatures.

/// Turns functions that are generic over a backend into one test for each.
macro_rules! on_every_backend {
    ($($test:ident),+) => {$(
        mod $test {
            #[cfg(feature = "every-backend")]
            on_every_backend!(@backend $test portable ecgfp5::backend::Portable);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $test adx ecgfp5::backend::Adx);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $test ifma_model doubleodd_field_x86::testing::QuinticModel<true>);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $test avx2_model doubleodd_field_x86::testing::QuinticModel<false>);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $test avx2 ecgfp5::backend::Avx2);
            on_every_backend!(@backend $test auto ecgfp5::backend::Auto);
        }
    )+};
    (@backend $test:ident $name:ident $backend:ty) => {
        #[test]
        fn $name() {
            if <$backend as ecgfp5::backend::Backend<_>>::is_available() {
                super::$test::<$backend>();
            } else {
                doubleodd_test_vectors::report_skipped("this CPU lacks the backend's instructions");
            }
        }
    };
}

mod field;
mod group;
mod hashing;
mod lighter;

use serde_json::Value;

/// The vectors in one file of the public folder, if that is named.
fn public(name: &str) -> Option<Value> {
    let text = doubleodd_test_vectors::public::read(&format!("ecgfp5/{name}.json"))?;
    Some(serde_json::from_str::<Value>(&text).unwrap()["vectors"].take())
}

/// A list that is not empty.
fn list(value: &Value) -> &[Value] {
    value.as_array().filter(|list| !list.is_empty()).expect("there are cases")
}

fn bytes(value: &Value) -> Vec<u8> {
    hex::decode(value.as_str().expect("the field is text")).unwrap()
}

fn decoded<T: for<'a> TryFrom<&'a [u8]>>(value: &Value) -> T {
    T::try_from(&bytes(value)).unwrap_or_else(|_| panic!("{value} was refused"))
}

fn words(bytes: &[u8]) -> Vec<u64> {
    bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes).collect()
}

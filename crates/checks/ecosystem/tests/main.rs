//! The API as other crates and people meet it.

/// One test for each suite, from functions that are generic over it.
macro_rules! on_every_suite {
    ($($test:ident),+) => {$(
        mod $test {
            on_every_suite!(@suites $test: do255e do255s jq255e jq255s);
        }
    )+};
    (@suites $test:ident: $($suite:ident)+) => {$(
        #[test]
        fn $suite() {
            super::$test::<doubleodd_schemes::$suite::Suite>();
        }
    )+};
}

mod crrl_interop;
mod derived_traits;
mod elgamal;
mod formats;
mod frost;
mod goldilocks_crypto;
mod group_013;
mod group_traits;
mod idioms;
mod noise;
mod operators;
mod secret_sharing;
mod secrets;
mod serde_forms;
mod signature_traits;
mod text;

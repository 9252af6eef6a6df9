//! The C interface. It converts values, and holds no cryptography. `include/doubleodd.h` is its manual.
//!
//! An exported function cannot be generic. So each suite compiles the same files, `group/` and `suite.rs`, against its own
//! `rust` module and its own `symbol!`.
//!
//! Only `pointer.rs` and `keys.rs` touch the caller's memory. Each function reads and checks all its inputs, and only then
//! writes. So a failure leaves the outputs untouched, and an output may be an input.

#![allow(unsafe_code, reason = "exporting a name counts as unsafe")]
#![allow(clippy::duplicate_mod, reason = "each suite has functions of its own")]
#![cfg_attr(not(feature = "default"), allow(unused, reason = "some parts serve only some suites"))]

mod keys;
mod message;
mod pointer;
mod scratch;
mod status;
mod verdicts;

/// Defines `symbol!`, which gives an exported name with that suite's prefix. No other library has such names.
macro_rules! define_symbol {
    ($suite:literal) => {
        macro_rules! symbol {
            ($name:literal) => {
                concat!("doubleodd_", $suite, "_", $name)
            };
        }
    };
}

#[cfg(feature = "do255e")]
#[path = "."]
mod do255e {
    use doubleodd_schemes::do255e as rust;
    define_symbol!("do255e");
    mod group;
    mod suite;
}

#[cfg(feature = "do255s")]
#[path = "."]
mod do255s {
    use doubleodd_schemes::do255s as rust;
    define_symbol!("do255s");
    mod group;
    mod suite;
}

#[cfg(feature = "jq255e")]
#[path = "."]
mod jq255e {
    use doubleodd_schemes::jq255e as rust;
    define_symbol!("jq255e");
    mod group;
    mod suite;
}

#[cfg(feature = "jq255s")]
#[path = "."]
mod jq255s {
    use doubleodd_schemes::jq255s as rust;
    define_symbol!("jq255s");
    mod group;
    mod suite;
}

#[cfg(feature = "ecgfp5")]
#[path = "."]
mod ecgfp5 {
    use ::ecgfp5 as rust;
    define_symbol!("ecgfp5");
    mod group;
}

#[cfg(feature = "lighter")]
mod lighter;

#[unsafe(export_name = "doubleodd_version")]
extern "C" fn version() -> *const std::ffi::c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(export_name = "doubleodd_wipe")]
extern "C" fn wipe(secret: pointer::Out<u8>, length: usize) -> status::Status {
    status::guarded(|| secret.wipe(length))
}

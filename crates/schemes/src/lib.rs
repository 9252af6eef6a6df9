#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(
    not(any(feature = "do255e", feature = "do255s", feature = "jq255e", feature = "jq255s")),
    allow(unused, reason = "only a suite's module calls the operations")
)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod compile_once;

mod error;
mod exchange;
mod forms;
mod hash_to_group;
mod hashes;
mod keys;
#[cfg(feature = "lighter")]
pub mod lighter;
mod message;
mod module;
mod per_lane;
mod protocol;
mod schnorr;
#[cfg(feature = "signature")]
mod signature_traits;
mod suite;
mod wipe;

pub use doubleodd_group::{DecodeError, backend, rand_core, subtle, zeroize};
pub use error::Error;
pub use exchange::SharedSecret;
pub use hashes::{HashAlgorithm, Prehash};
pub use message::Message;
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub use wipe::testing;

/// The types behind the suite modules, for code that is generic over the suite or pins a backend.
pub mod generic {
    pub use crate::exchange::EphemeralKey;
    pub use crate::hash_to_group::hash_to_group;
    pub use crate::keys::{Exchange, PublicKey, SecretKey, Signing};
    #[cfg(feature = "alloc")]
    pub use crate::schnorr::BatchVerifier;
    pub use crate::schnorr::{PreparedVerifyingKey, Signature};
    pub use crate::suite::{Point, Scalar, Suite};
}

/// do255e: 64-byte signatures and SHAKE256, on the faster curve.
#[cfg(feature = "do255e")]
pub mod do255e {
    crate::module::suite!("do255e", ::do255e::Do255e, Do255, doubleodd_group::encoding::Xw);
}

/// do255s: 64-byte signatures and SHAKE256.
#[cfg(feature = "do255s")]
pub mod do255s {
    crate::module::suite!("do255s", ::do255s::Do255s, Do255, doubleodd_group::encoding::Xw);
}

/// jq255e: 48-byte signatures and BLAKE2s, on the faster curve.
#[cfg(feature = "jq255e")]
pub mod jq255e {
    crate::module::suite!("jq255e", ::do255e::Do255e, Jq255, doubleodd_group::encoding::Eu);
}

/// jq255s: 48-byte signatures and BLAKE2s.
#[cfg(feature = "jq255s")]
pub mod jq255s {
    crate::module::suite!("jq255s", ::do255s::Do255s, Jq255, doubleodd_group::encoding::Eu);
}

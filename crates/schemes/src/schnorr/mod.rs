//! Schnorr signatures: `s = k + c·sk`, where the challenge c hashes the commitment `R = k·G`.

mod lattice;
mod one_sum;
mod sign;
mod signature;
mod verify;

pub(crate) use sign::sign;
pub use signature::Signature;
#[cfg(any(feature = "serde", feature = "signature"))]
pub(crate) use signature::SignatureBytes;
pub(crate) use verify::{verify, verify_each};

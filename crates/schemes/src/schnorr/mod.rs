//! Schnorr signatures: `s = k + c·sk`, where the challenge c hashes the commitment `R = k·G`.
//!
//! `sign.rs` is constant-time. Verification handles only public values, and takes variable time.

mod batch;
mod lattice_vartime;
mod prepared;
mod sign;
mod signature;
#[cfg(test)]
mod toy_tests;
mod verify;

#[cfg(feature = "alloc")]
pub use batch::BatchVerifier;
pub(crate) use batch::verify_each;
pub use prepared::PreparedVerifyingKey;

pub(crate) use sign::sign;
pub use signature::Signature;
#[cfg(feature = "signature")]
pub(crate) use signature::SignatureBytes;
pub(crate) use verify::verify;

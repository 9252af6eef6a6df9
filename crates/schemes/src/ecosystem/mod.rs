//! Other crates' traits, each behind the feature of its name.

#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "signature")]
mod signature;

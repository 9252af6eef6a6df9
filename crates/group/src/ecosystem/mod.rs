//! Other crates' traits, each behind the feature of its name.

#[cfg(feature = "ff")]
mod ff;
#[cfg(feature = "group")]
mod group;
#[cfg(feature = "serde")]
pub(crate) mod serde;

//! Keys. Their role is part of their type, so that one key is not used for two schemes by mistake.

mod public;
mod secret;

pub use public::PublicKey;
pub use secret::SecretKey;

/// The role of keys that sign and verify.
#[derive(Clone, Copy, Debug)]
pub enum Signing {}

/// The role of keys for key exchange.
#[derive(Clone, Copy, Debug)]
pub enum Exchange {}

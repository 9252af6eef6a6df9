//! What a key is for.

/// The role of keys that sign and verify.
#[derive(Clone, Copy, Debug)]
pub enum Signing {}

/// The role of keys for key exchange.
#[derive(Clone, Copy, Debug)]
pub enum Exchange {}

//! Keys, for every scheme and curve.
//!
//! | file | holds |
//! |---|---|
//! | `pair.rs` | what a public and a secret key hold, and how they are read and made |
//! | `prepared.rs` | a public key's table |
//! | `wrappers.rs` | the methods and traits of a scheme's key types, which wrap those; wiping on drop |
//! | `suite.rs` | the key types of the four suites. Those of Lighter's scheme are in `lighter/` |

mod pair;
mod prepared;
mod suite;
mod wrappers;

pub(crate) use pair::{DecodedKey, KeyPair};
pub(crate) use prepared::PreparedKey;
pub(crate) use suite::from_seed;
pub use suite::{Exchange, PublicKey, SecretKey, Signing};
pub(crate) use wrappers::{public_key, secret_key};

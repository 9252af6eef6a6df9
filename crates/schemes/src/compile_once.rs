//! Compiling each suite once, in this crate. `compile_once.rs` in `doubleodd-group` explains how.

use crate::keys::{PublicKey, Signing, from_seed};
use crate::suite::{KeyPairOf, Suite};
use crate::{exchange, hash_to_group, schnorr};

/// The address of every heavy operation of the suite.
pub(crate) fn operations<S: Suite>() -> impl AsRef<[*const ()]> {
    [
        KeyPairOf::<S>::new as *const (),
        from_seed::<S> as _,
        schnorr::sign::<S> as _,
        schnorr::verify::<S> as _,
        schnorr::verify_each::<S> as _,
        PublicKey::<S, Signing>::prepare as _,
        schnorr::PreparedVerifyingKey::<S>::verify_message as _,
        #[cfg(feature = "alloc")]
        (schnorr::BatchVerifier::<S>::verify as _),
        #[cfg(feature = "alloc")]
        (schnorr::BatchVerifier::<S>::verdicts as _),
        exchange::agree::<S> as _,
        hash_to_group::hash_to_group::<S> as _,
    ]
}

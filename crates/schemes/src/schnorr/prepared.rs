//! Verifying under a key that has a table of its multiples, in variable time.
//!
//! With the `tables` feature, `R = s·G − c·pk` is then a sum of table entries, with no doubling. It has 43
//! from the generator's table, and from the key's 51 on do255, or 22 on jq255, whose c has 128 bits.

use core::fmt;

use super::signature::Signature;
use super::verify::Item;
use crate::keys::{PreparedKey, PublicKey, Signing};
use crate::protocol::Protocol;
use crate::suite::{EncodingOf, Suite};
use crate::{Error, Message};

/// A verifying key with a table of its multiples, from [`PublicKey::prepare`].
///
/// The table takes 51 KiB on do255, and 44 on jq255. With the `alloc` feature it is on the heap, and otherwise in
/// the value itself.
pub struct PreparedVerifyingKey<S: Suite>(
    PreparedKey<S::Curve, EncodingOf<S>, S::Backend, <S::Protocol as Protocol>::KeyTable>,
);

impl<S: Suite> PublicKey<S, Signing> {
    /// Computes a table, with which each signature under this key is checked faster. With the `tables`
    /// feature, it pays for itself after about ten.
    ///
    /// Without the `alloc` feature, this takes up to three times the table's size in stack.
    #[inline(never)]
    pub fn prepare(&self) -> PreparedVerifyingKey<S> {
        PreparedVerifyingKey(PreparedKey::new(&self.inner, S::Protocol::KEY_LAYOUT))
    }
}

impl<S: Suite> PreparedVerifyingKey<S> {
    /// Gives what the key's own [`verify_message`](PublicKey::verify_message) gives, in variable time.
    #[inline(never)]
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let item = Item { key: &self.0.key, message, signature };
        let commitment = self.0.commitment_vartime(&-item.challenge(), &signature.s);
        if item.matches(&commitment) { Ok(()) } else { Err(Error::InvalidSignature) }
    }
}

// `derive` would also require this of `S::Protocol`.
impl<S: Suite> Clone for PreparedVerifyingKey<S> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<S: Suite> fmt::Debug for PreparedVerifyingKey<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("PreparedVerifyingKey")
            .field(&PublicKey::<S, Signing>::new(self.0.key))
            .finish()
    }
}

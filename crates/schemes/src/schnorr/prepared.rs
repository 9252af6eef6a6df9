//! Verifying under a key that has a table of its multiples, in variable time.
//!
//! With the `tables` feature, `R = s·G − c·pk` is then a sum of table entries, with no doubling. It has 43
//! from the generator's table, and from the key's 51 on do255, or 22 on jq255, whose c has 128 bits.

use core::fmt;

use doubleodd_group::internal::{Aligned, Table};

use super::signature::Signature;
use super::verify::Item;
use crate::keys::{PublicKey, Signing};
use crate::protocol::Protocol;
use crate::suite::{Point, Suite};
use crate::{Error, Message};

/// A verifying key with a table of its multiples, from [`PublicKey::prepare`].
///
/// The value itself holds the table: 51 KiB on do255, and 44 on jq255. Put it in a `Box` to move it cheaply.
#[derive(Clone)]
pub struct PreparedVerifyingKey<S: Suite> {
    table: Aligned<<S::Protocol as Protocol>::KeyTable>,
    key: PublicKey<S, Signing>,
}

impl<S: Suite> PublicKey<S, Signing> {
    /// Computes a table, with which each signature under this key is checked faster. With the `tables`
    /// feature, it pays for itself after about ten.
    ///
    /// It takes no heap, and so up to three times the result's size in stack.
    #[inline(never)]
    pub fn prepare(&self) -> PreparedVerifyingKey<S> {
        let mut prepared = PreparedVerifyingKey::<S> {
            table: const { Aligned(S::Protocol::EMPTY_KEY_TABLE) },
            key: *self,
        };
        self.inner.point.fill_table(S::Protocol::KEY_LAYOUT, prepared.table.0.as_mut());
        prepared
    }
}

impl<S: Suite> PreparedVerifyingKey<S> {
    /// Gives what the key's own [`verify_message`](PublicKey::verify_message) gives, in variable time.
    pub fn verify_message(&self, message: Message, signature: &Signature<S>) -> Result<(), Error> {
        let is_valid = verify_prepared(self, message, signature);
        if is_valid { Ok(()) } else { Err(Error::InvalidSignature) }
    }
}

#[inline(never)]
pub(crate) fn verify_prepared<S: Suite>(
    PreparedVerifyingKey { table, key }: &PreparedVerifyingKey<S>,
    message: Message,
    signature: &Signature<S>,
) -> bool {
    let item = Item { key: &key.inner, message, signature };
    let table = Table { entries: table.0.as_ref(), layout: S::Protocol::KEY_LAYOUT };
    let r = Point::<S>::mul_table_add_base_vartime(table, &-item.challenge(), &signature.s);
    item.matches(&r.to_bytes_vartime())
}

impl<S: Suite> fmt::Debug for PreparedVerifyingKey<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("PreparedVerifyingKey").field(&self.key).finish()
    }
}

//! Hashing to the group.

use doubleodd_group::backend::Auto;
use zeroize::Zeroizing;

use crate::Message;
use crate::protocol::Protocol;
use crate::suite::{EncodingOf, Point, Suite};

/// Hashes a message to an element whose logarithm nobody knows, in constant time.
pub fn hash_to_group<S: Suite>(message: Message) -> Point<S> {
    let hash = const { S::OPERATIONS.hash_to_group };
    hash(&message).with_backend()
}

pub(crate) fn hash_to_point<S: Suite>(
    message: &Message,
) -> doubleodd_group::Point<S::Curve, EncodingOf<S>, Auto> {
    let bytes = Zeroizing::new(S::Protocol::hash_to_field(S::NAME, message));
    Point::<S>::from_uniform_bytes(&bytes).with_backend()
}

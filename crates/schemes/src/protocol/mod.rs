//! What the two specifications do differently: the encoding, and what is hashed and how.

#[cfg(any(feature = "do255e", feature = "do255s"))]
mod do255;
#[cfg(any(feature = "jq255e", feature = "jq255s"))]
mod jq255;

use doubleodd_field::internal::{Bytes, Words, bytes_from_words, select_words, words_from_bytes};
use doubleodd_field::{Flag, Prime};
use doubleodd_group::encoding::Encoding;
use doubleodd_group::internal::Layout;
use subtle::Choice;

#[cfg(any(feature = "do255e", feature = "do255s"))]
pub(crate) use do255::Do255;
#[cfg(any(feature = "jq255e", feature = "jq255s"))]
pub(crate) use jq255::Jq255;

use crate::Message;

/// An encoded point, scalar or field element, or a hash.
pub(crate) type Block = [u8; 32];

/// `subtle` selects bytes by a negation, on which overflow checks would branch.
pub(crate) fn select<const N: usize>(if_clear: &[u8; N], if_set: &[u8; N], flag: Flag) -> [u8; N] {
    const { assert!(N <= size_of::<Block>()) };
    let [if_clear, if_set]: [[u64; 4]; 2] = [words_from_bytes(if_clear), words_from_bytes(if_set)];
    bytes_from_words(&select_words(&if_clear, &if_set, flag))
}

/// The inputs of a shared key.
pub struct Agreement<'a> {
    /// The two public keys, in the protocol's order.
    pub public_keys: [Block; 2],
    pub peer_is_valid: Choice,
    /// What the shared point contributes, or the secret key if the peer's key is bad.
    pub secret: &'a Block,
}

/// Takes the suite's name, the length of a batch and each signature's c and s. Gives each signature 16 bytes.
pub type HashToWeights =
    fn(&str, usize, &dyn Fn(usize) -> [Block; 2], &mut dyn FnMut(usize, [u8; 16]));

/// `suite` is always the suite's name.
pub trait Protocol {
    type Encoding: Encoding;
    /// R or c, and then the 32 bytes of s.
    type SignatureBytes: Bytes;

    /// The layout of a prepared key's table: the widest windows that fit 64 KiB.
    const KEY_LAYOUT: Layout;

    /// The words of that table, 8 for each entry. Its blocks cover the bits of a challenge and a sign.
    type KeyTable: Words;

    /// Whether a signature starts with the commitment R. If not, it starts with the challenge c.
    const SIGNATURE_HAS_R: bool;
    /// Whether public keys sort as little-endian integers. If not, they sort as byte strings.
    const SORTS_AS_INTEGERS: bool;
    /// Only signatures that carry R can be checked as one weighted sum.
    const WEIGHTS: Option<HashToWeights> = None;

    fn nonce(
        suite: &str,
        secret_key: &Block,
        public_key: &Block,
        seed: &[u8],
        message: &Message,
    ) -> Block;

    /// The challenge, as a little-endian integer.
    fn challenge(suite: &str, commitment: &Block, public_key: &Block, message: &Message) -> Block;

    /// The two values to map to the group.
    fn hash_to_field(suite: &str, message: &Message) -> [u8; 64];

    /// The integer that a secret key is reduced from. `label` follows the suite's name.
    fn key_from_seed(suite: &str, label: &str, seed: &Block) -> Block;

    /// What key exchange takes from the encoding of the shared point.
    fn shared_value<Q: Prime<Words = [u64; 4], Bytes = Block>>(encoding: &Block) -> Block;

    fn shared_key(suite: &str, agreement: &Agreement) -> Block;

    /// What the scheme signs when the caller gives only raw data.
    fn default_message(data: Message) -> Message;
}

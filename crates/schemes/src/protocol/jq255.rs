//! The jq255 suites: Thomas Pornin, the C2SP specification `jq255`.

use blake2::{Blake2s256, Digest};
use doubleodd_field::Prime;
use doubleodd_group::encoding::Eu;
use doubleodd_group::internal::Layout;

use super::{Agreement, Block, Protocol, select};
use crate::Message;

pub enum Jq255 {}

const CHALLENGE_BYTES: usize = 16;

fn blake2s(inputs: &[&[u8]], message: Option<&Message>) -> Block {
    let mut hasher = Blake2s256::new();
    inputs.iter().for_each(|input| hasher.update(input));
    if let Some(message) = message {
        match message.algorithm() {
            None => hasher.update([0x52]),
            Some(algorithm) => {
                hasher.update([0x48]);
                hasher.update(algorithm.describe().name);
                hasher.update([0x00]);
            }
        }
        message.feed(|piece| hasher.update(piece));
    }
    hasher.finalize().into()
}

impl Protocol for Jq255 {
    type Encoding = Eu;
    type SignatureBytes = [u8; CHALLENGE_BYTES + 32];
    type KeyTable = [u64; 8 * Layout::LARGE.entries(8 * CHALLENGE_BYTES + 1)];

    const SIGNATURE_HAS_R: bool = false;
    const SORTS_AS_INTEGERS: bool = false;
    const KEY_LAYOUT: Layout = Layout::LARGE;

    fn nonce(
        _: &str,
        secret_key: &Block,
        public_key: &Block,
        seed: &[u8],
        message: &Message,
    ) -> Block {
        blake2s(&[secret_key, public_key, &(seed.len() as u64).to_le_bytes(), seed], Some(message))
    }

    fn challenge(_: &str, commitment: &Block, public_key: &Block, message: &Message) -> Block {
        let mut challenge = blake2s(&[commitment, public_key], Some(message));
        challenge[CHALLENGE_BYTES..].fill(0);
        challenge
    }

    fn hash_to_field(_: &str, message: &Message) -> [u8; 64] {
        let mut bytes = [0; 64];
        for (half, tag) in bytes.chunks_mut(32).zip(1..) {
            half.copy_from_slice(&blake2s(&[&[tag]], Some(message)));
        }
        bytes
    }

    fn key_from_seed(suite: &str, label: &str, seed: &Block) -> Block {
        blake2s(&[suite.as_bytes(), label.as_bytes(), seed], None)
    }

    fn shared_value<Q: Prime<Words = [u64; 4], Bytes = Block>>(encoding: &Block) -> Block {
        *encoding
    }

    fn shared_key(_: &str, agreement: &Agreement) -> Block {
        let tag = select(&[0x46], &[0x53], agreement.peer_is_valid.into());
        blake2s(&[agreement.public_keys.as_flattened(), &tag, agreement.secret], None)
    }

    fn default_message(data: Message) -> Message {
        let mut hasher = Blake2s256::new();
        data.feed(|piece| hasher.update(piece));
        Message::from_digest(hasher)
    }
}

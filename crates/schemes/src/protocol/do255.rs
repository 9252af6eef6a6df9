//! The do255 suites: Thomas Pornin, "Double-Odd Elliptic Curves", section 6.1.

use digest::{ExtendableOutput, Update, XofReader};
use doubleodd_field::internal::words_from_bytes;
use doubleodd_field::{Field, Prime, PrimeField};
use doubleodd_field_portable::Fp32;
use doubleodd_group::encoding::Xw;
use doubleodd_group::internal::Layout;
use shake::Shake256;

use super::{Agreement, Block, HashToWeights, Protocol, select};
use crate::Message;

pub enum Do255 {}

fn shake<const N: usize>(
    suite: &str,
    purpose: &str,
    inputs: &[&[u8]],
    message: Option<&Message>,
) -> [u8; N] {
    let mut output = [0; N];
    absorb(suite, purpose, inputs, message).finalize_xof_into(&mut output);
    output
}

fn absorb(suite: &str, purpose: &str, inputs: &[&[u8]], message: Option<&Message>) -> Shake256 {
    let mut hasher = Shake256::default();
    hasher.update(suite.as_bytes());
    hasher.update(purpose.as_bytes());
    inputs.iter().for_each(|input| hasher.update(input));
    if let Some(message) = message {
        hasher.update(
            message.algorithm().map_or("", |algorithm| algorithm.describe().oid).as_bytes(),
        );
        hasher.update(b":");
        message.feed(|piece| hasher.update(piece));
    }
    hasher
}

impl Protocol for Do255 {
    type Encoding = Xw;
    type SignatureBytes = [u8; 64];
    type KeyTable = [u64; 8 * Layout::MEDIUM.entries(255)];

    const SIGNATURE_HAS_R: bool = true;
    const SORTS_AS_INTEGERS: bool = true;
    const WEIGHTS: Option<HashToWeights> = Some(|suite, count, c_and_s, take_weight| {
        let mut hasher = absorb(suite, "-batch-weights:", &[], None);
        (0..count).for_each(|i| hasher.update(c_and_s(i).as_flattened()));
        let (mut output, mut weight) = (hasher.finalize_xof(), [0; 16]);
        for i in 0..count {
            output.read(&mut weight);
            take_weight(i, weight);
        }
    });

    const KEY_LAYOUT: Layout = Layout::MEDIUM;

    /// The public key is not hashed, so signing under two would reveal the secret key. That is why a
    /// signing key always derives its own.
    fn nonce(suite: &str, secret_key: &Block, _: &Block, seed: &[u8], message: &Message) -> Block {
        shake(
            suite,
            "-sign-k:",
            &[secret_key, &(seed.len() as u64).to_le_bytes(), seed],
            Some(message),
        )
    }

    fn challenge(suite: &str, commitment: &Block, public_key: &Block, message: &Message) -> Block {
        shake(suite, "-sign-e:", &[commitment, public_key], Some(message))
    }

    fn hash_to_field(suite: &str, message: &Message) -> [u8; 64] {
        shake(suite, "-hash-to-curve:", &[], Some(message))
    }

    fn key_from_seed(suite: &str, label: &str, seed: &Block) -> Block {
        shake(suite, label, &[seed], None)
    }

    fn shared_value<Q: Prime<Words = [u64; 4], Bytes = Block>>(w: &Block) -> Block {
        Fp32::<Q>::from_words(&words_from_bytes(w)).square().to_bytes()
    }

    fn shared_key(suite: &str, agreement: &Agreement) -> Block {
        let tag = select(&[0xff], &[0x00], agreement.peer_is_valid.into());
        shake(
            suite,
            "-ecdh:",
            &[&tag, agreement.secret, agreement.public_keys.as_flattened()],
            None,
        )
    }

    fn default_message(data: Message) -> Message {
        data
    }
}

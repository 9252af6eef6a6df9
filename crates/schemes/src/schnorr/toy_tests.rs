//! Signing and verifying on a toy curve, for every key, nonce and challenge, against integers modulo r.
//!
//! The curve is `y² = x(x² + 2x + 3)` modulo 29, with r = 13. Its values are padded to the 32 bytes that a suite
//! takes. In place of hashes, the nonce is the seed, and the challenge adds up R, the key and the message. So a
//! message of one byte reaches every challenge.

use core::array::from_fn;
use core::marker::PhantomData;

use doubleodd_field::{Field, Prime};
use doubleodd_field_bigint::internal::{Montgomery, nlimbs};
use doubleodd_field_bigint::{Bigint, Modulus};
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::internal::{DualPoint, Layout, RootPowers};
use doubleodd_group::{
    Constant, Curve, GroupParameters, MapToCurve, MapToGroup, doubling, validate,
};

use super::Signature;
use crate::Message;
use crate::keys::{PublicKey, SecretKey, Signing};
use crate::protocol::{Agreement, Block, Protocol};
use crate::suite::{Parts, Point, Suite};

const Q: u8 = 29;
const R: u8 = 13;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Padded<const P: u8>;

impl<const P: u8> Prime for Padded<P> {
    type Words = [u64; 4];
    type Bytes = Block;
    const MODULUS: &'static [u64] = &[P as u64, 0, 0, 0];
    const TEXT: &'static str = "";
}

impl<const P: u8> Modulus for Padded<P> {
    type Field = Montgomery<Self, { nlimbs(256) }>;
    const PRODUCT: fn(&[u64; 4], &[u64; 4]) -> [u64; 4] = Self::Field::plain_product;
}

#[derive(Clone, Copy, Debug)]
pub enum ToyCurve {}

impl Curve for ToyCurve {
    type Prime = Padded<Q>;
    const A: Constant<Padded<Q>> = Constant::integer(2);
    const B: Constant<Padded<Q>> = Constant::integer(3);
    type Doubling = doubling::AnyCurve;
}

impl GroupParameters for ToyCurve {
    type Order = Padded<R>;
    const GENERATOR_X: Constant<Padded<Q>> = Constant::integer(2);
    const GENERATOR_W: Constant<Padded<Q>> = Constant::integer(7);
    type Backend = Bigint;
}

impl MapToGroup for ToyCurve {}

impl MapToCurve for ToyCurve {
    const ROOTS: usize = 0;

    fn map_to_dual<F: Field<Prime = Padded<Q>>>(_: F, _: RootPowers<F>) -> DualPoint<Self, F> {
        unreachable!("a signature maps nothing")
    }
}

/// A suite whose signatures carry R, as do255's do, or c, as jq255's do.
#[derive(Clone, Copy, Debug)]
pub struct Toy<E, const HAS_R: bool>(PhantomData<E>);

impl<E: Encoding, const HAS_R: bool> Suite for Toy<E, HAS_R> {
    const NAME: &'static str = "toy";
}

impl<E: Encoding, const HAS_R: bool> Parts for Toy<E, HAS_R> {
    type Curve = ToyCurve;
    type Protocol = Self;
    type Backend = Bigint;
}

fn block(value: u8) -> Block {
    from_fn(|i| if i == 0 { value } else { 0 })
}

fn challenge(commitment: u8, key: u8, message: u8) -> u8 {
    (commitment + key + message) % R
}

impl<E: Encoding, const HAS_R: bool> Protocol for Toy<E, HAS_R> {
    type Encoding = E;
    type SignatureBytes = [u8; 64];
    type KeyTable = [u64; 8 * Layout::MEDIUM.entries(4)];

    const KEY_LAYOUT: Layout = Layout::MEDIUM;
    const SIGNATURE_HAS_R: bool = HAS_R;
    const SORTS_AS_INTEGERS: bool = true;

    fn nonce(_: &str, _: &Block, _: &Block, seed: &[u8], _: &Message) -> Block {
        block(seed[0])
    }

    fn challenge(_: &str, commitment: &Block, key: &Block, message: &Message) -> Block {
        let mut byte = 0;
        message.feed(|piece| byte = piece[0]);
        block(challenge(commitment[0], key[0], byte))
    }

    fn default_message(data: Message) -> Message {
        data
    }

    fn hash_to_field(_: &str, _: &Message) -> [u8; 64] {
        unreachable!("this suite only signs")
    }

    fn key_from_seed(_: &str, _: &str, _: &Block) -> Block {
        unreachable!("this suite only signs")
    }

    fn shared_value<P: Prime<Words = [u64; 4], Bytes = Block>>(_: &Block) -> Block {
        unreachable!("this suite only signs")
    }

    fn shared_key(_: &str, _: &Agreement) -> Block {
        unreachable!("this suite only signs")
    }
}

fn every_signature<E: Encoding, const HAS_R: bool>() {
    let signature = |first: u8, s: u8| {
        Signature::<Toy<E, HAS_R>>::try_from([block(first), block(s)].as_flattened()).unwrap()
    };
    // The encoding of k·G, by additions alone.
    let encoded: [u8; R as usize] = from_fn(|k| {
        core::iter::repeat_n(Point::<Toy<E, HAS_R>>::generator(), k)
            .sum::<Point<Toy<E, HAS_R>>>()
            .to_bytes()[0]
    });
    for (secret, byte) in (1..R).flat_map(|secret| (0..R).map(move |byte| (secret, byte))) {
        let key = SecretKey::<Toy<E, HAS_R>, Signing>::from_bytes(&block(secret)).unwrap();
        let (public, data) = (encoded[usize::from(secret)], [byte]);
        let (verifier, message) =
            (PublicKey::from_bytes(&block(public)).unwrap(), Message::raw(&data));
        assert_eq!(key.verifying_key(), verifier);

        // The one valid signature for each nonce, 0 included.
        let valid: [_; R as usize] = from_fn(|k| {
            let c = challenge(encoded[k], public, byte);
            (if HAS_R { encoded[k] } else { c }, (k as u8 + c * secret) % R)
        });
        for (k, (first, s)) in (0..).zip(valid) {
            assert_eq!(key.sign_message_with_seed(message, &[k]), signature(first, s));
        }

        // Of all that parse, exactly those are accepted.
        let prepared = verifier.prepare();
        for first in 0..Q {
            let (signatures, mut verdicts) =
                (from_fn(|s| signature(first, s as u8)), [false; R as usize]);
            let signatures: [_; R as usize] = signatures;
            let _ = PublicKey::verify_batch(
                &[verifier; R as usize],
                &[message; R as usize],
                &signatures,
                &mut verdicts,
            );
            for (s, (signature, in_batch)) in (0..).zip(signatures.iter().zip(verdicts)) {
                let alone = [
                    verifier.verify_message(message, signature),
                    prepared.verify_message(message, signature),
                ];
                assert_eq!(
                    [alone[0].is_ok(), alone[1].is_ok(), in_batch],
                    [valid.contains(&(first, s)); 3]
                );
            }
        }
    }
}

#[test]
fn signatures_that_carry_the_commitment() {
    assert_eq!(validate::<ToyCurve>(), Ok(()));
    every_signature::<Xw, true>();
}

#[test]
fn signatures_that_carry_the_challenge() {
    every_signature::<Eu, false>();
}

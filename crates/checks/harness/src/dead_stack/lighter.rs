//! The operations on Lighter's keys.

use doubleodd_group::Curve;
use doubleodd_schemes::lighter::{MessageHash, SigningKeyOn};
use doubleodd_schemes::testing::wiped_bytes;
use ecgfp5::EcGFp5;
use ecgfp5::backend::Backend;
use rand_chacha::ChaCha8Rng;
use rand_core::SeedableRng;
use serde::de::value::{Error, StrDeserializer};
use serde::{Deserialize, Serialize};

use super::{Inputs, check, nothing, words_of};
use crate::Check;

type Field = <EcGFp5 as Curve>::Prime;

struct Key<B> {
    key: SigningKeyOn<B>,
    hash: MessageHash,
    bytes: [u8; 40],
    /// With `0x`. It is not on the heap, where its address would differ between runs.
    text: [u8; 82],
    buffer: [u8; 48],
    rng: ChaCha8Rng,
}

impl<B: Backend<Field>> Inputs for Key<B> {
    const WIPED_BYTES: usize = wiped_bytes::<EcGFp5, B>();

    fn new(secret: u8) -> Self {
        let key = SigningKeyOn::generate(&mut ChaCha8Rng::from_seed([secret; 32]));
        let text = format!("0x{}", std::fmt::from_fn(|formatter| key.serialize(formatter)));
        Self {
            hash: MessageHash::from_elements(&[1]).expect("1 is below p"),
            bytes: key.to_bytes(),
            text: text.as_bytes().try_into().expect("82 characters"),
            buffer: [0; 48],
            rng: ChaCha8Rng::from_seed([secret; 32]),
            key,
        }
    }
}

pub fn checks<B: Backend<Field>>(backend: &str) -> Vec<Check> {
    fn of_key<B: Backend<Field>>(key: &SigningKeyOn<B>) -> Vec<u64> {
        words_of(&key.verifying_key())
    }
    fn of_result<B: Backend<Field>, E>(key: &Result<SigningKeyOn<B>, E>) -> Vec<u64> {
        key.iter().flat_map(of_key).collect()
    }
    fn text(bytes: &[u8]) -> &str {
        str::from_utf8(bytes).expect("digits")
    }

    let checks = [
        check::<Key<B>, _>("generate", |x| SigningKeyOn::generate(&mut x.rng), of_key::<B>),
        check::<Key<B>, _>(
            "try_generate",
            |x| SigningKeyOn::try_generate(&mut x.rng),
            of_result::<B, _>,
        ),
        check::<Key<B>, _>("from_bytes", |x| SigningKeyOn::from_bytes(&x.bytes), of_result::<B, _>),
        check::<Key<B>, _>("parse", |x| text(&x.text).parse(), of_result::<B, _>),
        check::<Key<B>, _>("to_bytes", |x| x.key.to_bytes(), nothing),
        check::<Key<B>, _>("clone", |x| x.key.clone(), of_key::<B>),
        check::<Key<B>, _>(
            "serialize",
            |x| postcard::to_slice(&x.key, &mut x.buffer).map(|_| ()).expect("it fits"),
            nothing,
        ),
        check::<Key<B>, _>(
            "deserialize",
            |x| SigningKeyOn::deserialize(StrDeserializer::<Error>::new(text(&x.text[2..]))),
            of_result::<B, _>,
        ),
        check::<Key<B>, _>("sign", |x| x.key.sign_hash(&x.hash), words_of),
        check::<Key<B>, _>(
            "sign with a generator",
            |x| x.key.sign_hash_with_rng(&x.hash, &mut x.rng),
            words_of,
        ),
    ];
    checks.into_iter().map(|(name, run)| (format!("{backend} lighter {name}"), run)).collect()
}

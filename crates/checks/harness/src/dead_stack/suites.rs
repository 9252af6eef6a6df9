//! The operations on the keys of the four suites.

use doubleodd_schemes::Message;
use doubleodd_schemes::generic::{
    EphemeralKey, Exchange, Point, Scalar, SecretKey, Signing, Suite,
};
use doubleodd_schemes::testing::wiped_bytes;
use rand_chacha::ChaCha8Rng;
use rand_core::SeedableRng;
use serde::de::value::{Error, StrDeserializer};
use serde::{Deserialize, Serialize};

use super::{Inputs, check, nothing, words_of};
use crate::Check;

struct Keys<S: Suite> {
    seed: [u8; 32],
    signer: SecretKey<S, Signing>,
    party: SecretKey<S, Exchange>,
    bytes: [u8; 32],
    /// Not on the heap, where its address would differ between runs.
    text: [u8; 64],
    buffer: [u8; 40],
    rng: ChaCha8Rng,
}

impl<S: Suite> Inputs for Keys<S> {
    const WIPED_BYTES: usize = wiped_bytes::<S::Curve, S::Backend>();

    /// The generator's first key is the signer.
    fn new(secret: u8) -> Self {
        let rng = ChaCha8Rng::from_seed([secret; 32]);
        let signer = SecretKey::<S, Signing>::generate(&mut ChaCha8Rng::from_seed([secret; 32]));
        let text = std::fmt::from_fn(|formatter| signer.serialize(formatter)).to_string();
        let text = text.as_bytes().try_into().expect("64 digits");
        let (seed, bytes) = (signer.to_bytes().map(|byte| !byte), signer.to_bytes());
        Self {
            seed,
            signer,
            party: SecretKey::<S, Exchange>::from_seed(&seed),
            bytes,
            text,
            buffer: [0; 40],
            rng,
        }
    }
}

pub fn checks<S: Suite>(backend: &str) -> Vec<Check> {
    fn of_key<S: Suite, E>(key: &Result<SecretKey<S, Signing>, E>) -> Vec<u64> {
        key.iter().flat_map(|key| words_of(&key.verifying_key())).collect()
    }
    fn peer<S: Suite>() -> [u8; 32] {
        Point::<S>::generator().to_bytes()
    }
    const MESSAGE: &[u8] = b"data";

    let checks = [
        check::<Keys<S>, _>(
            "generate",
            |x| SecretKey::<S, Signing>::generate(&mut x.rng),
            |key| words_of(&key.verifying_key()),
        ),
        check::<Keys<S>, _>(
            "try_generate",
            |x| SecretKey::try_generate(&mut x.rng),
            of_key::<S, _>,
        ),
        check::<Keys<S>, _>(
            "from_seed",
            |x| SecretKey::<S, Exchange>::from_seed(&x.seed),
            |key| words_of(&key.public_key()),
        ),
        check::<Keys<S>, _>("from_bytes", |x| SecretKey::from_bytes(&x.bytes), of_key::<S, _>),
        check::<Keys<S>, _>("to_bytes", |x| x.signer.to_bytes(), nothing),
        check::<Keys<S>, _>("clone", |x| x.signer.clone(), |key| words_of(&key.verifying_key())),
        check::<Keys<S>, _>(
            "serialize",
            |x| postcard::to_slice(&x.signer, &mut x.buffer).map(|_| ()).expect("it fits"),
            nothing,
        ),
        check::<Keys<S>, _>(
            "deserialize",
            |x| {
                SecretKey::deserialize(StrDeserializer::<Error>::new(
                    str::from_utf8(&x.text).expect("digits"),
                ))
            },
            of_key::<S, _>,
        ),
        check::<Keys<S>, _>("sign", |x| x.signer.sign_message(Message::raw(MESSAGE)), words_of),
        check::<Keys<S>, _>(
            "sign with a generator",
            |x| x.signer.sign_message_with_rng(Message::raw(MESSAGE), &mut x.rng),
            words_of,
        ),
        check::<Keys<S>, _>("diffie_hellman", |x| x.party.diffie_hellman(&peer::<S>()), nothing),
        check::<Keys<S>, _>(
            "diffie_hellman_with",
            |x| x.party.diffie_hellman_with(&peer::<S>().as_slice().try_into().expect("a key")),
            nothing,
        ),
        check::<Keys<S>, _>(
            "ephemeral key",
            |x| EphemeralKey::<S>::generate(&mut x.rng),
            |key| words_of(&key.public_key()),
        ),
        check::<Keys<S>, _>(
            "implicit rejection",
            |x| x.party.diffie_hellman_with_implicit_rejection(&[0xff; 32]),
            nothing,
        ),
    ];
    checks.into_iter().map(|(name, run)| (format!("{backend} {} {name}", S::NAME), run)).collect()
}

/// The group's own operations wipe nothing.
pub fn planted() -> Vec<Check> {
    type S = doubleodd_schemes::jq255e::Suite;
    let unwiped =
        |x: &mut Keys<S>| Point::<S>::mul_base(&Scalar::<S>::from_bytes_reduced(&x.bytes));
    vec![check("planted multiplication", unwiped, words_of)]
}

//! The operations on keys and signatures.

use alloc::format;
use alloc::vec::Vec;
use core::hint::black_box;

use doubleodd_field::Backend;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::{GroupParameters, Point as AnyPoint};
use doubleodd_schemes::Message;
use doubleodd_schemes::generic::{
    BatchVerifier, Exchange, Point, PublicKey, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::lighter::{MessageHash, SigningKeyOn, VerifyingKeyOn};
use ecgfp5::EcGFp5;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde::de::value::{Error, StrDeserializer};

use crate::group::{self, BATCH, at_each_length};
use crate::list::{List, Reveals};
use crate::secrets::Secrets;
use crate::{FieldOf, WITH_PUBLIC_OPERATIONS};

/// One more signature than are checked together.
const SIGNATURES: usize = 17;

/// The point only names the types.
fn encodings_of<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    _: AnyPoint<G, E, B>,
    list: &mut List,
) {
    group::encodings::<G, E, B>(list);
}

pub(crate) fn suite<S: Suite>(list: &mut List) {
    encodings_of(Point::<S>::IDENTITY, list.begin::<S::Curve, S::Backend>(S::NAME));
    let signer =
        |secrets: &mut Secrets| (SecretKey::<S, Signing>::generate(secrets), secrets.clone());
    let party =
        |secrets: &mut Secrets| (SecretKey::<S, Exchange>::generate(secrets), secrets.take());

    list.add("hash_to_group", Secrets::take::<32>, |bytes| hash_to_group::<S>(Message::raw(bytes)));
    list.add(
        "from_uniform_bytes_batch",
        |secrets| [(); BATCH].map(|()| secrets.take()),
        |bytes| Point::<S>::from_uniform_bytes_batch(bytes, &mut [Point::<S>::IDENTITY; BATCH]),
    );
    list.add("generate", |secrets| secrets.clone(), SecretKey::<S, Signing>::generate);
    list.add("from_seed", Secrets::take::<32>, |seed| SecretKey::<S, Exchange>::from_seed(seed));
    list.add("sign", signer, |(key, secrets)| {
        key.sign_message_with_rng(Message::raw(&secrets.take::<40>()), secrets).to_bytes()
    });
    list.add("diffie_hellman_with_implicit_rejection", party, |(key, peer)| {
        key.diffie_hellman_with_implicit_rejection(peer)
    });
    list.add("diffie_hellman strict", party, |(key, _)| {
        key.diffie_hellman(&Point::<S>::generator().to_bytes())
    });

    if const { !WITH_PUBLIC_OPERATIONS } {
        return;
    }
    list.reveals = Reveals::Anything;
    let signed = |secrets: &mut Secrets| {
        let key = SecretKey::<S, Signing>::generate(secrets);
        let messages = [b"data", b"else"].map(|data| [Message::raw(data); SIGNATURES]);
        (
            [key.verifying_key(); SIGNATURES],
            messages,
            [key.sign_message(messages[0][0]); SIGNATURES],
        )
    };
    list.add("verify_batch at each length", signed, |(keys, messages, signatures)| {
        for messages in messages {
            at_each_length(SIGNATURES, |n| {
                PublicKey::verify_batch(
                    &keys[..n],
                    &messages[..n],
                    &signatures[..n],
                    &mut [false; SIGNATURES][..n],
                )
            });
        }
    });
    list.add("verify under a prepared key", signed, |(keys, messages, signatures)| {
        keys[0].prepare().clone().verify_message(messages[0][0], &signatures[0])
    });
    list.add("verify from bytes at each length", signed, |(keys, messages, signatures)| {
        let mut batch = BatchVerifier::new();
        for message in messages.as_flattened() {
            batch.push(keys[0].as_bytes(), *message, &signatures[0]);
            black_box(batch.verdicts());
        }
    });
}

pub(crate) fn lighter<B: Backend<FieldOf<EcGFp5>>>(list: &mut List) {
    list.begin::<EcGFp5, B>("ecgfp5");
    let signer = |secrets: &mut Secrets| {
        (
            SigningKeyOn::<B>::generate(secrets),
            MessageHash::from_elements_reduced(&[1, 2, 3]),
            secrets.clone(),
        )
    };
    list.add("generate", |secrets| secrets.clone(), SigningKeyOn::<B>::generate);
    list.add("sign", signer, |(key, hash, secrets)| {
        key.sign_hash_with_rng(hash, secrets).to_bytes()
    });

    if const { !WITH_PUBLIC_OPERATIONS } {
        return;
    }
    list.reveals = Reveals::Anything;
    let signed = move |secrets: &mut Secrets| {
        let (key, hash, _) = signer(secrets);
        ([key.verifying_key(); SIGNATURES], [hash; SIGNATURES], [key.sign_hash(&hash); SIGNATURES])
    };
    list.add("verify_batch at each length", signed, |(keys, hashes, signatures)| {
        at_each_length(SIGNATURES, |n| {
            VerifyingKeyOn::verify_batch(
                &keys[..n],
                &hashes[..n],
                &signatures[..n],
                &mut [false; SIGNATURES][..n],
            )
        })
    });
    list.add("verify under a prepared key", signed, |(keys, hashes, signatures)| {
        keys[0].prepare().clone().verify_hash(&hashes[0], &signatures[0])
    });
}

/// Writing and reading a secret key. Its text may also start with `prefix`.
pub(crate) fn stored_key<K: Serialize + DeserializeOwned + for<'a> TryFrom<&'a [u8]> + 'static>(
    list: &mut List,
    generate: fn(&mut Secrets) -> K,
    prefix: &'static str,
) {
    list.add("key to binary", generate, |key| {
        postcard::to_slice(key, &mut [0; 48]).map(|bytes| bytes[1])
    });
    list.reveals = Reveals::Validity;
    // Postcard writes one byte of length, and then the key's bytes.
    let bytes = move |secrets: &mut Secrets| {
        Vec::from(&postcard::to_slice(&generate(secrets), &mut [0; 48]).expect("it fits")[1..])
    };
    list.add("key from bytes", bytes, |bytes| K::try_from(bytes).ok().expect("a key"));
    list.add(
        "key to and from hexadecimal",
        move |secrets| (generate(secrets), prefix),
        |(key, prefix)| {
            ["", prefix].map(|prefix| {
                let text =
                    format!("{prefix}{}", core::fmt::from_fn(|formatter| key.serialize(formatter)));
                K::deserialize(StrDeserializer::<Error>::new(&text)).expect("a key")
            })
        },
    );
}

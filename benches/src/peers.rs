//! crrl, curve25519-dalek, ed25519-dalek, ed25519-simd and AWS-LC.

use curve25519_dalek::traits::{MultiscalarMul, VartimeMultiscalarMul};
use curve25519_dalek::{RistrettoPoint, Scalar};
use ed25519_dalek::{Signer, SigningKey, Verifier, VerifyingKey};
use rand_chacha::ChaCha8Rng;

use crate::{BATCH, MESSAGE, Registry, TERMS, Workload, bytes, several};

/// crrl's curves share names but no trait.
macro_rules! crrl {
    ($all:ident, $curve:ident) => {{
        use crrl::$curve::{Point, PrivateKey, Scalar};
        let mut on = Registry { all: $all, implementation: format!("crrl {}", stringify!($curve)) };
        let scalar = |rng: &mut ChaCha8Rng| Scalar::decode_reduce(&bytes::<64>(rng));
        let term = move |rng: &mut ChaCha8Rng| (Point::mulgen(&scalar(rng)), scalar(rng));
        let key = move |rng: &mut ChaCha8Rng| PrivateKey::from_scalar(&scalar(rng));
        let signed = move |rng: &mut ChaCha8Rng| {
            let key = key(rng);
            (key.public_key, key.sign("", MESSAGE))
        };
        on.single("add", term, |(p, _)| p + p);
        on.single("double", term, |(p, _)| p.double());
        on.single("mul", term, |(p, k)| p * k);
        on.single("mul_base", scalar, Point::mulgen);
        on.single("mul_add_base_vartime", term, |(p, k)| p.mul_add_mulgen_vartime(k, k));
        on.single("encode", term, |(p, _)| p.encode());
        on.single("decode", move |rng| term(rng).0.encode(), |bytes| Point::decode(bytes));
        on.single("sign", key, |key| key.sign("", MESSAGE));
        on.single("verify", signed, |(key, signature)| assert!(key.verify(signature, "", MESSAGE)));
        on.single(
            "key_exchange",
            move |rng| (key(rng), key(rng).public_key.encode()),
            |(key, peer)| key.ECDH(peer),
        );
        on.single("hash_to_group", bytes::<32>, |data| Point::hash_to_curve("", data));
        // It has no batches, and hashes by BLAKE2s.
        on.single(
            "hash_multiply_encode/256",
            move |rng| (bytes::<32>(rng), scalar(rng)),
            |(data, k)| (Point::hash_to_curve("", data) * k).encode(),
        );
    }};
}

pub fn register(all: &mut Vec<Workload>) {
    crrl!(all, jq255s);
    crrl!(all, jq255e);
    crrl!(all, gls254);
    let mut on = Registry { all, implementation: "dalek".into() };
    ristretto(&mut on);
    ed25519(&mut on);
    #[cfg(all(
        target_feature = "avx512ifma",
        target_feature = "avx512bw",
        target_feature = "avx512dq"
    ))]
    ed25519_simd(&mut Registry { all, implementation: "ed25519-simd".into() });
    #[cfg(feature = "aws-lc")]
    aws_lc(&mut Registry { all, implementation: "aws-lc".into() });
}

#[cfg(feature = "aws-lc")]
fn aws_lc(on: &mut Registry) {
    use aws_lc_rs::agreement::{PrivateKey, UnparsedPublicKey, X25519, agree};
    use aws_lc_rs::signature::Ed25519KeyPair;

    let signer =
        |rng: &mut ChaCha8Rng| Ed25519KeyPair::from_seed_unchecked(&bytes::<32>(rng)).unwrap();
    on.single("sign", signer, |key| key.sign(MESSAGE));
    let key =
        |rng: &mut ChaCha8Rng| PrivateKey::from_private_key(&X25519, &bytes::<32>(rng)).unwrap();
    let pair = move |rng: &mut ChaCha8Rng| (key(rng), key(rng).compute_public_key().unwrap());
    on.single("key_exchange", pair, |(key, peer)| {
        agree(key, UnparsedPublicKey::new(&X25519, peer), (), |secret| Ok(secret[0])).unwrap()
    });
}

fn ristretto(on: &mut Registry) {
    let scalar = |rng: &mut ChaCha8Rng| Scalar::from_bytes_mod_order_wide(&bytes(rng));
    let point = |rng: &mut ChaCha8Rng| RistrettoPoint::from_uniform_bytes(&bytes(rng));
    let term = move |rng: &mut ChaCha8Rng| (point(rng), scalar(rng));
    let pair = move |rng: &mut ChaCha8Rng| (scalar(rng), scalar(rng));
    on.single("scalar_add", pair, |(a, b)| a + b);
    on.single("scalar_mul", pair, |(a, b)| a * b);
    on.single("scalar_invert", pair, |(a, _)| a.invert());
    on.single("scalar_reduce", bytes::<64>, Scalar::from_bytes_mod_order_wide);
    on.single("hash_to_group", bytes::<64>, RistrettoPoint::from_uniform_bytes);
    on.bulk("hash_multiply_encode/256", 256, move |rng| {
        let (inputs, k) = (several(256, rng, bytes::<64>), scalar(rng));
        move || {
            let products = inputs.iter().map(|input| RistrettoPoint::from_uniform_bytes(input) * k);
            RistrettoPoint::double_and_compress_batch(&Vec::from_iter(products))
        }
    });
    on.single("add", point, |p| p + p);
    on.single("mul", term, |(p, k)| p * k);
    on.single("mul_base", scalar, RistrettoPoint::mul_base);
    on.single("mul_add_base_vartime", term, |(p, k)| {
        RistrettoPoint::vartime_double_scalar_mul_basepoint(k, p, k)
    });
    on.single("encode", point, RistrettoPoint::compress);
    on.single("decode", move |rng| point(rng).compress(), |bytes| bytes.decompress());
    for count in TERMS.into_iter().filter(|count| *count <= 65_536) {
        on.bulk(&format!("multiscalar_vartime/{count}"), count, move |rng| {
            let (points, scalars) = (several(count, rng, point), several(count, rng, scalar));
            move || RistrettoPoint::vartime_multiscalar_mul(&scalars, &points)
        });
        if count <= 1024 {
            on.bulk(&format!("multiscalar/{count}"), count, move |rng| {
                let (points, scalars) = (several(count, rng, point), several(count, rng, scalar));
                move || RistrettoPoint::multiscalar_mul(&scalars, &points)
            });
        }
    }
}

fn ed25519(on: &mut Registry) {
    let key = |rng: &mut ChaCha8Rng| SigningKey::from_bytes(&bytes(rng));
    let signed = move |rng: &mut ChaCha8Rng| {
        let key = key(rng);
        (key.verifying_key(), key.sign(MESSAGE))
    };
    on.single("sign", key, |key| key.sign(MESSAGE));
    on.single("verify", signed, |(key, signature)| key.verify(MESSAGE, signature).unwrap());
    on.bulk("verify_batch/64", BATCH, move |rng| {
        let (keys, signatures): (Vec<_>, Vec<_>) = several(BATCH, rng, signed).into_iter().unzip();
        move || ed25519_dalek::verify_batch(&[MESSAGE; BATCH], &signatures, &keys).unwrap()
    });
    // From the bytes of the keys, as a `BatchVerifier` takes them.
    on.bulk("batch_verifier/1024", 1024, move |rng| {
        let (keys, signatures): (Vec<_>, Vec<_>) = several(1024, rng, signed).into_iter().unzip();
        move || {
            let decode = |key: &VerifyingKey| VerifyingKey::from_bytes(key.as_bytes()).unwrap();
            let keys = Vec::from_iter(keys.iter().map(decode));
            ed25519_dalek::verify_batch(&[MESSAGE; 1024], &signatures, &keys).unwrap()
        }
    });
}

/// It gives a verdict for each signature, and decodes each key.
#[cfg(all(
    target_feature = "avx512ifma",
    target_feature = "avx512bw",
    target_feature = "avx512dq"
))]
fn ed25519_simd(on: &mut Registry) {
    use ed25519_simd::{VerifyInput, Zip215Verifier};
    on.bulk("batch_verifier/1024", 1024, |rng| {
        let inputs = several(1024, rng, |rng| {
            let key = SigningKey::from_bytes(&bytes(rng));
            let (public_key, signature) =
                (key.verifying_key().to_bytes(), key.sign(MESSAGE).to_bytes());
            VerifyInput { public_key, signature, message: MESSAGE }
        });
        let (mut verifier, mut verdicts) = (Zip215Verifier::new(), [false; 1024]);
        move || {
            verifier.verify_batch(&inputs, &mut verdicts);
            assert!(!verdicts.contains(&false));
        }
    });
}

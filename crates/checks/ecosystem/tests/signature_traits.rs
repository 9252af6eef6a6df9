//! The `signature` traits, and prehashed messages.

use blake2::{Blake2b512, Blake2s256, Digest};
use doubleodd_schemes::generic::{SecretKey, Signature, Signing, Suite, hash_to_group};
use doubleodd_schemes::{DecodeError, HashAlgorithm, Message, Prehash, do255s, jq255s};
use doubleodd_test_vectors::seeded;
use sha2::Sha512;
use signature::{
    DigestSigner, DigestVerifier, Keypair, MultipartSigner, MultipartVerifier,
    RandomizedDigestSigner, RandomizedSigner, SignatureEncoding, Signer, Verifier,
};

const DATA: &[u8] = b"some data";

on_every_suite!(bytes_take_the_default_scheme, digests_are_streamed);

fn bytes_take_the_default_scheme<S: Suite>() {
    let rng = &mut seeded(19);
    let key = SecretKey::<S, Signing>::generate(rng);
    let (fixed, random): (Signature<S>, _) = (key.sign(DATA), key.sign_with_rng(rng, DATA));
    let message = match S::NAME.starts_with("jq") {
        true => Message::from_digest(Blake2s256::new_with_prefix(DATA)),
        false => Message::raw(DATA),
    };
    assert_eq!(fixed, key.sign_message(message));
    assert_ne!(fixed, random);
    let pieces = [&DATA[..4], &[], &DATA[4..]];
    assert_eq!(fixed, key.multipart_sign(&pieces));
    for signature in [fixed, random] {
        assert!(key.verifying_key().multipart_verify(&pieces, &signature).is_ok());
        assert!(key.verifying_key().multipart_verify(&pieces[..2], &signature).is_err());
        assert!(key.verifying_key().prepare().verify(DATA, &signature).is_ok());
        assert!(Keypair::verifying_key(&key).verify(DATA, &signature).is_ok());
        assert!(key.verifying_key().verify(&DATA[1..], &signature).is_err());
    }
}

fn digests_are_streamed<S: Suite>() {
    let rng = &mut seeded(20);
    let key = SecretKey::<S, Signing>::generate(rng);
    let feed = |hasher: &mut Sha512| DATA.chunks(2).for_each(|chunk| hasher.update(chunk));
    let (fixed, random): (Signature<S>, _) =
        (key.sign_digest(feed), key.sign_digest_with_rng(rng, feed));
    let message = Message::prehashed(HashAlgorithm::Sha512, &Sha512::digest(DATA)).unwrap();
    assert_eq!(fixed, key.sign_message(message));
    assert_ne!(fixed, random);
    let verify = |signature, extra: &[u8]| {
        key.verifying_key().verify_digest(
            |hasher: &mut Sha512| {
                hasher.update([DATA, extra].concat());
                Ok(())
            },
            signature,
        )
    };
    assert!(verify(&fixed, b"").is_ok() && verify(&random, b"").is_ok());
    assert!(verify(&fixed, b"!").is_err());
}

#[test]
fn each_hasher_knows_its_algorithm() {
    fn check<D: Prehash>(algorithm: HashAlgorithm) {
        let digest = D::digest(DATA);
        let messages = [
            Message::from_digest(D::new_with_prefix(DATA)),
            Message::prehashed(algorithm, &digest).unwrap(),
        ];
        let [streamed, given] = messages.map(hash_to_group::<jq255s::Suite>);
        assert_eq!(streamed, given);
        let short = DecodeError::WrongLength { expected: digest.len(), found: digest.len() - 1 };
        assert_eq!(Message::prehashed(algorithm, &digest[1..]).err(), Some(short.into()));
    }
    check::<sha2::Sha224>(HashAlgorithm::Sha224);
    check::<sha2::Sha256>(HashAlgorithm::Sha256);
    check::<sha2::Sha384>(HashAlgorithm::Sha384);
    check::<sha2::Sha512>(HashAlgorithm::Sha512);
    check::<sha2::Sha512_224>(HashAlgorithm::Sha512_224);
    check::<sha2::Sha512_256>(HashAlgorithm::Sha512_256);
    check::<sha3::Sha3_224>(HashAlgorithm::Sha3_224);
    check::<sha3::Sha3_256>(HashAlgorithm::Sha3_256);
    check::<sha3::Sha3_384>(HashAlgorithm::Sha3_384);
    check::<sha3::Sha3_512>(HashAlgorithm::Sha3_512);
    check::<Blake2s256>(HashAlgorithm::Blake2s);
    check::<Blake2b512>(HashAlgorithm::Blake2b);
}

#[test]
fn a_signature_has_the_standard_encoding_trait() {
    let signature = jq255s::SigningKey::generate(&mut seeded(21)).sign_message(Message::raw(DATA));
    assert_eq!(SignatureEncoding::to_bytes(&signature), signature.to_bytes());
}

#[test]
fn the_default_message_is_what_a_signer_signs() {
    let key = jq255s::SigningKey::from_seed(&[1; 32]);
    let (public, signature) = ([key.verifying_key()], [key.sign(DATA)]);
    let verify =
        |message| jq255s::VerifyingKey::verify_batch(&public, &[message], &signature, &mut [false]);
    assert!(verify(jq255s::default_message(DATA)).is_ok() && verify(Message::raw(DATA)).is_err());

    let key = do255s::SigningKey::from_seed(&[1; 32]);
    assert_eq!(key.sign_message(do255s::default_message(DATA)), key.sign(DATA));
}

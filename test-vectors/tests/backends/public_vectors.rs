//! Every section of the four public vector files.

use blake2::{Blake2s256, Digest};
use doubleodd_field::Backend;
use doubleodd_group::DecodeError;
use doubleodd_schemes::generic::{Point, Scalar, SecretKey, Signing, Suite, hash_to_group};
use doubleodd_schemes::{HashAlgorithm, Message};
use doubleodd_test_vectors::public::Sections;
use shake::Shake256;
use shake::digest::ExtendableOutput;

use crate::own_vectors::{check_exchange, check_product};

on_every_backend!(suites: every_section);

fn every_section<S: Suite>() {
    let Some(mut sections) = Sections::read(S::NAME) else { return };
    codec::<S>(&mut sections);
    arithmetic::<S>(&mut sections);
    monte_carlo::<S>(&mut sections);
    hashing::<S>(&mut sections);
    keys::<S>(&mut sections);
    assert_eq!(sections.headings(), [""; 0], "a section was not tested");
}

fn codec<S: Suite>(sections: &mut Sections) {
    for case in sections.take("can all be decoded", 1) {
        assert_eq!(case.decoded::<Point<S>>(0).to_bytes(), case.block(0));
    }
    let refusals =
        [("out of range", DecodeError::NonCanonical), ("no point", DecodeError::NotInGroup)];
    for (words, cause) in refusals {
        for case in sections.take(words, 1) {
            assert_eq!(Point::<S>::try_from(&case.bytes(0)[..]), Err(cause));
        }
    }
}

fn arithmetic<S: Suite>(sections: &mut Sections) {
    for case in sections.take("Point addition", 6) {
        let (p, q): (Point<S>, Point<S>) = (case.decoded(0), case.decoded(1));
        let results = [p + q, p.double(), p.double() + q, (p + q).double()];
        assert_eq!(results.map(|point| point.to_bytes()), [2, 3, 4, 5].map(|i| case.block(i)));
    }
    sections.take("Point multiplication", 3).iter().for_each(check_product::<S>);
}

fn monte_carlo<S: Suite>(sections: &mut Sections) {
    let is_slow =
        ["bigint", "portable32", "wasm", "avx2-model", "ifma-model"].contains(&S::Backend::name());
    let checkpoints = sections.take("Monte-Carlo", 1);
    let mut point = Point::<S>::generator().double_n(120);
    assert_eq!(point.to_bytes(), checkpoints[0].block(0));
    for checkpoint in &checkpoints[1..if is_slow { 2 } else { checkpoints.len() }] {
        for _ in 0..1000 {
            point *= Scalar::<S>::from_bytes_reduced(&point.to_bytes());
        }
        assert_eq!(point.to_bytes(), checkpoint.block(0));
    }
}

fn hashing<S: Suite>(sections: &mut Sections) {
    for case in sections.take("Map-to-curve", 2) {
        assert_eq!(Point::<S>::map_to_group(&case.block(0)).to_bytes(), case.block(1));
    }
    for (case, length) in sections.take("raw data", 1).iter().zip(0..) {
        let data = Vec::from_iter(0..length);
        assert_eq!(hash_to_group::<S>(Message::raw(&data)).to_bytes(), case.block(0));
    }
    if S::NAME.starts_with("jq") {
        for (case, byte) in sections.take("pre-hashed", 1).iter().zip(0..) {
            let message = Message::from_digest(Blake2s256::new_with_prefix([byte]));
            assert_eq!(hash_to_group::<S>(message).to_bytes(), case.block(0));
        }
    }
}

/// A generator that gives one block.
struct Source([u8; 32]);

impl rand_core::TryRng for Source {
    type Error = std::convert::Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        unreachable!("key generation reads 32 bytes")
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        unreachable!("key generation reads 32 bytes")
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        bytes.copy_from_slice(&self.0);
        Ok(())
    }
}

impl rand_core::TryCryptoRng for Source {}

fn keys<S: Suite>(sections: &mut Sections) {
    for (case, byte) in sections.take("Keygen", 2).iter().zip(0..) {
        let mut source = Source([0; 32]);
        Shake256::digest_xof([byte], &mut source.0);
        let key = SecretKey::<S, Signing>::generate(&mut source);
        assert_eq!([key.to_bytes(), key.verifying_key().to_bytes()], [0, 1].map(|i| case.block(i)));
    }
    for case in sections.take("ECDH", 5) {
        check_exchange::<S>(&case.decoded(0), case.block(1), true, case.block(2));
        check_exchange::<S>(&case.decoded(0), case.block(3), false, case.block(4));
    }
    let algorithm =
        if S::NAME.starts_with("jq") { HashAlgorithm::Blake2s } else { HashAlgorithm::Sha3_256 };
    for case in sections.take("Signature", 5) {
        let key: SecretKey<S, Signing> = case.decoded(0);
        let message = Message::prehashed(algorithm, &case.bytes(3)).unwrap();
        assert_eq!(key.verifying_key(), case.decoded(1));
        assert_eq!(key.sign_message_with_seed(message, &case.bytes(2)), case.decoded(4));
        assert_eq!(key.verifying_key().verify_message(message, &case.decoded(4)), Ok(()));
        assert!(key.verifying_key().verify_message(Message::raw(&[]), &case.decoded(4)).is_err());
    }
}

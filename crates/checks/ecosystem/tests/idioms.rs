//! What code written for Ristretto expects.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};

use doubleodd_group::{CompressedPoint, DecodeError, PointTable};
use doubleodd_schemes::generic::{Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite};
use doubleodd_schemes::{Error, Message};
use doubleodd_test_vectors::{random_bytes, seeded};
use sha2::{Digest, Sha256, Sha512};

on_every_suite!(hashing, sums_over_iterators, the_wire_type, scalars_and_tables, keys);

/// RFC 9380, section 5.3.1, for 64 bytes of SHA-256.
fn expand_message_xmd(message: &[u8], tag: &[u8]) -> [u8; 64] {
    let hash =
        |parts: &[&[u8]]| Sha256::digest([&parts.concat(), tag, &[tag.len() as u8]].concat());
    let start = hash(&[&[0; 64], message, &[0, 64, 0]]);
    let first = hash(&[&start, &[1]]);
    let mixed = Vec::from_iter(start.iter().zip(first).map(|(a, b)| a ^ b));
    [first, hash(&[&mixed, &[2]])].concat().try_into().unwrap()
}

fn hashing<S: Suite>() {
    let digest: [u8; 64] = Sha512::digest(b"input").into();
    let tagged = expand_message_xmd(b"input", b"tag");
    let halves = <[u8]>::as_chunks(&digest).0.iter().map(Point::<S>::map_to_group);
    let points = [
        Point::<S>::from_uniform_bytes(&digest),
        Point::<S>::hash_from_bytes::<Sha512>(b"input"),
        Point::<S>::from_hash(Sha512::new_with_prefix(b"in").chain_update(b"put")),
    ];
    assert_eq!(points, [halves.sum(); 3]);
    let scalars = [
        Scalar::<S>::hash_from_bytes::<Sha512>(b"input"),
        Scalar::<S>::from_hash(Sha512::new_with_prefix(b"input")),
    ];
    assert_eq!(scalars, [Scalar::<S>::from_bytes_reduced(&digest); 2]);

    let points = [b"tag", &b""[..]].map(|tag| Point::<S>::hash_with_tag::<Sha256>(b"input", tag));
    assert_eq!(points, [Some(Point::<S>::from_uniform_bytes(&tagged)), None]);
    let scalars = [b"tag", &b""[..]].map(|tag| Scalar::<S>::hash_with_tag::<Sha256>(b"input", tag));
    assert_eq!(scalars, [Some(Scalar::<S>::from_bytes_reduced(&tagged)), None]);
    assert!(Point::<S>::hash_with_tag::<Sha512>(b"input", &[7; 300]).is_some());
}

fn sums_over_iterators<S: Suite>() {
    let rng = &mut seeded(30);
    let all = Vec::from_iter((0..100).map(|_| (Scalar::<S>::random(rng), Point::<S>::random(rng))));
    for length in [0, 1, 23, 24, 25, 48, 100] {
        let terms = &all[..length];
        let sums = [
            Point::<S>::sum_of_products(terms),
            Point::<S>::sum_of_products(terms.to_vec()),
            Point::<S>::sum_of_products(terms.iter().map(|(k, p)| (k, p))),
            Point::<S>::sum_of_products_vartime(terms),
            Point::<S>::sum_of_products_vartime(
                terms.iter().map(|(k, p)| (*k, p)).filter(|_| true),
            ),
            Point::<S>::try_sum_of_products_vartime(terms.iter().map(|(k, p)| (k, Some(*p))))
                .unwrap(),
        ];
        assert_eq!(sums, [terms.iter().map(|(k, p)| k * p).sum(); 6]);
    }
    for missing in [0, 50, 99] {
        let terms = all.iter().enumerate().map(|(i, (k, p))| (k, (i != missing).then_some(*p)));
        assert_eq!(Point::<S>::try_sum_of_products_vartime(terms), None);
    }
}

fn the_wire_type<S: Suite>() {
    let rng = &mut seeded(31);
    let points = [(); 8].map(|()| Point::<S>::random(rng));
    let compressed = points.map(|point| point.compress());
    assert_eq!(
        compressed.map(|wire| wire.decompress().unwrap().to_bytes()),
        points.map(|p| p.to_bytes())
    );
    let sorted = BTreeSet::from(compressed).into_iter().map(|wire| wire.to_bytes());
    assert!(sorted.eq(BTreeSet::from(points.map(|point| point.to_bytes()))));
    assert_eq!(HashSet::<_>::from_iter([compressed, compressed].concat()).len(), 8);

    let [invalid, neutral, _] =
        [CompressedPoint::from_bytes(&[0xff; 32]), Default::default(), compressed[0]];
    assert!(invalid.decompress().is_none() && neutral == Point::<S>::IDENTITY.compress());
    assert_eq!("ff".repeat(32).parse(), Ok(invalid));
    let short = DecodeError::WrongLength { expected: 32, found: 31 };
    assert_eq!([[0; 31][..].try_into(), Ok(invalid)][0], Err(short));
}

fn scalars_and_tables<S: Suite>() {
    let rng = &mut seeded(32);
    let scalars = Vec::from_iter(
        (0..130).map(|i| if i % 9 == 0 { Scalar::<S>::ZERO } else { Scalar::<S>::random(rng) }),
    );
    for length in [0, 1, 2, 64, 65, 130] {
        let mut inverses = scalars[..length].to_vec();
        Scalar::<S>::invert_batch_in_place(&mut inverses);
        assert!(
            inverses.into_iter().eq(scalars[..length].iter().map(|k| k.invert().unwrap_or(*k)))
        );
    }
    let word = Scalar::<S>::from(u64::MAX);
    assert_eq!(Scalar::<S>::from_u128(u128::MAX), word * word + word.double());

    let (k, point) = (scalars[1], Point::<S>::random(rng));
    let table = PointTable::new(&point);
    #[allow(clippy::op_ref, reason = "the forms on references are what is tested")]
    let products = [&table * &k, &table * k, &k * &table, table.mul(&k)];
    assert_eq!(products, [point * k; 4]);
    // Equal values hash alike, whatever their coordinates.
    assert_eq!(HashSet::from([point, point.double() - point, -point]).len(), 2);
    let hasher = RandomState::new();
    assert_ne!(hasher.hash_one(point), hasher.hash_one(-point));
    assert_eq!(HashSet::from([k, k.double() - k, -k]).len(), 2);
}

struct Broken;

impl rand_core::TryCryptoRng for Broken {}

impl rand_core::TryRng for Broken {
    type Error = std::fmt::Error;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        Err(std::fmt::Error)
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        Err(std::fmt::Error)
    }

    fn try_fill_bytes(&mut self, _: &mut [u8]) -> Result<(), Self::Error> {
        Err(std::fmt::Error)
    }
}

fn keys<S: Suite>() {
    let key = SecretKey::<S, Signing>::generate(&mut seeded(33));
    assert_eq!(SecretKey::try_generate(&mut seeded(33)), Ok(key.clone()));
    assert_eq!(SecretKey::<S, Signing>::try_generate(&mut Broken), Err(std::fmt::Error));

    let public = key.verifying_key();
    assert_eq!(PublicKey::try_from(public.to_point().double() - public.to_point()), Ok(public));
    assert_eq!(PublicKey::<S, Signing>::try_from(Point::<S>::IDENTITY), Err(Error::NeutralKey));
    let signatures = [b"a", b"b", b"a"].map(|data| key.sign_message(Message::raw(data)));
    assert_eq!(HashSet::from(signatures).len(), 2);

    let rng = &mut seeded(34);
    let parties = [(); 5].map(|()| SecretKey::<S, Exchange>::from_seed(&random_bytes(rng)));
    let peers = parties.each_ref().map(SecretKey::public_key);
    let sorted = BTreeSet::from(peers).into_iter().map(|peer| peer.to_bytes());
    assert!(sorted.eq(BTreeSet::from(peers.map(|peer| peer.to_bytes()))));
    let by_bytes = parties[1].diffie_hellman(peers[0].as_bytes()).unwrap();
    assert_eq!(parties[0].diffie_hellman_with(&peers[1]).as_bytes(), by_bytes.as_bytes());
}

/// Each of these relies on there being one impl to choose from, or on a coercion.
#[test]
fn inference_is_as_it_was() {
    use do255e::subtle::ConstantTimeEq;
    use doubleodd_schemes::jq255e::VerifyingKey;

    let (seven, point) = (do255e::Scalar::from(7), do255e::Point::GENERATOR);
    let sum = point + doubleodd_group::Point::identity();
    let (points, scalars) = (Vec::from([sum]), Vec::from([seven]));
    let by_vectors = do255e::Point::multiscalar_mul_vartime(&points, &scalars).unwrap();
    assert!(bool::from(by_vectors.ct_eq(&do255e::Point::mul_base(&7.into()))));
    let bytes = do255e::jq::Point::from(point).to_bytes();
    assert!(VerifyingKey::try_from(bytes.as_ref()).is_ok());
}

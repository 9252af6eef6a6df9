//! Each public type has the traits that it declares. A derived one can compile, and yet apply to no real type.

use std::collections::{BTreeSet, HashSet};
use std::fmt::{Debug, Display, LowerHex};
use std::hash::Hash;

use doubleodd_group::{MultiscalarTable, PointTable};
use doubleodd_schemes::generic::{
    BatchVerifier, EphemeralKey, Exchange, Point, Scalar, SecretKey, Signing, Suite,
};
use doubleodd_schemes::{DecodeError, Error, HashAlgorithm, Message, lighter};
use doubleodd_test_vectors::seeded;

on_every_suite!(of_a_suite);

fn shown<T: Debug + Send + Sync + Unpin>(value: &T) -> String {
    format!("{value:?}")
}

fn cloned<T: Clone + Debug + Send + Sync + Unpin>(value: &T) -> T {
    assert_eq!(shown(&value.clone()), shown(value));
    value.clone()
}

fn plain<T: Copy + Debug + Eq + Hash + Send + Sync + Unpin>(value: T) {
    assert_eq!(HashSet::from([value, cloned(&value)]).len(), 1);
}

fn encoded<T: Copy + Debug + Display + LowerHex + Eq + Hash + Send + Sync + Unpin>(value: T) {
    plain(value);
    assert_eq!(format!("{value:x}"), value.to_string());
}

fn ordered<T: Copy + Debug + Display + LowerHex + Ord + Hash + Send + Sync + Unpin>(
    values: [T; 2],
) {
    encoded(values[0]);
    assert!(BTreeSet::from(values).iter().map(T::to_string).is_sorted());
}

fn of_a_suite<S: Suite>() {
    // Generic code cannot tell that these are `Unpin`.
    fn copy<T: Clone + Debug + Send + Sync>(value: &T) -> T {
        assert_eq!(format!("{:?}", value.clone()), format!("{value:?}"));
        value.clone()
    }
    let (key, message) = (SecretKey::<S, Signing>::from_seed(&[1; 32]), Message::raw(b"data"));
    let (public, signature) = (copy(&key).verifying_key(), key.sign_message(copy(&message)));
    assert_eq!(copy(&public.prepare()).verify_message(message, &copy(&signature)), Ok(()));
    let mut batch = BatchVerifier::default();
    batch.push(copy(&public).as_bytes(), message, &signature);
    assert_eq!(copy(&batch).verdicts(), [true]);

    let (point, party) = (copy(&public.to_point()), SecretKey::<S, Exchange>::from_seed(&[1; 32]));
    assert_eq!(copy(&party).public_key(), copy(&party.public_key()));
    assert_eq!(copy(&PointTable::new(&point)).mul(&copy(&Scalar::<S>::ONE)), point);
    assert_eq!(copy(&MultiscalarTable::new(&[point])).mul_vartime(&[Scalar::<S>::ONE]), Ok(point));
    assert_eq!(
        copy(&point.compress()).decompress().map(|p| p.with_backend()),
        Some::<Point<S>>(point)
    );
    assert!(
        format!("{:?}", EphemeralKey::<S>::generate(&mut seeded(1))).starts_with("EphemeralKey")
    );
}

#[test]
fn of_the_concrete_types() {
    let keys = [1, 2].map(|byte| doubleodd_schemes::jq255e::SigningKey::from_seed(&[byte; 32]));
    ordered(keys.each_ref().map(|key| key.verifying_key()));
    ordered(keys.each_ref().map(|key| key.verifying_key().to_point().compress()));
    encoded(keys[0].sign_message(Message::raw(b"")));
    encoded(do255e::Point::GENERATOR);
    encoded(do255e::Scalar::ONE);
    cloned(&keys[0].verifying_key().prepare());
    plain(Error::Decode(DecodeError::NonCanonical));
    plain(HashAlgorithm::Sha256);
    plain(do255e::LengthMismatch);
    plain(doubleodd_group::InvalidGroup::WrongOrder);
    plain(ecgfp5::Affine::from_point(&ecgfp5::Point::GENERATOR));
}

#[test]
fn of_lighter() {
    let keys = [1, 2].map(|seed| lighter::SigningKey::generate(&mut seeded(seed)));
    let (public, hash) =
        (keys[0].verifying_key(), lighter::MessageHash::from_elements_reduced(&[1]));
    let signature = cloned(&keys[0]).sign_hash(&hash);
    ordered(keys.each_ref().map(|key| key.verifying_key()));
    encoded(hash);
    encoded(signature);
    assert_eq!(cloned(&public.prepare()).verify_hash(&hash, &signature), Ok(()));
    assert_eq!(
        (<[u8; 80]>::from(signature), *public.as_bytes()),
        (signature.to_bytes(), public.to_bytes())
    );
    assert_eq!(public.to_point().try_into(), Ok(public));
    assert_eq!(lighter::VerifyingKey::try_from(lighter::Point::IDENTITY), Err(Error::NeutralKey));
}

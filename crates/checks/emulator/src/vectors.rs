//! The vectors of `data/`, one line at a time. `README.md` there gives their format.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signature, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::{HashAlgorithm, Message, do255e, do255s, jq255e, jq255s};

/// Whether a line, after the name of its suite, is what this build computes.
pub fn holds(line: &str) -> bool {
    let outcome = match &Vec::from_iter(line.split(' '))[..] {
        ["do255e", case @ ..] => check::<do255e::Suite>(case),
        ["do255s", case @ ..] => check::<do255s::Suite>(case),
        ["jq255e", case @ ..] => check::<jq255e::Suite>(case),
        ["jq255s", case @ ..] => check::<jq255s::Suite>(case),
        ["ecgfp5", case @ ..] => check_ecgfp5(case),
        _ => None,
    };
    outcome == Some(true)
}

fn bytes(field: &str) -> Vec<u8> {
    base16ct::lower::decode_vec(field.trim_start_matches('-')).expect("the field is hexadecimal")
}

fn read<T: for<'a> TryFrom<&'a [u8]>>(field: &str) -> Option<T> {
    T::try_from(&bytes(field)).ok()
}

fn message<'a>(algorithm: &str, data: &'a [u8]) -> Option<Message<'a>> {
    use HashAlgorithm::*;
    let known = [Sha224, Sha256, Sha384, Sha512, Sha512_224, Sha512_256, Blake2s, Blake2b, Blake3];
    let named =
        |known: &_| alloc::format!("{known:?}").to_lowercase().replace('_', "") == algorithm;
    match known.into_iter().chain([Sha3_224, Sha3_256, Sha3_384, Sha3_512]).find(named) {
        Some(algorithm) => Message::prehashed(algorithm, data).ok(),
        None => Some(Message::raw(data)),
    }
}

/// The product by the methods for many points. Only the first two terms count.
fn in_bulk<S: Suite>(p: Point<S>, k: Scalar<S>) -> Option<[Point<S>; 4]> {
    let (mut points, mut scalars) = (vec![p; 100], vec![Scalar::<S>::ZERO; 100]);
    (scalars[0], scalars[1]) = (k.double(), -k);
    let [secret, few, many] = [
        Point::<S>::multiscalar_mul(&points[..17], &scalars[..17]).ok()?,
        Point::<S>::multiscalar_mul_vartime(&points[..30], &scalars[..30]).ok()?,
        Point::<S>::multiscalar_mul_vartime(&points, &scalars).ok()?,
    ];
    Point::<S>::mul_batch(&[p; 2], &scalars[..2], &mut points[..2]).ok()?;
    Some([secret, few, many, points[0] + points[1]])
}

fn check<S: Suite>(case: &[&str]) -> Option<bool> {
    let is = |point: Point<S>, field: &str| point.to_bytes()[..] == bytes(field);
    let reduced = |field: &str| Scalar::<S>::from_bytes_reduced(&bytes(field));
    Some(match *case {
        ["decode", verdict, encoding] => {
            let (block, mut batch) =
                (read::<[u8; 32]>(encoding)?, [Point::<S>::from_bytes(&[0; 32]); 2]);
            Point::<S>::from_bytes_batch(&[block; 2], &mut batch).ok()?;
            let found = [read::<Point<S>>(encoding), batch[1].into_option()];
            found.map(|point| point.map(|point| point.to_bytes()))
                == [(verdict == "valid").then_some(block); 2]
        }
        ["scalar", verdict, encoding] => {
            read::<Scalar<S>>(encoding).is_some() == (verdict == "valid")
        }
        ["reduce", data, scalar] => {
            let (k, one) = (reduced(data), Scalar::<S>::ONE);
            k == read(scalar)? && k.invert().into_option().is_none_or(|inverse| k * inverse == one)
        }
        ["map", f, p] => is(Point::<S>::map_to_group(&read(f)?), p),
        ["add", p, q, sum] => is(read::<Point<S>>(p)? + read::<Point<S>>(q)?, sum),
        ["double", p, n, result] => is(read::<Point<S>>(p)?.double_n(n.parse().ok()?), result),
        ["mul", p, k, product] => is(read::<Point<S>>(p)? * reduced(k), product),
        ["bulk", p, k, product] => {
            in_bulk::<S>(read(p)?, reduced(k))?.into_iter().all(|p| is(p, product))
        }
        ["mul-base", k, product] => is(Point::<S>::mul_base(&reduced(k)), product),
        ["sign", secret, public, seed, hash, data, signature] => {
            let (key, data) = (read::<SecretKey<S, Signing>>(secret)?, bytes(data));
            let signed = key.sign_message_with_seed(message(hash, &data)?, &bytes(seed));
            key.verifying_key() == read(public)? && signed == read(signature)?
        }
        ["seed", seed, signing, exchange] => {
            SecretKey::<S, Signing>::from_seed(&read(seed)?) == read(signing)?
                && SecretKey::<S, Exchange>::from_seed(&read(seed)?) == read(exchange)?
        }
        ["verify", verdict, public, data, signature] => {
            let claim = read::<PublicKey<S, Signing>>(public).zip(read::<Signature<S>>(signature));
            let verify = |(key, signature): (PublicKey<S, _>, _)| {
                key.verify_message(Message::raw(&bytes(data)), &signature).is_ok()
            };
            claim.is_some_and(verify) == (verdict == "valid")
        }
        ["hash", hash, data, p] => is(hash_to_group::<S>(message(hash, &bytes(data))?), p),
        ["exchange", secret, peer, verdict, shared] => {
            let key = read::<SecretKey<S, Exchange>>(secret)?;
            let (secret, is_good) = key.diffie_hellman_with_implicit_rejection(&read(peer)?);
            secret.as_bytes()[..] == bytes(shared) && bool::from(is_good) == (verdict == "good")
        }
        _ => return None,
    })
}

fn check_ecgfp5(case: &[&str]) -> Option<bool> {
    use doubleodd_schemes::lighter::{MessageHash, Point, Scalar, SigningKey};
    Some(match *case {
        ["decode", verdict, encoding] => {
            read::<Point>(encoding).map(|point| point.to_bytes())
                == read(encoding).filter(|_| verdict == "valid")
        }
        ["scalar", verdict, encoding] => read::<Scalar>(encoding).is_some() == (verdict == "valid"),
        ["reduce", data, scalar] => Scalar::from_bytes_reduced(&bytes(data)) == read(scalar)?,
        ["add", p, q, sum] => read::<Point>(p)? + read::<Point>(q)? == read(sum)?,
        ["mul", p, k, result] => read::<Point>(p)? * read::<Scalar>(k)? == read(result)?,
        ["bulk", p, k, result] => {
            let (p, k, mut scalars) = (read(p)?, read::<Scalar>(k)?, [Scalar::ZERO; 30]);
            (scalars[0], scalars[1]) = (k.double(), -k);
            let secret = Point::multiscalar_mul(&[p; 3], &scalars[..3]);
            [secret, Point::multiscalar_mul_vartime(&[p; 30], &scalars)] == [Ok(read(result)?); 2]
        }
        ["map", f, result] => Point::map_to_group(&read(f)?) == read(result)?,
        ["hash-with-tag", data, tag, result] => {
            Point::hash_with_tag::<sha2::Sha256>(&bytes(data), &bytes(tag))? == read(result)?
        }
        ["mul-base", k, result] => Point::mul_base(&read(k)?) == read(result)?,
        ["hash", elements, hash] => {
            let elements = Vec::from_iter(
                bytes(elements).as_chunks().0.iter().copied().map(u64::from_le_bytes),
            );
            MessageHash::from_elements(&elements) == Ok(read(hash)?)
        }
        ["sign", secret, public, hash, signature] => {
            let (key, hash, signature) =
                (read::<SigningKey>(secret)?, read(hash)?, read(signature)?);
            key.verifying_key() == read(public)?
                && key.sign_hash(&hash) == signature
                && key.verifying_key().verify_hash(&hash, &signature).is_ok()
        }
        _ => return None,
    })
}

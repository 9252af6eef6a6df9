//! ecGFp5 and Lighter's signatures: ours, and those of `goldilocks-crypto`.

use doubleodd_group::Curve;
use doubleodd_schemes::lighter::{MessageHash, SigningKey, SigningKeyOn, VerifyingKeyOn};
use ecgfp5::backend::{Auto, Avx2, Backend};
use ecgfp5::{Affine, EcGFp5, PointOn, Scalar, Weierstrass};
use goldilocks_crypto as peer;
use rand_chacha::ChaCha8Rng;
use rand_core::Rng;

use crate::{BATCH, Registry, TERMS, Workload, several};

pub fn register(all: &mut Vec<Workload>) {
    ours::<Auto>(all, "ecgfp5");
    ours::<Avx2>(all, "ecgfp5 avx2");
    #[cfg(feature = "pinned")]
    ours::<ecgfp5::backend::Adx>(all, "ecgfp5 adx");
    #[cfg(feature = "pinned")]
    ours::<ecgfp5::backend::Portable>(all, "ecgfp5 portable");
    let on = &mut Registry { all, implementation: "ecgfp5".into() };
    on.single("poseidon2", hash, |hash| {
        MessageHash::from_elements(&[hash.to_bytes()[0].into(); 10])
    });
    let point = |rng: &mut ChaCha8Rng| ecgfp5::Point::random(rng);
    on.single("to_affine", point, Affine::from_point);
    on.single("from_affine", move |rng| Affine::from_point(&point(rng)).unwrap(), Affine::to_point);
    on.single("to_weierstrass", point, Weierstrass::from_point);
    on.single(
        "from_weierstrass",
        move |rng| Weierstrass::from_point(&point(rng)).unwrap(),
        Weierstrass::to_point,
    );
    theirs(&mut Registry { all, implementation: "goldilocks-crypto".into() });
}

fn hash(rng: &mut ChaCha8Rng) -> MessageHash {
    MessageHash::from_elements(&[rng.next_u32().into()]).unwrap()
}

/// A public key's bytes, a hash and its signature.
fn signed(rng: &mut ChaCha8Rng) -> ([u8; 40], [u8; 40], [u8; 80]) {
    let (key, hash) = (SigningKey::generate(rng), hash(rng));
    (key.verifying_key().to_bytes(), hash.to_bytes(), key.sign_hash(&hash).to_bytes())
}

fn ours<B: Backend<<EcGFp5 as Curve>::Prime>>(all: &mut Vec<Workload>, name: &str) {
    if !B::is_available() {
        return;
    }
    let on = &mut Registry { all, implementation: name.into() };
    let term = |rng: &mut ChaCha8Rng| (PointOn::<B>::random(rng), Scalar::random(rng));
    on.single("add", term, |(p, _)| p + p);
    on.single("mul", term, |(p, k)| p * k);
    on.single("mul_base", term, |(_, k)| PointOn::<B>::mul_base(k));
    on.single("encode", term, |(p, _)| p.to_bytes());
    on.single("decode", move |rng| term(rng).0.to_bytes(), PointOn::<B>::from_bytes);
    on.single("map", crate::bytes::<40>, PointOn::<B>::map_to_group);
    on.bulk("map_batch/256", 256, |rng| {
        let (inputs, mut points) =
            (several(256, rng, crate::bytes), vec![PointOn::<B>::IDENTITY; 256]);
        move || PointOn::map_to_group_batch(&inputs, &mut points)
    });
    for count in TERMS.into_iter().filter(|count| *count <= 64) {
        for (name, sum) in [
            ("multiscalar", PointOn::multiscalar_mul as fn(&_, &_) -> _),
            ("multiscalar_vartime", PointOn::multiscalar_mul_vartime),
        ] {
            on.bulk(&format!("{name}/{count}"), count, move |rng| {
                let (points, scalars): (Vec<_>, Vec<_>) =
                    several(count, rng, term).into_iter().unzip();
                move || sum(&points[..], &scalars[..])
            });
        }
    }
    on.bulk("mul_batch/64", BATCH, move |rng| {
        let (points, scalars): (Vec<_>, Vec<_>) = several(BATCH, rng, term).into_iter().unzip();
        let mut multiples = points.clone();
        move || PointOn::mul_batch(&points, &scalars, &mut multiples)
    });
    on.single(
        "sign",
        |rng| (SigningKeyOn::<B>::generate(rng), hash(rng)),
        |(key, hash)| key.sign_hash(hash),
    );
    on.single("verify", signed, |(key, hash, signature)| {
        let (hash, signature) =
            (MessageHash::from_bytes(hash).unwrap(), signature[..].try_into().unwrap());
        VerifyingKeyOn::<B>::from_bytes(key).unwrap().verify_hash(&hash, &signature).unwrap();
    });
    on.bulk("verify_prepared", 1, |rng| {
        let key = SigningKeyOn::<B>::generate(rng);
        let signed = Vec::from_iter(
            several(BATCH, rng, hash).into_iter().map(|hash| (hash, key.sign_hash(&hash))),
        );
        let (prepared, mut next) = (key.verifying_key().prepare(), 0);
        move || {
            next = (next + 1) % BATCH;
            prepared.verify_hash(&signed[next].0, &signed[next].1).unwrap()
        }
    });
    on.bulk("verify_batch/64", BATCH, |rng| {
        let items = several(BATCH, rng, signed);
        let keys = Vec::from_iter(
            items.iter().map(|item| VerifyingKeyOn::<B>::from_bytes(&item.0).unwrap()),
        );
        let hashes = Vec::from_iter(items.iter().map(|item| item.1[..].try_into().unwrap()));
        let signatures = Vec::from_iter(items.iter().map(|item| item.2[..].try_into().unwrap()));
        move || {
            VerifyingKeyOn::verify_batch(&keys, &hashes, &signatures, &mut [false; BATCH]).unwrap()
        }
    });
}

fn theirs(on: &mut Registry) {
    let scalar = |rng: &mut ChaCha8Rng| {
        peer::ScalarField::from_bytes_le(&Scalar::random(rng).to_bytes()).unwrap()
    };
    on.single(
        "mul",
        move |rng| (peer::Point::generator().mul(&scalar(rng)), scalar(rng)),
        |(p, k)| p.mul(k),
    );
    on.single(
        "sign",
        |rng| (SigningKey::generate(rng).to_bytes(), hash(rng).to_bytes()),
        |(key, hash)| peer::sign(key, hash).unwrap(),
    );
    on.single("verify", signed, |(key, hash, signature)| {
        assert!(peer::verify_signature(signature, hash, key).unwrap());
    });
}

//! This library, on each backend.

use doubleodd_field::{Backend, Prime};
use doubleodd_group::backend::Auto;
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::{GroupParameters, MapToGroup, MultiscalarTable, Point, PointTable, Scalar};
use doubleodd_schemes::generic::{
    BatchVerifier, Exchange, PublicKey, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::{self as schemes, Message};
use rand_chacha::ChaCha8Rng;
use subtle::CtOption;

use crate::{BATCH, MESSAGE, Registry, TERMS, Workload, several};

pub fn register(all: &mut Vec<Workload>) {
    curve::<do255s::Do255s>(all, 's');
    curve::<do255e::Do255e>(all, 'e');
    suite::<schemes::do255s::Suite>(all);
    suite::<schemes::do255e::Suite>(all);
    suite::<schemes::jq255s::Suite>(all);
    suite::<schemes::jq255e::Suite>(all);
}

fn curve<G: MapToGroup<Prime: Prime<Words = [u64; 4]>>>(all: &mut Vec<Workload>, letter: char) {
    group::<G, Xw, Auto>(all, format!("do255{letter}"));
    group::<G, Eu, Auto>(all, format!("jq255{letter}"));
    scalars::<G>(&mut Registry { all, implementation: format!("do255{letter}") });
    hashing::<G, Auto>(&mut Registry { all, implementation: format!("do255{letter}") });
    #[cfg(feature = "pinned")]
    pinned::<G>(all, letter);
}

fn scalars<G: GroupParameters>(on: &mut Registry) {
    let pair = |rng: &mut ChaCha8Rng| (Scalar::<G>::random(rng), Scalar::<G>::random(rng));
    on.single("scalar_add", pair, |(a, b)| a + b);
    on.single("scalar_mul", pair, |(a, b)| a * b);
    on.single("scalar_invert", pair, |(a, _)| a.invert());
    on.single("scalar_reduce", crate::bytes::<64>, |bytes| Scalar::<G>::from_bytes_reduced(bytes));
}

/// From 64 uniform bytes each, as the peers' rows are.
fn hashing<G: MapToGroup, B: Backend<G::Prime>>(on: &mut Registry) {
    if !B::is_available() {
        return;
    }
    on.single("from_uniform_bytes", crate::bytes::<64>, Point::<G, Xw, B>::from_uniform_bytes);
    on.bulk("from_uniform_bytes_batch/256", 256, |rng| {
        let (inputs, mut points) =
            (several(256, rng, crate::bytes), vec![Point::<G, Xw, B>::IDENTITY; 256]);
        move || Point::from_uniform_bytes_batch(&inputs, &mut points)
    });
    for count in [256, 100_000, 1_000_000] {
        on.bulk(&format!("hash_multiply_encode/{count}"), count, move |rng| {
            let (inputs, k) = (several(count, rng, crate::bytes), Scalar::random(rng));
            let [mut points, mut products] =
                [(); 2].map(|()| vec![Point::<G, Xw, B>::IDENTITY; count]);
            let mut encodings = vec![points[0].to_bytes(); count];
            move || {
                Point::from_uniform_bytes_batch(&inputs, &mut points)?;
                Point::scale_batch(&points, &k, &mut products)?;
                Point::to_bytes_batch(&products, &mut encodings)
            }
        });
    }
}

#[cfg(feature = "pinned")]
fn pinned<G: MapToGroup<Prime: Prime<Words = [u64; 4]>>>(all: &mut Vec<Workload>, letter: char) {
    use doubleodd_group::backend::{Adx, Avx2, Bigint, Ifma, Portable32, Portable64};
    use doubleodd_group::coordinates::{Chudnovsky, Extended, Fractional, Jacobian};

    group::<G, Xw, Ifma>(all, format!("do255{letter} ifma"));
    group::<G, Xw, Avx2>(all, format!("do255{letter} avx2"));
    hashing::<G, Avx2>(&mut Registry { all, implementation: format!("do255{letter} avx2") });
    group::<G, Xw, Adx>(all, format!("do255{letter} adx"));
    group::<G, Xw, Portable64>(all, format!("do255{letter} portable64"));
    group::<G, Xw, Portable32>(all, format!("do255{letter} portable32"));
    group::<G, Xw, Bigint>(all, format!("do255{letter} bigint"));

    // On one element at a time, so that only the coordinates differ.
    let mut on = Registry { all, implementation: format!("do255{letter}") };
    let term = term::<G, Xw, Adx>;
    on.single("coordinates/jacobian", term, |(p, k)| p.mul_with::<Jacobian>(k));
    on.single("coordinates/chudnovsky", term, |(p, k)| p.mul_with::<Chudnovsky>(k));
    on.single("coordinates/fractional", term, |(p, k)| p.mul_with::<Fractional>(k));
    on.single("coordinates/extended", term, |(p, k)| p.mul_with::<Extended>(k));
}

fn term<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    rng: &mut ChaCha8Rng,
) -> (Point<G, E, B>, Scalar<G>) {
    (Point::<G, E>::random(rng).with_backend(), Scalar::random(rng))
}

type Terms<G, E, B> = (Vec<Point<G, E, B>>, Vec<Scalar<G>>);

/// Distinct points in no special form, made cheaply.
fn terms<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    count: usize,
    rng: &mut ChaCha8Rng,
) -> Terms<G, E, B> {
    let (start, step) = (Point::random(rng), Point::random(rng));
    let points = std::iter::successors(Some(start), |point| Some(point + step));
    (points.take(count).collect(), several(count, rng, Scalar::random))
}

fn group<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    all: &mut Vec<Workload>,
    implementation: String,
) {
    if !B::is_available() {
        return;
    }
    let mut on = Registry { all, implementation };
    let term = term::<G, E, B>;
    on.single("add", term, |(p, _)| p + p);
    on.single("double", term, |(p, _)| p.double());
    on.single("mul", term, |(p, k)| p * k);
    on.single("mul_base", term, |(_, k)| Point::<G, E, B>::mul_base(k));
    on.single("mul_add_base_vartime", term, |(p, k)| p.mul_add_base_vartime(k, k));
    on.single("new_table", term, |(p, _)| PointTable::new(p));
    on.single("encode", term, |(p, _)| p.to_bytes());
    on.single("decode", move |rng| term(rng).0.to_bytes(), Point::<G, E, B>::from_bytes);

    for count in [2, 3, 4, 5, 6, 7, BATCH, 4096, 100_000] {
        on.bulk(&format!("mul_batch/{count}"), count, move |rng| {
            let (points, scalars) = terms::<G, E, B>(count, rng);
            let mut products = points.clone();
            move || Point::mul_batch(&points, &scalars, &mut products)
        });
        on.bulk(&format!("mul_base_batch/{count}"), count, move |rng| {
            let (mut products, scalars) = terms::<G, E, B>(count, rng);
            move || Point::mul_base_batch(&scalars, &mut products)
        });
        on.bulk(&format!("encode_batch/{count}"), count, move |rng| {
            let (points, _) = terms::<G, E, B>(count, rng);
            let mut encodings = vec![points[0].to_bytes(); count];
            move || Point::to_bytes_batch(&points, &mut encodings)
        });
        on.bulk(&format!("decode_batch/{count}"), count, move |rng| {
            let encodings = several(count, rng, |rng| term(rng).0.to_bytes());
            let mut points = vec![CtOption::new(term(rng).0, 0.into()); count];
            move || Point::from_bytes_batch(&encodings, &mut points)
        });
    }
    for count in TERMS {
        on.bulk(&format!("multiscalar_vartime/{count}"), count, move |rng| {
            let (points, scalars) = terms::<G, E, B>(count, rng);
            move || Point::multiscalar_mul_vartime(&points, &scalars)
        });
        if count <= 1024 {
            on.bulk(&format!("multiscalar/{count}"), count, move |rng| {
                let (points, scalars) = terms::<G, E, B>(count, rng);
                move || Point::multiscalar_mul(&points, &scalars)
            });
            on.bulk(&format!("multiscalar_table/{count}"), count, move |rng| {
                let (points, scalars) = terms::<G, E, B>(count, rng);
                let table = MultiscalarTable::new(&points);
                move || table.mul_vartime(&scalars)
            });
        }
    }
    for count in [16, 64, 1024] {
        // Every sum that the terms meet in is a doubling.
        on.bulk(&format!("multiscalar_vartime/{count} equal"), count, move |rng| {
            let (p, k) = term(rng);
            let (points, scalars) = (vec![p; count], vec![k; count]);
            move || Point::multiscalar_mul_vartime(&points, &scalars)
        });
        on.bulk(&format!("multiscalar_vartime/{count} opposite"), count, move |rng| {
            let (p, k) = term(rng);
            let (points, scalars) = ([-p, p].repeat(count / 2), vec![k; count]);
            move || Point::multiscalar_mul_vartime(&points, &scalars)
        });
        on.bulk(&format!("multiscalar_vartime/{count} neutral"), count, move |rng| {
            let points = vec![Point::<G, E, B>::IDENTITY; count];
            let scalars = several(count, rng, Scalar::random);
            move || Point::multiscalar_mul_vartime(&points, &scalars)
        });
    }

    #[cfg(feature = "rayon")]
    {
        let two_cores = || rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        for count in [4096, 100_000] {
            on.bulk(&format!("mul_batch/{count} on two cores"), count, move |rng| {
                let (pool, (points, scalars)) = (two_cores(), terms::<G, E, B>(count, rng));
                let mut products = points.clone();
                move || pool.install(|| Point::mul_batch(&points, &scalars, &mut products))
            });
        }
        for count in [100_000, 1_000_000] {
            on.bulk(&format!("multiscalar_vartime/{count} on two cores"), count, move |rng| {
                let (pool, (points, scalars)) = (two_cores(), terms::<G, E, B>(count, rng));
                move || pool.install(|| Point::multiscalar_mul_vartime(&points, &scalars))
            });
        }
    }
}

fn suite<S: Suite>(all: &mut Vec<Workload>) {
    let mut on = Registry { all, implementation: S::NAME.into() };
    let signed = |rng: &mut ChaCha8Rng| {
        let key = SecretKey::<S, Signing>::generate(rng);
        (key.verifying_key(), key.sign_message(Message::raw(MESSAGE)))
    };
    let pair = |rng: &mut ChaCha8Rng| {
        let [key, peer] = [(); 2].map(|()| SecretKey::<S, Exchange>::generate(rng));
        (key, peer.public_key().to_bytes())
    };
    on.single("sign", SecretKey::<S, Signing>::generate, |key| {
        key.sign_message(Message::raw(MESSAGE))
    });
    on.single("verify", signed, |(key, signature)| {
        key.verify_message(Message::raw(MESSAGE), signature).unwrap();
    });
    on.single("prepare", signed, |(key, _)| key.prepare());
    on.bulk("verify_prepared", 1, |rng| {
        let key = SecretKey::<S, Signing>::generate(rng);
        let prepared = key.verifying_key().prepare();
        let signatures =
            several(BATCH, rng, |rng| key.sign_message_with_rng(Message::raw(MESSAGE), rng));
        let mut next = 0;
        move || {
            next = (next + 1) % BATCH;
            prepared.verify_message(Message::raw(MESSAGE), &signatures[next]).unwrap()
        }
    });
    on.single("key_exchange", pair, |(key, peer)| key.diffie_hellman_with_implicit_rejection(peer));
    on.single("hash_to_group", crate::bytes::<32>, |data| hash_to_group::<S>(Message::raw(data)));
    for (kind, message) in [("", MESSAGE), (" forged", &MESSAGE[1..])] {
        for count in [3, 4, 7, 16, BATCH] {
            on.bulk(&format!("verify_batch/{count}{kind}"), count, move |rng| {
                let (keys, signatures): (Vec<_>, Vec<_>) =
                    several(count, rng, signed).into_iter().unzip();
                let (messages, mut verdicts) =
                    (vec![Message::raw(message); count], vec![false; count]);
                move || {
                    let outcome =
                        PublicKey::verify_batch(&keys, &messages, &signatures, &mut verdicts);
                    assert_eq!(outcome.is_ok(), message == MESSAGE);
                }
            });
        }
        for count in [4, 17, 1024, 10_000, 100_000] {
            on.bulk(&format!("batch_verifier/{count}{kind}"), count, move |rng| {
                let items = several(count, rng, signed);
                move || {
                    let mut batch = BatchVerifier::new();
                    for (key, signature) in &items {
                        batch.push(key.as_bytes(), Message::raw(message), signature);
                    }
                    assert_eq!(batch.verdicts().contains(&true), message == MESSAGE);
                }
            });
        }
    }
}

//! The operations on the two curves of 255 bits.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::ToString;
use core::hint::black_box;

use doubleodd_curve::ladder;
use doubleodd_field::internal::{Dispatch, MAX_LANES};
use doubleodd_field::{Backend, Field};
use doubleodd_group::coordinates::{Chudnovsky, Fractional, Jacobian};
use doubleodd_group::encoding::{Eu, Xw};
use doubleodd_group::{Curve, MultiscalarTable, PointTable};
use doubleodd_schemes::generic::{
    BatchVerifier, Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::{Message, do255e, do255s, jq255e, jq255s};
use subtle::{ConditionallyNegatable, ConstantTimeEq, CtOption};

use crate::list::{List, Reveals};
use crate::secrets::Secrets;

/// Only the stack check needs the operations that take no secret, and it runs on x86-64.
pub(crate) const WITH_PUBLIC_OPERATIONS: bool = cfg!(target_arch = "x86_64");
/// Enough to fill the lanes and leave one element over.
pub(crate) const BATCH: usize = MAX_LANES + 1;
/// Few enough for a constant-time multi-scalar multiplication to run on one lane.
const FEW: usize = 2;
/// Enough for it to be lane-parallel, with several inversions.
pub(crate) const TERMS: usize = if MAX_LANES > 1 { 17 } else { 3 };
/// More terms than any at which the method, or the number of its blocks on the stack, changes.
pub(crate) const SWEPT_TERMS: usize = 50;
/// One more signature than are checked together.
pub(crate) const SWEPT_SIGNATURES: usize = 17;

type PrimeE = <::do255e::Do255e as Curve>::Prime;
type PrimeS = <::do255s::Do255s as Curve>::Prime;

impl List {
    /// Every operation on points and keys.
    pub fn add_backend<B: Backend<PrimeE> + Backend<PrimeS>>(&mut self) {
        // The two suites of a curve share its multiplications, so one of each covers those.
        group::<do255s::Suite<B>>(self);
        group::<jq255e::Suite<B>>(self);
        suite::<do255e::Suite<B>>(self);
        suite::<do255s::Suite<B>>(self);
        suite::<jq255e::Suite<B>>(self);
        suite::<jq255s::Suite<B>>(self);
    }

    /// One operation that reaches all of a backend's field arithmetic.
    pub fn add_sample<B: Backend<PrimeS>>(&mut self) {
        begin::<do255s::Suite<B>>(self);
        self.add("sample", Secrets::take::<32>, |bytes| {
            let point = ::do255s::PointOn::<B>::map_to_group(bytes).double_n(3);
            ::do255s::PointOn::<B>::from_bytes(&(point - point.double()).to_bytes())
        });
    }

    /// What no backend affects.
    pub fn add_scalars(&mut self) {
        scalars::<do255e::Suite>(self);
        scalars::<do255s::Suite>(self);
        (self.prefix, self.reveals) = ("curve".into(), Reveals::Nothing);
        self.add("ladder", Secrets::take::<8>, |bytes| {
            let w = doubleodd_field_portable::Fp32::from_u64(u64::from_le_bytes(*bytes));
            (
                ladder::is_valid::<::do255s::Do255s, _>(w),
                ladder::multiply::<::do255s::Do255s, _>(w, bytes),
            )
        });
    }
}

fn begin<S: Suite>(list: &mut List) {
    let backend = if S::Backend::IS_AUTO { "auto" } else { S::Backend::name() };
    (list.prefix, list.reveals) = (format!("{backend} {}", S::NAME), Reveals::Nothing);
}

fn term_with_pairs<S: Suite, const PAIRS: bool>(
    secrets: &mut Secrets,
) -> ([Point<S>; 1], [Scalar<S>; 1]) {
    #[cfg(target_arch = "x86_64")]
    doubleodd_field_x86::testing::assume_512_bit_units(PAIRS);
    secrets.terms::<S, 1>()
}

fn group<S: Suite>(list: &mut List) {
    begin::<S>(list);
    let (one, batch) = (Secrets::terms::<S, 1>, Secrets::terms::<S, BATCH>);
    list.add("group law", Secrets::terms::<S, 2>, |([p, q], _)| {
        p.conditional_negate(p.ct_eq(q));
        ((*p + *q).double() - q.double_n(9), p.is_identity())
    });
    // IFMA has two ways to multiply one point, and each CPU would otherwise show only one.
    list.add("mul alone", term_with_pairs::<S, false>, |([p], [k])| *p * *k);
    if S::Backend::name() == "ifma" {
        list.add("mul as a pair", term_with_pairs::<S, true>, |([p], [k])| *p * *k);
    }
    list.add("mul_with Jacobian", one, |([p], [k])| p.mul_with::<Jacobian>(k));
    list.add("mul_with Chudnovsky", one, |([p], [k])| p.mul_with::<Chudnovsky>(k));
    list.add("mul_with Fractional", one, |([p], [k])| p.mul_with::<Fractional>(k));
    list.add(
        "convert",
        |secrets| doubleodd_group::Point::<S::Curve, Eu, S::Backend>::map_to_group(&secrets.take()),
        |point| doubleodd_group::Point::<S::Curve, Xw, S::Backend>::from(*point),
    );
    list.add("mul_base alone", one, |(_, [k])| Point::<S>::mul_base(k));
    list.add("random point", |secrets| secrets.clone(), Point::<S>::random);
    list.add("mul_batch", batch, |(p, k)| Point::<S>::mul_batch(&p.clone(), k, p));
    list.add("mul_base_batch", batch, |(p, k)| Point::<S>::mul_base_batch(k, p));
    list.add("multiscalar_mul of a few", Secrets::terms::<S, FEW>, |(p, k)| {
        Point::<S>::multiscalar_mul(p, k)
    });
    list.add("multiscalar_mul of many", Secrets::terms::<S, TERMS>, |(p, k)| {
        Point::<S>::multiscalar_mul(p, k)
    });
    list.add("sum_of_products", Secrets::terms::<S, 2>, |(p, k)| {
        Point::<S>::sum_of_products(k.iter().zip(&*p))
    });
    list.add("new table", one, |([p], _)| PointTable::new(p));
    list.add(
        "table",
        |secrets| (PointTable::new(&secrets.point::<S>()), secrets.terms::<S, BATCH>()),
        |(table, (p, k))| table.mul_batch(k, p),
    );

    if const { !WITH_PUBLIC_OPERATIONS } {
        return;
    }
    list.reveals = Reveals::Anything;
    list.add("mul_add_base_batch_vartime", batch, |(p, k)| {
        Point::<S>::mul_add_base_batch_vartime(&p.clone(), k, k, p)
    });
    let swept = Secrets::terms::<S, SWEPT_TERMS>;
    list.add("multiscalar_mul at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::<S>::multiscalar_mul(&p[..n], &k[..n]))
    });
    list.add("sum_of_products at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::<S>::sum_of_products(k[..n].iter().zip(&*p)))
    });
    list.add("multiscalar_mul_vartime at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::<S>::multiscalar_mul_vartime(&p[..n], &k[..n]))
    });
    list.add("sum_of_products_vartime at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::<S>::sum_of_products_vartime(k[..n].iter().zip(&*p)))
    });
}

pub(crate) fn at_each_length<T>(longest: usize, work: impl Fn(usize) -> T) {
    for length in 0..=longest {
        core::hint::black_box(work(length));
    }
}

fn suite<S: Suite>(list: &mut List) {
    begin::<S>(list);
    let encodings = |secrets: &mut Secrets| [(); BATCH].map(|()| secrets.take::<32>());
    let signer =
        |secrets: &mut Secrets| (SecretKey::<S, Signing>::generate(secrets), secrets.clone());
    let party =
        |secrets: &mut Secrets| (SecretKey::<S, Exchange>::generate(secrets), secrets.take());
    list.add("from_bytes alone", encodings, |bytes| Point::<S>::from_bytes(&bytes[0]));
    list.add("from_bytes_batch", encodings, |bytes| {
        let mut points = [CtOption::new(Point::<S>::IDENTITY, 0.into()); BATCH];
        (Point::<S>::from_bytes_batch(bytes, &mut points), points)
    });
    list.add("to_bytes", Secrets::terms::<S, BATCH>, |(points, _)| {
        let mut encodings = [points[0].to_bytes(); BATCH];
        (Point::<S>::to_bytes_batch(points, &mut encodings), encodings)
    });
    list.add("hash_to_group", encodings, |bytes| hash_to_group::<S>(Message::raw(&bytes[0])));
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
    list.add(
        "verify_batch at each length",
        |secrets| {
            let key = SecretKey::<S, Signing>::generate(secrets);
            let signatures = [key.sign_message(Message::raw(b"data")); SWEPT_SIGNATURES];
            let messages = [b"data", b"else"].map(|data| [Message::raw(data); SWEPT_SIGNATURES]);
            ([key.verifying_key(); SWEPT_SIGNATURES], messages, signatures)
        },
        |(keys, messages, signatures)| {
            for messages in messages {
                at_each_length(SWEPT_SIGNATURES, |n| {
                    let verdicts = &mut [false; SWEPT_SIGNATURES][..n];
                    PublicKey::verify_batch(&keys[..n], &messages[..n], &signatures[..n], verdicts)
                });
            }
        },
    );
    list.add(
        "verify from bytes, and under a prepared key",
        |secrets| {
            let key = SecretKey::<S, Signing>::generate(secrets);
            let (public, signature) =
                (key.verifying_key(), key.sign_message(Message::raw(b"data")));
            (public.to_bytes(), Box::new(public.prepare()), signature)
        },
        |(key, prepared, signature)| {
            let mut batch = BatchVerifier::new();
            for data in [b"data", b"else"].repeat(SWEPT_SIGNATURES) {
                batch.push(key, Message::raw(data), signature);
                black_box(batch.verdicts());
            }
            prepared.verify_message(Message::raw(b"data"), signature)
        },
    );
    list.add(
        "multiscalar table",
        |secrets| ([secrets.point::<S>(); 64], [secrets.scalar::<S>(); 64]),
        |(points, scalars)| {
            [2, 64].map(|n| MultiscalarTable::new(&points[..n]).mul_vartime(&scalars[..n]))
        },
    );
}

fn scalars<S: Suite>(list: &mut List)
where
    Scalar<S>: ff::PrimeField,
{
    (list.prefix, list.reveals) = (format!("scalars {}", S::NAME), Reveals::Nothing);
    let several = |secrets: &mut Secrets| [(); 3].map(|()| secrets.scalar::<S>());
    let key = SecretKey::<S, Signing>::generate;
    list.add("arithmetic", several, |[a, b, c]| {
        ((*a + *b) * *c - (-*a).square().double(), a.ct_eq(b))
    });
    list.add("bytes", Secrets::take::<32>, |bytes| {
        Scalar::<S>::from_bytes(bytes).map(|k| k.to_bytes())
    });
    list.add("reduce", Secrets::take::<70>, |bytes| Scalar::<S>::from_bytes_reduced(bytes));
    list.add("random", |secrets| secrets.clone(), Scalar::<S>::random);
    list.add("invert", several, |scalars| {
        let mut inverses = [scalars[0].invert(); 3];
        let outcome = Scalar::<S>::invert_batch(scalars, &mut inverses);
        Scalar::<S>::invert_batch_in_place(scalars);
        (outcome, inverses)
    });
    list.add("roots", several, |[a, b, _]| {
        (ff::Field::sqrt(a), ff::Field::sqrt_ratio(a, b), ff::PrimeField::is_odd(a))
    });
    list.add("key to binary", key, |key| {
        postcard::to_slice(key, &mut [0; 40]).map(|bytes| bytes[1])
    });

    list.reveals = Reveals::Validity;
    list.add(
        "key from bytes",
        |secrets| SecretKey::<S, Signing>::generate(secrets).to_bytes(),
        |bytes| SecretKey::<S, Signing>::from_bytes(bytes),
    );
    list.add("key to and from hexadecimal", key, |key| {
        use serde::de::value::{Error, StrDeserializer};
        use serde::{Deserialize, Serialize};
        let text = core::fmt::from_fn(|formatter| key.serialize(formatter)).to_string();
        SecretKey::<S, Signing>::deserialize(StrDeserializer::<Error>::new(&text)).expect("a key")
    });
}

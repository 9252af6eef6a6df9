//! Every operation of the library, on every backend that this CPU runs.

use std::convert::Infallible;
use std::hint::black_box;

use doubleodd_field::Backend;
use doubleodd_group::coordinates::{Chudnovsky, Jacobian};
use doubleodd_group::encoding::{Eu, Xw};
use doubleodd_group::{PointTable, backend};
use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_schemes::{Message, do255e, do255s, jq255e, jq255s};
use rand_core::{TryCryptoRng, TryRng};
use subtle::{ConditionallyNegatable, ConstantTimeEq, CtOption};

/// Enough to fill eight lanes and leave one element over.
const BATCH: usize = 9;

/// Only the stack check of a debug build needs those that take no secret, and they are slow to build.
const WITH_PUBLIC_OPERATIONS: bool = cfg!(debug_assertions);

/// The bytes that all the inputs of an operation come from. As a generator, it repeats them.
#[derive(Clone)]
pub struct Secrets {
    pub bytes: [u8; 1021],
    next: usize,
}

impl Secrets {
    pub fn new(bytes: [u8; 1021]) -> Self {
        Self { bytes, next: 0 }
    }

    pub fn take<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        let Ok(()) = self.try_fill_bytes(&mut bytes);
        bytes
    }

    fn scalar<S: Suite>(&mut self) -> Scalar<S> {
        Scalar::<S>::from_bytes_reduced(&self.take::<32>())
    }

    fn point<S: Suite>(&mut self) -> Point<S> {
        Point::<S>::map_to_group(&self.take())
    }

    fn terms<S: Suite, const N: usize>(&mut self) -> ([Point<S>; N], [Scalar<S>; N]) {
        ([(); N].map(|()| self.point::<S>()), [(); N].map(|()| self.scalar::<S>()))
    }
}

impl TryCryptoRng for Secrets {}

impl TryRng for Secrets {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(u32::from_le_bytes(self.take()))
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(u64::from_le_bytes(self.take()))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        for byte in bytes {
            *byte = self.bytes[self.next];
            self.next = (self.next + 1) % self.bytes.len();
        }
        Ok(())
    }
}

/// What the time of an operation may depend on.
#[derive(Clone, Copy, PartialEq)]
pub enum Reveals {
    Nothing,
    /// Whether the input is valid, which here it always is.
    Validity,
    Anything,
}

pub type Prepared = Box<dyn FnMut()>;

pub struct Operation {
    pub name: String,
    pub reveals: Reveals,
    /// Makes the inputs, and gives the work itself.
    pub prepare: Box<dyn Fn(Secrets) -> Prepared + Sync>,
}

/// Collects operations under a common prefix.
pub struct List {
    pub operations: Vec<Operation>,
    pub prefix: String,
    pub reveals: Reveals,
}

impl List {
    pub fn add<I: 'static, O: 'static>(
        &mut self,
        name: &str,
        inputs: fn(&mut Secrets) -> I,
        work: fn(&mut I) -> O,
    ) {
        let prepare = Box::new(move |mut secrets| -> Prepared {
            let mut inputs = inputs(&mut secrets);
            Box::new(move || drop(black_box(work(black_box(&mut inputs)))))
        });
        let name = format!("{} {name}", self.prefix);
        self.operations.push(Operation { name, reveals: self.reveals, prepare });
    }
}

pub fn all() -> Vec<Operation> {
    let mut list = List { operations: vec![], prefix: String::new(), reveals: Reveals::Nothing };
    macro_rules! on {
        ($($backend:ident)*) => {$(
            if <backend::$backend as Backend<PrimeS>>::is_available() {
                // The two suites of a curve share its multiplications, so one of each covers those.
                group::<do255s::Suite<backend::$backend>>(&mut list);
                group::<jq255e::Suite<backend::$backend>>(&mut list);
                suite::<do255e::Suite<backend::$backend>>(&mut list);
                suite::<do255s::Suite<backend::$backend>>(&mut list);
                suite::<jq255e::Suite<backend::$backend>>(&mut list);
                suite::<jq255s::Suite<backend::$backend>>(&mut list);
            } else {
                println!("SKIPPED {}: not available here", stringify!($backend));
            }
        )*};
    }
    on!(Portable32 Portable64);
    #[cfg(feature = "full")]
    on!(Bigint Adx Avx2 Ifma);
    scalars::<do255e::Suite>(&mut list);
    scalars::<do255s::Suite>(&mut list);
    list.operations
}

type PrimeS = <::do255s::Do255s as doubleodd_group::Curve>::Prime;

fn begin<S: Suite>(list: &mut List) {
    (list.prefix, list.reveals) = (format!("{} {}", S::Backend::name(), S::NAME), Reveals::Nothing);
}

fn term_with_pairs<S: Suite, const PAIRS: bool>(
    secrets: &mut Secrets,
) -> ([Point<S>; 1], [Scalar<S>; 1]) {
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
    list.add(
        "convert",
        |secrets| doubleodd_group::Point::<S::Curve, Eu, S::Backend>::map_to_group(&secrets.take()),
        |point| doubleodd_group::Point::<S::Curve, Xw, S::Backend>::from(*point),
    );
    list.add("mul_base alone", one, |(_, [k])| Point::<S>::mul_base(k));
    list.add("random point", |secrets| secrets.clone(), Point::<S>::random);
    list.add("mul_batch", batch, |(p, k)| Point::<S>::mul_batch(&p.clone(), k, p));
    list.add("mul_base_batch", batch, |(p, k)| Point::<S>::mul_base_batch(k, p));
    list.add("multiscalar_mul of 2", Secrets::terms::<S, 2>, |(p, k)| {
        Point::<S>::multiscalar_mul(p, k)
    });
    list.add("multiscalar_mul of 9", batch, |(p, k)| Point::<S>::multiscalar_mul(p, k));
    list.add(
        "table",
        |secrets| (PointTable::new(&secrets.point::<S>()), secrets.terms::<S, BATCH>()),
        |(table, (p, k))| table.mul_batch(k, p),
    );

    if const { !WITH_PUBLIC_OPERATIONS } {
        return;
    }
    list.reveals = Reveals::Anything;
    list.add("new table", one, |([p], _)| PointTable::new(p));
    list.add("mul_add_base_batch_vartime", batch, |(p, k)| {
        Point::<S>::mul_add_base_batch_vartime(&p.clone(), k, k, p)
    });
    list.add("multiscalar_mul_vartime", Secrets::terms::<S, 100>, |(p, k)| {
        [9, 100].map(|n| Point::<S>::multiscalar_mul_vartime(&p[..n], &k[..n]))
    });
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
    list.add("verify", signer, |(key, _)| {
        let (public, message) = (key.verifying_key(), Message::raw(b"data"));
        let signatures = [key.sign_message(message); BATCH];
        PublicKey::verify_batch(
            &[public; BATCH],
            &[message; BATCH],
            &signatures,
            &mut [false; BATCH],
        )
    });
}

/// What no backend affects.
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
        (Scalar::<S>::invert_batch(scalars, &mut inverses), inverses)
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
        let text = std::fmt::from_fn(|formatter| key.serialize(formatter)).to_string();
        SecretKey::<S, Signing>::deserialize(StrDeserializer::<Error>::new(&text)).expect("a key")
    });
}

//! The inner-product example, as it stands on do255e, and the same source on do255s and on dalek.
#![allow(clippy::duplicate_mod, reason = "the protocol is compiled on each group")]

use crate::{Registry, Workload};

macro_rules! on_group {
    ($name:ident, $($imports:item)*) => {
        #[path = "../../crates/do255e/examples/inner_product"]
        mod $name {
            $($imports)*

            mod protocol;

            pub fn register(on: &mut crate::Registry) {
                let claim = |rng: &mut _| {
                    let generators = protocol::Generators::new(6);
                    let scalar = |rng: &mut _| Scalar::hash_from_bytes::<sha2::Sha512>(&crate::bytes::<32>(rng));
                    let [a, b] = [(); 2].map(|()| crate::several(64, rng, scalar));
                    (generators.commit(&a, &b), generators, a, b)
                };
                on.bulk("inner_product_prove/64", 1, move |rng| {
                    let (commitment, generators, a, b) = claim(rng);
                    move || generators.prove(&commitment, &a, &b)
                });
                on.bulk("inner_product_verify/64", 1, move |rng| {
                    let (commitment, generators, a, b) = claim(rng);
                    let proof = generators.prove(&commitment, &a, &b);
                    move || assert!(generators.verify(&commitment, &proof))
                });
            }
        }
    };
}

on_group!(on_do255e, use do255e::{Point, Scalar};);
on_group!(on_do255s, use do255s::{Point, Scalar};);
on_group! { on_dalek, use curve25519_dalek::{RistrettoPoint as Point, Scalar}; use super::dalek::*; }

/// The three methods that dalek has under other names.
mod dalek {
    use std::borrow::Borrow;

    use curve25519_dalek::traits::{MultiscalarMul, VartimeMultiscalarMul};
    use curve25519_dalek::{RistrettoPoint, Scalar};

    pub trait Sums: Sized {
        fn sum_of_products<'a>(
            terms: impl IntoIterator<Item = (impl Borrow<Scalar>, &'a RistrettoPoint)>,
        ) -> RistrettoPoint {
            let (scalars, points): (Vec<_>, Vec<&RistrettoPoint>) = terms.into_iter().unzip();
            RistrettoPoint::multiscalar_mul(scalars, points)
        }

        fn sum_of_products_vartime<'a>(
            terms: impl IntoIterator<Item = (impl Borrow<Scalar>, &'a RistrettoPoint)>,
        ) -> RistrettoPoint {
            let (scalars, points): (Vec<_>, Vec<&RistrettoPoint>) = terms.into_iter().unzip();
            RistrettoPoint::vartime_multiscalar_mul(scalars, points)
        }
    }

    impl Sums for RistrettoPoint {}

    pub trait Inverses {
        fn invert_batch_in_place(scalars: &mut [Scalar]) {
            Scalar::invert_batch_alloc(scalars);
        }
    }

    impl Inverses for Scalar {}
}

pub fn register(all: &mut Vec<Workload>) {
    on_do255e::register(&mut Registry { all, implementation: "do255e".into() });
    on_do255s::register(&mut Registry { all, implementation: "do255s".into() });
    on_dalek::register(&mut Registry { all, implementation: "dalek".into() });
}

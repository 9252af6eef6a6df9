//! A user's curve on the tuned backends: do255e again, with no endomorphism and no table, and with a
//! strategy that has a form for the lanes or one that has none; and with a b too large for that form.

use do255e::Do255e;
use doubleodd_field::{Backend, Field, PrimeField};
use doubleodd_field_bigint::Fp;
use doubleodd_group::doubling::{AIsZero, AnyCurve};
use doubleodd_group::encoding::Xw;
use doubleodd_group::{Constant, Curve, GroupParameters, Point, Scalar, backend};
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::seeded;

on_every_backend!(backends: gives_the_products_of_do255e, multiplies_the_generator_without_a_table);

type Q = <Do255e as Curve>::Prime;

macro_rules! curve {
    ($name:ident, $strategy:ty, w scaled by $scale:literal) => {
        #[derive(Clone, Copy, Debug)]
        enum $name {}

        impl Curve for $name {
            type Prime = Q;
            const A: Constant<Q> = Do255e::A;
            const B: Constant<Q> = Do255e::B.scaled(i32::pow($scale, 4));
            type Doubling = $strategy;
        }

        impl GroupParameters for $name {
            type Order = <Do255e as GroupParameters>::Order;
            const GENERATOR_X: Constant<Q> = Do255e::GENERATOR_X.scaled($scale * $scale);
            const GENERATOR_W: Constant<Q> = Do255e::GENERATOR_W.scaled($scale);
            type Backend = backend::Auto;
        }
    };
}

curve!(Special, AIsZero, w scaled by 1);
curve!(General, AnyCurve, w scaled by 1);
curve!(Isomorphic, AIsZero, w scaled by 3);

fn gives_the_products_of_do255e<B: Backend<Q>>() {
    check::<Special, B>(1);
    check::<General, B>(1);
    check::<Isomorphic, B>(3);
}

fn check<G: GroupParameters<Prime = Q>, B: Backend<Q>>(scale: u8) {
    let scaled = |w| Fp::<Q>::from_bytes(&w).unwrap().mul_small(scale).to_bytes();
    for case in cases("do255e", "mul") {
        let point = Point::<G, Xw, B>::from_bytes(&scaled(case.block(0))).unwrap();
        let product = point * Scalar::from_bytes_reduced(&case.bytes(1));
        assert_eq!(product.to_bytes(), scaled(case.block(2)), "{case:?}");
    }
}

fn multiplies_the_generator_without_a_table<B: Backend<Q>>() {
    let (rng, generator) = (&mut seeded(6), Point::<Special, Xw, B>::generator());
    let [a, b] = [(); 2].map(|()| [(); 9].map(|()| Scalar::random(rng)));
    let (mut multiples, mut sums) = ([generator; 9], [generator; 9]);
    Point::mul_base_batch(&b, &mut multiples).unwrap();
    assert_eq!(multiples, b.map(|b| generator * b));
    Point::mul_add_base_batch_vartime(&multiples, &a, &b, &mut sums).unwrap();
    assert_eq!(sums, std::array::from_fn(|i| generator * (a[i] * b[i] + b[i])));
}

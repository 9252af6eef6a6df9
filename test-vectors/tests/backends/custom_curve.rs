//! A user's curve on the tuned backends: do255e again, with no endomorphism and no table, and with a
//! strategy that has a form for the lanes or one that has none.

use do255e::Do255e;
use doubleodd_field::Backend;
use doubleodd_group::doubling::{AIsZero, AnyCurve};
use doubleodd_group::encoding::Xw;
use doubleodd_group::{Constant, Curve, GroupParameters, Point, Scalar, backend};
use doubleodd_test_vectors::own::cases;

on_every_backend!(backends: gives_the_products_of_do255e);

type Q = <Do255e as Curve>::Prime;

macro_rules! curve {
    ($name:ident, $strategy:ty) => {
        #[derive(Clone, Copy, Debug)]
        enum $name {}

        impl Curve for $name {
            type Prime = Q;
            const A: Constant<Q> = Do255e::A;
            const B: Constant<Q> = Do255e::B;
            type Doubling = $strategy;
        }

        impl GroupParameters for $name {
            type Order = <Do255e as GroupParameters>::Order;
            const GENERATOR_X: Constant<Q> = Do255e::GENERATOR_X;
            const GENERATOR_W: Constant<Q> = Do255e::GENERATOR_W;
            type Backend = backend::Auto;
        }
    };
}

curve!(Special, AIsZero);
curve!(General, AnyCurve);

fn gives_the_products_of_do255e<B: Backend<Q>>() {
    check::<Special, B>();
    check::<General, B>();
}

fn check<G: GroupParameters<Prime = Q>, B: Backend<Q>>() {
    for case in cases("do255e", "mul") {
        let point: Point<G, Xw, B> = case.decoded(0);
        let product = point * Scalar::from_bytes_reduced(&case.bytes(1));
        assert_eq!(product.to_bytes(), case.block(2), "{case:?}");
    }
}

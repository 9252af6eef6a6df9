//! Groups other than do255e and do255s: six small enough to test on every input, and two wide ones.

/// Defines a group in a module of its own, as `Group`.
macro_rules! group {
    ($name:ident: q = $q:literal, a = $a:literal, b = $b:literal / $over:literal, r = $r:literal,
     x = $x:literal, w = $w:literal, $doubling:ty) => {
        mod $name {
            use doubleodd_group::{Constant, Curve, GroupParameters, backend, prime};

            #[allow(unused_imports, reason = "only some strategies have parameters")]
            use crate::{Integer, doubling::*};

            prime!(pub(crate) Q = $q);
            prime!(pub(crate) R = $r);

            #[derive(Clone, Copy, Debug)]
            pub(crate) enum Group {}

            impl Curve for Group {
                type Prime = Q;
                const A: Constant<Q> = Constant::integer($a);
                const B: Constant<Q> = Constant::ratio($b, $over).unwrap();
                type Doubling = $doubling;
            }

            impl GroupParameters for Group {
                type Order = R;
                const GENERATOR_X: Constant<Q> = Constant::parse($x).unwrap();
                const GENERATOR_W: Constant<Q> = Constant::integer($w);
                type Backend = backend::Bigint;
            }
        }
    };
}

mod constants;
#[path = "../../../crates/curve/tests/toy/reference.rs"]
#[allow(dead_code, reason = "the tests of the formulas use the rest")]
mod reference;
mod toy_groups;
mod validation;
mod wide;

use doubleodd_curve::doubling::{self, AnyCurve};
use doubleodd_curve::{Constant, Parameter};
use doubleodd_field::Prime;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Integer<const N: i32> {}

impl<P: Prime, const N: i32> Parameter<P> for Integer<N> {
    const VALUE: Constant<P> = Constant::integer(N);
}

group!(q257: q = "257", a = 3, b = 7 / 1, r = "137", x = "63", w = 3, AnyCurve);
group!(q227: q = "227", a = 3, b = 5 / 1, r = "127", x = "5", w = 3, ThreeModFour<Integer<40>>);
group!(q269: q = "269", a = 5, b = 2 / 1, r = "137", x = "102", w = 7, ThetaOnly<Integer<120>, Integer<2>>);
group!(q223: q = "223", a = 1, b = 5 / 1, r = "113", x = "21", w = 1, ThreeModFour<Integer<58>>);
group!(q293: q = "293", a = 0, b = -2 / 1, r = "149", x = "2", w = 1, AIsZero);
group!(q283: q = "283", a = -1, b = 1 / 2, r = "139", x = "172", w = 2, AIsMinusOne);

#[test]
fn toy_groups_of_each_modulus() {
    toy_groups::check::<q257::Group>();
    toy_groups::check::<q227::Group>();
    toy_groups::check::<q269::Group>();
    toy_groups::check::<q223::Group>();
}

#[test]
fn toy_groups_with_a_doubling_of_their_own() {
    toy_groups::check::<q293::Group>();
    toy_groups::check::<q283::Group>();
}

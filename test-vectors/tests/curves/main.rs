//! Curves other than do255e and do255s: six small enough to test on every input, and two wide ones.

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

mod formulas;
mod reference;
mod toy_groups;
mod validation;
mod wide;

use doubleodd_curve::doubling::{self, AIsMinusOne, AIsZero, AnyCurve, ThetaOnly, ThreeModFour};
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

/// Tests of every formula on a toy curve, with each strategy that fits it.
macro_rules! exhaustive {
    ($($tests:ident on $curve:ident: $($strategy:ty),*;)*) => {$(
        mod $tests {
            use super::*;

            #[test]
            fn formulas() {
                formulas::check_curve::<$curve::Group>();
            }

            #[test]
            fn doublings() {
                $(formulas::check_strategy::<$curve::Group, $strategy>();)*
                formulas::check_strategy::<$curve::Group, AnyCurve>();
            }

            #[test]
            fn group() {
                toy_groups::check::<$curve::Group>();
            }
        }
    )*};
}

exhaustive! {
    q_is_1_mod_8 on q257: ;
    q_is_3_mod_8 on q227: ThreeModFour<Integer<40>>, ThreeModFour<Integer<-40>>,
        ThetaOnly<Integer<154>, Integer<64>>;
    q_is_5_mod_8 on q269: ThetaOnly<Integer<120>, Integer<2>>, ThetaOnly<Integer<-120>, Integer<-2>>;
    q_is_7_mod_8 on q223: ThreeModFour<Integer<58>>;
    a_is_zero on q293: AIsZero, ThetaOnly<Integer<2>, Integer<276>>;
    a_is_minus_one on q283: AIsMinusOne, ThreeModFour<Integer<1>>, ThetaOnly<Integer<78>, Integer<1>>;
}

//! The families of curves on which the formulas are proved.
//!
//! [`General`] is every curve. A formula takes a shortcut where a constant is known to be 0, 1 or 2, and a strategy
//! has a condition, so each such case is a family too.

use doubleodd_curve::doubling::{AIsMinusOne, AIsZero, AnyCurve, ThetaOnly, ThreeModFour};
use doubleodd_curve::{Constant, Curve, Parameter};

use crate::logic::polynomial::Polynomial;
use crate::models::field::{self, Q, Variable};

pub trait Family: Curve<Prime = Q> {
    /// a and b.
    fn coefficients() -> [Polynomial; 2];

    fn begin() {
        let [a, b] = Self::coefficients();
        field::begin(&a, &b);
    }
}

/// The parameter of this index in [`Variable`], as a type.
#[derive(Clone, Copy, Debug)]
pub enum Named<const INDEX: usize> {}

impl<const INDEX: usize> Parameter<Q> for Named<INDEX> {
    const VALUE: Constant<Q> =
        [Variable::S, Variable::T, Variable::K, Variable::Pi, Variable::Eta][INDEX].number();
}

type T = Named<{ Variable::T as usize }>;
type K = Named<{ Variable::K as usize }>;
pub type Pi = Named<{ Variable::Pi as usize }>;
pub type Eta = Named<{ Variable::Eta as usize }>;

/// Evaluates `[a, b]` twice, from s, t and ¼: on numbers for the formulas, and on polynomials for the claims.
macro_rules! families {
    (|$s:ident, $t:ident, $quarter:ident| $($(#[$doc:meta])* $Name:ident $(<$N:ident>)?: $Doubling:ty = $a_and_b:expr;)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub enum $Name $(<const $N: i32>)? {}

        #[allow(unused_variables)]
        impl $(<const $N: i32>)? $Name $(<$N>)? {
            const NUMBERS: [Constant<Q>; 2] = {
                let ($s, $t) = (Variable::S.number(), Variable::T.number());
                let $quarter = Constant::<Q>::ratio(1, 4).unwrap();
                $a_and_b
            };
        }

        impl $(<const $N: i32>)? Curve for $Name $(<$N>)? {
            type Prime = Q;
            const A: Constant<Q> = Self::NUMBERS[0];
            const B: Constant<Q> = Self::NUMBERS[1];
            type Doubling = $Doubling;
        }

        #[allow(unused_variables)]
        impl $(<const $N: i32>)? Family for $Name $(<$N>)? {
            fn coefficients() -> [Polynomial; 2] {
                let ($s, $t) = (Variable::S.polynomial(), Variable::T.polynomial());
                let $quarter = Polynomial::constant(1, 2);
                $a_and_b
            }
        }
    )+};
}

families! { |s, t, quarter|
    General: AnyCurve = [s, t];
    /// ecGFp5 has a = 2.
    WithA<A>: AnyCurve = [quarter.scaled(4 * A), t];
    AIsTwiceB: AnyCurve = [t.scaled(2), t];
    /// `e² = −B`, with e = t.
    WithE: ThreeModFour<T> = [s.scaled(1), s.square().plus(&t.square()).times(&quarter)];
    /// `k1² = B/2` and `k2² = 2b`, with k1 = t and k2 = k.
    WithK1AndK2: ThetaOnly<T, K> = [s.scaled(1), s.square().plus(&t.square().scaled(-2)).times(&quarter)];
    ZeroA: AIsZero = [quarter.scaled(0), t];
    /// The 4-way formulas need a B of `±2^k`, up to 32. do255e has 8.
    ZeroAWithB<B>: AIsZero = [quarter.scaled(0), quarter.scaled(-B)];
    /// As do255s.
    MinusOneAndHalf: AIsMinusOne = [quarter.scaled(-4), quarter.scaled(2)];
}

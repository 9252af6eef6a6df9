//! The formulas of `doubleodd-curve`: each is the chord-and-tangent law, as an identity in the coordinates and the
//! curve's parameters.
//!
//! An identity holds wherever its denominators are not 0. So for a formula that is called complete, a theorem also
//! shows that its denominator is the product that the formula's comment states, up to a factor that is never 0. The
//! comment says why that product is not 0 either: in each case b or B would be a square.

mod additions;
mod conversions;
mod doublings;
mod families;
mod isogenies;
mod law;

pub use families::{Family, MinusOneAndHalf, ZeroAWithB};

use families::{AIsTwiceB, General, WithA, WithE, WithK1AndK2, ZeroA};
use law::Law;

use super::Report;
use crate::logic::require;
use crate::models::field::Symbol;

/// Proves a claim on the family `C`.
fn prove<C: Family, const S: bool>(report: &mut Report, name: &str, claim: impl Fn(Law<S>)) {
    let family = std::any::type_name::<C>().rsplit("families::").next().unwrap_or_default();
    report.prove(format!("{name} on {family}"), || claim(Law::begin::<C>()));
}

/// A denominator must be this product, up to a factor that is never 0.
fn must_factor<const S: bool>(denominator: Symbol<S>, product: Symbol<S>) {
    require(denominator.is_unit_multiple_of(product), "a denominator is not the stated product");
}

/// Runs theorems on each family, with each value of `PREFERS_SQUARES`.
macro_rules! on {
    ($module:ident::$theorems:ident: $($Family:ty),+) => {
        |report| {$(
            $module::$theorems::<$Family, false>(report);
            $module::$theorems::<$Family, true>(report);
        )+}
    };
}

pub const ALL: [crate::Theorems; 14] = [
    ("weierstrass", on!(additions::weierstrass: General)),
    ("affine", on!(additions::affine: General)),
    ("jacobian", on!(additions::jacobian: General, ZeroA)),
    ("chudnovsky", on!(additions::chudnovsky: General, ZeroA)),
    ("extended", on!(additions::extended: General, WithA<-1>, ZeroA, MinusOneAndHalf)),
    (
        "fractional",
        on!(additions::fractional: General, WithA<2>, AIsTwiceB, ZeroAWithB<8>, MinusOneAndHalf),
    ),
    ("convert", on!(conversions::all: General, ZeroA)),
    ("isogeny", on!(isogenies::all: General, ZeroA)),
    ("ladder", on!(isogenies::ladder: General)),
    ("any_curve", on!(doublings::strategy: General)),
    ("three_mod_four", on!(doublings::strategy: WithE)),
    ("theta_only", on!(doublings::strategy: WithK1AndK2)),
    ("a_is_zero", on!(doublings::strategy: ZeroA)),
    ("a_is_minus_one", on!(doublings::strategy: MinusOneAndHalf)),
];

/// Every curve that has the 4-way parallel formulas.
pub fn four_way(report: &mut Report) {
    macro_rules! with_b {
        ($($b:literal)+) => {$(
            doublings::four_way::<ZeroAWithB<$b>>(report);
            doublings::four_way::<ZeroAWithB<{ -$b }>>(report);
        )+};
    }
    doublings::four_way::<MinusOneAndHalf>(report);
    with_b!(1 2 4 8 16 32);
}

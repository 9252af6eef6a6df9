//! IFMA multiplies one point in one of two ways, by the width of the CPU's units. Both run here.

use doubleodd_field_x86::Ifma;
use doubleodd_field_x86::testing::{IfmaModel, assume_512_bit_units};
use doubleodd_schemes::generic::Suite;
use doubleodd_schemes::{do255e, do255s};
use doubleodd_test_vectors::own::cases;

use crate::own_vectors::check_product;

fn products<S: Suite>() {
    cases(S::NAME, "mul").iter().for_each(check_product::<S>);
}

/// The setting reaches the tests that run beside this one, and must not matter to them.
#[test]
fn products_are_right_as_a_pair_and_otherwise() {
    for as_a_pair in [true, false] {
        assume_512_bit_units(as_a_pair);
        if crate::runs_here::<Ifma>() {
            products::<do255e::Suite<Ifma>>();
            products::<do255s::Suite<Ifma>>();
        }
        products::<do255e::Suite<IfmaModel>>();
        products::<do255s::Suite<IfmaModel>>();
    }
}

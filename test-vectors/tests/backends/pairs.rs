//! IFMA multiplies one point in one of two ways, by the width of the CPU's units. Both run here.

use doubleodd_field_x86::Ifma;
use doubleodd_field_x86::testing::{IfmaModel, assume_512_bit_units};
use doubleodd_schemes::generic::{Point, Scalar, Suite};
use doubleodd_schemes::{do255e, do255s};
use doubleodd_test_vectors::own::cases;

fn products<S: Suite>() {
    for case in cases(S::NAME, "mul") {
        let product = case.decoded::<Point<S>>(0) * Scalar::<S>::from_bytes_reduced(&case.bytes(1));
        assert_eq!(product.to_bytes(), case.block(2), "{case:?}");
    }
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
    }
    products::<do255e::Suite<IfmaModel<true>>>();
    products::<do255s::Suite<IfmaModel<true>>>();
}

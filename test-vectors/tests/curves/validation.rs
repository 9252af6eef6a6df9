//! `validate` names the condition that fails. Most cases change one number of the q = 257 curve.

use doubleodd_group::InvalidGroup::*;
use doubleodd_group::validate;

macro_rules! refused {
    ($($name:ident: $q:literal, $a:literal, $b:literal, $r:literal, $x:literal, $w:literal => $cause:expr;)*) => {$(
        group!($name: q = $q, a = $a, b = $b / 1, r = $r, x = $x, w = $w, AnyCurve);

        #[test]
        fn $name() {
            assert_eq!(validate::<$name::Group>(), Err($cause));
        }
    )*};
}

refused! {
    a_composite_modulus: "255", 3, 7, "137", "63", 3 => ModulusNotPrime;
    a_carmichael_modulus: "3215031751", 3, 7, "137", "63", 3 => ModulusNotPrime;
    a_square_b: "257", 3, 4, "137", "63", 3 => BIsSquare;
    a_zero_b: "257", 3, 0, "137", "63", 3 => BIsSquare;
    a_square_discriminant: "257", 8, 7, "137", "63", 3 => DiscriminantIsSquare;
    a_generator_off_the_curve: "257", 3, 7, "137", "64", 3 => GeneratorNotOnCurve;
    a_generator_of_odd_order: "257", 3, 7, "137", "200", 3 => GeneratorNotInGroup;
    a_composite_order: "257", 3, 7, "135", "63", 3 => OrderNotPrime;
    another_prime_order: "257", 3, 7, "139", "63", 3 => WrongOrder;
    an_order_outside_hasses_bound: "257", 3, 7, "11", "63", 3 => WrongOrder;
    the_order_of_a_subgroup: "257", 5, 7, "47", "7", 28 => WrongOrder;
}

#[test]
fn the_shipped_curves_are_valid() {
    assert_eq!([validate::<do255e::Do255e>(), validate::<do255s::Do255s>()], [Ok(()); 2]);
}

//! The 4-way parallel formulas, on one point and on two. Which of those a CPU takes depends on its units.
#![cfg(target_arch = "x86_64")]

use doubleodd_curve::internal::has_four_way_formulas;
use doubleodd_field_x86::Ifma;
use doubleodd_field_x86::testing::{IfmaModel, assume_512_bit_units};
use doubleodd_group::Curve;
use doubleodd_group::backend::Backend;
use doubleodd_schemes::generic::{Point, Scalar, Suite};
use doubleodd_schemes::{do255e, do255s};
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::report_skipped;

type PrimeE = <::do255e::Do255e as Curve>::Prime;
type PrimeS = <::do255s::Do255s as Curve>::Prime;

fn check_suite<S: Suite>() {
    for case in cases(S::NAME, "mul") {
        let result = case.decoded::<Point<S>>(0) * Scalar::<S>::from_bytes_reduced(&case.bytes(1));
        assert_eq!(result.to_bytes(), case.block(2), "{case:?}");
    }
}

fn check<B: Backend<PrimeE> + Backend<PrimeS>>() {
    check_suite::<do255e::Suite<B>>();
    check_suite::<do255s::Suite<B>>();
}

/// Without them a curve takes the formulas for one element, so no result shows a wrong "no".
#[test]
fn only_fitting_curves_take_them() {
    use doubleodd_curve::{Constant, doubling};

    /// `y² = x(x² + b)`, whose B is −4b.
    #[derive(Clone, Copy, Debug)]
    struct ZeroA<const B: i32, const IS_TUNED: bool>;

    impl<const B: i32> Curve for ZeroA<B, true> {
        type Prime = PrimeE;
        const A: Constant<PrimeE> = Constant::integer(0);
        const B: Constant<PrimeE> = Constant::integer(B);
        type Doubling = doubling::AIsZero;
    }

    impl<const B: i32> Curve for ZeroA<B, false> {
        type Prime = PrimeE;
        const A: Constant<PrimeE> = Constant::integer(0);
        const B: Constant<PrimeE> = Constant::integer(B);
        type Doubling = doubling::AnyCurve;
    }

    assert!(
        has_four_way_formulas::<::do255e::Do255e>() && has_four_way_formulas::<::do255s::Do255s>()
    );
    assert!(
        !has_four_way_formulas::<ZeroA<3, true>>() && !has_four_way_formulas::<ZeroA<2, false>>()
    );
}

#[test]
fn on_the_model() {
    check::<IfmaModel<false>>();
    check::<IfmaModel<true>>();
}

#[test]
fn on_the_cpu() {
    if !<Ifma as Backend<PrimeS>>::is_available() {
        return report_skipped("this CPU lacks IFMA");
    }
    for as_a_pair in [true, false] {
        assume_512_bit_units(as_a_pair);
        check::<Ifma>();
    }
}

//! Doublings, and chains of them.
//!
//! One doubling is compared with the tangent law. A chain of two or three is compared with single doublings. It
//! enters its loop, repeats it and leaves it, and so runs each of its steps on a generic point.

use doubleodd_curve::internal::FourWay;
use doubleodd_curve::{Chudnovsky, Extended, Fractional, Jacobian};
use doubleodd_field::Field;

use super::additions::{extended_addition_is_complete, form};
use super::law::{Form, Law, Point, System, store};
use super::{Family, must_factor, prove};
use crate::logic::require;
use crate::models::field::Symbol;
use crate::models::quad::Quad;
use crate::theorems::Report;

/// The second is known to be valid, so in extended coordinates it is enough that the two are proportional.
fn must_agree<P: Form, const S: bool>(law: Law<S>, found: P, expected: P) {
    if P::SYSTEM == System::Extended {
        let ([e, z, u, t], [e2, z2, u2, t2]) = (store::<P, S>(found), store(expected));
        require([e / z, u / z, t / z] == [e2 / z2, u2 / z2, t2 / z2], "the point is wrong");
    } else {
        found.must_be(law, law.read(P::SYSTEM, store(expected)));
    }
}

fn chains<P: Form, const LONGEST: u32, const S: bool>(law: Law<S>) {
    let points = [law.p, Point::N, Point::Infinity];
    for p in points.into_iter().take(if P::SYSTEM == System::Fractional { 2 } else { 3 }) {
        let point = P::of(law, p);
        point.add_and_double(None, 0).must_be(law, p);
        let mut multiple = point.add_and_double(None, 1);
        multiple.must_be(law, law.add_in(P::SYSTEM, p, p));
        for n in 2..=LONGEST {
            multiple = multiple.add_and_double(None, 1);
            must_agree(law, point.add_and_double(None, n), multiple);
        }
    }
}

/// The coordinate that must not be 0 is a power of `w⁴ − B`: the W of a Jacobian point, or the Z of an extended one.
fn is_complete<P: Form, const S: bool>(law: Law<S>) {
    let product = law.p.xw()[1].square().square() - law.big_b();
    let [_, second, _, _] = store(P::of(law, law.p).add_and_double(None, 1));
    must_factor(second, if P::SYSTEM == System::Extended { product.square() } else { product });
}

/// An extended addition leaves out what the doubling after it does not read.
fn after_addition<P: Form, const S: bool>(law: Law<S>) {
    let (p, q) = (P::of(law, law.p), P::second(law, law.q));
    must_agree(
        law,
        p.add_and_double(Some(&q), 1),
        p.add_and_double(Some(&q), 0).add_and_double(None, 1),
    );
}

pub fn strategy<C: Family, const S: bool>(report: &mut Report) {
    prove::<C, S>(report, "Jacobian doublings", chains::<Jacobian<C, Symbol<S>>, 3, S>);
    prove::<C, S>(report, "Jacobian completeness", is_complete::<Jacobian<C, Symbol<S>>, S>);
    prove::<C, S>(report, "Chudnovsky doublings", chains::<Chudnovsky<C, Symbol<S>>, 2, S>);
    prove::<C, S>(report, "fractional doublings", chains::<Fractional<C, Symbol<S>>, 2, S>);
    prove::<C, S>(report, "extended doublings", chains::<Extended<C, Symbol<S>>, 3, S>);
    prove::<C, S>(report, "extended completeness", is_complete::<Extended<C, Symbol<S>>, S>);
    prove::<C, S>(
        report,
        "a doubling after an addition",
        after_addition::<Extended<C, Symbol<S>>, S>,
    );
}

pub fn four_way<C: Family>(report: &mut Report) {
    type P<C> = FourWay<C, Quad<()>>;
    form::<C, P<C>, false>(report);
    prove::<C, false>(
        report,
        "completeness of the addition",
        extended_addition_is_complete::<P<C>, false>,
    );
    prove::<C, false>(report, "doublings", chains::<P<C>, 3, false>);
    prove::<C, false>(report, "completeness of the doubling", is_complete::<P<C>, false>);
    prove::<C, false>(report, "a doubling after an addition", after_addition::<P<C>, false>);
}

//! The isogenies of degree 2, and the ladder, which runs on their images.

use doubleodd_curve::internal::{differential_add, double_x};
use doubleodd_curve::isogeny::{Half, One};
use doubleodd_curve::{Jacobian, ladder};
use doubleodd_field::Field;

use super::additions::{affine_point, from_affine};
use super::families::Pi;
use super::law::{Form, Law, Point, System, symbol};
use super::{Family, must_factor, prove};
use crate::logic::require;
use crate::models::field::{Symbol, Variable};
use crate::theorems::Report;

pub fn all<C: Family, const S: bool>(report: &mut Report) {
    // Vélu's formulas for the kernel {∞, N} give the sums of the coordinates of P and P + N. ψ shifts that x by a,
    // takes the opposite, and scales by π.
    prove::<C, S>(report, "ψ and θ", |law| {
        let pi = symbol::<S>(Variable::Pi);
        let dual =
            Law { a: -(law.a * pi * pi).double(), b: law.big_b() * pi.square().square(), ..law };
        let ([x1, y1], [x2, y2]) = (law.p.xy(), law.plus_n(law.p).xy());
        let (x, y) = (pi * pi * (x1 + x2 + law.a), -pi * pi * pi * (y1 + y2));
        require(y * y == x * (x * x + dual.a * x + dual.b), "the image is not on the dual curve");
        let image = Point::from_xy(x, y);
        for (p, image) in
            [(law.p, image), (Point::N, Point::Infinity), (Point::Infinity, Point::Infinity)]
        {
            let point = <Jacobian<C, Symbol<S>>>::of(law, p);
            for (Jacobian { x, w, z, .. }, expected) in
                [(point.psi::<Pi>(), image), (point.theta::<Pi>(), dual.plus_n(image))]
            {
                dual.read(System::Jacobian, [x, w, z, z]).must_be(expected);
                // So W is not 0, since b is not a square.
                if p == law.p {
                    must_factor(w * x1, pi * (x1 * x1 - law.b));
                }
            }
        }
        let point = affine_point::<C, S>(law.p);
        from_affine(point.psi::<Pi>()).must_be(image);
        from_affine(point.theta::<Pi>()).must_be(dual.plus_n(image));
    });
    prove::<C, S>(report, "two isogenies double", |law| {
        let (point, doubled) = (<Jacobian<C, Symbol<S>>>::of(law, law.p), law.add(law.p, law.p));
        point.psi::<One>().psi::<Half>().cast::<C>().must_be(law, doubled);
        point.psi::<Half>().psi::<One>().cast::<C>().must_be(law, doubled);
        point.psi::<One>().theta::<Half>().cast::<C>().must_be(law, law.plus_n(doubled));
        point.theta::<One>().theta::<Half>().cast::<C>().must_be(law, law.plus_n(doubled));
    });
}

/// The ladder holds P as `X/Z = B/w²`, and the neutral as 0.
pub fn ladder<C: Family, const S: bool>(report: &mut Report) {
    fn x_of<const S: bool>(law: Law<S>, p: Point<Symbol<S>>) -> Symbol<S> {
        if let Point::Finite { w, .. } = p { law.big_b() / w.square() } else { Symbol::zero() }
    }
    fn held<const S: bool>(law: Law<S>, p: Point<Symbol<S>>, scale: Variable) -> [Symbol<S>; 2] {
        [x_of(law, p) * symbol(scale), symbol(scale)]
    }
    prove::<C, S>(report, "differential addition", |law| {
        for [p, q] in
            [[law.p, law.q], [Point::N, law.p], [law.p, Point::N], [law.p, law.p.opposite()]]
        {
            let ww = law.add(p, q.opposite()).xw()[1].square();
            let operands = [held(law, p, Variable::Lambda1), held(law, q, Variable::Lambda2)];
            let [x, z] = differential_add::<C, _>(operands[0], operands[1], ww);
            require(x / z == x_of(law, law.add(p, q)), "the point is wrong");
            must_factor(z, (x_of(law, p) * x_of(law, q) - law.big_b()).square());
        }
    });
    prove::<C, S>(report, "doubling", |law| {
        let Law { a, b, .. } = law;
        for p in [law.p, Point::N] {
            let [x2, z2] = double_x::<C, _>(held(law, p, Variable::Lambda1));
            require(x2 / z2 == x_of(law, law.add(p, p)), "the point is wrong");
            let x = x_of(law, p);
            let (x1, z1) = (b.mul_small(16) * x, x * x - (a * x).double() + law.big_b());
            must_factor(z2, x1 * x1 + a.mul_small(4) * x1 * z1 + b.mul_small(16) * z1 * z1);
        }
    });
    prove::<C, S>(report, "validity", |law| {
        let [x, w] = law.p.xw();
        (x - law.b / x).offer_as_root();
        let is_exact = ladder::is_valid::<C, _>(w) & !ladder::is_valid::<C, _>(w.double());
        require(is_exact.to_bool_vartime(), "the radicand is wrong");
    });
}

//! Each conversion keeps the point.

use doubleodd_curve::internal::{extended_from_xy, xy_from_extended};
use doubleodd_curve::{Chudnovsky, Extended, ExtendedAffine, Fractional, Jacobian, Weierstrass};
use doubleodd_field::PrimeField;

use super::additions::{affine_point, from_affine};
use super::law::{Form, Point};
use super::{Family, prove};
use crate::logic::require;
use crate::models::field::Symbol;
use crate::theorems::Report;

pub fn all<C: Family, const S: bool>(report: &mut Report) {
    prove::<C, S>(report, "conversions", |law| {
        let from_weierstrass = |Weierstrass::<C, _> { x, y, .. }| Point::from_xy(x, y);
        for p in [law.p, Point::N, Point::Infinity] {
            let jacobian = <Jacobian<C, Symbol<S>>>::of(law, p);
            let extended = <Extended<C, Symbol<S>>>::of(law, p);
            Chudnovsky::from(jacobian).must_be(law, p);
            Extended::from(jacobian).must_be(law, p);
            Jacobian::from(Chudnovsky::from(jacobian)).must_be(law, p);
            Jacobian::from(extended).must_be(law, p);
            <Extended<C, _> as From<ExtendedAffine<C, _>>>::from(extended.to_affine())
                .must_be(law, p);
            let is_finite = matches!(p, Point::Finite { .. });
            require(
                jacobian.to_affine().into_option().map(from_affine) == is_finite.then_some(p),
                "(x, w) is wrong",
            );
            let Some(weierstrass) = jacobian.to_weierstrass().into_option() else {
                p.must_be(Point::Infinity);
                continue;
            };
            from_weierstrass(weierstrass).must_be(p);
            let [x, y] = xy_from_extended(&extended, extended.t.invert_or_zero());
            Point::from_xy(x, y).must_be(p);
            Jacobian::from(weierstrass).must_be(law, p);
            extended_from_xy::<C, _>(weierstrass.x, weierstrass.y).must_be(law, p);
            Fractional::from(extended).must_be(law, p);
            Extended::from(<Fractional<C, Symbol<S>>>::of(law, p)).must_be(law, p);
            require(
                weierstrass.to_affine().into_option().map(from_affine) == is_finite.then_some(p),
                "(x, w) is wrong",
            );
        }
        let affine = affine_point::<C, S>(law.p);
        Jacobian::from(affine).must_be(law, law.p);
        Extended::from(affine).must_be(law, law.p);
        from_weierstrass(affine.into()).must_be(law.p);
    });
}

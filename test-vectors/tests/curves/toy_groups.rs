//! `doubleodd-group` on every encoding, addition and scalar multiplication of a toy curve.

use std::collections::HashMap;

use doubleodd_field::Prime;
use doubleodd_group::coordinates::{Chudnovsky, Fractional, Jacobian};
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::{
    DecodeError, GroupParameters, MultiscalarTable, Point, PointTable, Scalar, validate,
};

use crate::reference::{self, N, Reference};

pub fn check<G: GroupParameters>() {
    let curve = Reference::of::<G>();
    let w = |p| curve.xw(p).map_or(0, |(_, w)| w);
    let u = |p| {
        let (e, u) = curve.eu(p);
        if e % 2 == 0 { u } else { curve.reduce(-u) }
    };
    assert_eq!(validate::<G>(), Ok(()));
    assert_eq!(curve.elements().len() as u64, G::Order::MODULUS[0]);
    let (xw, eu) = (check_encoding::<G, Xw>(w), check_encoding::<G, Eu>(u));
    for p in curve.elements() {
        assert_eq!(value(Point::<G, Eu>::from(xw[&p])), u(p));
        assert_eq!(value(Point::<G, Xw>::from(eu[&p])), w(p));
    }
}

fn value<G: GroupParameters, E: Encoding>(point: Point<G, E>) -> i64 {
    point.to_bytes().as_ref().iter().rev().fold(0, |value, byte| value * 256 + i64::from(*byte))
}

/// Gives each element, decoded.
fn check_encoding<G: GroupParameters, E: Encoding>(
    encode: impl Fn(reference::Point) -> i64,
) -> HashMap<reference::Point, Point<G, E>> {
    let (curve, length) = (Reference::of::<G>(), G::Prime::BITS.div_ceil(8));
    let elements: HashMap<_, _> = curve.elements().into_iter().map(|p| (encode(p), p)).collect();
    let mut decoded = HashMap::new();
    for encoding in 0..1i64 << (8 * length) {
        let outcome = Point::<G, E>::try_from(&encoding.to_le_bytes()[..length]);
        match elements.get(&encoding) {
            Some(p) => drop(decoded.insert(*p, outcome.unwrap())),
            None if encoding < curve.q => assert_eq!(outcome, Err(DecodeError::NotInGroup)),
            None => assert_eq!(outcome, Err(DecodeError::NonCanonical)),
        }
    }
    assert_eq!(decoded.len(), curve.elements().len());

    let scalars: Vec<_> = (0..decoded.len() as u64).map(Scalar::<G>::from).collect();
    for (&p, &point) in &decoded {
        for (&q, other) in &decoded {
            assert_eq!(value(point + other), encode(curve.add_in_group(p, q)));
            assert_eq!(point == *other, p == q);
        }
        // Every pair of elements meets as two terms, among enough others for Straus's method with
        // batch-affine additions, or for Pippenger's.
        for (&q, other) in &decoded {
            let length = if encode(q) % 16 == 0 { 100 } else { 26 };
            let (mut points, mut factors) =
                (vec![Point::IDENTITY; length], vec![Scalar::ONE; length]);
            (points[0], points[1], factors[2]) = (point, *other, Scalar::from(77));
            let sum = Point::multiscalar_mul_vartime(&points, &factors).unwrap();
            assert_eq!(value(sum), encode(curve.add_in_group(p, q)));
        }
        let (table, mut multiple) = (PointTable::new(&point), N);
        let [one, twenty] = [1, 20].map(|count| MultiscalarTable::new(&vec![point; count]));
        for k in &scalars {
            let multiples = [
                point * k,
                point.mul_with::<Jacobian>(k),
                point.mul_with::<Chudnovsky>(k),
                point.mul_with::<Fractional>(k),
                point.mul_add_base_vartime(k, k) - Point::mul_base(k),
                table.mul(k),
                one.mul_vartime(&[*k]).unwrap(),
                twenty.mul_vartime(&[*k; 20]).unwrap() - point * (k * Scalar::from(19)),
            ];
            assert_eq!(multiples.map(value), [encode(multiple); 8]);
            multiple = curve.add_in_group(multiple, p);
        }
    }
    decoded
}

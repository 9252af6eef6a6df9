//! Multi-scalar products against sums of plain ones.

use doubleodd_group::{LengthMismatch, MultiscalarTable};
use doubleodd_schemes::generic::{Point, Scalar, Suite};

use crate::batches::terms;

on_every_backend!(suites: every_length, degenerate_terms, tables);

fn check<S: Suite>(points: &[Point<S>], scalars: &[Scalar<S>], expected: Point<S>) {
    let sums = [
        Point::<S>::multiscalar_mul(points, scalars).unwrap().to_bytes(),
        Point::<S>::multiscalar_mul_vartime(points, scalars).unwrap().to_bytes(),
    ];
    assert_eq!(sums, [expected.to_bytes(); 2], "{} terms of {}", points.len(), S::NAME);
}

/// From no terms to past every switch of method.
fn every_length<S: Suite>() {
    let (points, scalars) = terms::<S>(1025);
    let mut sum = Point::<S>::IDENTITY;
    for length in 0..points.len() {
        let is_near = |switch: usize| switch.abs_diff(length) <= 1;
        if length <= 40 || [48, 64, 128, 256, 1023].into_iter().any(is_near) {
            check::<S>(&points[..length], &scalars[..length], sum);
        }
        sum += points[length] * scalars[length];
    }
}

fn degenerate_terms<S: Suite>() {
    let (points, scalars) = terms::<S>(200);
    let (p, k, neutral) = (points[0], scalars[0], Point::<S>::IDENTITY);
    for n in [2, 4, 14, 40, 200] {
        let count = Scalar::<S>::from(n as u64);
        let total: Point<S> = points[..n].iter().sum();
        check::<S>(&vec![p; n], &vec![k; n], p * (k * count));
        check::<S>(&vec![p; n], &scalars[..n], p * scalars[..n].iter().sum::<Scalar<S>>());
        check::<S>(&[p, -p].repeat(n / 2), &vec![k; n], neutral);
        let mut equal_to_the_sum = [-p, p].repeat(n / 2);
        equal_to_the_sum[0] = p;
        check::<S>(&equal_to_the_sum, &vec![k; n], p.double() * k);
        check::<S>(&vec![neutral; n], &scalars[..n], neutral);
        check::<S>(&[neutral, p].repeat(n / 2), &vec![k.double(); n], p * (k * count));
        for k in [k, Scalar::<S>::ZERO, Scalar::<S>::ONE, -Scalar::<S>::ONE, u64::MAX.into()] {
            check::<S>(&points[..n], &vec![k; n], total * k);
        }
    }
}

/// On both sides of the switch of method. The terms include equal, opposite and neutral points.
fn tables<S: Suite>() {
    let (points, scalars) = terms::<S>(130);
    let (p, k) = (points[0], scalars[0]);
    let check = |points: &[Point<S>], scalars: &[Scalar<S>]| {
        let (table, n) = (MultiscalarTable::new(points), points.len());
        let expected = Point::<S>::multiscalar_mul(points, scalars).unwrap();
        assert_eq!(
            table.mul_vartime(scalars).unwrap().to_bytes(),
            expected.to_bytes(),
            "{n} terms"
        );
        assert_eq!(table.mul_add_vartime(scalars, &[p], &[k]), Ok(expected + p * k));
        assert_eq!(table.mul_vartime(&vec![Scalar::<S>::ZERO; n]), Ok(Point::<S>::IDENTITY));
        assert_eq!(table.mul_vartime(&vec![k; n + 1]), Err(LengthMismatch));
        assert_eq!(table.mul_vartime(&vec![k; n.max(1) - 1]).is_err(), n > 0);
        assert_eq!(table.mul_add_vartime(scalars, &[p], &[]), Err(LengthMismatch));
    };
    for n in [0, 1, 2, 9, 15, 130] {
        check(&points[..n], &scalars[..n]);
    }
    for n in [4, 130] {
        check(&vec![p; n], &vec![k; n]);
        check(&[p, -p].repeat(n / 2), &vec![k; n]);
        check(&vec![Point::<S>::IDENTITY; n], &scalars[..n]);
    }
}

//! Multi-scalar products against sums of plain ones.

use doubleodd_schemes::generic::{Point, Scalar, Suite};

use crate::batches::terms;

on_every_backend!(suites: every_length, degenerate_terms);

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

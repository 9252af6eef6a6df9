//! Every formula of `doubleodd-curve`, on every point or pair, from random representatives.

use std::marker::PhantomData;

use doubleodd_curve::doubling::Doubling;
use doubleodd_curve::internal::extended_from_xy;
use doubleodd_curve::isogeny::{Dual, Half, One};
use doubleodd_curve::{
    Affine, Chudnovsky, Constant, Curve, Extended, ExtendedAffine, Fractional, Jacobian, Parameter,
    Weierstrass, ladder,
};
use doubleodd_field::{Counted, Operation, Prime, PrimeField, Tally};
use doubleodd_field_bigint::{Fp, Modulus};
use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};

use super::Integer;
use super::reference::{N, Point, Reference};

#[derive(Clone, Copy)]
pub enum Unrecorded {}

impl Tally for Unrecorded {
    fn record(_: Operation) {}
}

/// A field that takes the other side of each choice between a squaring and a multiplication.
type Squaring<C> = Counted<Fp<<C as Curve>::Prime>, Unrecorded>;

pub fn plain<C: Curve<Prime: Modulus>>() -> Bench<C, Fp<C::Prime>> {
    Bench::new()
}

pub fn preferring_squares<C: Curve<Prime: Modulus>>() -> Bench<C, Squaring<C>> {
    Bench::new()
}

pub fn check_strategy<C: Curve<Prime: Modulus>, S: Doubling<C>>() {
    plain::<C>().check_doublings::<S>();
    preferring_squares::<C>().check_doublings::<S>();
}

#[derive(Clone, Copy, Debug)]
enum Tenth {}

impl<P: Prime> Parameter<P> for Tenth {
    const VALUE: Constant<P> = Constant::ratio(1, 10).unwrap();
}

fn integer<F: PrimeField>(value: F) -> i64 {
    value.to_words().as_ref()[0] as i64
}

/// The point that coordinates stand for. They must be valid.
fn read<C: Curve, F: PrimeField<Prime = C::Prime>>(point: impl Into<Jacobian<C, F>>) -> Point {
    let (curve, point) = (Reference::of::<C>(), point.into());
    let [x, w, z] = [point.x, point.w, point.z].map(integer);
    assert!(w != 0 && point.is_on_curve().to_bool_vartime());
    if z == 0 {
        assert!(x == 0 || x == curve.reduce(w * w));
        return N.filter(|_| x == 0);
    }
    let (x, y) = (curve.divide(x, z * z), curve.divide(x * w, z * z * z));
    assert!(curve.contains(x, y));
    Some((x, y))
}

pub struct Bench<C, F> {
    curve: Reference,
    rng: ChaCha8Rng,
    marker: PhantomData<(C, F)>,
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Bench<C, F> {
    fn new() -> Self {
        Self { curve: Reference::of::<C>(), rng: ChaCha8Rng::seed_from_u64(6), marker: PhantomData }
    }

    fn element(&self, n: i64) -> F {
        F::from_u64(self.curve.reduce(n) as u64)
    }

    fn scale(&mut self) -> i64 {
        1 + i64::from(self.rng.next_u32()) % (self.curve.q - 1)
    }

    fn affine(&self, point: Point) -> Option<Affine<C, F>> {
        self.curve.xw(point).map(|(x, w)| Affine::new(self.element(x), self.element(w)))
    }

    fn jacobian(&mut self, point: Point) -> Jacobian<C, F> {
        let (x, w, z) = match self.curve.xw(point) {
            Some((x, w)) => (x, w, 1),
            None => (i64::from(point != N), 1, 0),
        };
        let s = self.scale();
        Jacobian::new(self.element(x * s * s), self.element(w * s), self.element(z * s))
    }

    fn extended(&mut self, point: Point) -> Extended<C, F> {
        let ((e, u), s) = (self.curve.eu(point), self.scale());
        let [e, z, u, t] = [e, 1, u, u * u].map(|n| self.element(n * s));
        Extended::new(e, z, u, t)
    }

    fn fractional(&mut self, element: Point) -> Fractional<C, F> {
        let (x, u, [s, t]) =
            (element.unwrap().0, self.curve.eu(element).1, [self.scale(), self.scale()]);
        let [x, z, u, t] = [x * s, s, u * t, t].map(|n| self.element(n));
        Fractional::new(x, z, u, t)
    }

    fn assert_fractional(&self, found: Fractional<C, F>, expected: Point) {
        let quotient = |n, d| self.curve.divide(integer(n), integer(d));
        let xu = [quotient(found.x, found.z), quotient(found.u, found.t)];
        assert_eq!(xu, [expected.unwrap().0, self.curve.eu(expected).1]);
    }

    fn assert_extended(&self, found: Extended<C, F>, expected: Point) {
        let (e, u) = self.curve.eu(expected);
        let found =
            [found.e, found.u, found.t].map(|n| self.curve.divide(integer(n), integer(found.z)));
        assert_eq!(found, [e, u, self.curve.reduce(u * u)]);
    }

    pub fn every_isogeny(&mut self) {
        self.check_isogenies::<One, Half>();
        self.check_isogenies::<Half, One>();
        self.check_isogenies::<Integer<5>, Tenth>();
    }

    pub fn conversions(&mut self) {
        let curve = self.curve;
        for p in curve.points() {
            let (jacobian, extended) = (self.jacobian(p), self.extended(p));
            assert_eq!([read(Chudnovsky::from(jacobian)), read(extended)], [p; 2]);
            self.assert_extended(jacobian.into(), p);
            self.assert_extended(extended.to_affine().into(), p);
            let opposites = [read(-jacobian), read(-Chudnovsky::from(jacobian)), read(-extended)];
            assert_eq!(opposites, [curve.negate(p); 3]);
            self.assert_extended(extended.add_n(), curve.add(p, N));

            let xw = |point: Option<Affine<C, F>>| point.map(|p| (integer(p.x), integer(p.w)));
            let weierstrass = jacobian.to_weierstrass().into_option();
            assert_eq!(xw(jacobian.to_affine().into_option()), curve.xw(p));
            assert_eq!(weierstrass.map(|p| (integer(p.x), integer(p.y))), p);
            if let Some(weierstrass) = weierstrass {
                assert_eq!(read(weierstrass), p);
                self.assert_extended(extended_from_xy(weierstrass.x, weierstrass.y), p);
                assert_eq!(xw(weierstrass.to_affine().into_option()), curve.xw(p));
            }
            if let Some(affine) = self.affine(p) {
                assert_eq!([read(affine), read(Weierstrass::from(affine))], [p; 2]);
                assert_eq!(read(-affine), curve.negate(p));
                self.assert_extended(affine.into(), p);
            }
        }
        assert_eq!(read(Jacobian::<C, F>::neutral()), N);
        assert_eq!(read(Chudnovsky::<C, F>::neutral().add(&Chudnovsky::neutral())), N);
        assert_eq!(read(Jacobian::<C, F>::infinity()), None);
        self.assert_extended(Extended::infinity(), None);
    }

    pub fn equations(&mut self) {
        let (curve, points) = (self.curve, self.curve.points());
        for (m, n) in (0..curve.q).flat_map(|m| (0..curve.q).map(move |n| (m, n))) {
            let (first, second) = (self.element(m), self.element(n));
            let affine = Affine::<C, F>::new(first, second);
            let verdicts = [
                Weierstrass::<C, F>::new(first, second).is_on_curve(),
                affine.is_on_curve(),
                Jacobian::from(affine).is_on_curve(),
            ];
            let has_w = m != 0 && curve.contains(m, m * n);
            assert_eq!(verdicts.map(|v| v.to_bool_vartime()), [curve.contains(m, n), has_w, has_w]);
        }
        assert!(
            !Jacobian::<C, F>::new(F::zero(), F::zero(), F::zero()).is_on_curve().to_bool_vartime()
        );

        for n in 0..curve.q {
            let has_w = |p: &&Point| curve.xw(**p).is_some_and(|(_, w)| w == n);
            let (found, exists) = Affine::<C, F>::from_w(self.element(n));
            let expected = points.iter().filter(has_w).find(|p| curve.is_in_group(**p));
            assert_eq!(exists.to_bool_vartime().then(|| read(found)), expected.copied());

            let (found, exists) = ExtendedAffine::<C, F>::from_u(self.element(n));
            let expected = points.iter().find(|p| curve.eu(**p).1 == n && curve.eu(**p).0 % 2 == 0);
            assert_eq!(
                exists.to_bool_vartime().then(|| read(Extended::from(found))),
                expected.copied()
            );
        }
    }

    pub fn additions_in_the_group(&mut self) {
        let (curve, elements) = (self.curve, self.curve.elements());
        for (&p, &q) in elements.iter().flat_map(|p| elements.iter().map(move |q| (p, q))) {
            let (sum, jp, jq) = (curve.add_in_group(p, q), self.jacobian(p), self.jacobian(q));
            let chudnovsky = Chudnovsky::from(jp).add(&jq.into());
            assert_eq!([read(jp.add(&jq)), read(chudnovsky)], [sum; 2]);
            // The next addition reads the Z² that this one left.
            assert_eq!(read(chudnovsky - Chudnovsky::from(jq)), p);
            assert_eq!(chudnovsky == Chudnovsky::from(jp), q == N);
            if let Some(aq) = self.affine(q) {
                assert_eq!(read(jp.add_affine(&aq)), sum);
                if let Some(ap) = self.affine(p) {
                    assert_eq!(read(jp.add_unified(&jq)), sum);
                    let ([xy_p, xy_q], [eu_p, eu_q]) = (
                        [ap, aq].map(Weierstrass::from),
                        [ap, aq].map(|a| Extended::from(a).to_affine()),
                    );
                    assert_eq!([ap == aq, xy_p == xy_q, eu_p == eu_q], [p == q; 3]);
                    let affine = ap.add(&aq).into_option().map(read);
                    assert_eq!(affine, Some(sum).filter(|sum| *sum != N));
                }
            }
            if p == q {
                assert_eq!([read(jp.double()), read(Chudnovsky::from(jp).double())], [sum; 2]);
                assert!(self.affine(p).is_none_or(|affine| read(affine.double()) == sum));
            }
        }
    }

    pub fn fractional_additions(&mut self) {
        let (curve, elements) = (self.curve, self.curve.elements());
        self.assert_fractional(Fractional::neutral(), N);
        for &p in &elements {
            let (fp, ep) = (self.fractional(p), self.extended(p));
            self.assert_fractional(ep.into(), p);
            self.assert_extended(fp.into(), p);
            self.assert_fractional(-fp, curve.negate(p));
            self.assert_fractional(fp.double(), curve.add_in_group(p, p));
            (0..8).fold(p, |multiple, n| {
                self.assert_fractional(fp.double_n(n), multiple);
                curve.add_in_group(multiple, multiple)
            });
            for &q in &elements {
                let (sum, fq) = (curve.add_in_group(p, q), self.fractional(q));
                let (x, u) = (self.element(q.unwrap().0), self.element(curve.eu(q).1));
                self.assert_fractional(fp + fq, sum);
                assert_eq!([fp == fq, fp - fq == Fractional::neutral()], [p == q; 2]);
                self.assert_fractional(fp.add_affine(x, u), sum);
            }
        }
    }

    /// Every multiple of every element, and two past the order.
    pub fn ladder(&mut self) {
        let (curve, elements) = (self.curve, self.curve.elements());
        let w = |p: Point| curve.xw(p).map_or(0, |(_, w)| w);
        for n in 0..curve.q {
            let is_valid = ladder::is_valid::<C, F>(self.element(n)).to_bool_vartime();
            assert_eq!(is_valid, n != 0 && elements.iter().any(|p| w(*p) == n));
        }
        for &p in elements.iter().filter(|p| **p != N) {
            (0..elements.len() as u8 + 2).fold(N, |multiple, k| {
                let found = ladder::multiply::<C, F>(
                    self.element(w(p) * w(p)),
                    &[k, 0][..=usize::from(k % 2)],
                );
                assert_eq!(integer(found), curve.reduce(w(multiple) * w(multiple)));
                curve.add_in_group(multiple, p)
            });
        }
    }

    pub fn additions_on_the_curve(&mut self) {
        let (curve, points) = (self.curve, self.curve.points());
        for (&p, &q) in points.iter().flat_map(|p| points.iter().map(move |q| (p, q))) {
            let (ep, eq) = (self.extended(p), self.extended(q));
            let (e, u) = curve.eu(q);
            let affine = ExtendedAffine::new(self.element(e), self.element(u), self.element(u * u));
            self.assert_extended(ep.add(&eq), curve.add(p, q));
            self.assert_extended(ep.add_affine(&affine), curve.add(p, q));
            let is_same_element = p == q || p == curve.add(q, N);
            assert_eq!(ep.is_same_element(&eq).to_bool_vartime(), is_same_element);
            assert_eq!([self.jacobian(p) == self.jacobian(q), ep == eq], [p == q; 2]);
            self.assert_extended(ep - eq, curve.add(p, curve.negate(q)));
        }
    }

    fn check_doublings<S: Doubling<C>>(&mut self) {
        for p in self.curve.points() {
            let mut multiple = p;
            for n in 0..=16 {
                let in_group = if n == 0 { p } else { self.curve.add(multiple, N) };
                assert_eq!(read(self.jacobian(p).double_n_with::<S>(n)), in_group);
                assert_eq!(read(Chudnovsky::from(self.jacobian(p)).double_n(n)), in_group);
                let extended = self.extended(p).double_n_with::<S>(n);
                self.assert_extended(extended, multiple);
                multiple = self.curve.add(multiple, multiple);
            }
            let doubled = self.extended(p).double();
            self.assert_extended(doubled, self.curve.add(p, p));
        }
    }

    /// `2·Pi·Back = 1`.
    fn check_isogenies<Pi: Parameter<C::Prime>, Back: Parameter<C::Prime>>(&mut self) {
        let (curve, dual) = (self.curve, Reference::of::<Dual<C, Pi>>());
        let (pi, big_b) = (Pi::VALUE.words()[0] as i64, curve.a * curve.a - 4 * curve.b);
        assert_eq!(
            [dual.a, dual.b],
            [-2 * curve.a * pi * pi, pi.pow(4) * big_b].map(|n| curve.reduce(n))
        );
        for p in curve.points() {
            let (jacobian, doubled) = (self.jacobian(p), curve.add(p, p));
            let (psi, theta) = (jacobian.psi::<Pi>(), jacobian.theta::<Pi>());
            let by_definition = curve.xw(p).map(|(x, w)| {
                let image_w = curve.divide(-pi * (x - curve.divide(curve.b, x)), w);
                (curve.reduce(pi * pi * w * w), image_w)
            });
            assert_eq!(dual.xw(read(psi)), by_definition);
            assert_eq!(read(theta), dual.add(read(psi), N));
            assert!(dual.is_in_group(read(theta)) && !dual.is_in_group(read(psi)));

            assert_eq!(read(psi.psi::<Back>().cast::<C>()), doubled);
            let in_group = [psi, theta].map(|image| read(image.theta::<Back>().cast::<C>()));
            assert_eq!(in_group, [curve.add(doubled, N); 2]);
            if let Some(affine) = self.affine(p) {
                assert_eq!(
                    [affine.psi::<Pi>(), affine.theta::<Pi>()].map(read),
                    [psi, theta].map(read)
                );
                assert_eq!(read(affine.psi::<Pi>().psi::<Back>().cast::<C>()), doubled);
            }
        }
    }
}

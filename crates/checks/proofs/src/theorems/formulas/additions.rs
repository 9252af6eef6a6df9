//! Sums, opposites, equality and the endomorphism, in each coordinate system.

use std::ops::{Add, Neg, Sub};

use doubleodd_curve::internal::{add_along, affine_from_w, chord, tangent};
use doubleodd_curve::{
    Affine, Chudnovsky, Extended, ExtendedAffine, Fractional, Jacobian, Parameter, Weierstrass,
};
use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, Flag};

use super::families::Eta;
use super::law::{Form, Law, Point, System, store, symbol};
use super::{Family, must_factor, prove};
use crate::logic::require;
use crate::models::field::{Symbol, Variable};
use crate::theorems::Report;

/// What the scalar multiplications ask of a system, apart from doublings.
pub fn form<C: Family, P: Form, const S: bool>(report: &mut Report)
where
    P::Field: Field<Mask = Flag>,
{
    prove::<C, S>(report, "addition", |law| {
        for [p, q] in law.pairs(P::SYSTEM) {
            let sum = P::of(law, p).add_and_double(Some(&P::second(law, q)), 0);
            sum.must_be(law, law.add_in(P::SYSTEM, p, q));
        }
    });
    prove::<C, S>(report, "the neutral and opposites", |law| {
        let (neutral, is_extended) = (P::NEUTRAL, P::SYSTEM == System::Extended);
        P::load(|_| &neutral).must_be(law, if is_extended { Point::Infinity } else { Point::N });
        for (bit, expected) in [(0, law.p), (1, law.p.opposite())] {
            let mut point = P::of(law, law.p);
            point.negate_if(Flag::from_bit(bit));
            point.must_be(law, expected);
        }
    });
    if C::A.is_zero() {
        prove::<C, S>(report, "the endomorphism", |law| {
            let (mut point, [x, w]) = (P::of(law, law.p), law.p.xw());
            point.apply_endomorphism(const { Factor::new(&Eta::VALUE) });
            point.must_be(law, Point::Finite { x: -x, w: -symbol(Variable::Eta) * w });
        });
    }
}

/// `+`, `-` and `==`, and the type's own `neutral`.
fn operators<C: Family, P, const S: bool>(report: &mut Report, neutral: fn() -> P)
where
    P: Form + PartialEq + Neg<Output = P> + Add<Output = P> + Sub<Output = P>,
{
    let mut claim = |name: &str, claim: &dyn Fn(Law<S>)| prove::<C, S>(report, name, claim);
    claim("operators", &|law| {
        let (p, q) = (P::of(law, law.p), P::second(law, law.q));
        (-p).must_be(law, law.p.opposite());
        (p + q).must_be(law, law.add_in(P::SYSTEM, law.p, law.q));
        (p - q).must_be(law, law.add_in(P::SYSTEM, law.p, law.q.opposite()));
        (p + neutral()).must_be(law, law.p);
    });
    claim("equality", &|law| {
        // Only fractional coordinates cannot hold every point.
        let is_held = |p: &Point<_>| P::SYSTEM != System::Fractional || *p != Point::Infinity;
        for [p, q] in
            law.pairs(System::Extended).into_iter().filter(|pair| pair.iter().all(is_held))
        {
            require((P::of(law, p) == P::second(law, q)) == (p == q), "`==` is wrong");
        }
    });
}

/// `is_on_curve` and `==` of a type that holds only finite points, given by their x and w.
fn predicates<P: PartialEq, const S: bool>(
    law: Law<S>,
    new: impl Fn([Symbol<S>; 2]) -> P,
    is_on_curve: impl Fn(&P) -> Flag,
) {
    let ([x, w], p) = (law.p.xw(), new(law.p.xw()));
    let is_exact = (is_on_curve(&p) & !is_on_curve(&new([x.double(), w]))).to_bool_vartime();
    require(is_exact, "the equation is wrong");
    for other in [law.p, law.p.opposite(), law.plus_n(law.p), law.plus_n(law.p.opposite())] {
        require((p == new(other.xw())) == (law.p == other), "`==` is wrong");
    }
}

pub fn weierstrass<C: Family, const S: bool>(report: &mut Report) {
    prove::<C, S>(report, "P + N", |law| law.add(law.p, Point::N).must_be(law.plus_n(law.p)));
    prove::<C, S>(report, "chord and tangent", |law| {
        let [p, q] =
            [law.p, law.q].map(|point| Weierstrass::<C, _>::new(point.xy()[0], point.xy()[1]));
        predicates(law, |[x, w]| Weierstrass::<C, _>::new(x, x * w), Weierstrass::is_on_curve);
        for ([rise, run], other_x, other) in
            [(chord(&p, &q), q.x, law.q), (tangent(&p), p.x, law.p)]
        {
            let sum = add_along(&p, rise / run, other_x);
            Point::from_xy(sum.x, sum.y).must_be(law.add(law.p, other));
        }
    });
}

pub fn affine_point<C: Family, const S: bool>(point: Point<Symbol<S>>) -> Affine<C, Symbol<S>> {
    Affine::new(point.xw()[0], point.xw()[1])
}

pub fn from_affine<C, F>(Affine { x, w, .. }: Affine<C, F>) -> Point<F> {
    Point::Finite { x, w }
}

pub fn affine<C: Family, const S: bool>(report: &mut Report) {
    prove::<C, S>(report, "addition and doubling", |law| {
        let p = affine_point::<C, S>(law.p);
        predicates(law, |[x, w]| Affine::<C, _>::new(x, w), Affine::is_on_curve);
        for q in [law.q, law.p, law.p.opposite()] {
            let sum = Affine::add(&p, &affine_point(q)).into_option().map_or(Point::N, from_affine);
            sum.must_be(law.add_in(System::Jacobian, law.p, q));
        }
        from_affine(p.double()).must_be(law.add_in(System::Jacobian, law.p, law.p));
        from_affine(-p).must_be(law.p.opposite());
    });
    // Whichever root comes back, the Legendre symbol chooses between the two points that have this w.
    prove::<C, S>(report, "decoding", |law| {
        let [x, w] = law.p.xw();
        let root = x.double() + law.a - w * w;
        for (root, bit, expected) in
            [(root, 0, x), (root, 1, law.b / x), (-root, 0, law.b / x), (-root, 1, x)]
        {
            root.offer_as_root();
            let (found, exists) = affine_from_w::<C, _>(w, |_| Flag::from_bit(bit));
            require(exists.to_bool_vartime(), "the radicand is wrong");
            from_affine(found).must_be(Point::Finite { x: expected, w });
        }
        require(
            !Affine::<C, _>::from_w(w.double()).1.to_bool_vartime(),
            "a wrong root is accepted",
        );
    });
}

pub fn jacobian<C: Family, const S: bool>(report: &mut Report) {
    type P<C, const S: bool> = Jacobian<C, Symbol<S>>;
    form::<C, P<C, S>, S>(report);
    operators::<C, P<C, S>, S>(report, Jacobian::neutral);
    prove::<C, S>(report, "mixed addition", |law| {
        predicates(law, |[x, w]| P::<C, S>::of(law, Point::Finite { x, w }), Jacobian::is_on_curve);
        for [p, q] in law.pairs(System::Jacobian).into_iter().filter(|[_, q]| *q != Point::N) {
            P::<C, S>::of(law, p)
                .add_affine(&affine_point(q))
                .must_be(law, law.add_in(System::Jacobian, p, q));
        }
    });
    prove::<C, S>(report, "completeness", |law| {
        let (p, [x1, w1], [x2, w2]) = (P::<C, S>::of(law, law.p), law.p.xw(), law.q.xw());
        must_factor(p.add_unified(&P::second(law, law.q)).z, (x1 * x2 - law.b) * (w1 + w2));
        must_factor(p.add_affine(&affine_point(law.q)).z, (x1 * x2 - law.b) * (w1 + w2));
        // So in G, `w1 + w2 = 0` gives `x1 = x2`.
        require(
            (x1 - x2) * (x1 * x2 - law.b) == x1 * x2 * (w1 * w1 - w2 * w2),
            "the lemma is wrong",
        );
        must_factor(
            p.add_unified(&P::second(law, law.p.opposite())).w * x1,
            (x1 * x1 - law.b).square(),
        );
    });
}

pub fn chudnovsky<C: Family, const S: bool>(report: &mut Report) {
    form::<C, Chudnovsky<C, Symbol<S>>, S>(report);
    operators::<C, Chudnovsky<C, Symbol<S>>, S>(report, Chudnovsky::neutral);
    prove::<C, S>(report, "completeness", |law| {
        let (p, [x1, w1], [x2, w2]) =
            (<Chudnovsky<C, Symbol<S>>>::of(law, law.p), law.p.xw(), law.q.xw());
        must_factor(
            store(p + <Chudnovsky<C, Symbol<S>>>::second(law, law.q))[2],
            (x1 * x2 - law.b) * (w1 + w2),
        );
    });
}

/// The Z of an extended sum is `(1 − B·u1²·u2²)²`.
pub fn extended_addition_is_complete<P: Form, const S: bool>(law: Law<S>) {
    let [_, z, _, _] = store(P::of(law, law.p).add_and_double(Some(&P::second(law, law.q)), 0));
    must_factor(
        z,
        (Symbol::one() - law.big_b() / (law.p.xw()[1] * law.q.xw()[1]).square()).square(),
    );
}

pub fn extended<C: Family, const S: bool>(report: &mut Report) {
    type P<C, const S: bool> = Extended<C, Symbol<S>>;
    form::<C, P<C, S>, S>(report);
    operators::<C, P<C, S>, S>(report, Extended::infinity);
    prove::<C, S>(report, "completeness", extended_addition_is_complete::<P<C, S>, S>);
    prove::<C, S>(report, "mixed addition, adding N and comparing elements", |law| {
        for [p, q] in law.pairs(System::Extended) {
            let (first, Extended { e, z, u, t, .. }) =
                (P::<C, S>::of(law, p), P::<C, S>::second(law, q));
            let second = ExtendedAffine::new(e / z, u / z, t / z);
            first.add_affine(&second).must_be(law, law.add(p, q));
            must_factor(first.add_affine(&second).z, (first + P::<C, S>::second(law, q)).z);
            require((first.to_affine() == second) == (p == q), "`==` is wrong");
            first.add_n().must_be(law, law.plus_n(p));
            let is_same = first.is_same_element(&P::second(law, q)).to_bool_vartime();
            require(is_same == (p == q || p == law.plus_n(q)), "the comparison is wrong");
        }
    });
    prove::<C, S>(report, "decoding", |law| {
        let Extended { e, z, u, .. } = P::<C, S>::of(law, law.p);
        (e / z).offer_as_root();
        let (ExtendedAffine { e, u, t, .. }, exists) = ExtendedAffine::<C, _>::from_u(u / z);
        require(exists.to_bool_vartime(), "the radicand is wrong");
        P::<C, S>::new(e, Symbol::one(), u, t).must_be(law, law.p);
        let exists = ExtendedAffine::<C, _>::from_u(u.double()).1;
        require(!exists.to_bool_vartime(), "a wrong root is accepted");
    });
}

pub fn fractional<C: Family, const S: bool>(report: &mut Report) {
    type P<C, const S: bool> = Fractional<C, Symbol<S>>;
    form::<C, P<C, S>, S>(report);
    operators::<C, P<C, S>, S>(report, Fractional::neutral);
    prove::<C, S>(report, "mixed addition", |law| {
        for [p, q] in law.pairs(System::Fractional) {
            let Fractional { x, z, u, t, .. } = P::<C, S>::second(law, q);
            P::<C, S>::of(law, p)
                .add_affine(x / z, u / t)
                .must_be(law, law.add_in(System::Fractional, p, q));
        }
    });
    prove::<C, S>(report, "completeness", |law| {
        let (Law { a, b, .. }, [x1, _], [x2, _]) = (law, law.p.xw(), law.q.xw());
        let (s, xz, d) = (x1 * x2 + b, x1 + x2, |x: Symbol<S>| x * x + a * x + b);
        let form = s * s + a * s * xz + b * xz * xz;
        require(
            form.mul_small(4) == (s.double() + a * xz).square() - law.big_b() * xz * xz,
            "the lemma is wrong",
        );
        // Z3 also has the constant k, which is 1 or the `2b − a` that is not 0.
        let Fractional { z, t, .. } = P::<C, S>::of(law, law.p) + P::<C, S>::second(law, law.q);
        let k = if (b.double() - a).vanishes() || a == Symbol::from_u64(2) {
            Symbol::one()
        } else {
            b.double() - a
        };
        let mixed = P::<C, S>::of(law, law.p).add_affine(x2, Symbol::one() / law.q.xw()[1]);
        must_factor(mixed.z * mixed.t, z * t);
        must_factor(z * t * d(x1) * d(x2), k * (x1 * x2 - b).square() * form);
    });
    prove::<C, S>(report, "doubling", |law| {
        for p in [law.p, Point::N] {
            P::<C, S>::of(law, p).double().must_be(law, law.add_in(System::Fractional, p, p));
        }
        let (Law { a, b, .. }, [x, _], big_b) = (law, law.p.xw(), law.big_b());
        let (Fractional { z: z2, t: t2, .. }, x1, z1) =
            (P::<C, S>::of(law, law.p).double(), big_b * x, x * x + a * x + b);
        must_factor(z2, x1 * x1 - (a * x1 * z1).double() + big_b * z1 * z1);
        must_factor(t2, x1 * x1 - big_b * z1 * z1);
    });
}

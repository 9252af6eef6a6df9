//! A 160-bit curve with no spare top bit, and a 384-bit one.

use doubleodd_curve::{Affine, Weierstrass};
use doubleodd_field::internal::bytes_from_words;
use doubleodd_field::{Field, Prime, PrimeField};
use doubleodd_field_bigint::Fp;
use doubleodd_group::coordinates::{Chudnovsky, Jacobian};
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::{
    DecodeError, GroupParameters, MultiscalarTable, Point, PointTable, Scalar, validate,
};
use doubleodd_test_vectors::seeded;

group!(
    bits160: q = "1461501637330902918203684832716283019655932542929", a = 30, b = 3 / 1,
    r = "730750818665451459101842513186907848709704298533",
    x = "291971672067687333617938554707100025122979708849", w = 3, AnyCurve
);
group!(
    bits384:
    q = "19701003098197239606139520050071806902539869635232723333974146702122860885748605305707133127442457820403313995156957",
    a = 0, b = 2 / 1,
    r = "9850501549098619803069760025035903451269934817616361666985041398132993366104151156767851752538329880466286525329373",
    x = "11046524722920357656071816149948671647351680027832678353470381515904247235428037140864794124663784736112973404449557",
    w = 1, AIsZero
);

#[test]
fn a_curve_of_160_bits() {
    check::<bits160::Group>();
}

#[test]
fn a_curve_of_384_bits() {
    check::<bits384::Group>();
}

fn check<G: GroupParameters>() {
    assert_eq!(validate::<G>(), Ok(()));
    check_against_the_weierstrass_law::<G>();
    check_laws::<G, Xw>();
    check_laws::<G, Eu>();
}

/// `P1 + P2 + N` is `(b/x, −b·y/x²)` of the sum on the curve, so its w is the opposite.
fn check_against_the_weierstrass_law<G: GroupParameters>() {
    let rng = &mut seeded(7);
    let w = |point: Point<G>| Fp::<G::Prime>::from_bytes(&point.to_bytes()).unwrap();
    for _ in 0..20 {
        let points = [(); 2].map(|()| Point::<G>::random(rng));
        let [p, q] = points.map(|point| Weierstrass::from(Affine::<G, _>::from_w(w(point)).0));
        assert!((p.is_on_curve() & q.is_on_curve()).to_bool_vartime());
        let slope = (q.y - p.y) * (q.x - p.x).invert_or_zero();
        let x = slope.square() - Field::from_constant(&G::A) - p.x - q.x;
        let y = slope * (p.x - x) - p.y;
        assert_eq!(w(points[0] + points[1]), -y * x.invert_or_zero());
    }
}

fn check_laws<G: GroupParameters, E: Encoding>() {
    let (rng, neutral) = (&mut seeded(8), Point::<G, E>::IDENTITY);
    let generator = Point::<G, E>::generator();
    assert_eq!(generator * -Scalar::ONE + generator, neutral);
    let r: [u8; 64] = bytes_from_words(G::Order::MODULUS);
    assert_eq!(Scalar::<G>::from_bytes_reduced(&r), Scalar::ZERO);

    let points: Vec<_> = (0..100).map(|_| Point::<G, E>::random(rng)).collect();
    let scalars: Vec<_> = points.iter().map(|_| Scalar::<G>::random(rng)).collect();
    for (&[p, q, r], &[j, k]) in points.as_chunks().0.iter().zip(scalars.as_chunks().0).take(8) {
        assert_eq!((p + q) + r, p + (r + q));
        assert_eq!([p + neutral, p + q - q, p.double() - p], [p; 3]);
        assert_eq!(p.double_n(7), p * Scalar::from(128));
        assert_eq!(p * (j + k), p * j + p * k);
        assert_eq!(p * j * k, p * (j * k));
        let table = PointTable::new(&p);
        assert_eq!(
            [p.mul_with::<Jacobian>(&k), p.mul_with::<Chudnovsky>(&k), table.mul(&k)],
            [p * k; 3]
        );
        assert_eq!(p.mul_add_base_vartime(&j, &k), p * j + Point::mul_base(&k));
        assert_eq!(Point::from_bytes(&p.to_bytes()).unwrap(), p);
        assert_eq!(k.to_string().parse(), Ok(k));
    }
    let sum = points.iter().zip(&scalars).map(|(p, k)| p * k).sum();
    assert_eq!(Point::multiscalar_mul(&points, &scalars), Ok(sum));
    assert_eq!(Point::multiscalar_mul_vartime(&points, &scalars), Ok(sum));
    for n in [3, 20] {
        let sum = MultiscalarTable::new(&points[..n]).mul_vartime(&scalars[..n]);
        assert_eq!(sum, Point::multiscalar_mul(&points[..n], &scalars[..n]));
    }

    let decode = |words: &[u64]| {
        Point::<G, E>::try_from(&bytes_from_words::<[u8; 64]>(words)[..G::Prime::BITS.div_ceil(8)])
    };
    assert_eq!(decode(&[0]), Ok(neutral));
    assert_eq!(decode(G::Prime::MODULUS), Err(DecodeError::NonCanonical));
    assert_eq!(decode(&[u64::MAX; 8]), Err(DecodeError::NonCanonical));
    let refusals = (1..200).filter(|n| decode(&[*n]) == Err(DecodeError::NotInGroup)).count();
    assert!((70..130).contains(&refusals), "about half of all values encode an element");
}

/// An encoding of the widest prime has 512 bytes.
#[test]
fn text_of_any_length() {
    for length in [64, 65, 512] {
        let text = std::fmt::from_fn(|formatter| {
            doubleodd_group::internal::write_hex(&vec![0xa5; length], formatter)
        });
        assert_eq!(text.to_string(), "a5".repeat(length));
    }
}

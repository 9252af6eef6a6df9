//! The group.

use doubleodd_field::Backend;
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::internal::testing::base_table_bytes;
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::{seeded, table_path, tables};
use ecgfp5::backend::Auto;
use ecgfp5::coordinates::{Fractional, Jacobian};
use ecgfp5::{Affine, DecodeError, EcGFp5, Point, PointOn, PointTable, Scalar};
use subtle::CtOption;

use crate::{bytes, decoded, list, public, words};

on_every_backend!(own_vectors, public_vectors, bulk_methods_agree_with_single_ones);

fn verdict<T>(result: Result<T, DecodeError>) -> &'static str {
    match result {
        Ok(_) => "valid",
        Err(DecodeError::NonCanonical) => "non-canonical",
        Err(DecodeError::NotInGroup) => "not-in-group",
        Err(other) => panic!("{other}"),
    }
}

fn own_vectors<B: Backend<Goldilocks5>>() {
    let encodings = cases("ecgfp5", "decode");
    let mut points = vec![CtOption::new(PointOn::<B>::GENERATOR, 1.into()); encodings.len()];
    let all = Vec::from_iter(encodings.iter().map(|case| case.decoded(1)));
    PointOn::from_bytes_batch(&all, &mut points).unwrap();
    for ((case, bytes), point) in encodings.iter().zip(all).zip(points) {
        assert_eq!(verdict(PointOn::<B>::try_from(&bytes[..])), case.text(0), "{case:?}");
        assert_eq!(
            point.into_option().map(|p| p.to_bytes()),
            (case.text(0) == "valid").then_some(bytes)
        );
    }
    for case in cases("ecgfp5", "add") {
        let [p, q, sum] = [0, 1, 2].map(|i| case.decoded::<PointOn<B>>(i));
        assert_eq!([(p + q).to_bytes(), (sum - q).to_bytes()], [case.decoded(2), p.to_bytes()]);
    }
    for case in cases("ecgfp5", "mul") {
        let (p, k) = (case.decoded::<PointOn<B>>(0), case.decoded(1));
        for result in [p * k, p.mul_add_base_vartime(&k, &Scalar::ZERO)] {
            assert_eq!(result.to_bytes()[..], case.bytes(2), "{case:?}");
        }
    }
    for case in cases("ecgfp5", "mul-base") {
        assert_eq!(
            PointOn::<B>::mul_base(&case.decoded(0)).to_bytes()[..],
            case.bytes(1),
            "{case:?}"
        );
    }
}

fn public_vectors<B: Backend<Goldilocks5>>() {
    let Some(vectors) = public("signing_curve_ecgfp5_vectors") else { return };
    for case in list(&vectors["decode"]) {
        let point = PointOn::<B>::try_from(&bytes(&case["w"])[..]).ok();
        assert_eq!(case["decodes"], point.is_some());
        assert_eq!(case["is_neutral"], point == Some(PointOn::IDENTITY));
        assert_eq!(case["encoded_back"], point.map_or(String::new(), |point| point.to_string()));
    }
    for case in list(&vectors["add"]) {
        let [a, b] = ["a_w", "b_w"].map(|name| decoded::<PointOn<B>>(&case[name]));
        assert_eq!(case["sum_w"], (a + b).to_string());
        assert_eq!(case["a_double_w"], a.double().to_string());
    }
    for case in list(&vectors["scalar_mul"]) {
        let k = Scalar::from_bytes_reduced(&bytes(&case["scalar_le"]));
        assert_eq!(case["out_w"], (decoded::<PointOn<B>>(&case["base_w"]) * k).to_string());
    }
    for case in list(&vectors["scalar_ops"]) {
        let [a, b] = ["a", "b"].map(|name| decoded::<Scalar>(&case[name]));
        for (name, result) in [("add", a + b), ("sub", a - b), ("mul", a * b), ("neg_a", -a)] {
            assert_eq!(case[name], result.to_string());
        }
        assert_eq!(case["a_is_zero"], bool::from(a.is_zero()));
    }
}

/// The lengths reach every method. Some points are equal, opposite or neutral, and some scalars extreme.
fn bulk_methods_agree_with_single_ones<B: Backend<Goldilocks5>>() {
    const N: usize = 70;
    let rng = &mut seeded(19);
    let mut p: [PointOn<B>; N] = std::array::from_fn(|_| PointOn::random(rng));
    let mut k: [Scalar; N] = std::array::from_fn(|_| Scalar::random(rng));
    (p[1], p[5], p[6], p[9]) = (p[0], -p[4], PointOn::IDENTITY, p[8]);
    (k[1], k[5], k[7], k[10]) = (k[0], k[4], Scalar::ZERO, -Scalar::ONE);
    let expected: [_; N] = std::array::from_fn(|i| p[i] * k[i]);

    for n in [0, 1, 2, 3, 9, 13, 33, 47, N] {
        let sum = Ok(expected[..n].iter().sum());
        assert_eq!(PointOn::multiscalar_mul(&p[..n], &k[..n]), sum, "{n} terms");
        assert_eq!(PointOn::multiscalar_mul_vartime(&p[..n], &k[..n]), sum, "{n} terms");
    }
    let ([mut a, mut b, mut c], mut encodings) = ([p; 3], [[0; 40]; N]);
    PointOn::mul_batch(&p, &k, &mut a).unwrap();
    PointOn::mul_base_batch(&k, &mut b).unwrap();
    PointOn::mul_add_base_batch_vartime(&p, &k, &k, &mut c).unwrap();
    PointOn::to_bytes_batch(&a, &mut encodings).unwrap();
    assert_eq!(encodings, expected.map(|point| point.to_bytes()));
    assert_eq!(b, k.map(|k| PointOn::GENERATOR * k));
    assert_eq!(c, std::array::from_fn(|i| a[i] + b[i]));
}

#[test]
fn scalars() {
    for case in cases("ecgfp5", "scalar") {
        assert_eq!(verdict(Scalar::try_from(&case.bytes(1)[..])), case.text(0));
    }
    for case in cases("ecgfp5", "reduce") {
        assert_eq!(Scalar::from_bytes_reduced(&case.bytes(0)), case.decoded(1));
    }
    let k = Scalar::random(&mut seeded(1));
    assert_eq!(k * k.invert().unwrap(), Scalar::ONE);
}

#[test]
fn other_ways_to_multiply() {
    let (p, k) = (Point::random(&mut seeded(2)), Scalar::random(&mut seeded(3)));
    let results =
        [p.mul_with::<Jacobian>(&k), p.mul_with::<Fractional>(&k), PointTable::new(&p).mul(&k)];
    assert_eq!(results, [p * k; 3]);
}

#[test]
fn affine_coordinates() {
    assert_eq!(Affine::from_point(&Point::IDENTITY), None);
    assert_eq!(Affine { x: [0; 5], w: [0; 5] }.to_point(), Err(DecodeError::NotInGroup));
    for case in cases("ecgfp5", "affine") {
        let [w, x] = [0, 1].map(|i| words(&case.bytes(i)).try_into().unwrap());
        assert_eq!(Affine::from_point(&case.decoded(0)), Some(Affine { x, w }));
        assert_eq!(Affine { x, w }.to_point(), Ok(case.decoded(0)));
        assert_eq!(Affine { x: w, w }.to_point(), Err(DecodeError::NotInGroup));
        assert_eq!(Affine { x: [u64::MAX; 5], w }.to_point(), Err(DecodeError::NonCanonical));
        assert_eq!(Affine { x, w: [u64::MAX; 5] }.to_point(), Err(DecodeError::NonCanonical));

        // The other x on this line is on the curve too, and is a square.
        use doubleodd_field::{Field, PrimeField};
        use doubleodd_field_goldilocks::Fp5;
        let other = Fp5::from_words(&w).square() - Fp5::from_u64(2) - Fp5::from_words(&x);
        assert_eq!(Affine { x: other.to_words(), w }.to_point(), Err(DecodeError::NotInGroup));
    }
}

#[test]
fn the_parameters_are_valid_and_the_tables_current() {
    assert_eq!(doubleodd_group::validate::<EcGFp5>(), Ok(()));
    for &(size, layout) in tables("ecgfp5") {
        let stored = std::fs::read(table_path("ecgfp5", size)).unwrap();
        assert!(stored == base_table_bytes::<EcGFp5, Auto>(layout), "run write-tables");
    }
}

//! Mapping and hashing to the group, and the coordinates that circuits take.

use doubleodd_field::Backend;
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::seeded;
use ecgfp5::{
    Affine, DecodeError, Field, Fp5, LengthMismatch, Point, PointOn, PrimeField, Weierstrass,
};
use sha2::Sha256;

use crate::{bytes, decoded, list, words};

on_every_backend!(maps, hashes);

fn weierstrass(x: &[u8], y: &[u8]) -> Weierstrass {
    Weierstrass { x: words(x).try_into().unwrap(), y: words(y).try_into().unwrap() }
}

/// The exceptional input, 0, comes first, so the rotations put it in every lane.
fn maps<B: Backend<Goldilocks5>>() {
    let all = cases("ecgfp5", "map");
    let mut pairs =
        Vec::from_iter(all.iter().map(|case| (case.decoded(0), case.decoded::<PointOn<B>>(1))));
    for (input, expected) in &pairs {
        assert_eq!(PointOn::<B>::map_to_group(input).to_bytes(), expected.to_bytes());
    }
    for length in 0..=20 {
        pairs[..20].rotate_right(usize::from(length > 8));
        let (inputs, expected): (Vec<_>, Vec<_>) = pairs[..length].iter().copied().unzip();
        let mut points = vec![PointOn::<B>::GENERATOR; length];
        PointOn::map_to_group_batch(&inputs, &mut points).unwrap();
        assert!(
            points.iter().map(PointOn::to_bytes).eq(expected.iter().map(PointOn::to_bytes)),
            "{length} inputs"
        );
    }

    let Some(text) = doubleodd_test_vectors::public::read("ecgfp5/hash_to_curve.json") else {
        return;
    };
    for case in list(&serde_json::from_str(&text).unwrap()) {
        let sum: PointOn<B> =
            ["f0", "f1"].iter().map(|f| PointOn::<B>::map_to_group(&decoded(&case[f]))).sum();
        let expected =
            (!case["x"].is_null()).then(|| weierstrass(&bytes(&case["x"]), &bytes(&case["y"])));
        assert_eq!(Weierstrass::from_point(&sum.with_backend()), expected);
    }
}

fn hashes<B: Backend<Goldilocks5>>() {
    for case in cases("ecgfp5", "hash-with-tag") {
        let point = PointOn::<B>::hash_with_tag::<Sha256>(&case.bytes(0), &case.bytes(1));
        assert_eq!(point.unwrap().to_bytes()[..], case.bytes(2));
    }
    assert_eq!(PointOn::<B>::hash_with_tag::<Sha256>(b"data", b""), None);
    let inputs = Vec::from_iter((0..20).map(|i| vec![i; i.into()]));
    let expected = Vec::from_iter(
        inputs.iter().map(|input| PointOn::hash_with_tag::<Sha256>(input, b"tag").unwrap()),
    );
    for length in 0..=20 {
        let mut points = vec![PointOn::<B>::GENERATOR; length];
        PointOn::hash_with_tag_batch::<Sha256>(&inputs[..length], b"tag", &mut points).unwrap();
        assert_eq!(points, expected[..length]);
    }
}

#[test]
fn the_short_form_is_that_of_the_member_of_odd_order() {
    assert_eq!(Weierstrass::from_point(&Point::IDENTITY), None);
    let third = Fp5::from_u64(2) * Fp5::from_u64(3).invert_or_zero();
    for case in cases("ecgfp5", "weierstrass") {
        let (point, short) = (case.decoded(0), weierstrass(&case.bytes(1), &case.bytes(2)));
        assert_eq!((Weierstrass::from_point(&point), short.to_point()), (Some(short), Ok(point)));
        assert_eq!(short.to_point().unwrap().to_bytes(), point.to_bytes());

        let [x, w] = Affine::from_point(&point)
            .map(|even| [even.x, even.w])
            .unwrap()
            .map(|c| Fp5::from_words(&c));
        let of_even_order = Weierstrass { x: (x + third).to_words(), y: (x * w).to_words() };
        let of_order_2 = Weierstrass { x: third.to_words(), y: [0; 5] };
        for refused in [of_even_order, of_order_2, Weierstrass { y: short.x, ..short }] {
            assert_eq!(refused.to_point(), Err(DecodeError::NotInGroup));
        }
        assert_eq!(
            Weierstrass { x: [u64::MAX; 5], ..short }.to_point(),
            Err(DecodeError::NonCanonical)
        );
        assert_eq!(
            Weierstrass { y: [u64::MAX; 5], ..short }.to_point(),
            Err(DecodeError::NonCanonical)
        );
    }
}

#[test]
fn coordinates_of_a_batch_are_those_of_each() {
    let rng = &mut seeded(4);
    for length in 0..=20 {
        for neutral in 0..=length {
            let points = Vec::from_iter(
                (0..length)
                    .map(|i| if i == neutral { Point::IDENTITY } else { Point::random(rng) }),
            );
            let (mut affine, mut short) = (vec![None; length], vec![None; length]);
            Affine::from_points(&points, &mut affine).unwrap();
            Weierstrass::from_points(&points, &mut short).unwrap();
            assert!(affine.into_iter().eq(points.iter().map(Affine::from_point)));
            assert!(short.into_iter().eq(points.iter().map(Weierstrass::from_point)));
        }
    }
    let mut untouched = [None];
    assert_eq!(Affine::from_points(&[Point::GENERATOR; 2], &mut untouched), Err(LengthMismatch));
    assert_eq!(untouched, [None]);
}

/// The logarithm of the excess has each value in each of its digits.
#[test]
fn roots_of_the_two_power_subgroup() {
    use ecgfp5::Fp;
    let mut base = (0..32).fold(Fp::one(), |power, _| power.square() * Fp::from_u64(7));
    for digit in 0..8 {
        let mut power = Fp::one();
        for value in 0..16 {
            let (root, exists) = power.sqrt();
            assert_eq!(exists.to_bool_vartime(), digit > 0 || value % 2 == 0);
            assert_eq!(root.square() == power, exists.to_bool_vartime());
            power = power * base;
        }
        base = power;
    }
}

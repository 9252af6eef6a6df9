//! Batches against the same operations one by one.

use doubleodd_group::{HashError, LengthMismatch, PointTable};
use doubleodd_schemes::generic::{Point, PublicKey, Scalar, SecretKey, Signing, Suite};
use doubleodd_schemes::{Error, Message};
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::{random_bytes, seeded};
use sha2::Sha256;
use subtle::CtOption;

on_every_backend!(suites: products, sums_with_base_of_any_shape, codecs, maps, verdicts, unequal_lengths_leave_outputs_untouched);

/// Every length up to 40, and both sides of each size at which work is cut up differently.
fn lengths() -> impl Iterator<Item = usize> {
    (0..=40).chain([63, 64, 65, 127, 128, 129])
}

const LONGEST: usize = 129;

/// Random terms, with the neutral, repeats, opposites and edge scalars among them.
pub fn terms<S: Suite>(count: usize) -> (Vec<Point<S>>, Vec<Scalar<S>>) {
    let mut rng = seeded(2);
    let (mut points, mut scalars) = (Vec::<Point<S>>::new(), Vec::new());
    for i in 0..count {
        points.push(match i % 13 {
            2 => Point::<S>::IDENTITY,
            5 => points[i - 1],
            7 => -points[i - 1],
            // Decoding gives either member of an element's pair.
            8 => Point::<S>::from_bytes(&Point::<S>::random(&mut rng).to_bytes()).unwrap(),
            _ => Point::<S>::random(&mut rng),
        });
        scalars.push(match i % 11 {
            3 => Scalar::<S>::ZERO,
            6 => -Scalar::<S>::ONE,
            7 => scalars[i - 1],
            9 => Scalar::<S>::from_bytes_reduced(&random_bytes::<16>(&mut rng)),
            _ => Scalar::<S>::random(&mut rng),
        });
    }
    (points, scalars)
}

fn products<S: Suite>() {
    let (points, a) = terms::<S>(LONGEST);
    let b: Vec<_> = a.iter().rev().copied().collect();
    let table = PointTable::new(&points[0]);
    let check = |single: &dyn Fn(usize) -> Point<S>, batch: &dyn Fn(&mut [Point<S>])| {
        let expected: Vec<_> = (0..LONGEST).map(single).collect();
        for length in lengths() {
            let mut outputs = vec![Point::<S>::generator(); length];
            batch(&mut outputs);
            assert!(outputs == expected[..length], "{} points of {}", length, S::NAME);
            if let Some(last) = outputs.last() {
                assert_eq!(last.to_bytes(), expected[length - 1].to_bytes());
            }
        }
    };
    check(&|i| points[i] * a[0], &|outputs| {
        Point::<S>::scale_batch(&points[..outputs.len()], &a[0], outputs).unwrap();
    });
    check(&|i| points[i] * a[i], &|outputs| {
        Point::<S>::mul_batch(&points[..outputs.len()], &a[..outputs.len()], outputs).unwrap();
    });
    check(&|i| Point::<S>::generator() * a[i], &|outputs| {
        Point::<S>::mul_base_batch(&a[..outputs.len()], outputs).unwrap();
    });
    check(&|i| points[0] * a[i], &|outputs| table.mul_batch(&a[..outputs.len()], outputs).unwrap());
    check(&|i| points[i] * a[i] + Point::<S>::generator() * b[i], &|sums| {
        let n = sums.len();
        Point::<S>::mul_add_base_batch_vartime(&points[..n], &a[..n], &b[..n], sums).unwrap();
    });
    assert!(a.iter().all(|k| table.mul(k) == points[0] * k));
}

/// The length of the longest a decides where the windows of b fall. With the generator as the point,
/// a partial sum can also meet the row that is added to it.
fn sums_with_base_of_any_shape<S: Suite>() {
    let (zero, one, generator) = (Scalar::<S>::ZERO, Scalar::<S>::ONE, Point::<S>::generator());
    let repeated = |byte| Scalar::<S>::from_bytes_reduced(&[byte; 31]);
    let half = Scalar::<S>::from(2).invert().unwrap();
    let b = [one, -one, half, -half, repeated(0x7f), repeated(0x80), repeated(0xff), zero];
    let mut power = one;
    for bits in 0..255 {
        if matches!(bits, 0..=1 | 124..=136 | 157..=160 | 251..) {
            let a = [power, power, -power, power - one, one, -one, zero, power];
            let mut sums = [generator; 8];
            Point::<S>::mul_add_base_batch_vartime(&[generator; 8], &a, &b, &mut sums).unwrap();
            let expected = std::array::from_fn(|i| Point::<S>::mul_base(&(a[i] + b[i])).to_bytes());
            assert_eq!(sums.map(|sum| sum.to_bytes()), expected, "{bits} bits on {}", S::NAME);
        }
        power += power;
    }
}

/// A neutral, a zero or a bad encoding must not affect its neighbours.
fn codecs<S: Suite>() {
    const LENGTH: usize = 8200;
    let (points, scalars) = terms::<S>(LONGEST);
    let mut encodings: Vec<_> = points.iter().map(Point::<S>::to_bytes).collect();
    for length in lengths().chain([LENGTH]) {
        let points: Vec<_> = points.iter().copied().cycle().take(length).collect();
        let mut outputs = vec![[1; 32]; length];
        Point::<S>::to_bytes_batch(&points, &mut outputs).unwrap();
        assert!(outputs.iter().eq(encodings.iter().cycle().take(length)), "{length} points");
    }

    let mut rng = seeded(3);
    encodings.iter_mut().step_by(3).for_each(|bytes| *bytes = random_bytes(&mut rng));
    let expected: Vec<_> =
        encodings.iter().map(|bytes| Point::<S>::from_bytes(bytes).into_option()).collect();
    for length in lengths().chain([1030]) {
        let encodings: Vec<_> = encodings.iter().copied().cycle().take(length).collect();
        let mut outputs = vec![CtOption::new(points[0], 1.into()); length];
        Point::<S>::from_bytes_batch(&encodings, &mut outputs).unwrap();
        let outputs: Vec<_> = outputs.into_iter().map(CtOption::into_option).collect();
        assert!(outputs.iter().eq(expected.iter().cycle().take(length)), "{length} encodings");
        for (point, bytes) in outputs.iter().zip(&encodings).take(LONGEST) {
            assert!(point.is_none_or(|point| point.to_bytes() == *bytes));
        }
    }

    let expected: Vec<_> = scalars.iter().map(|k| k.invert().into_option()).collect();
    for length in lengths() {
        let mut inverses = vec![CtOption::new(scalars[0], 1.into()); length];
        Scalar::<S>::invert_batch(&scalars[..length], &mut inverses).unwrap();
        assert!(inverses.iter().map(|k| k.into_option()).eq(expected[..length].iter().copied()));
    }
    for (k, inverse) in scalars.iter().zip(expected) {
        let product = inverse.map(|inverse| inverse * k);
        assert_eq!(product, (*k != Scalar::<S>::ZERO).then_some(Scalar::<S>::ONE));
    }
}

fn verdicts<S: Suite>() {
    let mut rng = seeded(4);
    let data: Vec<[u8; 9]> = (0..LONGEST).map(|_| random_bytes(&mut rng)).collect();
    let messages: Vec<_> = data.iter().map(|data| Message::raw(data)).collect();
    let is_forged = |i: usize| i > 10 && i.is_multiple_of(7);
    let (keys, signatures): (Vec<_>, Vec<_>) = (0..LONGEST)
        .map(|i| {
            let key = SecretKey::<S, Signing>::generate(&mut rng);
            (key.verifying_key(), key.sign_message(messages[if is_forged(i) { 0 } else { i }]))
        })
        .unzip();
    for n in lengths() {
        let mut verdicts: Vec<_> = (0..n).map(is_forged).collect();
        let outcome =
            PublicKey::verify_batch(&keys[..n], &messages[..n], &signatures[..n], &mut verdicts);
        assert_eq!(verdicts, Vec::from_iter((0..n).map(|i| !is_forged(i))));
        assert_eq!(outcome.err(), (0..n).any(is_forged).then_some(Error::InvalidSignature));
    }
    let mut verdicts = [true; 2];
    let outcome = PublicKey::verify_batch(&keys[..2], &messages[..1], &signatures, &mut verdicts);
    assert_eq!((outcome, verdicts), (Err(Error::LengthMismatch), [true; 2]));
}

/// The inputs are those of the vectors, which include the exceptional ones. Each length shifts them by a lane.
fn maps<S: Suite>() {
    let mut inputs = Vec::from_iter(cases(S::NAME, "map").iter().map(|case| case.block(0)));
    for length in 0..=20 {
        inputs.rotate_right(1);
        let halves = Vec::from_iter(inputs.iter().copied().cycle().take(length + 1));
        let wholes = Vec::from_iter(
            halves.windows(2).map(|pair| <[u8; 64]>::try_from(pair.concat()).unwrap()),
        );
        let [mut mapped, mut uniform, mut hashed] =
            [(); 3].map(|()| vec![Point::<S>::generator(); length]);
        Point::<S>::map_to_group_batch(&halves[..length], &mut mapped).unwrap();
        Point::<S>::from_uniform_bytes_batch(&wholes, &mut uniform).unwrap();
        Point::<S>::hash_with_tag_batch::<Sha256>(&wholes, b"tag", &mut hashed).unwrap();
        for i in 0..length {
            let alone = [
                Point::<S>::map_to_group(&halves[i]),
                Point::<S>::from_uniform_bytes(&wholes[i]),
                Point::<S>::hash_with_tag::<Sha256>(&wholes[i], b"tag").unwrap(),
            ];
            assert_eq!(
                [mapped[i], uniform[i], hashed[i]].map(|p| p.to_bytes()),
                alone.map(|p| p.to_bytes()),
                "{i} of {length}"
            );
        }
    }
    let mut untouched = [Point::<S>::generator()];
    assert_eq!(
        Point::<S>::hash_with_tag_batch::<Sha256>(&[b"a"], b"", &mut untouched),
        Err(HashError::EmptyTag)
    );
    assert_eq!(
        Point::<S>::hash_with_tag_batch::<Sha256>(&[b"a"; 2], b"tag", &mut untouched),
        Err(HashError::LengthMismatch)
    );
    assert_eq!(untouched, [Point::<S>::generator()]);
}

fn unequal_lengths_leave_outputs_untouched<S: Suite>() {
    let (p, k) = terms::<S>(5);
    let mut points = [p[0]; 4];
    let mut encodings = [[7; 32]; 4];
    let mut decoded = [CtOption::new(p[0], 1.into()); 4];
    let mut inverses = [CtOption::new(k[0], 1.into()); 4];
    for n in [0, 3, 5] {
        let outcomes = [
            Point::<S>::mul_batch(&p[..n], &k[..4], &mut points),
            Point::<S>::mul_batch(&p[..4], &k[..n], &mut points),
            Point::<S>::mul_batch(&p[..n], &k[..n], &mut points),
            Point::<S>::mul_base_batch(&k[..n], &mut points),
            Point::<S>::scale_batch(&p[..n], &k[0], &mut points),
            Point::<S>::map_to_group_batch(&vec![[0; 32]; n], &mut points),
            Point::<S>::from_uniform_bytes_batch(&vec![[0; 64]; n], &mut points),
            PointTable::new(&p[0]).mul_batch(&k[..n], &mut points),
            Point::<S>::mul_add_base_batch_vartime(&p[..n], &k[..4], &k[..4], &mut points),
            Point::<S>::mul_add_base_batch_vartime(&p[..4], &k[..n], &k[..4], &mut points),
            Point::<S>::mul_add_base_batch_vartime(&p[..4], &k[..4], &k[..n], &mut points),
            Point::<S>::to_bytes_batch(&p[..n], &mut encodings),
            Point::<S>::from_bytes_batch(&vec![[0; 32]; n], &mut decoded),
            Scalar::<S>::invert_batch(&k[..n], &mut inverses),
            Point::<S>::multiscalar_mul(&p[..n], &k[..4]).map(drop),
            Point::<S>::multiscalar_mul_vartime(&p[..4], &k[..n]).map(drop),
        ];
        assert_eq!(outcomes, [Err(LengthMismatch); 16]);
    }
    assert_eq!((points, encodings), ([p[0]; 4], [[7; 32]; 4]));
    assert_eq!(decoded.map(CtOption::unwrap), [p[0]; 4]);
    assert_eq!(inverses.map(CtOption::unwrap), [k[0]; 4]);
}

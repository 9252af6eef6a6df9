//! GF(p) and GF(p⁵).

use doubleodd_field::internal::{Factor, Kernel, Lanes, words_from_bytes};
use doubleodd_field::{Backend, Constant, Field, Mask, PrimeField};
use doubleodd_field_goldilocks::internal::P;
use doubleodd_field_goldilocks::{Fp, Fp5, Goldilocks, Goldilocks5};
use doubleodd_test_vectors::own::cases;
use serde_json::Value;

use crate::{bytes, list, public};

on_every_backend!(own_vectors, public_vectors);

type Words = [u64; 5];

/// Runs an operation with different operands in each lane, and compares every lane.
fn check<L: Lanes<Prime = Goldilocks5>>(rows: &[[Words; 3]], operation: fn(L, L) -> L) {
    for start in (0..rows.len()).step_by(L::WIDTH) {
        let row = |lane: usize| &rows[(start + lane) % rows.len()];
        let result = operation(L::load(|lane| &row(lane)[0]), L::load(|lane| &row(lane)[1]));
        result.store(|lane, words| assert_eq!(words, row(lane)[2], "{:?}", row(lane)));
    }
}

struct OwnVectors;

impl Kernel<Goldilocks5> for OwnVectors {
    type Output = ();

    fn run<F: PrimeField<Prime = Goldilocks5>>(self) {
        Self::on::<F>();
        for case in cases("ecgfp5", "powers") {
            let a = F::from_words(&words_from_bytes(&case.bytes(0)));
            assert_eq!(a.invert_or_zero().to_bytes()[..], case.bytes(1));
        }
    }

    fn run_on_lanes<F: PrimeField<Prime = Goldilocks5>, L: Lanes<Prime = Goldilocks5>>(self) {
        Self::on::<L>();
        self.run::<F>();
    }
}

impl OwnVectors {
    fn on<L: Lanes<Prime = Goldilocks5>>() {
        let rows = |fields: [usize; 3]| -> Vec<[Words; 3]> {
            let cases = cases("ecgfp5", "field");
            cases.iter().map(|case| fields.map(|i| words_from_bytes(&case.bytes(i)))).collect()
        };
        check::<L>(&rows([0, 1, 2]), |a, b| a + b);
        check::<L>(&rows([0, 1, 3]), |a, b| a - b);
        check::<L>(&rows([0, 1, 3]), |a, b| -b + a);
        check::<L>(&rows([0, 1, 4]), |a, b| a * b);
        check::<L>(&rows([0, 1, 4]), |a, b| ((a + b).square() - a.square() - b.square()).half());
        check::<L>(&rows([0, 1, 0]), |a, _| a.mul_small(255) - a * L::from_u64(254));
        check::<L>(&rows([0, 1, 0]), |a, b| L::select(b, a, a.equals(a) & !L::one().is_zero()));

        // Each shape of constant has its own code, and the last is too large for any.
        const fn constant(coefficients: &[u64]) -> Constant<Goldilocks5> {
            Constant::from_coefficients(coefficients)
        }
        const CONSTANTS: [Constant<Goldilocks5>; 5] = [
            constant(&[P - 9]),
            constant(&[0, 263]),
            constant(&[4, P - 1052]),
            constant(&[P - (1 << 20) + 1, (1 << 20) - 1]),
            constant(&[1, 1 << 22, 0, 0, 5]),
        ];
        check::<L>(&rows([0, 1, 0]), |a, _| {
            let error = |c| -4 * Factor::new(c) * a + (L::from_constant(c) * a).mul_small(4);
            const { &CONSTANTS }.iter().fold(a, |sum, c| sum + error(c))
        });

        // Words from p up stand for their residues.
        let loose = [[[P, P + 1, u64::MAX, 0, P - 1], [0; 5], [0, 1, u64::MAX - P, 0, P - 1]]];
        check::<L>(&loose, |a, _| a);

        for case in cases("ecgfp5", "powers") {
            let a = L::from_words(&words_from_bytes(&case.bytes(0)));
            let ((root, exists), is_square) = (a.sqrt(), case.text(2) != "-");
            let verdicts =
                [exists, a.is_square()].map(|mask| mask.lane(L::WIDTH - 1).to_bool_vartime());
            assert_eq!(verdicts, [is_square; 2], "{case:?}");
            root.store(|_, words| {
                assert!(!is_square || words == words_from_bytes::<Words>(&case.bytes(2)))
            });
        }
    }
}

fn own_vectors<B: Backend<Goldilocks5>>() {
    B::dispatch(OwnVectors);
}

/// The two public files have the same fields.
struct PublicVectors(Value);

impl<Q: doubleodd_field::Prime> Kernel<Q> for PublicVectors {
    type Output = ();

    fn run<F: PrimeField<Prime = Q>>(self) {
        for case in list(&self.0) {
            let [a, b] =
                ["a", "b"].map(|name| F::from_words(&words_from_bytes(&bytes(&case[name]))));
            let exponent: u64 = case["e"].as_str().unwrap().parse().unwrap();
            let step = |power: F, bit: u32| {
                if exponent >> bit & 1 == 1 { power.square() * a } else { power.square() }
            };
            for (name, result) in [
                ("add", a + b),
                ("sub", a - b),
                ("mul", a * b),
                ("neg_a", -a),
                ("inv_a", a.invert_or_zero()),
                ("pow_a_e", (0..64).rev().fold(F::one(), step)),
            ] {
                assert_eq!(result.to_bytes().as_ref(), bytes(&case[name]), "{name} of {case}");
            }
            assert_eq!(case["a_eq_b"], a.equals(b).to_bool_vartime());
        }
    }
}

fn public_vectors<B: Backend<Goldilocks5>>() {
    if let Some(vectors) = public("signing_field_quintic_vectors") {
        B::dispatch(PublicVectors(vectors));
    }
}

#[test]
fn public_vectors_of_the_base_field() {
    if let Some(vectors) = public("signing_field_goldilocks_vectors") {
        Kernel::<Goldilocks>::run::<Fp>(PublicVectors(vectors.clone()));
        ecgfp5::internal::dispatch_base_field(PublicVectors(vectors));
    }
}

/// `7^(2^k · t)` has order `2^(32 − k)`, so these take every step of Tonelli and Shanks.
#[test]
fn roots_in_the_base_field_agree_with_bigint() {
    type Reference = doubleodd_field_bigint::Fp<Goldilocks>;
    let mut value = (0..32).fold(Fp::one(), |power, _| power.square() * Fp::from_u64(7));
    for _ in 0..34 {
        for value in [value, value * Fp::from_u64(9), value - Fp::one()] {
            let (root, exists) = value.sqrt();
            let (expected, should_exist) = Reference::from_words(&value.to_words()).sqrt();
            let verdicts = [exists, value.is_square()].map(|flag| flag.to_bool_vartime());
            assert_eq!(verdicts, [should_exist.to_bool_vartime(); 2]);
            assert!(!verdicts[0] || root.to_words() == expected.to_words());
        }
        value = value.square();
    }
}

#[test]
fn constants_compute_as_the_field_does() {
    type C = Constant<Goldilocks5>;
    const X: C = C::from_coefficients(&[P - 1, 2, P - 3, 1 << 40, 5]);
    let (x, value) = (Fp5::from_constant(&X), |c: C| Fp5::from_constant(&c));
    assert_eq!(value(X.square().plus(&X.scaled(-7))), x.square() - x.mul_small(7));
    assert_eq!(value(C::ratio(-2, 3).unwrap()).mul_small(3), -Fp5::from_u64(2));
    assert!(X.plus(&X.scaled(-1)).is_zero() && !X.equals(&X.square()) && X.equals(&X));
    assert!(C::parse("0xffffffff00000000").unwrap().equals(&C::integer(-1)));
    assert!(C::parse("0xffffffff00000001").is_none() && C::parse("0x10000000000000000").is_none());
}

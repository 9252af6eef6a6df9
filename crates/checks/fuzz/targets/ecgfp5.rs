//! Sequences of operations in GF(p⁵) on each backend, against schoolbook polynomials; and the group's methods
//! against each other.
#![no_main]

use arbitrary::Arbitrary;
use doubleodd_field::PrimeField;
use doubleodd_field::internal::{Kernel, Lanes, bytes_from_words};
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_field_goldilocks::internal::P;
use ecgfp5::backend::{Adx, Avx2, Backend, Ifma, Portable};
use ecgfp5::{Affine, Point, Scalar, Weierstrass};

/// A word near one of the values at which a carry changes, or any.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Word {
    NearPower(u8, i8),
    NearP(i8),
    Any(u64),
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Step {
    Add,
    Sub,
    Mul,
    Square,
    Half,
    Small(u8),
    Swap,
}

#[derive(Arbitrary, Debug)]
enum Input {
    Field([[Word; 5]; 2], [Step; 8]),
    Group([u8; 40], [u8; 40], u8),
    Map(Box<[[Word; 5]; 9]>),
}

type Words = [u64; 5];

fn words(operand: [Word; 5]) -> Words {
    operand.map(|word| match word {
        Word::NearPower(bit, offset) => {
            1u64.unbounded_shl(u32::from(bit) % 65).wrapping_add_signed(offset.into())
        }
        Word::NearP(offset) => P.wrapping_add_signed(offset.into()),
        Word::Any(word) => word,
    })
}

/// `a · b + c`.
fn schoolbook(a: Words, b: Words, c: Words) -> Words {
    let p = u128::from(P);
    std::array::from_fn(|k| {
        let term = |i: usize| {
            u128::from(a[i]) * u128::from(b[(k + 5 - i) % 5]) % p * if i > k { 3 } else { 1 }
        };
        (((0..5).map(term).sum::<u128>() + u128::from(c[k])) % p) as u64
    })
}

#[derive(Clone, Copy)]
struct Sequence([Words; 2], [Step; 8]);

impl Sequence {
    fn check<L: Lanes<Prime = Goldilocks5>>(self) {
        let (Self([mut x, mut y], steps), constant) = (self, |value| [value, 0, 0, 0, 0]);
        let [mut a, mut b] = self.0.map(|words| L::load(|_| &words));
        for step in steps {
            let (result, factor, addend) = match step {
                Step::Add => (a + b, constant(1), y),
                Step::Sub => (a - b, constant(1), schoolbook(y, constant(P - 1), [0; 5])),
                Step::Mul => (a * b, y, [0; 5]),
                Step::Square => (a.square(), x, [0; 5]),
                Step::Half => (a.half(), constant(P / 2 + 1), [0; 5]),
                Step::Small(factor) => (a.mul_small(factor), constant(factor.into()), [0; 5]),
                Step::Swap => {
                    (a, b, x, y) = (b, a, y, x);
                    continue;
                }
            };
            (a, x) = (result, schoolbook(x, factor, addend));
            a.store(|_, words| assert_eq!(words, x));
        }
    }
}

impl Kernel<Goldilocks5> for Sequence {
    type Output = ();

    fn run<F: PrimeField<Prime = Goldilocks5>>(self) {
        self.check::<F>();
        let a = F::from_words(&self.0[0]);
        assert_eq!((a * a.invert_or_zero() * a).to_words(), a.to_words());
        assert_eq!(a.square().sqrt().0.square().to_words(), a.square().to_words());
    }

    fn run_on_lanes<F: PrimeField<Prime = Goldilocks5>, L: Lanes<Prime = Goldilocks5>>(self) {
        self.check::<L>();
    }
}

libfuzzer_sys::fuzz_target!(|input: Input| match input {
    Input::Field(operands, steps) => {
        let sequence = Sequence(operands.map(words), steps);
        for dispatch in [
            Portable::dispatch,
            <Adx as Backend<Goldilocks5>>::dispatch,
            Avx2::dispatch,
            Ifma::dispatch,
        ] {
            dispatch(sequence);
        }
    }
    Input::Map(operands) => {
        let inputs = operands.map(|operand| bytes_from_words(&words(operand)));
        let (mut points, mut affine, mut short) = ([Point::GENERATOR; 9], [None; 9], [None; 9]);
        Point::map_to_group_batch(&inputs, &mut points).unwrap();
        assert_eq!(points, inputs.map(|input| Point::map_to_group(&input)));
        Affine::from_points(&points, &mut affine).unwrap();
        Weierstrass::from_points(&points, &mut short).unwrap();
        assert_eq!(
            affine.map(|pair| pair.map_or(Ok(Point::IDENTITY), |pair| pair.to_point())),
            points.map(Ok)
        );
        assert_eq!(
            short.map(|pair| pair.map_or(Ok(Point::IDENTITY), |pair| pair.to_point())),
            points.map(Ok)
        );
        // Whatever is accepted is written back the same.
        let [x, y] = [words(operands[0]), words(operands[1])];
        assert!(
            Affine { x, w: y }
                .to_point()
                .iter()
                .all(|p| Affine::from_point(p) == Some(Affine { x, w: y }))
        );
        assert!(
            Weierstrass { x, y }
                .to_point()
                .iter()
                .all(|p| Weierstrass::from_point(p) == Some(Weierstrass { x, y }))
        );
    }
    Input::Group(j, k, count) => {
        let ([j, k], count) = ([j, k].map(|bytes| Scalar::from_bytes_reduced(&bytes)), count % 16);
        let (points, scalars) = (vec![Point::mul_base(&j); count.into()], vec![k; count.into()]);
        let expected = Point::mul_base(&j) * (k * Scalar::from(u64::from(count)));
        assert_eq!(Point::multiscalar_mul(&points, &scalars), Ok(expected));
        assert_eq!(Point::multiscalar_mul_vartime(&points, &scalars), Ok(expected));
        assert_eq!(Point::try_from(&expected.to_bytes()[..]), Ok(expected));
    }
});

//! A few group operations on one backend, against the same on logarithms.
//!
//! Every point is a known multiple of the generator, so one `mul_base` on the default backend checks
//! the result. Terms come from a few points and small scalars, so equal and opposite ones are likely.
#![no_main]

use arbitrary::Arbitrary;
use do255e::Do255e;
use do255s::Do255s;
use doubleodd_field::Prime;
use doubleodd_group::backend::{Adx, Auto, Backend, Portable32, Portable64};
use doubleodd_group::coordinates::{Fractional, Jacobian};
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::{MapToGroup, Point, Scalar};
use subtle::CtOption;

type Block = [u8; 32];

/// Each takes the two latest points, p and q, and gives the next.
#[derive(Arbitrary, Debug)]
enum Step {
    Add,
    Subtract,
    Negate,
    Double(u8),
}

/// The last step, which takes far longer than the others.
#[derive(Arbitrary, Debug)]
enum Finish {
    Nothing,
    Codec,
    BatchCodec,
    Multiply(Block),
    MultiplyInJacobian(Block),
    MultiplyInFractional(Block),
    MultiplyBase(Block),
    MultiplyAndAddBase(Block, Block),
    Batch(Terms),
    ScaledBatch(Block),
    HashedBatch(Vec<[u8; 64]>),
    ConstantTimeSum(Terms),
    VariableTimeSum(Terms),
}

/// A term is the point with an index, times a signed byte and, if there is one, a common factor.
#[derive(Arbitrary, Debug)]
struct Terms {
    count: u8,
    factor: Option<Block>,
    pattern: Vec<(u8, i8)>,
}

#[derive(Arbitrary, Debug)]
struct Program {
    is_do255e: bool,
    backend: u8,
    steps: [Option<Step>; 8],
    finish: Finish,
}

trait Group: MapToGroup<Prime: Prime<Words = [u64; 4], Bytes = Block>> {}
impl Group for Do255e {}
impl Group for Do255s {}

/// A point and its logarithm.
type Known<G, E, B> = (Point<G, E, B>, Scalar<G>);
type Sum<G, E, B> = fn(&[Point<G, E, B>], &[Scalar<G>]) -> Point<G, E, B>;

impl Terms {
    fn sum<G: Group, E: Encoding, B: Backend<G::Prime>>(
        &self,
        known: &[Known<G, E, B>],
        limit: u8,
        method: Sum<G, E, B>,
    ) -> Known<G, E, B> {
        let factor = self.factor.map_or(Scalar::ONE, |bytes| Scalar::from_bytes_reduced(&bytes));
        let (mut points, mut scalars, mut logarithm) = (Vec::new(), Vec::new(), Scalar::ZERO);
        for &(index, small) in self.pattern.iter().cycle().take((self.count % limit).into()) {
            let (point, of_point) = known[usize::from(index) % known.len()];
            let magnitude = Scalar::from(u64::from(small.unsigned_abs())) * factor;
            let scalar = if small < 0 { -magnitude } else { magnitude };
            points.push(point);
            scalars.push(scalar);
            logarithm += scalar * of_point;
        }
        (method(&points, &scalars), logarithm)
    }
}

fn execute<G: Group, E: Encoding, B: Backend<G::Prime>>(program: &Program) {
    let scalar = |bytes: &Block| Scalar::<G>::from_bytes_reduced(bytes);
    let mut known =
        vec![(Point::<G, E, B>::IDENTITY, Scalar::ZERO), (Point::generator(), Scalar::ONE)];
    for step in program.steps.iter().flatten() {
        let [(q, j), (p, k)] = *known.last_chunk().unwrap();
        known.push(match step {
            Step::Add => (p + q, k + j),
            Step::Subtract => (p - q, k - j),
            Step::Negate => (-p, -k),
            Step::Double(n) => (p.double_n((n % 8).into()), k * Scalar::from(1 << (n % 8))),
        });
    }
    let (p, k) = known[known.len() - 1];
    let (result, logarithm) = match &program.finish {
        Finish::Nothing => (p, k),
        Finish::Codec => (Point::from_bytes(&p.to_bytes()).unwrap(), k),
        Finish::BatchCodec => {
            let points = Vec::from_iter(known.iter().map(|(point, _)| *point));
            let mut encodings = vec![[0; 32]; points.len()];
            let mut decoded = vec![CtOption::new(p, 0.into()); points.len()];
            Point::to_bytes_batch(&points, &mut encodings).unwrap();
            Point::from_bytes_batch(&encodings, &mut decoded).unwrap();
            assert!(decoded.into_iter().map(CtOption::unwrap).eq(points));
            (p, k)
        }
        Finish::Multiply(a) => (p * scalar(a), k * scalar(a)),
        Finish::MultiplyInJacobian(a) => (p.mul_with::<Jacobian>(&scalar(a)), k * scalar(a)),
        Finish::MultiplyInFractional(a) => (p.mul_with::<Fractional>(&scalar(a)), k * scalar(a)),
        Finish::MultiplyBase(a) => (Point::mul_base(&scalar(a)), scalar(a)),
        Finish::MultiplyAndAddBase(a, b) => {
            (p.mul_add_base_vartime(&scalar(a), &scalar(b)), k * scalar(a) + scalar(b))
        }
        Finish::ScaledBatch(a) => {
            let (points, logarithms): (Vec<_>, Vec<_>) = known.iter().copied().unzip();
            let mut products = points.clone();
            Point::scale_batch(&points, &scalar(a), &mut products).unwrap();
            (products.iter().sum(), logarithms.iter().sum::<Scalar<G>>() * scalar(a))
        }
        Finish::HashedBatch(inputs) => {
            let mut points = vec![p; inputs.len()];
            Point::from_uniform_bytes_batch(inputs, &mut points).unwrap();
            assert!(points.into_iter().eq(inputs.iter().map(Point::from_uniform_bytes)));
            (p, k)
        }
        Finish::Batch(terms) => terms.sum(&known, 10, |points, scalars| {
            let mut products = points.to_vec();
            Point::mul_batch(points, scalars, &mut products).unwrap();
            products.iter().sum()
        }),
        Finish::ConstantTimeSum(terms) => terms
            .sum(&known, 20, |points, scalars| Point::sum_of_products(scalars.iter().zip(points))),
        Finish::VariableTimeSum(terms) => terms.sum(&known, 128, |points, scalars| {
            Point::multiscalar_mul_vartime(points, scalars).unwrap()
        }),
    };
    assert_eq!(result.with_backend(), Point::<G, E, Auto>::mul_base(&logarithm));
}

fn dispatch<G: Group, E: Encoding>(program: &Program) {
    // The default is AVX2 or IFMA, where the CPU has one.
    match program.backend % 4 {
        0 => execute::<G, E, Auto>(program),
        1 => execute::<G, E, Adx>(program),
        2 => execute::<G, E, Portable64>(program),
        _ => execute::<G, E, Portable32>(program),
    }
}

// The curve and the encoding are independent, so two of the four pairs cover both.
libfuzzer_sys::fuzz_target!(|program: Program| {
    if program.is_do255e {
        dispatch::<Do255e, Eu>(&program);
    } else {
        dispatch::<Do255s, Xw>(&program);
    }
});

//! A sequence of group operations. Every backend must give the bytes that the bigint one gives with
//! nothing but plain sums and products.
#![no_main]

use arbitrary::Arbitrary;
use do255e::Do255e;
use do255s::Do255s;
use doubleodd_field::Prime;
use doubleodd_group::backend::{Adx, Avx2, Backend, Bigint, Ifma, Portable32, Portable64};
use doubleodd_group::coordinates::Jacobian;
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::{MapToGroup, Point, Scalar};
use subtle::CtOption;

type Block = [u8; 32];

/// Each takes the two latest points, p and q, and gives the next.
#[derive(Arbitrary, Debug)]
enum Step {
    Decode(Block),
    Map(Block),
    Add,
    Subtract,
    Double(u8),
    Multiply(Block),
    MultiplyInJacobian(Block),
    MultiplyBase(Block),
    MultiplyAndAddBase(Block, Block),
    /// The terms `k·p, j·q, k·p, …`, as many as the count.
    Sum(Method, u8, Block, Block),
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Method {
    Batch,
    ConstantTime,
    VariableTime,
}

#[derive(Arbitrary, Debug)]
struct Program {
    is_do255e: bool,
    steps: Vec<Step>,
}

trait Group: MapToGroup<Prime: Prime<Words = [u64; 4], Bytes = Block>> {}
impl Group for Do255e {}
impl Group for Do255s {}

/// `IS_PLAIN` replaces each special method with its definition.
fn execute<G: Group, E: Encoding, B: Backend<G::Prime>, const IS_PLAIN: bool>(
    steps: &[Step],
) -> Vec<Block> {
    let scalar = |bytes: &Block| Scalar::<G>::from_bytes_reduced(bytes);
    let generator = Point::<G, E, B>::generator();
    let mut points = vec![Point::IDENTITY, generator];
    for step in steps.iter().take(8) {
        let [q, p] = *points.last_chunk().unwrap();
        points.push(match step {
            Step::Decode(bytes) => Point::from_bytes(bytes).unwrap_or(q),
            Step::Map(bytes) => Point::map_to_group(bytes),
            Step::Add => p + q,
            Step::Subtract => p - q,
            Step::Double(n) if IS_PLAIN => (0..*n).fold(p, |p, _| p + p),
            Step::Double(n) => p.double_n((*n).into()),
            Step::MultiplyInJacobian(k) if !IS_PLAIN => p.mul_with::<Jacobian>(&scalar(k)),
            Step::Multiply(k) | Step::MultiplyInJacobian(k) => p * scalar(k),
            Step::MultiplyBase(k) if IS_PLAIN => generator * scalar(k),
            Step::MultiplyBase(k) => Point::mul_base(&scalar(k)),
            Step::MultiplyAndAddBase(a, b) if IS_PLAIN => p * scalar(a) + generator * scalar(b),
            Step::MultiplyAndAddBase(a, b) => p.mul_add_base_vartime(&scalar(a), &scalar(b)),
            Step::Sum(method, count, k, j) => {
                let limit = if matches!(method, Method::VariableTime) { 128 } else { 12 };
                let (count, k, j) = (u64::from(count % limit), scalar(k), scalar(j));
                if IS_PLAIN {
                    p * (k * Scalar::from(count.div_ceil(2))) + q * (j * Scalar::from(count / 2))
                } else {
                    sum(*method, [(p, k), (q, j)].into_iter().cycle().take(count as usize).unzip())
                }
            }
        });
    }

    let mut encodings = vec![[0; 32]; points.len()];
    let mut decoded = vec![CtOption::new(generator, 0.into()); points.len()];
    Point::to_bytes_batch(&points, &mut encodings).unwrap();
    Point::from_bytes_batch(&encodings, &mut decoded).unwrap();
    assert!(decoded.into_iter().map(CtOption::unwrap).eq(points));
    encodings
}

type Terms<G, E, B> = (Vec<Point<G, E, B>>, Vec<Scalar<G>>);

fn sum<G: Group, E: Encoding, B: Backend<G::Prime>>(
    method: Method,
    (points, scalars): Terms<G, E, B>,
) -> Point<G, E, B> {
    let mut products = points.clone();
    match method {
        Method::Batch => {
            Point::mul_batch(&points, &scalars, &mut products).map(|()| products.iter().sum())
        }
        Method::ConstantTime => Point::multiscalar_mul(&points, &scalars),
        Method::VariableTime => Point::multiscalar_mul_vartime(&points, &scalars),
    }
    .unwrap()
}

fn compare<G: Group, E: Encoding>(steps: &[Step]) {
    let expected = execute::<G, E, Bigint, true>(steps);
    assert_eq!(execute::<G, E, Portable32, false>(steps), expected);
    assert_eq!(execute::<G, E, Portable64, false>(steps), expected);
    assert_eq!(execute::<G, E, Adx, false>(steps), expected);
    assert_eq!(execute::<G, E, Avx2, false>(steps), expected);
    assert_eq!(execute::<G, E, Ifma, false>(steps), expected);
}

// The curve and the encoding are independent, so two of the four pairs cover both.
libfuzzer_sys::fuzz_target!(|program: Program| {
    if program.is_do255e {
        compare::<Do255e, Eu>(&program.steps);
    } else {
        compare::<Do255s, Xw>(&program.steps);
    }
});

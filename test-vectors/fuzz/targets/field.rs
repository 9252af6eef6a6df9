//! A sequence of field operations, on every field type of every backend against the bigint one.
#![no_main]

use arbitrary::Arbitrary;
use doubleodd_field::internal::{Dispatch, Kernel, Lanes, MAX_LANES, Quad};
use doubleodd_field::{Field, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus};
use doubleodd_group::Curve;
use doubleodd_group::backend::{Adx, Avx2, Ifma, Portable32, Portable64};

type Words = [u64; 4];
const REGISTERS: usize = 4;

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Operation {
    Add,
    Subtract,
    Multiply,
    Square,
    Negate,
    Double,
    Halve,
    Scale(u8),
    NegateIfOdd,
    OneIfEqual,
    NegateIfSquare,
    Root,
}

/// Lane i starts from `operands[i..]`, going round. Each step names its three registers in one byte.
#[derive(Arbitrary, Debug)]
struct Program {
    is_do255e: bool,
    steps: Vec<(Operation, u8)>,
    operands: [Words; MAX_LANES],
}

type Results = [[Words; REGISTERS]; MAX_LANES];

impl Program {
    fn execute<P: Modulus<Words = Words>, L: Lanes<Prime = P>>(&self) -> Results {
        let mut results = Results::default();
        for first in (0..MAX_LANES).step_by(L::WIDTH) {
            let mut registers: [L; REGISTERS] = std::array::from_fn(|register| {
                L::load(|lane| &self.operands[(first + lane + register) % MAX_LANES])
            });
            for (operation, names) in self.steps.iter().take(48) {
                let [a, b, target] = [0, 2, 4].map(|shift| usize::from(names >> shift) % REGISTERS);
                registers[target] = apply(*operation, registers[a], registers[b]);
            }
            for (i, register) in registers.into_iter().enumerate() {
                register.store(|lane, words| {
                    results[first + lane][i] = Fp::<P>::from_words(&words).to_words();
                });
            }
        }
        results
    }

    fn compare<P: Modulus<Words = Words>>(&self) {
        let comparison = Comparison(self, &self.execute::<P, Fp<P>>());
        <Portable32 as Dispatch<P>>::dispatch(comparison);
        <Portable64 as Dispatch<P>>::dispatch(comparison);
        <Adx as Dispatch<P>>::dispatch(comparison);
        <Avx2 as Dispatch<P>>::dispatch(comparison);
        <Ifma as Dispatch<P>>::dispatch(comparison);
    }
}

fn apply<F: Field>(operation: Operation, a: F, b: F) -> F {
    match operation {
        Operation::Add => a + b,
        Operation::Subtract => a - b,
        Operation::Multiply => a * b,
        Operation::Square => a.square(),
        Operation::Negate => -a,
        Operation::Double => a.double(),
        Operation::Halve => a.half(),
        Operation::Scale(factor) => a.mul_small(factor),
        Operation::NegateIfOdd => a.negate_if(b.is_odd()),
        Operation::OneIfEqual => F::select(a, F::one(), a.equals(b)),
        Operation::NegateIfSquare => a.negate_if(b.is_square()),
        Operation::Root => {
            let (root, exists) = a.sqrt();
            F::select(b, root, exists)
        }
    }
}

#[derive(Clone, Copy)]
struct Comparison<'a>(&'a Program, &'a Results);

impl<P: Modulus<Words = Words>> Kernel<P> for Comparison<'_> {
    type Output = ();

    fn run<F: PrimeField<Prime = P>, L: Lanes<Prime = P>>(self) {
        let Self(program, expected) = self;
        assert_eq!(program.execute::<P, L>(), *expected);
        for words in program.operands.iter().chain(&expected[0]) {
            let (value, reference) = (F::from_words(words), Fp::<P>::from_words(words));
            assert_eq!(value.to_words(), reference.to_words());
            let product = Fp::<P>::from_words(&value.invert_or_zero().to_words()) * reference;
            assert_eq!(product, Field::from_u64((reference != Field::zero()).into()));
        }
    }

    fn run_spread<F, L, Q, D>(self)
    where
        F: PrimeField<Prime = P>,
        L: Lanes<Prime = P>,
        Q: Quad<Prime = P>,
        D: Quad<Prime = P>,
    {
        assert_eq!(self.0.execute::<P, Q>(), *self.1);
        assert_eq!(self.0.execute::<P, D>(), *self.1);
        self.run::<F, L>();
    }
}

libfuzzer_sys::fuzz_target!(|program: Program| {
    if program.is_do255e {
        program.compare::<<do255e::Do255e as Curve>::Prime>();
    } else {
        program.compare::<<do255s::Do255s as Curve>::Prime>();
    }
});

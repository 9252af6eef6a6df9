//! A sequence of field operations, on one backend against the bigint one.
//!
//! Each program picks its backend and the lane to compare, so that none repeats its work.
#![no_main]

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use arbitrary::Arbitrary;
use doubleodd_field::internal::{FourWayLanes, Kernel, Lanes, MAX_LANES};
use doubleodd_field::{Backend, Field, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus};
use doubleodd_field_wasm::Wasm;
use doubleodd_field_x86::testing::{Avx2Model, IfmaModel};
use doubleodd_group::Curve;
use doubleodd_group::backend::{Adx, Avx2, Ifma, Portable32, Portable64};

type Words = [u64; 4];
const REGISTERS: usize = 4;

#[derive(Arbitrary, Clone, Copy, Debug, Hash)]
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
#[derive(Arbitrary, Debug, Hash)]
struct Program {
    is_do255e: bool,
    backend: u8,
    lane: u8,
    operands: [Words; REGISTERS],
    steps: Vec<(Operation, u8)>,
}

impl Program {
    /// A root, a symbol or an inversion takes as long as hundreds of other steps, so only one program in
    /// sixteen has them. By a hash, since the fuzzer would otherwise breed those that do.
    fn takes_slow_steps(&self) -> bool {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(self).is_multiple_of(16)
    }

    /// The registers of one lane, when the first lane starts from `operands[first..]`.
    fn execute<P, L>(&self, first: usize, lane: usize) -> [Fp<P>; REGISTERS]
    where
        P: Modulus<Words = Words>,
        L: Lanes<Prime = P>,
    {
        let mut registers: [L; REGISTERS] = std::array::from_fn(|register| {
            L::load(|lane| &self.operands[(first + lane + register) % REGISTERS])
        });
        let mut has_slow_step = self.takes_slow_steps();
        for (operation, names) in self.steps.iter().take(32) {
            let [a, b, target] = [0, 2, 4].map(|shift| usize::from(names >> shift) % REGISTERS);
            let is_slow = matches!(operation, Operation::NegateIfSquare | Operation::Root);
            if !is_slow || std::mem::take(&mut has_slow_step) {
                registers[target] = apply(*operation, registers[a], registers[b]);
            }
        }
        registers.map(|register| {
            let mut lanes = [Words::default(); MAX_LANES];
            register.store(|lane, words| lanes[lane] = words);
            Fp::<P>::from_words(&lanes[lane])
        })
    }

    fn compare<P: Modulus<Words = Words>, L: Lanes<Prime = P>>(&self) {
        let lane = usize::from(self.lane) % L::WIDTH;
        assert_eq!(self.execute::<P, L>(0, lane), self.execute::<P, Fp<P>>(lane, 0));
    }

    fn dispatch<P: Modulus<Words = Words>>(&self) {
        match self.backend % 8 {
            0 => <Portable32 as Backend<P>>::dispatch(self),
            1 => <Portable64 as Backend<P>>::dispatch(self),
            2 => <Adx as Backend<P>>::dispatch(self),
            3 => <Avx2 as Backend<P>>::dispatch(self),
            4 => <Ifma as Backend<P>>::dispatch(self),
            5 => <Wasm as Backend<P>>::dispatch(self),
            // The models check every limb against its bound.
            6 => <Avx2Model as Backend<P>>::dispatch(self),
            _ => <IfmaModel as Backend<P>>::dispatch(self),
        }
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

impl<P: Modulus<Words = Words>> Kernel<P> for &Program {
    type Output = ();

    fn run<F: PrimeField<Prime = P>>(self) {
        self.run_on_lanes::<F, F>();
    }

    fn run_on_lanes<F: PrimeField<Prime = P>, L: Lanes<Prime = P>>(self) {
        self.compare::<P, L>();
        let words = &self.operands[0];
        let (value, reference) = (F::from_words(words), Fp::<P>::from_words(words));
        assert_eq!(value.to_words(), reference.to_words());
        if self.takes_slow_steps() {
            let product = Fp::<P>::from_words(&value.invert_or_zero().to_words()) * reference;
            assert_eq!(product, Field::from_u64((reference != Field::zero()).into()));
        }
    }

    fn run_four_way<F, L, Q, D>(self)
    where
        F: PrimeField<Prime = P>,
        L: Lanes<Prime = P>,
        Q: FourWayLanes<Prime = P>,
        D: FourWayLanes<Prime = P>,
    {
        match self.backend / 8 % 3 {
            0 => self.run_on_lanes::<F, L>(),
            1 => self.compare::<P, Q>(),
            _ => self.compare::<P, D>(),
        }
    }
}

libfuzzer_sys::fuzz_target!(|program: Program| {
    if program.is_do255e {
        program.dispatch::<<do255e::Do255e as Curve>::Prime>();
    } else {
        program.dispatch::<<do255s::Do255s as Curve>::Prime>();
    }
});

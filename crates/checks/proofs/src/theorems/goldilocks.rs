//! GF(p): operands below p give the right residue, below p. GF(p⁵): the products are those of polynomials.

use std::ops::Add;

use doubleodd_field::Flag;
use doubleodd_field::internal::Baseline;
use doubleodd_field_goldilocks::internal::testing::{
    self as limbs, EPSILON, Register, product, square,
};
use doubleodd_field_goldilocks::internal::{Base, P, WordArithmetic};
use doubleodd_field_portable::internal::Limb;

use super::Report;
use crate::logic::{Integer, power_of_two};
use crate::models::assembly::{Word as Opaque, goldilocks as assembly};
use crate::models::{self, Lane};

type Word = models::Register<64>;

/// The methods of a `Register` that take or give a condition.
macro_rules! no_conditions {
    () => {
        type Mask = Flag;

        fn select(_: Self, _: Self, _: Flag) -> Self {
            unreachable!("no theorem takes a condition")
        }

        fn is_zero(self) -> Flag {
            unreachable!("no theorem takes a condition")
        }

        fn is_odd(self) -> Flag {
            unreachable!("no theorem takes a condition")
        }
    };
}

/// The steps of `u64`, on a symbol.
impl Register for Word {
    no_conditions!();

    fn from_word(value: u64) -> Self {
        Self::constant(value)
    }

    fn minus(self, other: Self) -> Self {
        limbs::sub(self, other)
    }

    fn times_epsilon(self) -> Self {
        self.times(EPSILON)
    }

    fn half(self) -> Self {
        limbs::half(self)
    }
}

/// `PortableWord` or `MulxWord`, on symbols.
#[derive(Clone, Copy)]
pub struct OneWord<const HAS_ASSEMBLY: bool>;

impl<const HAS_ASSEMBLY: bool> WordArithmetic for OneWord<HAS_ASSEMBLY> {
    type Word = Word;
    type Isa = Baseline;

    fn sub_mod(a: Word, b: Word) -> Word {
        if HAS_ASSEMBLY {
            return models::Register(assembly::sub_mod(Opaque::new(a.0), Opaque::new(b.0)).value());
        }
        // The portable code multiplies by the borrow. This gives the proof a case for each value of it.
        a.sub_borrow(b, Word::zero()).1.0.decide();
        limbs::sub_mod::<_, false>(a, b)
    }

    fn dot<const N: usize>(a: [Word; N], b: [Word; N]) -> [Word; 3] {
        limbs::dot(a, b, |sum, a, b| match HAS_ASSEMBLY {
            true => assembly::accumulate(
                sum.map(|word| Opaque::new(word.0)),
                Opaque::new(a.0),
                Opaque::new(b.0),
            )
            .map(|word| models::Register(word.value())),
            false => limbs::accumulate(sum, a, b),
        })
    }

    fn dot_small<const N: usize>(a: [Word; N], factors: [u32; N]) -> [Word; 2] {
        limbs::dot_small(a, factors)
    }
}

/// A word that holds a symbol.
pub trait Symbolic: Copy {
    fn new(value: Integer) -> Self;
    fn value(self) -> Integer;
}

impl Symbolic for Word {
    fn new(value: Integer) -> Self {
        Self(value)
    }

    fn value(self) -> Integer {
        self.0
    }
}

impl Symbolic for Lane {
    fn new(value: Integer) -> Self {
        Self(value)
    }

    fn value(self) -> Integer {
        self.0
    }
}

fn element<A: WordArithmetic<Word: Symbolic>>() -> Base<A> {
    Base(Symbolic::new(Integer::below(P)))
}

fn must_be<A: WordArithmetic<Word: Symbolic>>(result: Base<A>, expected: Integer) {
    result.0.value().must_be_below(P);
    result.0.value().must_be_congruent(expected, &P.into());
}

fn dot<A: WordArithmetic<Word: Symbolic>, const N: usize>() {
    let [a, b] = [(); 2].map(|()| [(); N].map(|()| element::<A>()));
    let products = (0..N).map(|i| a[i].0.value() * b[i].0.value());
    must_be(Base::dot(a, b), products.fold(Integer::constant(0), Add::add));
}

fn combine<A: WordArithmetic<Word: Symbolic>, const N: usize>(factors: [i32; N]) {
    let a = [(); N].map(|()| element::<A>());
    let multiples = (0..N).map(|i| a[i].0.value() * Integer::constant(factors[i]));
    must_be(Base::combine(a, factors), multiples.fold(Integer::constant(0), Add::add));
}

pub fn base_field<A: WordArithmetic<Word: Symbolic>>(report: &mut Report) {
    let mut prove = |name: &str, claim: fn(Base<A>, Base<A>, Integer, Integer)| {
        report.prove(name, || {
            let [a, b] = [element::<A>(), element::<A>()];
            claim(a, b, a.0.value(), b.0.value());
        })
    };
    prove("add", |a, b, x, y| must_be(a + b, x + y));
    prove("sub", |a, b, x, y| must_be(a - b, x - y));
    prove("negate", |a, _, x, _| must_be(-a, Integer::constant(0) - x));
    prove("half", |a, _, x, _| {
        // The lanes multiply by the low bit. This gives the proof a case for each value of it.
        x.split(1).0.decide();
        let half = a.0.half().value();
        half.must_be_below(P);
        half.shifted(1).must_be_congruent(x, &P.into());
    });
    report.prove("reduce", || {
        let word = Integer::below(power_of_two(64));
        must_be(Base::<A>::reduce(Symbolic::new(word)), word);
    });
    report.prove("mul", dot::<A, 1>);
    report.prove("dot of 3", dot::<A, 3>);
    report.prove("dot of 5", dot::<A, 5>);

    // Every byte, the multiples of ecGFp5's constants that its formulas take, and the largest factors allowed.
    let largest = (1 << 24) - 1;
    let of_b = [1, 2, 4, 16].into_iter().flat_map(|n| [263 * n, 3 * 263 * n]);
    for factor in (0..=255).chain(of_b).chain([largest, -largest]) {
        report.prove(format!("multiple by {factor}"), || combine::<A, 1>([factor]));
    }
    for factors in [[4, -1052], [4, -3156], [8, -2104], [8, -6312], [largest; 2], [-largest; 2]] {
        report.prove(format!("combination by {factors:?}"), || combine::<A, 2>(factors));
    }
}

/// A word that is never reduced. The theorems above say that each step on a real one is congruent to it.
#[derive(Clone, Copy)]
struct Exact(Integer);

impl Register for Exact {
    no_conditions!();

    fn from_word(value: u64) -> Self {
        Self(Integer::constant(value))
    }

    fn minus(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }

    fn times_epsilon(self) -> Self {
        Self(self.0 * Integer::constant(EPSILON))
    }

    fn half(self) -> Self {
        unreachable!("no product halves")
    }
}

impl WordArithmetic for Exact {
    type Word = Self;
    type Isa = Baseline;

    fn sub_mod(a: Self, b: Self) -> Self {
        a.minus(b)
    }

    fn dot<const N: usize>(a: [Self; N], b: [Self; N]) -> [Self; 3] {
        let zero = Integer::constant(0);
        [(0..N).map(|i| a[i].0 * b[i].0).fold(zero, Add::add), zero, zero].map(Self)
    }

    fn dot_small<const N: usize>(_: [Self; N], _: [u32; N]) -> [Self; 2] {
        unreachable!("no product has a small factor")
    }
}

pub fn extension(report: &mut Report) {
    let polynomial = || [(); 5].map(|()| Base::<Exact>(Exact(Integer::below(P))));
    let must_be_product = |result: [Base<Exact>; 5], a: [Base<Exact>; 5], b: [Base<Exact>; 5]| {
        let [result, a, b] =
            [result, a, b].map(|polynomial| polynomial.map(|Base(Exact(value))| value));
        let mut wide = [Integer::constant(0); 10];
        for (i, j) in (0..25).map(|index| (index / 5, index % 5)) {
            wide[i + j] = wide[i + j] + a[i] * b[j];
        }
        for k in 0..5 {
            result[k].must_be_congruent(wide[k] + wide[k + 5] * Integer::constant(3), &P.into());
        }
    };
    report.prove("product", || {
        let (a, b) = (polynomial(), polynomial());
        must_be_product(product(a, b), a, b);
    });
    report.prove("square", || {
        let a = polynomial();
        must_be_product(square(a), a, a);
    });
}

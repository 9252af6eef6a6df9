//! Field arithmetic on unsaturated limbs: operands within their bounds give the right residue, and limbs
//! within the bound that the result states. [`limb_bounds`](super::limb_bounds) chooses the operands' bounds.

use doubleodd_field::{Field, Mask};
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{LaneElement, MAX_BOUND, Radix, Vector};

use super::limb_bounds::corners;
use super::{Report, modulus};
use crate::logic::{Integer, power_of_two, require};
use crate::models::{Lane, Trace};

#[derive(Clone, Copy, Debug)]
enum Operation {
    Carry,
    Square,
    SquareAlone,
    Neg,
    NegateIf(u32),
    Half,
    MulSmall(u8),
    Add,
    Sub,
    Mul,
    Select(u32),
}

use Operation::*;

impl Operation {
    #[inline(always)]
    fn apply<F: Field>(self, a: F, b: F) -> F {
        match self {
            Carry => a.carried(),
            Square => a.square(),
            SquareAlone => a.square_alone(),
            Neg => -a,
            NegateIf(bit) => a.negate_if(Mask::from_bits(bit)),
            Half => a.half(),
            MulSmall(factor) => a.mul_small(factor),
            Add => a + b,
            Sub => a - b,
            Mul => a * b,
            Select(bit) => F::select(a, b, Mask::from_bits(bit)),
        }
    }

    /// What must be 0 modulo q.
    fn error(self, result: Integer, a: Integer, b: Integer) -> Integer {
        match self {
            Carry | NegateIf(0) | Select(0) => result - a,
            Square | SquareAlone => result - a * a,
            Neg | NegateIf(_) => result + a,
            Half => result + result - a,
            MulSmall(factor) => result - a * Integer::constant(factor),
            Add => result - (a + b),
            Sub => result - (a - b),
            Mul => result - a * b,
            Select(_) => result - b,
        }
    }
}

/// Any limb of this bound.
pub fn limb<const A: bool>(bound: u32, unit: u64) -> Lane<A> {
    let limb = Integer::below(u128::from(bound) * u128::from(unit) + 1);
    limb.must_be_below(power_of_two(64));
    Lane(limb)
}

/// The limbs of an element, which must be within the bound that it states.
pub fn checked_limbs<P, V: Vector, R: Radix<V, N>, const N: usize>(
    element: LaneElement<P, V, R, N>,
) -> [V; N] {
    require((1..=MAX_BOUND).contains(&element.bound), "a bound is out of range");
    V::expect_at_most(&element.limbs, u64::from(element.bound) * R::UNIT);
    element.limbs
}

pub fn arithmetic<P: Prime255, const A: bool, R, const N: usize>(
    report: &mut Report,
    _layout: fn(LaneElement<P, Lane<A>, R, N>),
) where
    R: Radix<Lane<A>, N> + Radix<Trace, N>,
{
    let (q, bits, unit) =
        (modulus::<P>(), <R as Radix<Trace, N>>::BITS, <R as Radix<Trace, N>>::UNIT);
    let whole = |limbs: [Lane<A>; N]| Integer::from_limbs(&limbs.map(|limb| limb.0), bits);
    let operand =
        |bound| LaneElement::<P, Lane<A>, R, N>::new([(); N].map(|()| limb(bound, unit)), bound);
    let value = |element| whole(checked_limbs::<P, _, R, N>(element));

    let unary = [Carry, Square, SquareAlone, Neg, NegateIf(0), NegateIf(1), Half];
    for operation in unary.into_iter().chain((0..=255).map(MulSmall)).chain([
        Add,
        Sub,
        Mul,
        Select(0),
        Select(1),
    ]) {
        if report.failure.is_some() {
            return;
        }
        let is_binary = matches!(operation, Add | Sub | Mul | Select(_));
        let all_bounds = match operation {
            // It alone has constants that depend on the bound: those of a multiple of q.
            Neg => (1..=MAX_BOUND).map(|bound| [bound, 1]).collect(),
            _ => corners::<P, R, N>(is_binary, |a, b| operation.apply(a, b)),
        };
        for bounds in all_bounds {
            report.prove(format!("{operation:?} at bounds {bounds:?}"), || {
                let [a, b] = bounds.map(operand);
                let error = operation.error(value(operation.apply(a, b)), value(a), value(b));
                error.must_be_congruent(Integer::constant(0), &q);
            });
        }
    }

    // These three never read a bound.
    report.prove("canonical digits", || {
        let a = operand(MAX_BOUND);
        let digits = <R as Radix<Lane<A>, N>>::canonical_digits::<P>(a.limbs);
        digits.iter().for_each(|digit| digit.0.must_be_below(power_of_two(bits)));
        whole(digits).must_be_below(q.clone());
        whole(digits).must_be_congruent(value(a), &q);
    });
    report.prove("pack", || {
        let a = operand(MAX_BOUND);
        let packed = Integer::from_limbs(&a.pack().map(|word| word.0), 64);
        packed.must_be_below(power_of_two(255) + power_of_two(245));
        packed.must_be_congruent(value(a), &q);
    });
    report.prove("unpack", || {
        let words = [(); 4].map(|()| Integer::below(power_of_two(64)));
        value(LaneElement::unpack(words.map(Lane)))
            .must_be_congruent(Integer::from_limbs(&words, 64), &q);
    });
}

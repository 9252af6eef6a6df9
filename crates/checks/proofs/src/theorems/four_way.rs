//! The linear steps of the 4-way parallel formulas, on IFMA's limbs of 51 bits: each lane of the result has the
//! right residue, and limbs within the bound that the result states.

use std::array::from_fn;
use std::cell::RefCell;
use std::marker::PhantomData;

use doubleodd_curve::internal::{Coordinates, FourWay};
use doubleodd_field::internal::{FourWayLanes, Matrix};
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{LaneElement, MAX_BOUND, Radix};
use doubleodd_field_x86::testing::{Lanes51, Radix51};

use super::formulas::Family;
use super::lanes::{checked_limbs, limb};
use super::limb_bounds::corners;
use super::{Report, modulus};
use crate::logic::Integer;
use crate::models::quad::{Observer, Quad, entries};
use crate::models::{Group, Trace};

type Operand<P, const WIDTH: usize> = Lanes51<P, Group<WIDTH>>;

fn operand<P: Prime255, const WIDTH: usize>(bound: u32) -> Operand<P, WIDTH> {
    let unit = <Radix51 as Radix<Trace, 5>>::UNIT;
    LaneElement::new(from_fn(|_| Group(from_fn(|_| limb(bound, unit)))), bound)
}

fn values<P: Prime255, const WIDTH: usize>(element: Operand<P, WIDTH>) -> [Integer; WIDTH] {
    let limbs = checked_limbs(element);
    from_fn(|lane| Integer::from_limbs(&limbs.map(|limb| limb.0[lane].0), 51))
}

fn must_be<P: Prime255, const WIDTH: usize>(
    result: Operand<P, WIDTH>,
    expected: impl Fn(usize) -> Integer,
) {
    for (lane, value) in values(result).into_iter().enumerate() {
        value.must_be_congruent(expected(lane), &modulus::<P>());
    }
}

fn mix_at<P: Prime255, M: Matrix, const WIDTH: usize>(report: &mut Report, bound: u32) {
    let rows = entries(&M::MIX);
    report.prove(format!("mix by {rows:?} at bound {bound}"), || {
        let a = operand::<P, WIDTH>(bound);
        let term =
            |lane: usize, j| values(a)[lane / 4 * 4 + j] * Integer::constant(rows[lane % 4][j]);
        must_be(a.mix::<M>(), |lane| term(lane, 0) + term(lane, 1) + term(lane, 2) + term(lane, 3));
    });
}

/// One group of lanes at every threshold, and two groups once.
fn mix<P: Prime255, M: Matrix>(report: &mut Report) {
    for [bound, _] in corners::<P, Radix51, 5>(false, |a, _| a.mix::<M>()) {
        mix_at::<P, M, 4>(report, bound);
    }
    mix_at::<P, M, 8>(report, 1);
}

/// Each distinct matrix that the formulas have applied, and its proof.
type Mixes = Vec<([[i64; 4]; 4], fn(&mut Report))>;

thread_local!(static MIXES: RefCell<Mixes> = RefCell::default());

#[derive(Clone, Copy)]
struct Collect<P>(PhantomData<P>);

impl<P: Prime255> Observer for Collect<P> {
    fn observe<M: Matrix>() {
        MIXES.with_borrow_mut(|mixes| mixes.push((entries(&M::MIX), mix::<P, M>)));
    }
}

/// `C` has the a, b and strategy of the built-in curve whose prime is `P`.
pub fn linear_steps<P: Prime255, C: Family>(report: &mut Report) {
    report.prove("the formulas run", || {
        C::begin();
        let neutral = FourWay::<C, Quad<Collect<P>>>::NEUTRAL;
        let point = FourWay::<C, Quad<Collect<P>>>::load(|_| &neutral);
        point.add_and_double(Some(&point), 0).add_and_double(Some(&point), 2);
    });
    let mut mixes = MIXES.take();
    mixes.sort_by_key(|(rows, _)| *rows);
    mixes.dedup_by_key(|(rows, _)| *rows);
    mixes.iter().for_each(|(_, prove)| prove(report));

    for pattern in 0..256 {
        let sources = from_fn(|i| pattern >> (2 * i) & 3);
        report.prove(format!("permute by {sources:?}"), || {
            let a = operand::<P, 8>(MAX_BOUND);
            let before = values(a);
            must_be(a.permute(sources), |lane| before[lane / 4 * 4 + sources[lane % 4]]);
        });
    }
    for (pattern, bounds) in
        (0..16).flat_map(|pattern| [(pattern, [1, MAX_BOUND]), (pattern, [MAX_BOUND, 1])])
    {
        let from_second = from_fn(|i| pattern >> i & 1 == 1);
        report.prove(format!("blend by {from_second:?}"), || {
            let operands = bounds.map(operand::<P, 8>);
            let before = operands.map(values);
            must_be(operands[0].blend(operands[1], from_second), |lane| {
                before[usize::from(from_second[lane % 4])][lane]
            });
        });
    }
}

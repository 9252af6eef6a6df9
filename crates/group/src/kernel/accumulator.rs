//! Running sums that stay in a backend's own representation while an algorithm works on them.
//!
//! A scalar multiplication is a long chain of additions and doublings. The algorithm describes it as
//! [`Step`]s, and an [`Accumulator`] takes them. The `with_…` functions each lend one out, and differ in
//! what its lanes hold. All its formulas are complete, so a step has no exceptional case.

use core::hint::black_box;
use core::marker::PhantomData;

use doubleodd_curve::Extended;
use doubleodd_curve::internal::{Coordinates, FourWay, has_four_way_formulas};
use doubleodd_field::internal::{FourWayLanes, IS_SMALL_TARGET, Kernel, Lanes, MAX_LANES};
use doubleodd_field::{Backend, Field, Mask, PrimeField, precondition, with_cpu_features};

use super::law;
use crate::coordinates::System;
use crate::parameters::GroupParameters;
use crate::raw::{RawPoint, neutral};

/// Adds a point to each sum, and then doubles. Only the signs can be secret.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    /// Whether the sums start again from the points, which saves the addition.
    pub is_first: bool,
    /// Bit i is set if sum i takes the opposite of its point. With `None`, none does.
    pub signs: Option<u32>,
    /// Whether the points first go through the GLV endomorphism, if the curve has one.
    pub applies_endomorphism: bool,
    pub doublings: u32,
}

impl Step {
    /// Adds the points as they are.
    pub const ADD: Self =
        Self { is_first: false, signs: None, applies_endomorphism: false, doublings: 0 };
}

/// A point for each sum.
pub(crate) type Addends<'a, G> = [&'a RawPoint<G>; MAX_LANES];

/// The addends of the first `count` sums. The others repeat the first.
#[inline(always)]
pub(crate) fn addends<'a, T>(count: usize, of_lane: impl Fn(usize) -> &'a T) -> [&'a T; MAX_LANES] {
    let mut addends = [of_lane(0); MAX_LANES];
    (1..count.min(MAX_LANES)).for_each(|lane| addends[lane] = of_lane(lane));
    addends
}

/// Independent running sums, side by side. A step takes 100 ns or so, which hides an indirect call.
pub(crate) trait Accumulator<G: GroupParameters> {
    /// The number of sums.
    fn width(&self) -> usize;

    /// Takes the steps in order. Step s gives `points[s · width + i]` to sum i.
    fn run(&mut self, steps: &[Step], points: &[&RawPoint<G>]);

    /// Writes sum i to `points[i · stride]`, if that exists.
    fn get(&self, points: &mut [RawPoint<G>], stride: usize);
}

impl<G: GroupParameters> dyn Accumulator<G> + '_ {
    /// Starts again from these points, and then doubles that many times.
    pub fn set(&mut self, points: &Addends<G>, doublings: u32) {
        self.run(&[Step { is_first: true, doublings, ..Step::ADD }], points);
    }

    /// Adds, and then doubles that many times.
    pub fn add(&mut self, points: &Addends<G>, doublings: u32) {
        self.run(&[Step { doublings, ..Step::ADD }], points);
    }

    /// The first sum.
    #[inline(never)]
    pub fn first(&self) -> RawPoint<G> {
        let mut points = [neutral::<G>()];
        self.get(&mut points, 1);
        points[0]
    }
}

/// Any coordinate system, on any field or lanes, is an accumulator.
impl<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>> Accumulator<G> for P {
    fn width(&self) -> usize {
        P::WIDTH
    }

    /// One function holds the addition and the doubling. With two, eight lanes overflow the instruction
    /// cache.
    fn run(&mut self, steps: &[Step], points: &[&RawPoint<G>]) {
        precondition!(points.len() >= steps.len() * P::WIDTH);
        if const { IS_SMALL_TARGET } {
            return (0..steps.len()).for_each(|i| {
                step_with_little_stack::<G, P>(self, &steps[i], &points[i * P::WIDTH..])
            });
        }
        with_cpu_features!(P::Field, {
            let (mut sum, mut points) = (*self, points.chunks_exact(P::WIDTH));
            for step in steps {
                // The points never run out. With `zip`, the compiler copies the sum after each step, which costs ADX 2%.
                let mut addend = None;
                let loaded;
                if let Some(points) = points.next() {
                    loaded = load::<G, P>(step, points);
                    if step.is_first { sum = loaded } else { addend = Some(&loaded) }
                }
                sum = sum.add_and_double(addend, step.doublings);
            }
            *self = sum;
        })
    }

    fn get(&self, points: &mut [RawPoint<G>], stride: usize) {
        with_cpu_features!(P::Field, {
            self.store(|lane, coordinate, words| {
                if let Some(point) = points.get_mut(lane * stride) {
                    point[coordinate] = words;
                }
            })
        })
    }
}

/// A step's points, with its signs and the endomorphism applied.
#[inline(always)]
fn load<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    step: &Step,
    points: &[&RawPoint<G>],
) -> P {
    let points = &points[..P::WIDTH];
    let mut loaded = P::load(|lane| points[lane]);
    if let Some(mut signs) = step.signs {
        if const { P::LANES_PER_POINT == 4 } {
            // Bit 0 spreads over lanes 0 to 3, and bit 1 over lanes 4 to 7.
            precondition!(signs < 4);
            signs = black_box((signs | signs << 3) & 0x11).wrapping_mul(0xf);
        }
        loaded.negate_if(Mask::from_bits(signs));
    }
    if const { G::ENDOMORPHISM.is_some() }
        && step.applies_endomorphism
        && let Some(endomorphism) = G::ENDOMORPHISM
    {
        loaded.apply_endomorphism(endomorphism.eta);
    }
    loaded
}

/// Each part of the step has a frame of its own, so that only one is on the stack at a time.
#[inline(always)]
fn step_with_little_stack<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    sum: &mut P,
    step: &Step,
    points: &[&RawPoint<G>],
) {
    let loaded = with_cpu_features!(P::Field, load::<G, P>(step, points));
    if step.is_first {
        *sum = loaded;
    } else {
        with_cpu_features!(P::Field, *sum = sum.add_and_double(Some(&loaded), 0));
    }
    if step.doublings > 0 {
        with_cpu_features!(P::Field, *sum = sum.add_and_double(None, step.doublings));
    }
}

/// An algorithm. Its accumulator starts at the neutral, and its result is the first sum.
type Algorithm<'a, G> = &'a mut dyn FnMut(&mut dyn Accumulator<G>);

/// Never inlined, so that a caller's stack frame is not the sum of every backend's.
#[inline(never)]
fn run_algorithm<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    algorithm: Algorithm<G>,
) -> RawPoint<G> {
    let sum: &mut dyn Accumulator<G> = &mut with_cpu_features!(P::Field, {
        let neutral = P::NEUTRAL;
        P::load(|_| &neutral)
    });
    algorithm(sum);
    sum.first()
}

/// Runs an algorithm on one sum: by the 4-way parallel formulas if the backend has them.
pub(crate) fn with_one_sum<G: GroupParameters, B: Backend<G::Prime>>(
    algorithm: Algorithm<G>,
) -> RawPoint<G> {
    B::dispatch(FewSums::<G, 1>(algorithm))
}

/// Runs an algorithm on two sums if they take no longer than one, and otherwise on one.
pub(crate) fn with_up_to_two_sums<G: GroupParameters, B: Backend<G::Prime>>(
    algorithm: Algorithm<G>,
) -> RawPoint<G> {
    B::dispatch(FewSums::<G, 2>(algorithm))
}

struct FewSums<'a, G: GroupParameters, const MOST: usize>(Algorithm<'a, G>);

impl<G: GroupParameters, const MOST: usize> Kernel<G::Prime> for FewSums<'_, G, MOST> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        run_algorithm::<G, Extended<G, F>>(self.0)
    }

    fn run_four_way<F, L, One, Two>(self) -> RawPoint<G>
    where
        F: PrimeField<Prime = G::Prime>,
        L: Lanes<Prime = G::Prime>,
        One: FourWayLanes<Prime = G::Prime>,
        Two: FourWayLanes<Prime = G::Prime>,
    {
        if const { !has_four_way_formulas::<G>() } {
            self.run::<F>()
        } else if const { MOST == 2 } && Two::has_full_speed() {
            run_algorithm::<G, FourWay<G, Two>>(self.0)
        } else {
            run_algorithm::<G, FourWay<G, One>>(self.0)
        }
    }
}

/// Runs an algorithm on a sum in each of the backend's lanes.
pub(crate) fn with_sum_per_lane<G: GroupParameters, B: Backend<G::Prime>>(algorithm: Algorithm<G>) {
    B::dispatch(SumPerLane::<G>(algorithm));
}

struct SumPerLane<'a, G: GroupParameters>(Algorithm<'a, G>);

impl<G: GroupParameters> Kernel<G::Prime> for SumPerLane<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        run_algorithm::<G, Extended<G, F>>(self.0)
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(
        self,
    ) -> RawPoint<G> {
        run_algorithm::<G, Extended<G, L>>(self.0)
    }
}

/// Runs an algorithm on one sum in the system `S`, which starts at a point of odd order. The words that
/// the accumulator takes and gives are that system's coordinates.
pub(crate) fn with_sum_in_system<G: GroupParameters, B: Backend<G::Prime>, S: System>(
    start: &RawPoint<G>,
    algorithm: Algorithm<G>,
) -> RawPoint<G> {
    B::dispatch(SumInSystem::<G, S>(start, algorithm, PhantomData))
}

struct SumInSystem<'a, 'b, G: GroupParameters, S>(
    &'a RawPoint<G>,
    Algorithm<'b, G>,
    PhantomData<S>,
);

impl<G: GroupParameters, S: System> Kernel<G::Prime> for SumInSystem<'_, '_, G, S> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        let mut sum = S::enter(law::load::<G, F>(self.0));
        (self.1)(&mut sum);
        law::store(S::leave(sum))
    }
}

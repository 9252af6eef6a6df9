//! Running sums in a backend's registers, behind an interface that names no backend.

use doubleodd_curve::Extended;
use doubleodd_curve::internal::{Coordinates, Spread};
use doubleodd_field::internal::{IS_SMALL_TARGET, Kernel, Lanes, MAX_LANES, Quad, merge_words};
use doubleodd_field::{Backend, Field, Flag, Mask, PrimeField, routine};

use crate::parameters::GroupParameters;
use crate::stored::{Stored, stored_neutral};

/// What a step does with its points.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Action {
    /// Starts again from them.
    Set,
    Add,
    /// It has none.
    Keep,
}

/// A change to the sums: an action, and then doublings.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub action: Action,
    /// Bit i is set if lane i takes the opposite. They can be secret. With `None`, no lane does.
    pub signs: Option<u32>,
    /// Whether all lanes take the image under the endomorphism.
    pub is_rotated: bool,
    pub doublings: u32,
}

impl Step {
    /// With the points as they are.
    pub const fn new(action: Action, doublings: u32) -> Self {
        Self { action, signs: None, is_rotated: false, doublings }
    }
}

/// A point for each lane.
pub(crate) type Addends<'a, G> = [&'a Stored<G>; MAX_LANES];

/// Lanes from `count` on repeat the first.
#[inline(always)]
pub(crate) fn each<'a, T>(count: usize, of_lane: impl Fn(usize) -> &'a T) -> [&'a T; MAX_LANES] {
    let mut addends = [of_lane(0); MAX_LANES];
    (1..count.min(MAX_LANES)).for_each(|lane| addends[lane] = of_lane(lane));
    addends
}

/// One running sum in each lane. A step takes 100 ns or so, which hides an indirect call.
pub(crate) trait Accumulator<G: GroupParameters> {
    /// The number of lanes.
    fn width(&self) -> usize;

    /// Takes each step, with a point for each lane from the front of `points`.
    fn run(&mut self, steps: &[Step], points: &[&Stored<G>]);

    /// Writes lane i to `points[i · stride]`, if that exists.
    fn get(&self, points: &mut [Stored<G>], stride: usize);

    /// For each number, copies entry `number − 1` of a table, or the neutral for 0. It reads every entry.
    fn scan(&self, found: &mut [Stored<G>], table: &[Stored<G>], numbers: &[u8]);
}

impl<G: GroupParameters> dyn Accumulator<G> + '_ {
    /// Starts again from these points, and then doubles that many times.
    pub fn set(&mut self, points: &Addends<G>, doublings: u32) {
        self.run(&[Step::new(Action::Set, doublings)], points);
    }

    /// Adds, and then doubles that many times.
    pub fn add(&mut self, points: &Addends<G>, doublings: u32) {
        self.run(&[Step::new(Action::Add, doublings)], points);
    }

    pub fn double(&mut self, doublings: u32) {
        self.run(&[Step::new(Action::Keep, doublings)], &[]);
    }

    #[inline(never)]
    pub fn first_lane(&self) -> Stored<G> {
        let mut points = [stored_neutral::<G>()];
        self.get(&mut points, 1);
        points[0]
    }
}

#[inline(always)]
fn load<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    step: &Step,
    points: &[&Stored<G>],
) -> P {
    let points = &points[..P::WIDTH];
    let mut loaded = P::load(|lane| points[lane]);
    if let Some(mut signs) = step.signs {
        if const { P::LANES_PER_POINT == 4 } {
            signs = core::hint::black_box((signs | signs << 3) & 0x11).wrapping_mul(0xf);
        }
        loaded.negate_if(Mask::from_bits(signs));
    }
    if const { G::ENDOMORPHISM.is_some() }
        && step.is_rotated
        && let Some(endomorphism) = G::ENDOMORPHISM
    {
        loaded.rotate(endomorphism.eta);
    }
    loaded
}

/// Where stack is scarce, each part of a step has a frame of its own.
#[inline(always)]
fn advance_in_parts<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    sum: &mut P,
    step: &Step,
    points: &[&Stored<G>],
) {
    if step.action != Action::Keep {
        let loaded = routine!(P::Field, load::<G, P>(step, points));
        if step.action == Action::Set {
            *sum = loaded;
        } else {
            routine!(P::Field, *sum = sum.sum_doubled(Some(&loaded), 0));
        }
    }
    if step.doublings > 0 {
        routine!(P::Field, *sum = sum.sum_doubled(None, step.doublings));
    }
}

impl<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>> Accumulator<G> for P {
    fn width(&self) -> usize {
        P::WIDTH
    }

    /// One routine serves sums and doublings. With two, eight lanes overflow the instruction cache.
    fn run(&mut self, steps: &[Step], points: &[&Stored<G>]) {
        let points_of = |index: usize| &points[index * P::WIDTH..];
        if const { IS_SMALL_TARGET } {
            return (0..steps.len())
                .for_each(|i| advance_in_parts::<G, P>(self, &steps[i], points_of(i)));
        }
        routine!(P::Field, {
            let mut sum = *self;
            for (index, step) in steps.iter().enumerate() {
                let mut addend = None;
                let loaded;
                if step.action != Action::Keep {
                    loaded = load::<G, P>(step, points_of(index));
                    if step.action == Action::Set { sum = loaded } else { addend = Some(&loaded) }
                }
                sum = sum.sum_doubled(addend, step.doublings);
            }
            *self = sum;
        })
    }

    fn get(&self, points: &mut [Stored<G>], stride: usize) {
        routine!(P::Field, {
            self.store(|lane, coordinate, words| {
                if let Some(point) = points.get_mut(lane * stride) {
                    point[coordinate] = words;
                }
            })
        })
    }

    fn scan(&self, found: &mut [Stored<G>], table: &[Stored<G>], numbers: &[u8]) {
        P::Field::scan_many(found, table, numbers);
        for (found, &number) in found.iter_mut().zip(numbers) {
            let is_neutral = Flag::is_zero(number.into());
            doubleodd_field::unrolled!(i in 0..4 => merge_words(&mut found[i], &P::NEUTRAL[i], is_neutral));
        }
    }
}

type Work<'a, G> = &'a mut dyn FnMut(&mut dyn Accumulator<G>);

/// Never inlined, so that a caller's stack frame is not the sum of every backend's.
#[inline(never)]
fn lend<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    work: Work<G>,
) -> Stored<G> {
    let sum: &mut dyn Accumulator<G> = &mut routine!(P::Field, {
        let neutral = P::NEUTRAL;
        P::load(|_| &neutral)
    });
    work(sum);
    sum.first_lane()
}

/// The fastest form for a long computation on one point.
pub(crate) const SINGLE: u8 = 0;
/// Two such points side by side if they take no longer than one, and otherwise [`SINGLE`].
pub(crate) const PAIR: u8 = 1;
/// One point in each lane.
pub(crate) const WIDE: u8 = 2;

struct Lender<'a, G: GroupParameters, const FORM: u8>(Work<'a, G>);

impl<G: GroupParameters, const FORM: u8> Kernel<G::Prime> for Lender<'_, G, FORM> {
    type Output = Stored<G>;

    fn run<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) -> Stored<G> {
        if const { FORM == WIDE } {
            lend::<G, Extended<G, L>>(self.0)
        } else {
            lend::<G, Extended<G, F>>(self.0)
        }
    }

    fn run_spread<F, L, Q, D>(self) -> Stored<G>
    where
        F: PrimeField<Prime = G::Prime>,
        L: Lanes<Prime = G::Prime>,
        Q: Quad<Prime = G::Prime>,
        D: Quad<Prime = G::Prime>,
    {
        if const { FORM == WIDE || !Spread::<G, Q>::FITS } {
            self.run::<F, L>()
        } else if const { FORM == PAIR } && D::has_full_speed() {
            lend::<G, Spread<G, D>>(self.0)
        } else {
            lend::<G, Spread<G, Q>>(self.0)
        }
    }
}

/// Runs `work` on an accumulator of the backend, which starts at the neutral, and gives its first lane.
pub(crate) fn accumulate<G: GroupParameters, B: Backend<G::Prime>, const FORM: u8>(
    work: Work<G>,
) -> Stored<G> {
    B::dispatch(Lender::<G, FORM>(work))
}

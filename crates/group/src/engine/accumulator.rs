//! Running sums in a backend's registers, behind an interface that names no backend.

use doubleodd_curve::Extended;
use doubleodd_curve::internal::{Coordinates, Spread};
use doubleodd_field::internal::{IS_SMALL_TARGET, Kernel, Lanes, MAX_LANES, Quad, merge_words};
use doubleodd_field::{Backend, Field, Flag, Mask, PrimeField, routine};

use crate::parameters::GroupParameters;
use crate::stored::{Stored, stored_neutral};

/// A point for each lane.
pub(crate) struct Addends<'a, G: GroupParameters> {
    pub points: [&'a Stored<G>; MAX_LANES],
    /// Bit i is set if lane i takes the opposite. They can be secret. With `None`, no lane does.
    pub signs: Option<u32>,
    /// Whether all lanes take the image under the endomorphism.
    pub is_rotated: bool,
}

impl<'a, G: GroupParameters> Addends<'a, G> {
    /// The same point in every lane.
    #[inline(always)]
    pub fn one(point: &'a Stored<G>) -> Self {
        Self { points: [point; MAX_LANES], signs: None, is_rotated: false }
    }

    /// Lanes from `count` on repeat the first.
    #[inline(always)]
    pub fn each(count: usize, of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self {
        let mut addends = Self::one(of_lane(0));
        (1..count.min(MAX_LANES)).for_each(|lane| addends.points[lane] = of_lane(lane));
        addends
    }
}

/// One running sum in each lane. A method takes 100 ns or so, which hides its indirect call.
pub(crate) trait Accumulator<G: GroupParameters> {
    /// The number of lanes.
    fn width(&self) -> usize;

    /// Starts again from these points, and then doubles that many times.
    fn set(&mut self, points: &Addends<G>, doublings: u32);

    /// Adds, and then doubles that many times.
    fn add(&mut self, points: &Addends<G>, doublings: u32);

    fn double(&mut self, doublings: u32);

    /// Writes lane i to `points[i · stride]`, if that exists.
    fn get(&self, points: &mut [Stored<G>], stride: usize);

    /// Copies entry `number − 1` of a table, or the neutral for 0, and reads every entry to do so.
    fn scan(&self, found: &mut Stored<G>, table: &[Stored<G>], number: u32);
}

impl<G: GroupParameters> dyn Accumulator<G> + '_ {
    #[inline(never)]
    pub fn first_lane(&self) -> Stored<G> {
        let mut points = [stored_neutral::<G>()];
        self.get(&mut points, 1);
        points[0]
    }
}

#[inline(always)]
fn load<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    addends: &Addends<G>,
) -> P {
    let mut loaded = P::load(|lane| addends.points[lane]);
    if let Some(mut signs) = addends.signs {
        if const { P::LANES_PER_POINT == 4 } {
            signs = core::hint::black_box((signs | signs << 3) & 0x11).wrapping_mul(0xf);
        }
        loaded.negate_if(Mask::from_bits(signs));
    }
    if const { G::ENDOMORPHISM.is_some() }
        && addends.is_rotated
        && let Some(endomorphism) = G::ENDOMORPHISM
    {
        loaded.rotate(endomorphism.eta);
    }
    loaded
}

/// One routine serves sums and doublings. With two, eight lanes overflow the instruction cache.
#[inline(always)]
fn advance<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    sum: &mut P,
    (addends, replaces): (Option<&Addends<G>>, bool),
    doublings: u32,
) {
    if const { IS_SMALL_TARGET } {
        return advance_in_parts(sum, (addends, replaces), doublings);
    }
    routine!(P::Field, {
        let mut addend = None;
        let loaded;
        if let Some(addends) = addends {
            loaded = load(addends);
            if replaces { *sum = loaded } else { addend = Some(&loaded) }
        }
        *sum = sum.sum_doubled(addend, doublings);
    })
}

/// Where stack is scarce, each part has a frame of its own.
#[inline(never)]
fn advance_in_parts<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>>(
    sum: &mut P,
    (addends, replaces): (Option<&Addends<G>>, bool),
    doublings: u32,
) {
    if let Some(addends) = addends {
        let loaded = routine!(P::Field, load(addends));
        if replaces {
            *sum = loaded;
        } else {
            routine!(P::Field, *sum = sum.sum_doubled(Some(&loaded), 0));
        }
    }
    if doublings > 0 {
        routine!(P::Field, *sum = sum.sum_doubled(None, doublings));
    }
}

impl<G: GroupParameters, P: Coordinates<Field: Field<Prime = G::Prime>>> Accumulator<G> for P {
    fn width(&self) -> usize {
        P::WIDTH
    }

    fn set(&mut self, points: &Addends<G>, doublings: u32) {
        advance(self, (Some(points), true), doublings);
    }

    fn add(&mut self, points: &Addends<G>, doublings: u32) {
        advance(self, (Some(points), false), doublings);
    }

    fn double(&mut self, doublings: u32) {
        advance::<G, P>(self, (None, false), doublings);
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

    fn scan(&self, found: &mut Stored<G>, table: &[Stored<G>], number: u32) {
        P::Field::scan(found, table, number);
        let is_neutral = Flag::is_zero(number.into());
        doubleodd_field::unrolled!(i in 0..4 => merge_words(&mut found[i], &P::NEUTRAL[i], is_neutral));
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

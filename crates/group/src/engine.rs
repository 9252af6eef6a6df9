//! From stored points to a backend's field types and back.
//!
//! A [`Point`](crate::Point) stores plain words, whatever its backend. An [`Operation`] is
//! dispatched once, loads the words into the [`Form`] that suits it, and stores its result.

use core::marker::PhantomData;

use doubleodd_curve::Extended;
use doubleodd_curve::internal::{Coordinates, Spread};
use doubleodd_field::internal::{Kernel, Lanes, Quad, Words};
use doubleodd_field::{Backend, Field, Mask, PrimeField, routine};

use crate::GroupParameters;
use crate::parameters::FieldWords;

/// Extended coordinates `[E, Z, U, T]`, not necessarily reduced.
pub(crate) type Stored<G> = [FieldWords<G>; 4];

pub(crate) const fn stored_neutral<G: GroupParameters>() -> Stored<G> {
    [Words::ONE, Words::ONE, Words::ZERO, Words::ZERO]
}

type MaskOf<P> = <<P as Coordinates>::Field as Field>::Mask;

/// `WIDTH` points in a backend's registers.
///
/// The provided methods are routines, so the algorithms that call them need no inlining.
pub trait Form<G: GroupParameters>: Coordinates {
    const WIDTH: usize;
    /// How many of the field's lanes one point takes.
    const LANES_PER_POINT: usize = 1;

    /// Whether this CPU computes on two points in this form in the time that it takes for one.
    fn is_fast_pair() -> bool {
        false
    }

    fn unpack<'a>(of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self;

    /// Calls `write(lane, coordinate, words)`.
    fn pack(&self, write: impl FnMut(usize, usize, FieldWords<G>));

    /// Lanes past the end of `points` repeat the last one.
    fn load(points: &[Stored<G>]) -> Self {
        routine!(Self::Field, Self::unpack(|lane| &points[lane.min(points.len() - 1)]))
    }

    /// Lanes past the end of `points` are dropped.
    fn store(&self, points: &mut [Stored<G>]) {
        routine!(
            Self::Field,
            self.pack(|lane, coordinate, words| {
                if let Some(point) = points.get_mut(lane) {
                    point[coordinate] = words;
                }
            })
        )
    }

    fn first_lane(&self) -> Stored<G> {
        let mut points = [stored_neutral::<G>()];
        self.store(&mut points);
        points[0]
    }

    #[inline]
    fn add_assign(&mut self, other: &Self) {
        routine!(Self::Field, *self = self.sum(other))
    }

    #[inline]
    fn double_assign(&mut self, n: u32) {
        routine!(Self::Field, *self = self.doubled(n))
    }

    /// Sets this to `2ⁿ · (self + other)`. A loop should use it for n = 0 too: with a second routine
    /// for plain sums, eight lanes overflow the instruction cache.
    #[inline]
    fn add_then_double(&mut self, other: &Self, n: u32) {
        routine!(Self::Field, *self = self.sum_doubled(other, n))
    }

    /// Applies the curve's endomorphism, if it has one.
    #[inline]
    fn rotate_assign(&mut self) {
        routine!(Self::Field, {
            if let Some(endomorphism) = G::ENDOMORPHISM {
                self.rotate(endomorphism.eta);
            }
        })
    }

    /// Negates the points whose sign is 1. This is no routine: call it from one.
    #[inline(always)]
    fn negate_where(&mut self, sign: impl Fn(usize) -> u64) {
        self.negate_if(Mask::matching(Self::indices(sign), 1));
    }

    #[inline(always)]
    fn indices(of_point: impl Fn(usize) -> u64) -> <MaskOf<Self> as Mask>::Indices {
        MaskOf::<Self>::indices(|lane| of_point(lane / Self::LANES_PER_POINT))
    }
}

impl<G: GroupParameters, L: Lanes<Prime = G::Prime>> Form<G> for Extended<G, L> {
    const WIDTH: usize = L::WIDTH;

    #[inline(always)]
    fn unpack<'a>(of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self {
        Self::new(
            L::load(|lane| &of_lane(lane)[0]),
            L::load(|lane| &of_lane(lane)[1]),
            L::load(|lane| &of_lane(lane)[2]),
            L::load(|lane| &of_lane(lane)[3]),
        )
    }

    #[inline(always)]
    fn pack(&self, mut write: impl FnMut(usize, usize, FieldWords<G>)) {
        self.e.store(|lane, words| write(lane, 0, words));
        self.z.store(|lane, words| write(lane, 1, words));
        self.u.store(|lane, words| write(lane, 2, words));
        self.t.store(|lane, words| write(lane, 3, words));
    }
}

impl<G: GroupParameters, Q: Quad<Prime = G::Prime>> Form<G> for Spread<G, Q> {
    const WIDTH: usize = Q::WIDTH / 4;
    const LANES_PER_POINT: usize = 4;

    fn is_fast_pair() -> bool {
        Q::WIDTH == 8 && Q::has_full_speed()
    }

    #[inline(always)]
    fn unpack<'a>(of_lane: impl Fn(usize) -> &'a Stored<G>) -> Self {
        Self::new(Q::load(|lane| &of_lane(lane / 4)[lane % 4]))
    }

    #[inline(always)]
    fn pack(&self, mut write: impl FnMut(usize, usize, FieldWords<G>)) {
        self.lanes.store(|lane, words| write(lane / 4, lane % 4, words));
    }
}

/// The types that a backend computes with on this CPU.
pub(crate) trait Engine<G: GroupParameters> {
    /// One field element.
    type Field: PrimeField<Prime = G::Prime>;
    /// As many field elements as run side by side.
    type Lanes: Lanes<Prime = G::Prime>;
    /// The fastest form for a long computation on one point.
    type Single: Form<G>;
    /// Two such points side by side, if the backend has room for them. If not, `Single`.
    type Pair: Form<G>;
}

/// One point, on the plain field.
pub(crate) type Plain<G, X> = Extended<G, <X as Engine<G>>::Field>;
/// One point in each lane.
pub(crate) type Wide<G, X> = Extended<G, <X as Engine<G>>::Lanes>;

impl<G, F, L, S, P> Engine<G> for (F, L, S, P)
where
    G: GroupParameters,
    F: PrimeField<Prime = G::Prime>,
    L: Lanes<Prime = G::Prime>,
    S: Form<G>,
    P: Form<G>,
{
    type Field = F;
    type Lanes = L;
    type Single = S;
    type Pair = P;
}

/// A computation that runs on any backend.
pub(crate) trait Operation<G: GroupParameters>: Sized {
    type Output;

    fn run<X: Engine<G>>(self) -> Self::Output;

    #[inline]
    fn on<B: Backend<G::Prime>>(self) -> Self::Output {
        B::dispatch(AsKernel(self, PhantomData))
    }
}

struct AsKernel<G, O>(O, PhantomData<G>);

impl<G: GroupParameters, O: Operation<G>> Kernel<G::Prime> for AsKernel<G, O> {
    type Output = O::Output;

    // Never inlined, so that a caller's stack frame is not the sum of every backend's.
    #[inline(never)]
    fn run<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) -> O::Output {
        self.0.run::<(F, L, Extended<G, F>, Extended<G, F>)>()
    }

    #[inline(never)]
    fn run_spread<F, L, Q, D>(self) -> O::Output
    where
        F: PrimeField<Prime = G::Prime>,
        L: Lanes<Prime = G::Prime>,
        Q: Quad<Prime = G::Prime>,
        D: Quad<Prime = G::Prime>,
    {
        if const { Spread::<G, Q>::FITS } {
            self.0.run::<(F, L, Spread<G, Q>, Spread<G, D>)>()
        } else {
            self.run::<F, L>()
        }
    }
}

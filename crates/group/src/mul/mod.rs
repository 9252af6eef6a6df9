//! The multiplication algorithms, on stored points and for any [`Form`](crate::engine::Form).
//!
//! | module | for | time |
//! |---|---|---|
//! | [`windowed`] | any points: one, one to a lane, or a sum of several | constant |
//! | [`fixed_base`] | a point that has a table | constant, or variable on request |
//! | [`interleaved`] | `a·P + b·G`, one to a lane | variable |
//! | [`sliding`] | a sum of a few terms | variable |
//! | `pippenger` | a sum of many terms | variable |
//!
//! The points of a table, or of a sum of many terms, are [`rows`], which `normalize` prepares.

pub(crate) mod fixed_base;
pub(crate) mod interleaved;
pub(crate) mod multiplier;
#[cfg(feature = "alloc")]
pub(crate) mod normalize;
#[cfg(feature = "alloc")]
pub(crate) mod pippenger;
pub(crate) mod rows;
pub(crate) mod sliding;
pub(crate) mod switches;
pub(crate) mod windowed;

use core::ops::Range;

use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::routine;

use crate::engine::{Form, Stored, stored_neutral};
use crate::{GroupParameters, Scalar};

/// Points by index. This hides their encoding and backend, so one copy of an algorithm serves all.
pub(crate) type Points<'a, G> = &'a (dyn Fn(usize) -> &'a Stored<G> + Sync);

/// Pairs of a point and a scalar.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a, G: GroupParameters> {
    pub points: Points<'a, G>,
    pub scalars: &'a [Scalar<G>],
}

/// The consecutive ranges of at most `width` that cover a range.
pub(crate) fn groups(range: Range<usize>, width: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(width).map(move |start| start..range.end.min(start + width))
}

/// A range of points, one to a lane. Lanes past the end repeat the last one.
fn in_lanes<'a, G: GroupParameters>(
    points: Points<'a, G>,
    range: Range<usize>,
) -> [&'a Stored<G>; MAX_LANES] {
    let mut lanes = [points(range.end - 1); MAX_LANES];
    lanes.iter_mut().zip(range.start..range.end - 1).for_each(|(lane, i)| *lane = points(i));
    lanes
}

/// Loads up to one point for each lane.
pub(crate) fn gather<G: GroupParameters, P: Form<G>>(points: Points<G>, range: Range<usize>) -> P {
    let lanes = in_lanes::<G>(points, range);
    routine!(P::Field, P::unpack(|lane| lanes[lane]))
}

/// Every lane. Those past the width are neutral.
pub(crate) fn scatter<G: GroupParameters, P: Form<G>>(lanes: &P) -> [Stored<G>; MAX_LANES] {
    let mut points = [stored_neutral::<G>(); MAX_LANES];
    lanes.store(&mut points);
    points
}

/// The sum of all the lanes of `P`, computed on `S`.
pub(crate) fn sum_lanes<G: GroupParameters, P: Form<G>, S: Form<G>>(lanes: &P) -> S {
    sum_stored(&scatter(lanes)[..P::WIDTH])
}

/// The sum of one point or more.
fn sum_stored<G: GroupParameters, S: Form<G>>(points: &[Stored<G>]) -> S {
    let mut sum = S::load(&points[..1]);
    for point in &points[1..] {
        sum.add_assign(&S::load(core::slice::from_ref(point)));
    }
    sum
}

//! The bounds at which an operation on lanes is proved.
//!
//! An operation decides from its operands' bounds whether to carry them, and what bound its result has. So it
//! is first traced at every bound, or every pair of them. A *threshold* is where its instructions change, or
//! the slope of its result's bound. The proofs then take each side of every threshold.
//!
//! Between thresholds the instructions are the same. Where the result's bound is constant, the highest bounds
//! stand for the rest, since limbs of one bound are limbs of any higher one. Where it is linear, the operation
//! only adds and scales limbs, and so the two ends stand for what lies between. A trace does not see constants.
//! Those that depend on a bound come from `zero_above`, which the proof of negation runs at every bound.

use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{LaneElement, MAX_BOUND, Radix};

use crate::models::Trace;

type Traced<P, R, const N: usize> = LaneElement<P, Trace, R, N>;

/// Whether the middle one of three neighbours has no threshold beside it.
fn is_interior(neighbours: [Option<&(Trace, u32)>; 3]) -> bool {
    let [Some(below), Some(at), Some(above)] = neighbours else { return false };
    below.0 == at.0 && at.0 == above.0 && below.1 + above.1 == 2 * at.1
}

/// The pairs of bounds that are beside a threshold, or at an end, in both operands. The second is 1 unless the
/// operation `is_binary`.
pub fn corners<P: Prime255, R: Radix<Trace, N>, const N: usize>(
    is_binary: bool,
    operation: impl Fn(Traced<P, R, N>, Traced<P, R, N>) -> Traced<P, R, N>,
) -> Vec<[u32; 2]> {
    let traced = |first: u32, second: u32| {
        let result = operation(
            LaneElement::new([Trace(1); N], first),
            LaneElement::new([Trace(2); N], second),
        );
        (result.limbs.into_iter().fold(Trace(0), Trace::then), result.bound)
    };
    let seconds = if is_binary { MAX_BOUND } else { 1 };
    let row = |first| match first {
        1..=MAX_BOUND => Vec::from_iter((1..=seconds).map(|second| traced(first, second))),
        _ => vec![],
    };
    let (mut corners, mut rows) = (vec![], [vec![], vec![], row(1)]);
    for first in 1..=MAX_BOUND {
        rows.rotate_left(1);
        rows[2] = row(first + 1);
        for i in 0..seconds as usize {
            if !is_interior([rows[1].get(i.wrapping_sub(1)), rows[1].get(i), rows[1].get(i + 1)])
                && !is_interior([rows[0].get(i), rows[1].get(i), rows[2].get(i)])
            {
                corners.push([first, i as u32 + 1]);
            }
        }
    }
    corners
}

//! Pippenger's bucket method, in variable time.
//!
//! Each lane takes a different window of the same term, and has buckets of its own. So lanes never
//! meet in a bucket, and no choice of points or scalars is slower than another.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_curve::Extended;
use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::{Lanes, MAX_LANES};
use doubleodd_field::routine;

use super::multiplier::Signed;
use super::{Terms, scatter};
use crate::GroupParameters;
use crate::engine::{Engine, Form, Stored, stored_neutral};

/// How many terms ahead the buckets are fetched.
const LOOKAHEAD: usize = 4;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Bucket<G: GroupParameters>(Stored<G>);

/// The window with the fewest additions, among those whose buckets fit 2 MiB and 192 bytes a term.
/// Summing up costs a little over two additions for each bucket.
fn best_width<G: GroupParameters>(terms: usize, bits: usize, lanes: usize) -> usize {
    let (terms, row_bytes) = (terms as u64, (lanes * size_of::<Bucket<G>>()) as u64);
    let fits = |width: &usize| row_bytes << (width - 1) <= (2 << 20) + 192 * terms;
    let additions =
        |width: &usize| bits.div_ceil(*width).div_ceil(lanes) as u64 * (terms + (5 << width) / 4);
    (2..=16).filter(fits).min_by_key(additions).unwrap_or(2)
}

/// In each lane, the sum of `digit · point` over the terms, for the window `first_window + lane`.
fn sum_windows<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    (terms, integers): (Terms<G>, &[Signed<G>]),
    buckets: &mut [Bucket<G>],
    first_window: usize,
    width: usize,
) -> Extended<G, L> {
    // A lane's bucket for the magnitude d is at `d · WIDTH + lane`. Those for 0 are never summed.
    let slot = |digit: i64, lane: usize| digit.unsigned_abs() as usize * L::WIDTH + lane;
    let mut upcoming = [[0; MAX_LANES]; LOOKAHEAD];
    for step in 0..integers.len() + LOOKAHEAD {
        let digits = &mut upcoming[step % LOOKAHEAD];
        if let Some(index) = step.checked_sub(LOOKAHEAD) {
            let point = (terms.points)(index);
            routine!(L, {
                let mut addend = Extended::<G, L>::unpack(|_| &point);
                addend.negate_where(|lane| u64::from(digits[lane] < 0));
                let sum =
                    Extended::unpack(|lane| &buckets[slot(digits[lane], lane)].0).add(&addend);
                sum.pack(|lane, i, words| buckets[slot(digits[lane], lane)].0[i] = words);
            });
        }
        if let Some(integer) = integers.get(step) {
            for lane in 0..L::WIDTH {
                digits[lane] = integer.digit((first_window + lane) * width, width);
                L::prefetch(&buckets[slot(digits[lane], lane)]);
            }
        }
    }

    // The running sum from the top holds bucket d for d steps.
    let (mut running, mut sum) = (Extended::<G, L>::neutral(), Extended::neutral());
    for row in buckets.chunks_mut(L::WIDTH).skip(1).rev() {
        running.add_assign(&routine!(L, Extended::unpack(|lane| &row[lane].0)));
        sum.add_assign(&running);
        row.fill(Bucket(stored_neutral::<G>()));
    }
    sum
}

pub(crate) fn sum_terms<G: GroupParameters, X: Engine<G>>(terms: Terms<G>) -> X::Single {
    let lanes = X::Lanes::WIDTH;
    let integers: Vec<_> = terms.scalars.iter().map(Signed::centered).collect();
    let bits = integers.iter().map(Signed::bits_vartime).max().unwrap_or(1);
    let width = best_width::<G>(integers.len(), bits, lanes);
    let mut buckets = vec![Bucket(stored_neutral::<G>()); lanes * (1 + (1 << (width - 1)))];

    let mut sum = X::Single::neutral();
    for first_window in (0..bits.div_ceil(width)).step_by(lanes).rev() {
        let windows =
            sum_windows::<G, X::Lanes>((terms, &integers), &mut buckets, first_window, width);
        for window in scatter(&windows)[..lanes].iter().rev() {
            sum.double_assign(width as u32);
            sum.add_assign(&X::Single::load(core::slice::from_ref(window)));
        }
    }
    sum
}

//! Pippenger's bucket method, in variable time.
//!
//! Each lane takes a different window of the same term, and has buckets of its own. So lanes never
//! meet in a bucket, and no choice of points or scalars is slower than another.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_curve::Extended;
use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::{Lanes, MAX_LANES};
use doubleodd_field::{Prime, routine};

use super::fixed_base::{Row, load_rows};
use super::multiplier::Signed;
use super::normalize::to_rows;
use super::{Terms, scatter};
use crate::GroupParameters;
use crate::engine::{Engine, Form, Stored, stored_neutral};

/// The most memory that the buckets take.
const BUCKET_BYTES: usize = 6 << 20;

/// The window with the fewest additions. Summing up costs a little over two for each bucket.
fn best_width<G: GroupParameters>(terms: usize, lanes: usize) -> usize {
    let fits = |width: &usize| (lanes * size_of::<Stored<G>>()) << (width - 1) <= BUCKET_BYTES;
    let additions = |width: &usize| {
        G::Order::BITS.div_ceil(*width).div_ceil(lanes) as u64 * (terms as u64 + (1 << width))
    };
    (2..=16).filter(fits).min_by_key(additions).unwrap_or(2)
}

/// In each lane, the sum of `digit · point` over the terms, for the window `first_window + lane`.
fn sum_windows<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    (rows, integers): (&[Row<G>], &[Signed<G>]),
    buckets: &mut [Stored<G>],
    first_window: usize,
    width: usize,
) -> Extended<G, L> {
    // A lane's bucket for the magnitude d is at `d · WIDTH + lane`. Those for 0 are never summed.
    buckets.fill(stored_neutral::<G>());
    for (row, integer) in rows.iter().zip(integers) {
        let (mut slots, mut signs) = ([0; MAX_LANES], [0; MAX_LANES]);
        for lane in 0..L::WIDTH {
            let digit = integer.digit((first_window + lane) * width, width);
            slots[lane] = digit.unsigned_abs() as usize * L::WIDTH + lane;
            signs[lane] = u64::from(digit < 0);
        }
        routine!(L, {
            let addend = load_rows::<G, L>(|_| row, |lane| signs[lane]);
            let sum = Extended::unpack(|lane| &buckets[slots[lane]]).add_affine(&addend);
            sum.pack(|lane, coordinate, words| buckets[slots[lane]][coordinate] = words);
        });
    }

    // The running sum from the top holds bucket d for d steps.
    let (mut running, mut sum) = (Extended::<G, L>::neutral(), Extended::neutral());
    for lanes in buckets.chunks(L::WIDTH).skip(1).rev() {
        running.add_assign(&Extended::load(lanes));
        sum.add_assign(&running);
    }
    sum
}

pub(crate) fn sum_terms<G: GroupParameters, X: Engine<G>>(terms: Terms<G>) -> X::Single {
    let lanes = X::Lanes::WIDTH;
    let rows = to_rows::<G, X::Field>(terms.points, terms.scalars.len());
    let integers: Vec<_> = terms.scalars.iter().map(Signed::centered).collect();
    let bits = integers.iter().map(Signed::bits_vartime).max().unwrap_or(1);
    let width = best_width::<G>(rows.len(), lanes);
    let mut buckets = vec![stored_neutral::<G>(); lanes * (1 + (1 << (width - 1)))];

    let mut sum = X::Single::neutral();
    for first_window in (0..bits.div_ceil(width)).step_by(lanes).rev() {
        let windows =
            sum_windows::<G, X::Lanes>((&rows, &integers), &mut buckets, first_window, width);
        for window in scatter(&windows)[..lanes].iter().rev() {
            sum.double_assign(width as u32);
            sum.add_assign(&X::Single::load(core::slice::from_ref(window)));
        }
    }
    sum
}

//! Pippenger's bucket method, in variable time.
//!
//! Each lane takes a different window of the same term, and has buckets of its own. So lanes never
//! meet in a bucket, whatever the scalars. The points are brought to Z = 1 once, and then take the
//! addition for distinct points. One that equals its bucket takes the complete addition after that,
//! so the worst input costs less than twice the usual time.

use alloc::vec;
use alloc::vec::Vec;

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Extended, ExtendedAffine};
use doubleodd_field::internal::{Lanes, MAX_LANES};
use doubleodd_field::routine;

use super::fixed_base::{Row, load_rows};
use super::multiplier::Signed;
use super::{Terms, groups, normalize, scatter};
use crate::GroupParameters;
use crate::engine::{Engine, Form, Stored, stored_neutral};

/// How many terms ahead the buckets are fetched.
const LOOKAHEAD: usize = 4;
/// The most terms that are in scratch space at once. More would gain little.
const TERMS_AT_ONCE: usize = 1 << 19;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Bucket<G: GroupParameters>(Stored<G>);

/// The window with the fewest additions, among those whose buckets fit 2 MiB and 96 bytes a term.
/// Summing up costs a little over two additions for each bucket.
fn best_width<G: GroupParameters>(terms: usize, bits: usize, lanes: usize) -> usize {
    let (terms, row_bytes) = (terms as u64, (lanes * size_of::<Bucket<G>>()) as u64);
    let fits = |width: &usize| row_bytes << (width - 1) <= (2 << 20) + 96 * terms;
    let additions =
        |width: &usize| bits.div_ceil(*width).div_ceil(lanes) as u64 * (terms + (5 << width) / 4);
    (2..=16).filter(fits).min_by_key(additions).unwrap_or(2)
}

/// Where a term goes in each lane: the index of a bucket, and 1 if it is to be subtracted.
#[derive(Clone, Copy, Default)]
struct Destinations {
    buckets: [usize; MAX_LANES],
    signs: [u64; MAX_LANES],
}

impl Destinations {
    /// A lane's bucket for the magnitude d is at `d · WIDTH + lane`. Those for 0 are never summed.
    #[inline(always)]
    fn find<G: GroupParameters, L: Lanes>(
        &mut self,
        integer: &Signed<G>,
        windows: Windows,
        buckets: &[Bucket<G>],
    ) {
        let mut next_digit = integer.digits(windows.first * windows.width, windows.width);
        for lane in 0..L::WIDTH {
            let digit = next_digit();
            self.buckets[lane] = digit.unsigned_abs() as usize * L::WIDTH + lane;
            self.signs[lane] = (digit < 0).into();
            L::prefetch(&buckets[self.buckets[lane]]);
        }
    }

    /// The buckets, and what is to be added to them.
    #[inline(always)]
    fn load<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
        &self,
        row: &Row<G>,
        buckets: &[Bucket<G>],
    ) -> (Extended<G, L>, ExtendedAffine<G, L>) {
        let addends = load_rows(|_| row, |lane| self.signs[lane]);
        (Extended::unpack(|lane| &buckets[self.buckets[lane]].0), addends)
    }

    #[inline(always)]
    fn store<G: GroupParameters>(self, sums: &impl Form<G>, buckets: &mut [Bucket<G>]) {
        sums.pack(|lane, i, words| buckets[self.buckets[lane]].0[i] = words);
    }
}

/// The windows of one pass over the terms: lane i takes window `first + i`.
#[derive(Clone, Copy)]
struct Windows {
    first: usize,
    width: usize,
}

/// Adds each term to one bucket in each lane.
fn fill_buckets<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    (rows, integers): (&[Row<G>], &[Signed<G>]),
    windows: Windows,
    buckets: &mut [Bucket<G>],
) {
    let mut upcoming = [Destinations::default(); LOOKAHEAD];
    for (destinations, integer) in upcoming.iter_mut().zip(integers) {
        destinations.find::<G, L>(integer, windows, buckets);
    }
    for (i, row) in rows.iter().enumerate() {
        let destinations = upcoming[i % LOOKAHEAD];
        if let Some(integer) = integers.get(i + LOOKAHEAD) {
            upcoming[i % LOOKAHEAD].find::<G, L>(integer, windows, buckets);
        }
        let is_done = routine!(L, {
            let (contents, addends) = destinations.load::<G, L>(row, buckets);
            let Some(sums) = contents.add_distinct_vartime(&addends) else { return false };
            destinations.store(&sums, buckets);
            true
        });
        if !is_done {
            routine!(L, {
                let (contents, addends) = destinations.load::<G, L>(row, buckets);
                destinations.store(&contents.add_affine(&addends), buckets);
            });
        }
    }
}

/// In each lane, the sum of d times bucket d. It leaves the buckets empty.
fn drain_buckets<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    buckets: &mut [Bucket<G>],
) -> Extended<G, L> {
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
    let (count, mut total) = (terms.scalars.len(), X::Single::neutral());
    for chunk in groups(0..count, count.div_ceil(count.div_ceil(TERMS_AT_ONCE))) {
        let rows = normalize::rows::<G, X>(terms.points, chunk.clone());
        let integers: Vec<_> = terms.scalars[chunk].iter().map(Signed::centered).collect();
        total.add_assign(&sum_rows::<G, X>(&rows, &integers));
    }
    total
}

fn sum_rows<G: GroupParameters, X: Engine<G>>(
    rows: &[Row<G>],
    integers: &[Signed<G>],
) -> X::Single {
    let lanes = X::Lanes::WIDTH;
    let bits = integers.iter().map(Signed::bits_vartime).max().unwrap_or(1);
    let width = best_width::<G>(integers.len(), bits, lanes);
    let mut buckets = vec![Bucket(stored_neutral::<G>()); lanes * (1 + (1 << (width - 1)))];

    let mut sum = X::Single::neutral();
    for first in (0..bits.div_ceil(width)).step_by(lanes).rev() {
        fill_buckets::<G, X::Lanes>((rows, integers), Windows { first, width }, &mut buckets);
        for window in scatter(&drain_buckets::<G, X::Lanes>(&mut buckets))[..lanes].iter().rev() {
            sum.double_assign(width as u32);
            sum.add_assign(&X::Single::load(core::slice::from_ref(window)));
        }
    }
    sum
}

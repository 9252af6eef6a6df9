//! Pippenger's bucket method, in variable time.
//!
//! Each lane takes a different window of the same term, and has buckets of its own. So lanes never
//! meet in a bucket, whatever the scalars. The points are brought to Z = 1 once, and then take the
//! addition for distinct points. One that equals its bucket takes the complete addition after that,
//! so the worst input costs less than twice the usual time.

use alloc::vec::Vec;
use core::ops::Range;
use core::slice::from_ref;

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Extended, ExtendedAffine};
use doubleodd_field::internal::{Lanes, MAX_LANES};
use doubleodd_field::{Prime, routine};

use super::multiplier::Signed;
use super::rows::{Row, load_rows};
use super::{Terms, groups, normalize, scatter, sum_stored};
use crate::engine::{Engine, Form, Stored, stored_neutral};
use crate::{GroupParameters, Scalar, parallel};

/// How many terms ahead the buckets are fetched.
const LOOKAHEAD: usize = 4;

/// The terms that are prepared at once. Scratch space holds two such blocks. A small block touches
/// fewer fresh pages, and a large one makes threads meet less often.
fn block_length(terms: usize) -> usize {
    (terms / 6).clamp(1 << 12, 1 << 14)
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Bucket<G: GroupParameters>(Stored<G>);

/// How the scalars are cut into windows. Lane i of pass j takes window `j · lanes + i`.
#[derive(Clone, Copy)]
struct Plan {
    lanes: usize,
    width: usize,
    passes: usize,
}

impl Plan {
    /// The plan with the fewest additions, among those whose scratch space fits 2 MiB and 224 bytes
    /// a term. Summing up costs a little over two additions for each bucket.
    fn best<G: GroupParameters>(terms: usize, bits: usize, lanes: usize) -> Self {
        let (terms, prepared) = (terms as u64, terms.min(2 * block_length(terms)) as u64);
        let plan = |width| Self { lanes, width, passes: bits.div_ceil(width).div_ceil(lanes) };
        let room = (2 << 20) + 224 * terms - 128 * prepared;
        let fits = |plan: &Self| {
            (plan.passes * plan.buckets_per_pass()) as u64 * size_of::<Bucket<G>>() as u64 <= room
        };
        let additions = |plan: &Self| plan.passes as u64 * (terms + (5 << plan.width) / 4);
        (2..=16).map(plan).filter(fits).min_by_key(additions).unwrap_or(plan(2))
    }

    /// A lane's bucket for the magnitude d is at `d · lanes + lane`. Those for 0 are never summed.
    fn buckets_per_pass(self) -> usize {
        self.lanes * (1 + (1 << (self.width - 1)))
    }
}

/// Enough bits for every scalar, sign included. The search ends at one of about full length.
fn longest_vartime<G: GroupParameters>(scalars: &[Scalar<G>]) -> usize {
    let mut lengths = scalars.iter().map(|k| Signed::centered(k).bits_vartime());
    let longest =
        lengths.try_fold(1, |max, bits| (bits + 8 < G::Order::BITS).then_some(bits.max(max)));
    longest.unwrap_or(G::Order::BITS)
}

/// Where a term goes in each lane: the index of a bucket, and 1 if it is to be subtracted.
#[derive(Clone, Copy, Default)]
struct Destinations {
    buckets: [usize; MAX_LANES],
    signs: [u64; MAX_LANES],
}

impl Destinations {
    #[inline(always)]
    fn find<G: GroupParameters, L: Lanes>(
        &mut self,
        integer: &Signed<G>,
        (pass, width): (usize, usize),
        buckets: &[Bucket<G>],
    ) {
        let mut next_digit = integer.digits(pass * L::WIDTH * width, width);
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

/// Adds each term to one bucket in each lane.
fn fill_buckets<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    (rows, integers): (&[Row<G>], &[Signed<G>]),
    pass_and_width: (usize, usize),
    buckets: &mut [Bucket<G>],
) {
    let mut upcoming = [Destinations::default(); LOOKAHEAD];
    for (destinations, integer) in upcoming.iter_mut().zip(integers) {
        destinations.find::<G, L>(integer, pass_and_width, buckets);
    }
    for (i, row) in rows.iter().enumerate() {
        let destinations = upcoming[i % LOOKAHEAD];
        let (later, integer) =
            (&mut upcoming[i % LOOKAHEAD], &integers[(i + LOOKAHEAD).min(rows.len() - 1)]);
        let is_done = routine!(L, {
            let (contents, addends) = destinations.load::<G, L>(row, buckets);
            let Some(sums) = contents.add_distinct_vartime(&addends) else { return false };
            // Here the scalar work hides behind the last products.
            later.find::<G, L>(integer, pass_and_width, buckets);
            destinations.store(&sums, buckets);
            true
        });
        if !is_done {
            routine!(L, {
                let (contents, addends) = destinations.load::<G, L>(row, buckets);
                later.find::<G, L>(integer, pass_and_width, buckets);
                destinations.store(&contents.add_affine(&addends), buckets);
            });
        }
    }
}

/// In each lane, the sum of d times bucket d.
fn sum_buckets<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    buckets: &[Bucket<G>],
) -> Extended<G, L> {
    // The running sum from the top holds bucket d for d steps.
    let (mut running, mut sum) = (Extended::<G, L>::neutral(), Extended::neutral());
    for row in buckets.chunks(L::WIDTH).skip(1).rev() {
        running.add_assign(&routine!(L, Extended::unpack(|lane| &row[lane].0)));
        sum.add_assign(&running);
    }
    sum
}

/// The sum of a range of terms, on one set of buckets. Threads take different passes.
fn sum_share<G: GroupParameters, X: Engine<G>>(
    terms: Terms<G>,
    range: Range<usize>,
    plan: Plan,
    is_shared: bool,
) -> Stored<G> {
    let (per_pass, empty) = (plan.buckets_per_pass(), Bucket(stored_neutral::<G>()));
    let mut buckets = parallel::collect(plan.passes * per_pass, is_shared, |_| empty);
    let mut blocks = groups(range.clone(), block_length(range.len())).map(|block| {
        let rows = normalize::rows::<G, X>(terms.points, block.clone());
        let scalars = &terms.scalars[block];
        (rows, parallel::collect(scalars.len(), is_shared, |i| Signed::centered(&scalars[i])))
    });
    let mut next = blocks.next();
    while let Some((rows, integers)) = next {
        let fill = |(pass, buckets): (usize, &mut [_])| {
            fill_buckets::<G, X::Lanes>((&rows, &integers), (pass, plan.width), buckets);
        };
        next =
            parallel::each_chunk_then((&mut buckets, per_pass), is_shared, fill, || blocks.next());
    }
    let windows = parallel::collect(plan.passes, is_shared, |pass| {
        scatter(&sum_buckets::<G, X::Lanes>(&buckets[pass * per_pass..][..per_pass]))
    });

    let mut sum = X::Single::neutral();
    for window in windows.iter().flat_map(|of_pass| &of_pass[..plan.lanes]).rev() {
        sum.double_assign(plan.width as u32);
        sum.add_assign(&X::Single::load(from_ref(window)));
    }
    sum.first_lane()
}

pub(crate) fn sum_terms<G: GroupParameters, X: Engine<G>>(terms: Terms<G>) -> X::Single {
    let (count, bits) = (terms.scalars.len(), longest_vartime(terms.scalars));
    let plan = |shares| Plan::best::<G>(count.div_ceil(shares), bits, X::Lanes::WIDTH);
    // Each share pays for its own buckets, so take the fewest whose passes deal out evenly.
    let threads = parallel::threads(count, parallel::LIGHT_ITEMS);
    let deals_evenly = |&shares: &usize| (shares * plan(shares).passes).is_multiple_of(threads);
    let shares = (1..threads).find(deals_evenly).unwrap_or(threads);

    let ranges = Vec::from_iter(groups(0..count, count.div_ceil(shares)));
    let sums = parallel::collect(ranges.len(), shares > 1, |share| {
        sum_share::<G, X>(terms, ranges[share].clone(), plan(shares), threads > 1)
    });
    sum_stored(&sums)
}

//! Buckets of affine points, with a queue of pending additions that share an inversion.
//!
//! A bucket holds one point at most. When a second arrives, the two leave for the queue. Once the queue is
//! full or flushed, one [batch-affine addition](crate::kernel::vartime::batch_affine) adds all its pairs,
//! and each sum arrives at its bucket like any other point. So no pending addition depends on another,
//! however the digits fall, and n points in one bucket are added as a tree of depth log n.
//!
//! **Invariant.** A bucket's value is the point that it holds, plus the operands that are queued for it.
//!
//! **Exceptional cases.** All words are canonical, so comparing them compares field elements.
//! - A neutral addend is never given to a bucket.
//! - Opposite operands, and N with itself, add up to infinity. The pair is dropped.
//! - Other equal operands become a doubling.
//! - A sum may be N, if the addends come from both cosets. The chord law takes it like any other point.
//!
//! Points stay where they are, and only their indices move. Whether a bucket is empty is unpredictable,
//! so nothing branches on that.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::hint::{cold_path, select_unpredictable};
use core::marker::PhantomData;
use core::mem::take;

use doubleodd_field::internal::{MAX_LANES, Words};
use doubleodd_field::{Backend, precondition};

use crate::kernel::lane_count;
use crate::kernel::vartime::batch_affine::{Addition, add_batch};
use crate::kernel::vartime::weierstrass::{is_neutral, to_weierstrass, write_with_opposites};
use crate::parameters::GroupParameters;
use crate::raw::{Aligned, RawAffine, chunks};
use crate::scalar_mul::Terms;

/// What an empty bucket holds: the index of zeros, which stand for the neutral.
const EMPTY: u32 = 0;
/// A longer queue shares an inversion more widely, but leaves the cache.
const MAX_QUEUE_LENGTH: usize = 768;
/// The terms' points that share an inversion. They are read twice, and this many stay in the cache.
const POINTS_PER_INVERSION: usize = 1024;

/// `vec![value; length]`, which fails instead of aborting.
pub(super) fn try_vec<T: Clone>(length: usize, value: T) -> Result<Vec<T>, TryReserveError> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(length)?;
    vector.resize(length, value);
    Ok(vector)
}

/// An addend, or its opposite, for a bucket.
pub(super) struct Entry {
    pub bucket: usize,
    pub addend: usize,
    pub is_negative: bool,
}

pub(super) struct Buckets<G: GroupParameters, B> {
    /// `[x, y]`: zeros; then each addend and its opposite; and from `first_slot` on, slots for sums.
    points: Vec<Aligned<RawAffine<G>>>,
    first_slot: u32,
    /// Such an addend is left out, since adding N would take a point of odd order to the other coset.
    addend_is_neutral: Vec<bool>,
    /// The index of the point in each bucket.
    contents: Vec<u32>,
    /// The first `queued` are pending, each for the bucket at the same place in `destinations`.
    additions: Vec<Addition>,
    destinations: Vec<u32>,
    queued: usize,
    /// A stack, of which the first `free` are the slots that hold no sum.
    free_slots: Vec<u32>,
    free: usize,
    backend: PhantomData<B>,
}

impl<G: GroupParameters, B: Backend<G::Prime>> Buckets<G, B> {
    /// Empty buckets, with room for the addends, and a queue of about that length.
    pub fn new(addends: usize, buckets: usize, queue: usize) -> Result<Self, TryReserveError> {
        let queue = queue.clamp(1, MAX_QUEUE_LENGTH).next_multiple_of(MAX_LANES);
        // A sum is in a bucket or in the queue, but for the two that `empty_into` is placing.
        let (first_slot, slots) = (1 + 2 * addends, buckets + 2 * queue + 2);
        // A push always writes, and counts only if it frees a slot. So the stack has one place more.
        let mut free_slots = try_vec(slots + 1, EMPTY)?;
        (0..slots).for_each(|i| free_slots[i] = (first_slot + slots - 1 - i) as u32);
        Ok(Self {
            points: try_vec(first_slot + slots, Aligned([Words::ZERO; 2]))?,
            first_slot: first_slot as u32,
            addend_is_neutral: try_vec(addends, true)?,
            contents: try_vec(buckets, EMPTY)?,
            additions: try_vec(queue, Addition::default())?,
            destinations: try_vec(queue, 0)?,
            queued: 0,
            free_slots,
            free: slots,
            backend: PhantomData,
        })
    }

    /// Makes the terms' points the first addends.
    pub fn set_points(&mut self, terms: &Terms<G>) -> Result<(), TryReserveError> {
        let mut affine = try_vec(terms.len().min(POINTS_PER_INVERSION), [Words::ZERO; 2])?;
        for chunk in chunks(0..terms.len(), POINTS_PER_INVERSION) {
            let affine = &mut affine[..chunk.len()];
            to_weierstrass::<G, B>(&|i| terms.point(chunk.start + i), affine);
            self.set_addends(chunk.start, affine);
        }
        Ok(())
    }

    /// Sets the addends from `first` on.
    pub fn set_addends(&mut self, first: usize, points: &[RawAffine<G>]) {
        write_with_opposites::<G, B>(points, &mut self.points[1 + 2 * first..]);
        for (flag, point) in self.addend_is_neutral[first..].iter_mut().zip(points) {
            *flag = is_neutral::<G>(point);
        }
    }

    /// Adds each entry to its bucket.
    #[inline(always)]
    pub fn add(&mut self, entries: impl Iterator<Item = Entry>) -> Result<(), TryReserveError> {
        let is_neutral = take(&mut self.addend_is_neutral);
        let result =
            self.place_all(entries.filter(|entry| !is_neutral[entry.addend]).map(|entry| {
                (entry.bucket, 1 + 2 * entry.addend as u32 + u32::from(entry.is_negative))
            }));
        self.addend_is_neutral = is_neutral;
        result
    }

    /// Adds a point that is not among the addends. It must not be the neutral.
    #[inline(always)]
    pub fn add_point(&mut self, bucket: usize, point: RawAffine<G>) -> Result<(), TryReserveError> {
        let slot = self.store(point);
        self.place_all([(bucket, slot)].into_iter())
    }

    /// Puts a point in a free slot.
    #[inline(always)]
    fn store(&mut self, point: RawAffine<G>) -> u32 {
        self.free -= 1;
        let slot = self.free_slots[self.free];
        self.points[slot as usize] = Aligned(point);
        slot
    }

    /// Empties a bucket into each of two others. It must have no pending addition.
    #[inline(always)]
    pub fn empty_into(
        &mut self,
        bucket: usize,
        [first, second]: [usize; 2],
    ) -> Result<(), TryReserveError> {
        let point = take(&mut self.contents[bucket]);
        if point == EMPTY {
            return Ok(());
        }
        // An addition frees its operands' slots, so each bucket needs its own.
        let copy = self.store(self.points[point as usize].0);
        self.place_all([(first, point), (second, copy)].into_iter())
    }

    /// Empties a bucket, and gives its value. No addition may be pending.
    pub fn take(&mut self, bucket: usize) -> RawAffine<G> {
        precondition!(self.queued == 0);
        let point = take(&mut self.contents[bucket]);
        self.free_slots[self.free] = point;
        self.free += usize::from(point >= self.first_slot);
        self.points[point as usize].0
    }

    /// Flushes until no addition is pending.
    pub fn finish(&mut self) -> Result<(), TryReserveError> {
        while self.queued > 0 {
            self.flush()?;
        }
        Ok(())
    }

    /// Does the pending additions. Their sums may meet other points, and so queue new ones.
    #[inline(never)]
    pub fn flush(&mut self) -> Result<(), TryReserveError> {
        let count = self.prepare_additions();
        if let Some(&last) = self.additions[..count].last() {
            // Spare lanes repeat the last addition.
            let padded = &mut self.additions[..count.next_multiple_of(lane_count::<G, B>())];
            padded[count..].fill(last);
            add_batch::<G, B>(&mut self.points, padded)?;
        }
        // Placing sum i queues at most addition i, so it overwrites none that is still to be read.
        let mut queue = self.queue();
        queue.queued = 0;
        for i in 0..count {
            queue.place(queue.destinations[i] as usize, queue.additions[i].sum);
        }
        self.queued = queue.queued;
        Ok(())
    }

    /// Frees the operands' slots, deals with the exceptional pairs, and gives each other sum a slot.
    /// Returns how many additions are left.
    ///
    /// A sum may get the slot of an operand that is still to be read. That operand is of its own addition
    /// or of an earlier one, which `add_batch` allows.
    #[inline(always)]
    fn prepare_additions(&mut self) -> usize {
        let (points, free_slots) = (&self.points[..], &mut self.free_slots[..]);
        let additions = &mut self.additions[..self.queued];
        let destinations = &mut self.destinations[..self.queued];
        let (mut free, mut count, mut i) = (self.free, self.queued, 0);
        while i < count {
            let operands = additions[i].operands;
            for operand in operands {
                free_slots[free] = operand;
                free += usize::from(operand >= self.first_slot);
            }
            let (p, q) = (&points[operands[0] as usize].0, &points[operands[1] as usize].0);
            // The first word nearly always tells two x apart.
            if p[0].as_ref()[0] == q[0].as_ref()[0] && p[0].as_ref() == q[0].as_ref() {
                cold_path();
                if p[1].as_ref() != q[1].as_ref() || is_neutral::<G>(p) {
                    count -= 1;
                    (additions[i], destinations[i]) = (additions[count], destinations[count]);
                    continue;
                }
                additions[i].operands[1] = operands[0];
            }
            free -= 1;
            additions[i].sum = free_slots[free];
            i += 1;
        }
        self.free = free;
        count
    }

    /// Gives each bucket a point, and flushes whenever the queue is full.
    #[inline(always)]
    fn place_all(
        &mut self,
        mut arrivals: impl Iterator<Item = (usize, u32)>,
    ) -> Result<(), TryReserveError> {
        loop {
            let mut queue = self.queue();
            while queue.queued < queue.additions.len() {
                let Some((bucket, point)) = arrivals.next() else {
                    self.queued = queue.queued;
                    return Ok(());
                };
                queue.place(bucket, point);
            }
            self.queued = queue.queued;
            self.flush()?;
        }
    }

    #[inline(always)]
    fn queue(&mut self) -> Queue<'_> {
        Queue {
            contents: &mut self.contents,
            destinations: &mut self.destinations[..self.additions.len()],
            additions: &mut self.additions,
            queued: self.queued,
        }
    }
}

/// The fields that placing a point changes, in a form that stays in registers.
struct Queue<'a> {
    contents: &'a mut [u32],
    additions: &'a mut [Addition],
    destinations: &'a mut [u32],
    queued: usize,
}

impl Queue<'_> {
    /// It always writes an addition, which counts only if the bucket held a point.
    #[inline(always)]
    fn place(&mut self, bucket: usize, point: u32) {
        let held = self.contents[bucket];
        self.additions[self.queued].operands = [held, point];
        self.destinations[self.queued] = bucket as u32;
        self.contents[bucket] = select_unpredictable(held == EMPTY, point, EMPTY);
        self.queued += usize::from(held != EMPTY);
    }
}

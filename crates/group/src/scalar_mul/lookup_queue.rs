//! Horner's rule on several sums side by side, where each adds entries of a table of its own.
//!
//! As in [`horner`](super::horner), the steps are queued. Here their lookups wait too, since sixteen in one table
//! take about half the time of sixteen apart.

use doubleodd_field::internal::MAX_LANES;

use super::horner::{QUEUE_LENGTH, Steps};
use super::multiples::Lookup;
use super::recode::Digit;
use crate::kernel::accumulator::Accumulator;
use crate::parameters::GroupParameters;
use crate::raw::{RawPoint, chunks};

pub(super) struct LookupQueue<'a, G: GroupParameters, L> {
    sums: &'a mut dyn Accumulator<G>,
    /// The number of sums in use. Any others add an arbitrary entry.
    used: usize,
    /// A table for each of those, one after another.
    tables: &'a [RawPoint<G>],
    lookup: L,
    /// For each sum, the table index of each step that waits.
    indices: [[u8; QUEUE_LENGTH]; MAX_LANES],
    /// Room for those entries, shared equally among the sums.
    entries: &'a mut [RawPoint<G>],
    /// The most steps that wait. It is kept, so that no step divides.
    capacity: usize,
    steps: Steps,
}

impl<'a, G: GroupParameters, L: Lookup<RawPoint<G>>> LookupQueue<'a, G, L> {
    #[inline(always)]
    pub fn new(
        sums: &'a mut dyn Accumulator<G>,
        used: usize,
        tables: &'a [RawPoint<G>],
        lookup: L,
        entries: &'a mut [RawPoint<G>],
    ) -> Self {
        Self {
            sums,
            used,
            tables,
            lookup,
            indices: [[0; QUEUE_LENGTH]; MAX_LANES],
            capacity: (entries.len() / used).min(QUEUE_LENGTH),
            entries,
            steps: Steps::NONE,
        }
    }

    /// Each sum adds its table's point times its signed digit, through the endomorphism if `part` is 1.
    #[inline(always)]
    pub fn add(&mut self, digits: impl Iterator<Item = i32>, part: usize) {
        if self.steps.len() == self.capacity {
            self.flush();
        }
        let mut signs = 0;
        for (sum, digit) in digits.enumerate() {
            let Digit { magnitude, sign } = Digit::new(digit);
            (self.indices[sum][self.steps.len()], signs) = (magnitude, signs | sign << sum);
        }
        self.steps.add(signs, part);
    }

    #[inline(always)]
    pub fn double(&mut self, times: usize) {
        self.steps.double(times);
    }

    /// Looks up the entries of the steps that wait, and takes those steps.
    #[inline(always)]
    pub fn flush(&mut self) {
        let (count, capacity, multiples) =
            (self.steps.len(), self.capacity, self.tables.len() / self.used);
        for sum in 0..self.used {
            let (entries, table) = (
                &mut self.entries[sum * capacity..][..count],
                &self.tables[sum * multiples..][..multiples],
            );
            (self.lookup)(entries, table, &self.indices[sum][..count]);
        }
        // The accumulator takes a reference for each step and sum. With lanes, room for all at once would take too
        // much stack. A target with no lanes knows the width, and so compiles no division.
        let mut addends =
            [&self.entries[0]; if MAX_LANES == 1 { QUEUE_LENGTH } else { 4 * MAX_LANES }];
        let width = if MAX_LANES == 1 { 1 } else { self.sums.width() };
        let (steps, at_once) = (self.steps.take(), addends.len() / width);
        for chunk in chunks(0..count, at_once) {
            for (i, step) in chunk.clone().enumerate() {
                (0..self.used).for_each(|sum| {
                    addends[i * width + sum] = &self.entries[sum * capacity + step]
                });
            }
            self.sums.run(&steps[chunk], &addends);
        }
    }
}

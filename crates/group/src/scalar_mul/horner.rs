//! Horner's rule on one sum: add a point, double some number of times, and so on.
//!
//! The steps are queued, and the accumulator takes several in one call. The sum then stays in its
//! registers, and no addition waits for its own table lookup.

use doubleodd_field::internal::{IS_SMALL_TARGET, Words};
use doubleodd_field::precondition;

use crate::kernel::accumulator::{Accumulator, Step};
use crate::parameters::GroupParameters;
use crate::raw::{Aligned, RawPoint};

/// The most steps that wait.
pub(super) const QUEUE_LENGTH: usize = if IS_SMALL_TARGET { 1 } else { 16 };

/// Steps that the accumulator has not yet taken.
pub(super) struct Steps {
    steps: [Step; QUEUE_LENGTH],
    count: usize,
    is_first: bool,
}

impl Steps {
    pub const NONE: Self = Self { steps: [Step::ADD; QUEUE_LENGTH], count: 0, is_first: true };

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.count
    }

    /// An addition, whose points go through the endomorphism if `part` is 1.
    #[inline(always)]
    pub fn add(&mut self, signs: u32, part: usize) {
        self.steps[self.count] = Step {
            is_first: self.is_first,
            signs: Some(signs),
            applies_endomorphism: part == 1,
            doublings: 0,
        };
        (self.count, self.is_first) = (self.count + 1, false);
    }

    /// Doublings join the last addition. Before the first, the sum is the neutral and they are left out.
    #[inline(always)]
    pub fn double(&mut self, times: usize) {
        if let Some(last) = self.steps[..self.count].last_mut() {
            last.doublings += times as u32;
        }
    }

    /// Empties the queue. Only an addition may follow.
    #[inline(always)]
    pub fn take(&mut self) -> &[Step] {
        &self.steps[..core::mem::take(&mut self.count)]
    }
}

pub(super) struct Horner<'a, G: GroupParameters> {
    sum: &'a mut dyn Accumulator<G>,
    points: Aligned<[RawPoint<G>; QUEUE_LENGTH]>,
    steps: Steps,
}

impl<'a, G: GroupParameters> Horner<'a, G> {
    /// Replaces the accumulator's sum with what `steps` adds, if that is anything.
    #[inline(always)]
    pub fn evaluate(sum: &'a mut dyn Accumulator<G>, steps: impl FnOnce(&mut Self)) {
        precondition!(sum.width() == 1);
        let mut horner = Self {
            sum,
            points: const { Aligned([[Words::ZERO; 4]; QUEUE_LENGTH]) },
            steps: Steps::NONE,
        };
        steps(&mut horner);
        horner.flush();
    }

    /// Adds the point that `write` puts in a slice of one. It is negated if `sign` is 1, and goes through the
    /// endomorphism if `part` is 1.
    #[inline(always)]
    pub fn add(&mut self, write: impl FnOnce(&mut [RawPoint<G>]), sign: u32, part: usize) {
        if self.steps.len() == QUEUE_LENGTH {
            self.flush();
        }
        write(&mut self.points.0[self.steps.len()..][..1]);
        self.steps.add(sign, part);
    }

    #[inline(always)]
    pub fn double(&mut self, times: usize) {
        self.steps.double(times);
    }

    #[inline(always)]
    fn flush(&mut self) {
        self.sum.run(self.steps.take(), &self.points.0.each_ref());
    }
}

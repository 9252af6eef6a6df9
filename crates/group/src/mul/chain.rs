//! A sum by Horner's rule on one lane, whose steps wait until several can run together.
//!
//! The sum then stays in the accumulator's routine, and no step waits for its own table lookup.

use doubleodd_field::internal::{IS_SMALL_TARGET, Words};

use crate::engine::accumulator::{Accumulator, Action, Step};
use crate::parameters::GroupParameters;
use crate::stored::{Aligned, Stored};

/// The points that can wait.
const ROOM: usize = if IS_SMALL_TARGET { 1 } else { 16 };

pub(super) struct Chain<'a, G: GroupParameters> {
    sum: &'a mut dyn Accumulator<G>,
    points: Aligned<[Stored<G>; ROOM]>,
    steps: [Step; ROOM],
    waiting: usize,
    next_action: Action,
}

impl<'a, G: GroupParameters> Chain<'a, G> {
    /// Replaces the accumulator's sum with what `build` adds, if that is anything.
    #[inline(always)]
    pub fn run(sum: &'a mut dyn Accumulator<G>, build: impl FnOnce(&mut Self)) {
        let mut chain = Self {
            sum,
            points: const { Aligned([[Words::ZERO; 4]; ROOM]) },
            steps: [Step::new(Action::Keep, 0); ROOM],
            waiting: 0,
            next_action: Action::Set,
        };
        build(&mut chain);
        chain.flush();
    }

    /// Adds, and then doubles that many times. `find` writes the point, and gives 1 for its opposite.
    #[inline(always)]
    pub fn add(
        &mut self,
        is_rotated: bool,
        doublings: u32,
        find: impl FnOnce(&dyn Accumulator<G>, &mut [Stored<G>]) -> u32,
    ) {
        let signs = Some(find(self.sum, &mut self.points.0[self.waiting..][..1]));
        self.steps[self.waiting] = Step { action: self.next_action, signs, is_rotated, doublings };
        (self.waiting, self.next_action) = (self.waiting + 1, Action::Add);
        if self.waiting == ROOM {
            self.flush();
        }
    }

    /// The same for a point that is at hand.
    #[inline(always)]
    pub fn add_point(
        &mut self,
        point: &Stored<G>,
        is_negative: bool,
        is_rotated: bool,
        doublings: u32,
    ) {
        self.add(is_rotated, doublings, |_, found| {
            found[0] = *point;
            is_negative.into()
        });
    }

    #[inline(always)]
    fn flush(&mut self) {
        self.sum.run(&self.steps[..self.waiting], &self.points.0.each_ref());
        self.waiting = 0;
    }
}

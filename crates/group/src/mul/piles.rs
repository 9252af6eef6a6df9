//! Many running sums in affine coordinates, whose additions wait until enough can share an inversion.
//!
//! A pile holds one point at most. A second one takes it away, and the two wait as a pair; their sum
//! comes back to the pile like any other point. So no pair waits for another, however the points fall,
//! and n points on one pile make a tree of depth log n.

use core::marker::PhantomData;

use doubleodd_field::internal::{Words, select_words, sub_words};
use doubleodd_field::{Backend, Flag, Prime};

use crate::engine::chords::{Pair, add_pairs, is_zero_vartime};
use crate::parameters::GroupParameters;
use crate::stored::Row;

/// A pair, and the pile that its sum is for, in each of two slices of one length.
pub(super) struct Queue<'a, G: GroupParameters> {
    pub pairs: &'a mut [Pair<G>],
    pub destinations: &'a mut [u32],
}

/// Room for a [`Queue`] on the heap.
#[cfg(feature = "alloc")]
pub(super) struct HeapQueue<G: GroupParameters>(alloc::vec::Vec<Pair<G>>, alloc::vec::Vec<u32>);

#[cfg(feature = "alloc")]
impl<G: GroupParameters> HeapQueue<G> {
    /// A longer queue shares an inversion more widely, but leaves the cache.
    const LONGEST: usize = 768;

    pub fn new(pairs: usize) -> Self {
        let length = pairs.clamp(1, Self::LONGEST);
        Self(alloc::vec![[[Words::ZERO; 2]; 2]; length], alloc::vec![0; length])
    }

    pub fn queue(&mut self) -> Queue<'_, G> {
        Queue { pairs: &mut self.0, destinations: &mut self.1 }
    }
}

pub(super) struct Piles<'a, G: GroupParameters, B> {
    /// The point `[x, y]` on each pile. An empty one has x = 0, which also stands for the neutral.
    pub tops: &'a mut [Row<G>],
    queue: Queue<'a, G>,
    waiting: usize,
    backend: PhantomData<B>,
}

impl<'a, G: GroupParameters, B: Backend<G::Prime>> Piles<'a, G, B> {
    pub fn new(tops: &'a mut [Row<G>], queue: Queue<'a, G>) -> Self {
        Self { tops, queue, waiting: 0, backend: PhantomData }
    }

    /// Whether a pile is empty is a coin toss, so this does not branch on it.
    #[inline(always)]
    fn place(&mut self, pile: usize, point: Row<G>) {
        if is_zero_vartime(&point[0]) {
            return;
        }
        let top = &mut self.tops[pile];
        let is_taken = !is_zero_vartime(&top[0]);
        self.queue.pairs[self.waiting] = [*top, point];
        self.queue.destinations[self.waiting] = pile as u32;
        self.waiting += usize::from(is_taken);
        *top = *core::hint::select_unpredictable(is_taken, &[Words::ZERO; 2], &point);
    }

    #[inline(always)]
    pub fn add(&mut self, pile: usize, point: Row<G>) {
        self.place(pile, point);
        while self.waiting == self.queue.pairs.len() {
            self.flush();
        }
    }

    #[inline(always)]
    pub fn add_signed(&mut self, pile: usize, [x, y]: &Row<G>, is_negative: bool) {
        let modulus = doubleodd_field::internal::resize(G::Prime::MODULUS);
        let opposite = sub_words(&modulus, y.as_ref()).0;
        self.add(pile, [*x, select_words(y, &opposite, Flag::from_bit(is_negative.into()))]);
    }

    /// Adds the waiting pairs. Their sums may form new pairs.
    #[inline(never)]
    pub fn flush(&mut self) {
        let count = core::mem::take(&mut self.waiting);
        if count > 0 {
            add_pairs::<G, B>(&mut self.queue.pairs[..count]);
        }
        for i in 0..count {
            self.place(self.queue.destinations[i] as usize, self.queue.pairs[i][0]);
        }
    }

    /// Leaves on each pile the sum of all that it was given.
    pub fn settle(&mut self) {
        while self.waiting > 0 {
            self.flush();
        }
    }
}

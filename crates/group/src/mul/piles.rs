//! Many running sums in affine coordinates, whose additions wait until enough can share an inversion.
//!
//! A pile holds one point at most. A second one takes it away, and the two wait as a pair; their sum
//! comes back to the pile like any other point. So no pair waits for another, however the points fall,
//! and n points on one pile make a tree of depth log n.
//!
//! Only the indices of rows move about. Where a pile is empty or a row spare is a coin toss, so nothing
//! branches on that.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::{cold_path, select_unpredictable};
use core::marker::PhantomData;
use core::mem::take;

use doubleodd_field::internal::{MAX_LANES, Words, resize, sub_words};
use doubleodd_field::{Backend, Prime};

use crate::engine::chords::{Pair, add_pairs, is_zero_vartime};
use crate::engine::lanes;
use crate::engine::normalize::{Kind, normalize};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Aligned, Row, groups};

/// The row of an empty pile. It holds N, which stands for the neutral.
const EMPTY: u32 = 0;
/// A longer queue shares an inversion more widely, but leaves the cache.
const LONGEST_QUEUE: usize = 768;

pub(super) struct Piles<G: GroupParameters, B> {
    /// `[x, y]` of N; then of each addend and its opposite; and from `first_sum` on, of sums.
    rows: Vec<Aligned<Row<G>>>,
    first_sum: u32,
    /// Such an addend is left out, since its row would take a point of odd order to the other coset.
    is_neutral: Vec<bool>,
    /// The row on each pile.
    tops: Vec<u32>,
    /// The first `waiting` are pairs to add, each with the pile that its sum is for.
    pairs: Vec<Pair>,
    destinations: Vec<u32>,
    waiting: usize,
    /// The first `spare` are the rows for sums that hold none.
    spare_rows: Vec<u32>,
    spare: usize,
    backend: PhantomData<B>,
}

impl<G: GroupParameters, B: Backend<G::Prime>> Piles<G, B> {
    /// Empty piles, and room for the addends. About `pairs` can be added at once.
    pub fn new(addends: usize, piles: usize, pairs: usize) -> Self {
        let (first_sum, pairs) =
            (1 + 2 * addends, pairs.clamp(1, LONGEST_QUEUE).next_multiple_of(MAX_LANES));
        // A sum is on a pile or in a pair, but for the two that `split` is placing.
        let sums = piles + 2 * pairs + 2;
        Self {
            rows: vec![Aligned([Words::ZERO; 2]); first_sum + sums],
            first_sum: first_sum as u32,
            is_neutral: vec![true; addends],
            tops: vec![EMPTY; piles],
            pairs: vec![Pair::default(); pairs],
            destinations: vec![0; pairs],
            waiting: 0,
            // One more takes the writes that are not kept.
            spare_rows: (first_sum as u32..(first_sum + sums) as u32)
                .rev()
                .chain([EMPTY])
                .collect(),
            spare: sums,
            backend: PhantomData,
        }
    }

    /// Makes the terms' points the first addends.
    pub fn set_addends(&mut self, terms: &GroupTerms<G>) {
        // These share an inversion. They are read twice, and this many stay in the cache.
        let mut points = vec![[Words::ZERO; 2]; terms.range.len().min(1024)];
        for group in groups(terms.range.clone(), 1024) {
            let points = &mut points[..group.len()];
            normalize::<G, B>(Kind::Weierstrass, &|i| (terms.points)(group.start + i), points);
            group.zip(points).for_each(|(i, point)| self.set_addend(i - terms.range.start, point));
        }
    }

    pub fn set_addend(&mut self, addend: usize, &[x, y]: &Row<G>) {
        self.is_neutral[addend] = is_zero_vartime(&x);
        self.rows[1 + 2 * addend].0 = [x, y];
        self.rows[2 + 2 * addend].0 = [x, sub_words(&resize(G::Prime::MODULUS), y.as_ref()).0];
    }

    /// Takes a pile, an addend, and whether to give the pile its opposite.
    #[inline(always)]
    pub fn add(&mut self, addends: impl Iterator<Item = (usize, usize, bool)>) {
        let row = |addend: usize, is_negative| 1 + 2 * addend as u32 + u32::from(is_negative);
        let is_neutral = take(&mut self.is_neutral);
        let addends = addends.filter(|(_, addend, _)| !is_neutral[*addend]);
        self.add_rows(addends.map(|(pile, addend, is_negative)| (pile, row(addend, is_negative))));
        self.is_neutral = is_neutral;
    }

    /// Gives what is on one pile to each of two others.
    pub fn split(&mut self, pile: usize, [first, second]: [usize; 2]) {
        let row = take(&mut self.tops[pile]);
        if row != EMPTY {
            self.spare -= 1;
            let copy = self.spare_rows[self.spare];
            self.rows[copy as usize] = self.rows[row as usize];
            self.add_rows([(first, row), (second, copy)].into_iter());
        }
    }

    /// Takes the point `[x, y]` off a pile. The neutral has x = 0.
    pub fn take(&mut self, pile: usize) -> Row<G> {
        let row = take(&mut self.tops[pile]);
        self.spare_rows[self.spare] = row;
        self.spare += usize::from(row >= self.first_sum);
        self.rows[row as usize].0
    }

    /// Adds the waiting pairs. Their sums may form new pairs.
    #[inline(never)]
    pub fn flush(&mut self) {
        let (waiting, rows, spare_rows) = (self.waiting, &self.rows[..], &mut self.spare_rows[..]);
        let (pairs, destinations) = (&mut self.pairs[..waiting], &mut self.destinations[..waiting]);
        let (mut spare, mut count, mut i) = (self.spare, waiting, 0);
        while i < count {
            let operands = pairs[i].operands;
            for row in operands {
                spare_rows[spare] = row;
                spare += usize::from(row >= self.first_sum);
            }
            let ([px, py], [qx, qy]) =
                (&rows[operands[0] as usize].0, &rows[operands[1] as usize].0);
            if px.as_ref()[0] == qx.as_ref()[0] && px.as_ref() == qx.as_ref() {
                cold_path();
                if py.as_ref() != qy.as_ref() || is_zero_vartime(px) {
                    count -= 1;
                    (pairs[i], destinations[i]) = (pairs[count], destinations[count]);
                    continue;
                }
                pairs[i].operands[1] = operands[0];
            }
            spare -= 1;
            pairs[i].sum = spare_rows[spare];
            i += 1;
        }
        self.spare = spare;
        if let Some(&last) = pairs[..count].last() {
            let padded = &mut self.pairs[..count.next_multiple_of(lanes::<G, B>())];
            padded[count..].fill(last);
            add_pairs::<G, B>(&mut self.rows, padded);
        }
        let mut queue = self.queue();
        queue.waiting = 0;
        for i in 0..count {
            queue.place(queue.destinations[i] as usize, queue.pairs[i].sum);
        }
        self.waiting = queue.waiting;
    }

    /// Leaves on each pile the sum of all that it was given.
    pub fn settle(&mut self) {
        while self.waiting > 0 {
            self.flush();
        }
    }

    #[inline(always)]
    fn queue(&mut self) -> Queue<'_> {
        let destinations = &mut self.destinations[..self.pairs.len()];
        Queue { tops: &mut self.tops, pairs: &mut self.pairs, destinations, waiting: self.waiting }
    }

    #[inline(always)]
    fn add_rows(&mut self, mut rows: impl Iterator<Item = (usize, u32)>) {
        loop {
            let mut queue = self.queue();
            while queue.waiting < queue.pairs.len() {
                let Some((pile, row)) = rows.next() else {
                    self.waiting = queue.waiting;
                    return;
                };
                queue.place(pile, row);
            }
            self.waiting = queue.waiting;
            self.flush();
        }
    }
}

/// The fields that placing a row changes, in a form that stays in registers.
struct Queue<'a> {
    tops: &'a mut [u32],
    pairs: &'a mut [Pair],
    destinations: &'a mut [u32],
    waiting: usize,
}

impl Queue<'_> {
    #[inline(always)]
    fn place(&mut self, pile: usize, row: u32) {
        let top = self.tops[pile];
        self.pairs[self.waiting].operands = [top, row];
        self.destinations[self.waiting] = pile as u32;
        self.tops[pile] = select_unpredictable(top == EMPTY, row, EMPTY);
        self.waiting += usize::from(top != EMPTY);
    }
}

//! Straus's method on [`Piles`], in variable time.
//!
//! All the terms' tables of multiples grow together, and then each window's entries are summed as a
//! tree. So about ten inversions serve the whole sum, and one chain of doublings joins the windows.

use alloc::vec;

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::multiplier::{Shape, no_multiplier};
use super::piles::{HeapQueue, Piles};
use crate::engine::accumulator::{Addends, SINGLE, accumulate};
use crate::engine::chords::lift;
use crate::engine::normalize::{Kind, normalize};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::Stored;

/// From here on, buckets take fewer additions.
pub(super) const MOST_TERMS: usize = 96;

const WIDTH: usize = 5;
const MULTIPLES: usize = 1 << (WIDTH - 1);

pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let (start, count) = (terms.range.start, terms.range.len());
    let shape = Shape::fitting_vartime::<G>(terms);
    let windows = shape.bits.div_ceil(WIDTH) * shape.parts;
    let mut queue = HeapQueue::<G>::new(count * windows.max(MULTIPLES) / 2 + 1);

    // Entry `(m − 1) · count + i` is m times point i. Each round doubles the range of m.
    let mut tables = vec![[Words::ZERO; 2]; MULTIPLES * count];
    normalize::<G, B>(Kind::Weierstrass, &|i| (terms.points)(start + i), &mut tables[..count]);
    let mut piles = Piles::<G, B>::new(&mut tables, queue.queue());
    for known in (0..WIDTH - 1).map(|round| count << round) {
        for first in (0..known).step_by(count) {
            for i in 0..count {
                piles.tops[known + first + i] = piles.tops[known - count + i];
                piles.add(known + first + i, piles.tops[first + i]);
            }
        }
        piles.settle();
    }

    let mut sums = vec![[Words::ZERO; 2]; windows];
    let mut piles = Piles::<G, B>::new(&mut sums, queue.queue());
    let mut parts = no_multiplier();
    for i in 0..count {
        shape.cut::<G>((terms.scalars)(start + i), &mut parts);
        for (part, integer) in parts.iter().enumerate().take(shape.parts) {
            for window in 0..windows / shape.parts {
                let digit = integer.digit(window * WIDTH, WIDTH);
                if let Some(row) = (digit.unsigned_abs() as usize).checked_sub(1) {
                    piles.add_signed(
                        window * shape.parts + part,
                        &tables[row * count + i],
                        digit < 0,
                    );
                }
            }
        }
    }
    piles.settle();

    accumulate::<G, B, SINGLE>(&mut |sum| {
        for (index, point) in sums.iter().enumerate().rev() {
            let (point, is_rotated) = (lift::<G, B>(point), index % shape.parts == 1);
            let doublings = if is_rotated || index == 0 { 0 } else { WIDTH as u32 };
            sum.add(&Addends { is_rotated, ..Addends::one(&point) }, doublings);
        }
    })
}

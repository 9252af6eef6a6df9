//! Straus's method on [`Piles`], in variable time.
//!
//! All the terms' tables of multiples grow together, and then each window's entries are summed as a
//! tree. So about ten inversions serve the whole sum, and one chain of doublings joins the windows.

use doubleodd_field::Backend;

use super::chain::Chain;
use super::multiplier::{Shape, no_multiplier};
use super::piles::Piles;
use crate::engine::accumulator::{SINGLE, accumulate};
use crate::engine::chords::lift;
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::Stored;

/// From here on, buckets take fewer additions.
pub(super) const MOST_TERMS: usize = 48;

const WIDTH: usize = 5;
const MULTIPLES: usize = 1 << (WIDTH - 1);

pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let (start, count) = (terms.range.start, terms.range.len());
    let shape = Shape::fitting_vartime::<G>(terms);
    let windows = shape.bits.div_ceil(WIDTH) * shape.parts;
    let piles = windows.max(count * MULTIPLES / 2);
    let mut piles =
        Piles::<G, B>::new(MULTIPLES * count, piles, piles.max(count * windows / 2) + 1);

    // Addend `(m − 1) · count + i` is m times point i. Each round doubles the range of m.
    piles.set_addends(terms);
    for known in (0..WIDTH - 1).map(|round| count << round) {
        piles.add((0..known).map(|addend| (addend, addend, false)));
        piles.add(
            (0..known).zip((known - count..known).cycle()).map(|(pile, top)| (pile, top, false)),
        );
        piles.settle();
        for pile in 0..known {
            let multiple = piles.take(pile);
            piles.set_addend(known + pile, &multiple);
        }
    }

    let mut parts = no_multiplier();
    for i in 0..count {
        shape.cut_vartime::<G>((terms.scalars)(start + i), &mut parts);
        for (part, integer) in parts.iter().enumerate().take(shape.parts) {
            let mut digits = integer.digits(0, WIDTH);
            piles.add((0..windows / shape.parts).filter_map(move |window| {
                let digit = digits();
                let row = (digit.unsigned_abs() as usize).checked_sub(1)?;
                Some((window * shape.parts + part, row * count + i, digit < 0))
            }));
        }
    }
    piles.settle();

    accumulate::<G, B, SINGLE>(&mut |sum| {
        Chain::run(sum, |chain| {
            for index in (0..windows).rev() {
                shape.add_window(chain, index, WIDTH, &lift::<G, B>(&piles.take(index)));
            }
        });
    })
}

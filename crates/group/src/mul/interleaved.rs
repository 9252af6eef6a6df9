//! `a·P + b·G` in each lane, in variable time, with b riding on the doublings of a.
//!
//! Each half of b needs one set of rows, and not one for each window. So the windows can be wide,
//! and there are a third fewer additions than from the table of `fixed_base`. Row `128·i + j` is
//! `(j + 1)·2^(i · half_bits)·G`.

use core::array::from_fn;

use doubleodd_curve::Extended;
use doubleodd_field::Prime;
use doubleodd_field::internal::{Lanes, MAX_LANES};

use super::multiplier::{Shape, Signed};
use super::rows::{Row, add_rows_vartime, neutral_row, pick_vartime};
use super::windowed;
use crate::{GroupParameters, Scalar};

const WINDOW_BITS: usize = 8;
pub(crate) const ROWS_PER_HALF: usize = 1 << (WINDOW_BITS - 1);

pub(crate) const fn half_bits<G: GroupParameters>() -> usize {
    G::Order::BITS.div_ceil(2)
}

pub(crate) fn sums_vartime<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    (points, a): (&Extended<G, L>, &[Scalar<G>]),
    (table, b): (&[Row<G>], &[Scalar<G>]),
) -> Extended<G, L> {
    let b: [_; MAX_LANES] = from_fn(|lane| b.get(lane).map_or(Signed::ZERO, Signed::centered));
    let (mut shape, neutral) = (Shape::fitting_vartime(a), neutral_row::<G>());
    shape.bits = shape.bits.max(half_bits::<G>());

    // The bits of each half from here up are in the sum.
    let mut top = half_bits::<G>();
    windowed::multiply_visiting(points, a, shape, |sum, position, doublings| {
        let can_wait = doublings > 0 && top <= position - doublings + WINDOW_BITS;
        if can_wait {
            return;
        }
        let mut chosen = [[(&neutral, 0); MAX_LANES]; 2];
        for half in 0..2 {
            let rows: &[_; ROWS_PER_HALF] = &table.as_chunks().0[half];
            for lane in 0..L::WIDTH {
                let digit = b[lane].digit(half * half_bits::<G>() + position, top - position);
                chosen[half][lane] = pick_vartime::<G, L, _>(rows, &neutral, digit);
            }
        }
        chosen.iter().for_each(|rows| add_rows_vartime(sum, rows));
        top = position;
    })
}

//! Adding up rows of a [`Table`](crate::stored::Table), in fractional coordinates.

use doubleodd_curve::{Curve, Extended, Fractional};
use doubleodd_field::internal::{Lanes, MAX_LANES, Words};
use doubleodd_field::{Mask, routine};

use super::accumulator::Accumulator;
use crate::digit::Digit;
use crate::parameters::GroupParameters;
use crate::stored::{Aligned, Row, Stored};

/// A block of rows, and which multiple to take from it.
pub type Pick<'a, G> = (&'a [Row<G>], i32);

/// What each lane adds up.
pub struct Picks<'a, 'b, G: Curve> {
    pub steps: usize,
    /// Fills in each lane's pick for a step.
    pub pick: &'a dyn Fn(usize, &mut [Pick<'b, G>]),
    /// Whether the digits are public, so that only the rows that are added need be read.
    pub is_public: bool,
}

on_backend! {
    /// Gives the sum of each lane that has an output, as its member of odd order.
    fn sum_rows<G: GroupParameters>(picks: &Picks<G>, sums: &mut [Stored<G>]) -> ()
        = sum_rows_on::<G, L>
}

/// A row for each lane, and the signs.
type Found<G> = (Aligned<[Row<G>; MAX_LANES]>, u32);

/// Past the last step, it leaves the rows as they are.
#[inline(never)]
fn look_up<G: Curve, L: Lanes<Prime = G::Prime>>(
    picks: &Picks<G>,
    step: usize,
    (Aligned(rows), signs): &mut Found<G>,
) {
    *signs = 0;
    if step >= picks.steps {
        return;
    }
    let mut picked = [(&[][..], 0); MAX_LANES];
    (picks.pick)(step, &mut picked[..L::WIDTH]);
    for (lane, &(block, digit)) in picked[..L::WIDTH].iter().enumerate() {
        let Digit { magnitude, sign } = Digit::new(digit);
        *signs |= sign << lane;
        if picks.is_public {
            let index = (magnitude as usize).wrapping_sub(1);
            rows[lane] = *block.get(index).unwrap_or(&[Words::ZERO; 2]);
        } else {
            L::scan(&mut rows[lane], block, magnitude);
        }
    }
}

#[inline(always)]
fn load<G: Curve, L: Lanes<Prime = G::Prime>>((Aligned(rows), signs): &Found<G>) -> [L; 2] {
    let u = L::load(|lane| &rows[lane][1]).negate_if(Mask::from_bits(*signs));
    [L::load(|lane| &rows[lane][0]), u]
}

#[inline]
fn add_up<G: Curve, L: Lanes<Prime = G::Prime>>(picks: &Picks<G>) -> Fractional<G, L> {
    let mut found = [(Aligned([[Words::ZERO; 2]; MAX_LANES]), 0); 2];
    look_up::<G, L>(picks, 0, &mut found[0]);
    look_up::<G, L>(picks, 1, &mut found[1]);
    let mut sum = Fractional::<G, L>::neutral();
    [sum.x, sum.u] = load::<G, L>(&found[0]);
    sum = sum.carried();
    // Each step finds the rows of the next, so that neither waits.
    for step in 1..picks.steps {
        look_up::<G, L>(picks, step + 1, &mut found[(step + 1) % 2]);
        let [x, u] = load::<G, L>(&found[step % 2]);
        sum = sum.add_affine(x, u).carried();
    }
    sum
}

#[inline]
fn odd_member<G: Curve, L: Lanes<Prime = G::Prime>>(sum: Fractional<G, L>) -> Extended<G, L> {
    Extended::from(sum).add_n()
}

/// In one routine, the conversion knows the bounds of the sum's limbs. An unoptimized build leaves the
/// two parts as calls, and so has only one of their frames on the stack.
fn sum_rows_on<G: GroupParameters, L: Lanes<Prime = G::Prime>>(
    picks: &Picks<G>,
    sums: &mut [Stored<G>],
) {
    Accumulator::<G>::get(&routine!(L, odd_member(add_up::<G, L>(picks))), sums, 1);
}

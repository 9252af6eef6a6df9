//! Signed fixed windows, in constant time. With several terms this is Straus's method.

use core::array::from_fn;
use core::ops::Range;

use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::{Field, Mask, routine};

use super::multiplier::{Multiplier, Shape, Signed, magnitude_and_sign};
use super::{Terms, gather, groups};
use crate::engine::Form;
use crate::{GroupParameters, Scalar};

/// The tables that share one run of doublings. They live on the stack.
const TABLES_AT_ONCE: usize = 8;

/// Fills in `2P, …, N·P` after the P in the first entry.
fn fill<G: GroupParameters, P: Form<G>, const N: usize>(table: &mut [P; N]) {
    for i in 1..N {
        let (known, rest) = table.split_at_mut(i);
        if i % 2 == 1 {
            rest[0] = known[i / 2];
            rest[0].double_assign(1);
        } else {
            rest[0] = known[i - 1];
            rest[0].add_assign(&known[0]);
        }
    }
}

/// Sets each lane of `multiple` from the table, by that lane's digit.
fn look_up<G: GroupParameters, P: Form<G>, const N: usize>(
    multiple: &mut P,
    table: &[P; N],
    digits: &[(u64, u64); MAX_LANES],
) {
    type MaskOf<P> = <<P as doubleodd_curve::internal::Coordinates>::Field as Field>::Mask;
    routine!(P::Field, {
        let masks = MaskOf::<P>::one_hot(MaskOf::<P>::indices(|lane| digits[lane % P::WIDTH].0));
        *multiple = P::lookup(table, &masks);
    });
    // Apart, so that the compiler does not put the lookup off and spill the whole table.
    routine!(P::Field, {
        let [is_negative] =
            MaskOf::<P>::one_hot(MaskOf::<P>::indices(|lane| digits[lane % P::WIDTH].1));
        *multiple = multiple.negate_if(is_negative);
    })
}

/// In each lane, the sum over the tables. Table t has the multipliers from `t · WIDTH` on, and a
/// lane with no multiplier gives the neutral.
fn sum_tables<G: GroupParameters, P: Form<G>, const N: usize>(
    tables: &[[P; N]],
    multipliers: &[Multiplier<G>],
    shape: Shape,
) -> P {
    let width = N.ilog2() as usize + 1;
    let (mut sum, mut multiple) = (P::neutral(), P::neutral());
    let mut is_first = true;
    for window in (0..shape.bits.div_ceil(width)).rev() {
        let mut doublings = width as u32;
        for (table, multipliers) in tables.iter().zip(multipliers.chunks(P::WIDTH)) {
            for part in 0..shape.parts {
                let mut digits = [(0, 0); MAX_LANES];
                for (digit, multiplier) in digits.iter_mut().zip(multipliers) {
                    *digit = magnitude_and_sign(multiplier[part].digit(window * width, width));
                }
                look_up(&mut multiple, table, &digits);
                if part == 1 {
                    multiple.rotate_assign();
                }
                if is_first {
                    (sum, is_first) = (multiple, false);
                } else {
                    // After the lookup, whose latency they hide.
                    if doublings > 0 {
                        sum.double_assign(doublings);
                    }
                    sum.add_assign(&multiple);
                }
                doublings = 0;
            }
        }
    }
    sum
}

fn cut<G: GroupParameters, const N: usize>(
    scalars: &[Scalar<G>],
    shape: Shape,
) -> [Multiplier<G>; N] {
    from_fn(|i| scalars.get(i).map_or([Signed::ZERO, Signed::ZERO], |scalar| shape.cut(scalar)))
}

/// Multiplies each lane by its own scalar.
pub(crate) fn multiply<G: GroupParameters, P: Form<G>>(
    point: &P,
    scalars: &[Scalar<G>],
    shape: Shape,
) -> P {
    fn with_table<G: GroupParameters, P: Form<G>, const N: usize>(
        point: &P,
        multipliers: &[Multiplier<G>],
        shape: Shape,
    ) -> P {
        let mut table = [*point; N];
        fill(&mut table);
        sum_tables(core::slice::from_ref(&table), multipliers, shape)
    }
    // Lanes make arithmetic cheaper but not lookups, so they take a smaller table.
    if const { P::WIDTH == 1 } {
        with_table::<G, P, 16>(point, &cut::<G, 1>(scalars, shape), shape)
    } else {
        with_table::<G, P, 8>(point, &cut::<G, MAX_LANES>(scalars, shape)[..P::WIDTH], shape)
    }
}

/// Deals a range of terms out to the lanes, and gives each lane's sum.
pub(crate) fn sum_terms<G: GroupParameters, P: Form<G>>(terms: Terms<G>, range: Range<usize>) -> P {
    let shape = Shape::full::<G>();
    let mut tables = [[P::neutral(); 8]; TABLES_AT_ONCE];
    let mut sum = P::neutral();
    for chunk in groups(range, TABLES_AT_ONCE * P::WIDTH) {
        for (table, group) in tables.iter_mut().zip(groups(chunk.clone(), P::WIDTH)) {
            table[0] = gather(terms.points, group);
            fill(table);
        }
        let multipliers =
            cut::<G, { TABLES_AT_ONCE * MAX_LANES }>(&terms.scalars[chunk.clone()], shape);
        sum.add_assign(&sum_tables(&tables, &multipliers[..chunk.len()], shape));
    }
    sum
}

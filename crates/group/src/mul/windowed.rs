//! Signed fixed windows, in constant time. With several terms this is Straus's method.

use core::array::from_fn;
use core::hint::black_box;
use core::ops::Range;
use core::slice::from_ref;

use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::routine;

use super::multiplier::{Multiplier, Shape, Signed, magnitude_and_sign};
use super::{Terms, gather, groups, sum_lanes};
use crate::engine::{Engine, Form, Stored};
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

/// Sets each lane of `multiple` from the table, by that lane's magnitude and sign.
fn look_up<G: GroupParameters, P: Form<G>, const N: usize>(
    multiple: &mut P,
    table: &[P; N],
    [magnitudes, signs]: &[[u64; MAX_LANES]; 2],
    is_rotated: bool,
) {
    routine!(P::Field, {
        *multiple = P::lookup(table, &P::masks(|lane| magnitudes[lane]));
        // Without the barrier, the compiler puts the lookup off and spills the whole table.
        black_box(&mut *multiple);
        multiple.orient(|lane| signs[lane], is_rotated);
    })
}

/// In each lane, the sum over the tables. `digit(term, part, position, width)` reads the
/// multipliers, of which table t has those from `t · WIDTH` on.
fn sum_tables<G: GroupParameters, P: Form<G>, const N: usize>(
    tables: &[[P; N]],
    shape: Shape,
    digit: impl Fn(usize, usize, usize, usize) -> i64,
) -> P {
    let width = N.ilog2() as usize + 1;
    let (mut sum, mut multiples) = (P::neutral(), [P::neutral(); 2]);
    let (mut digits, mut is_first) = ([[0; MAX_LANES]; 2], true);
    for window in (0..shape.bits.div_ceil(width)).rev() {
        for (index, table) in tables.iter().enumerate() {
            for part in 0..shape.parts {
                for lane in 0..P::WIDTH {
                    let digit = digit(index * P::WIDTH + lane, part, window * width, width);
                    (digits[0][lane], digits[1][lane]) = magnitude_and_sign(digit);
                }
                look_up(&mut multiples[part], table, &digits, part == 1);
            }
            // The doublings come after the lookups, whose latency they hide.
            if index == 0 && !is_first {
                sum.double_assign(width as u32);
            }
            for multiple in &multiples[..shape.parts] {
                if core::mem::take(&mut is_first) {
                    sum = *multiple;
                } else {
                    sum.add_assign(multiple);
                }
            }
        }
    }
    sum
}

fn with_table<G: GroupParameters, P: Form<G>, const N: usize>(
    point: &P,
    shape: Shape,
    digit: impl Fn(usize, usize, usize, usize) -> i64,
) -> P {
    let mut table = [*point; N];
    fill(&mut table);
    sum_tables(from_ref(&table), shape, digit)
}

/// The multipliers of up to `N` terms. Those past the last scalar are 0.
fn digits<G: GroupParameters, const N: usize>(
    scalars: &[Scalar<G>],
    shape: Shape,
) -> impl Fn(usize, usize, usize, usize) -> i64 {
    let multipliers: [Multiplier<G>; N] =
        from_fn(|i| scalars.get(i).map_or([Signed::ZERO, Signed::ZERO], |k| shape.cut(k)));
    move |term, part, position, width| multipliers[term][part].digit(position, width)
}

/// Multiplies each lane by its own scalar.
pub(crate) fn multiply<G: GroupParameters, P: Form<G>>(
    point: &P,
    scalars: &[Scalar<G>],
    shape: Shape,
) -> P {
    // Lanes make arithmetic cheaper but not lookups, so they take a smaller table.
    if const { P::WIDTH == 1 } {
        with_table::<G, P, 16>(point, shape, digits::<G, 1>(scalars, shape))
    } else {
        with_table::<G, P, 8>(point, shape, digits::<G, MAX_LANES>(scalars, shape))
    }
}

/// Multiplies one point, as fast as the backend can.
///
/// A pair takes half of the scalar in each lane, which halves the additions. The second lane starts
/// from the image under the endomorphism, or else from a multiple by a power of two.
pub(crate) fn multiply_one<G: GroupParameters, X: Engine<G>>(
    point: &Stored<G>,
    scalar: &Scalar<G>,
) -> Stored<G> {
    let (mut second, shape) = (X::Single::load(from_ref(point)), Shape::full::<G>());
    if const { X::Pair::WIDTH == 1 } {
        return multiply(&second, from_ref(scalar), shape).first_lane();
    }
    // A whole number of five-bit windows.
    let shift = if shape.parts == 2 { 0 } else { shape.bits / 10 * 5 };
    routine!(<X::Single as Coordinates>::Field, second.orient(|_| 0, true));
    second.double_assign(shift as u32);

    let (parts, pair) = (shape.cut(scalar), X::Pair::load(&[*point, second.first_lane()]));
    let half = Shape { parts: 1, bits: shape.bits - shift };
    let shares = with_table::<G, _, 16>(&pair, half, |lane, _, position, width| match lane {
        _ if shape.parts == 2 => parts[lane].digit(position, width),
        0 if position >= shift => 0,
        _ => parts[0].digit(lane * shift + position, width),
    });
    sum_lanes::<G, X::Pair, X::Single>(&shares).first_lane()
}

/// Deals a range of terms out to the lanes, and gives each lane's sum.
pub(crate) fn sum_terms<G: GroupParameters, P: Form<G>>(terms: Terms<G>, range: Range<usize>) -> P {
    let shape = Shape::full::<G>();
    let mut tables = [[P::neutral(); 8]; TABLES_AT_ONCE];
    let mut sum = P::neutral();
    for chunk in groups(range, TABLES_AT_ONCE * P::WIDTH) {
        let tables = &mut tables[..chunk.len().div_ceil(P::WIDTH)];
        for (table, group) in tables.iter_mut().zip(groups(chunk.clone(), P::WIDTH)) {
            table[0] = gather(terms.points, group);
            fill(table);
        }
        let digits = digits::<G, { TABLES_AT_ONCE * MAX_LANES }>(&terms.scalars[chunk], shape);
        sum.add_assign(&sum_tables(tables, shape, digits));
    }
    sum
}

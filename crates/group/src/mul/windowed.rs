//! Signed fixed windows, in constant time. With several terms this is Straus's method.

use core::array::from_fn;
use core::hint::black_box;
use core::ops::Range;
use core::slice::from_ref;

use doubleodd_field::internal::MAX_LANES;
use doubleodd_field::{Mask, routine};

use super::multiplier::{Multiplier, Shape, Signed, magnitude_and_sign};
use super::{Terms, gather, groups, sum_lanes};
use crate::engine::{Engine, Form, Stored};
use crate::{GroupParameters, Scalar};

/// The tables that share one run of doublings. They live on the stack.
const TABLES_AT_ONCE: usize = 8;

/// A point in a table. The alignment keeps the vector loads of a lookup within cache lines.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Entry<P>(P);

/// Fills in `2P, …, N·P` after the P in the first entry.
fn fill<G: GroupParameters, P: Form<G>, const N: usize>(table: &mut [Entry<P>; N]) {
    for i in 1..N {
        let (known, rest) = table.split_at_mut(i);
        if i % 2 == 1 {
            rest[0] = known[i / 2];
            rest[0].0.double_assign(1);
        } else {
            rest[0] = known[i - 1];
            rest[0].0.add_assign(&known[0].0);
        }
    }
}

/// Sets each lane of `multiple` from the table, and reads every entry to do so. Byte i of `digits`
/// is the signed digit of lane i.
fn look_up<G: GroupParameters, P: Form<G>, const N: usize>(
    multiple: &mut P,
    table: &[Entry<P>; N],
    digits: u64,
) {
    routine!(P::Field, {
        let mut split = [(0, 0); MAX_LANES];
        for lane in 0..P::WIDTH {
            split[lane] = magnitude_and_sign(((digits >> (8 * lane)) as i8).into());
        }
        let (mut found, indices) = (P::neutral(), P::indices(|lane| split[lane].0));
        for i in 0..N {
            found = P::select(&found, &table[i].0, Mask::matching(indices, i as u64 + 1));
        }
        *multiple = found;
        // Without the barrier, the compiler puts the lookup off and spills the whole table.
        black_box(&mut *multiple).negate_where(|lane| split[lane].1);
    })
}

/// In each lane, the sum over the tables. `digit(table, lane, position, width)` reads multipliers of
/// up to `bits` bits. For `visit`, see [`multiply_visiting`].
///
/// The loop is a pipeline. Each step looks up one multiple, reads the digits of the next, and adds
/// the one before, so that none of the three waits for another.
fn sum_tables<G: GroupParameters, P: Form<G>, const N: usize>(
    tables: &[[Entry<P>; N]],
    bits: usize,
    digit: impl Fn(usize, usize, usize, usize) -> i64,
    mut visit: impl FnMut(&mut P, usize, usize),
) -> P {
    // A short window comes last, where it saves doublings.
    let width_below = |top: usize| top.min(N.ilog2() as usize + 1);
    let read = |table: usize, top: usize| {
        let (mut digits, width) = (0, width_below(top));
        for lane in 0..P::WIDTH {
            digits |= u64::from(digit(table, lane, top - width, width) as u8) << (8 * lane);
        }
        digits
    };
    let (mut latest, mut waiting) = (&mut P::neutral(), &mut P::neutral());
    let (mut sum, mut table, mut top) = (P::neutral(), 0, bits);
    let mut digits = read(table, top);
    for step in 0..bits.div_ceil(width_below(bits)) * tables.len() {
        look_up(latest, &tables[table], digits);
        let (position, doublings) = (top, if table == 0 { width_below(top) } else { 0 });
        (table, top) =
            if table + 1 < tables.len() { (table + 1, top) } else { (0, top - width_below(top)) };
        digits = read(table, top);
        if step == 1 {
            sum = *waiting;
        }
        if step > 0 && doublings > 0 {
            visit(&mut sum, position, doublings);
        }
        match step {
            0 => {}
            1 => sum.double_assign(doublings as u32),
            _ => sum.add_then_double(waiting, doublings as u32),
        }
        (latest, waiting) = (waiting, latest);
    }
    sum.add_assign(waiting);
    visit(&mut sum, 0, 0);
    sum
}

/// In each lane, the sum of up to `TERMS / WIDTH` products. The points are in the first entry of
/// every `shape.parts`-th table, and a point with no scalar counts for nothing.
fn sum_products<G: GroupParameters, P: Form<G>, const N: usize, const TERMS: usize>(
    tables: &mut [[Entry<P>; N]],
    scalars: &[Scalar<G>],
    shape: Shape,
    visit: impl FnMut(&mut P, usize, usize),
) -> P {
    for parts in tables.chunks_mut(shape.parts) {
        fill(&mut parts[0]);
        if let [table, rotated] = parts {
            rotated.copy_from_slice(table);
            rotated.iter_mut().for_each(|entry| entry.0.rotate_assign());
        }
    }
    let multipliers: [Multiplier<G>; TERMS] =
        from_fn(|i| scalars.get(i).map_or([Signed::ZERO, Signed::ZERO], |k| shape.cut(k)));
    let digit = |table: usize, lane: usize, position, width| {
        let (term, part) = if shape.parts == 2 { (table / 2, table % 2) } else { (table, 0) };
        multipliers[term * P::WIDTH + lane][part].digit(position, width)
    };
    sum_tables(tables, shape.bits, digit, visit)
}

/// Multiplies each lane by its own scalar.
pub(crate) fn multiply<G: GroupParameters, P: Form<G>>(
    point: &P,
    scalars: &[Scalar<G>],
    shape: Shape,
) -> P {
    multiply_visiting(point, scalars, shape, no_visit)
}

fn no_visit<P>(_: &mut P, _: usize, _: usize) {}

/// The same, with a call of `visit(sum, position, doublings)` before each run of doublings, and one
/// at the end with both 0. Whatever that adds to the sum counts `2^position` times in the result.
pub(super) fn multiply_visiting<G: GroupParameters, P: Form<G>>(
    point: &P,
    scalars: &[Scalar<G>],
    shape: Shape,
    visit: impl FnMut(&mut P, usize, usize),
) -> P {
    // Lanes make arithmetic cheaper but not lookups, so they take a smaller table. The two tables
    // are one flat array, since a nested one is built from a third on the stack.
    if const { P::WIDTH == 1 } {
        let mut tables = [Entry(*point); 2 * 16];
        let tables = &mut tables.as_chunks_mut().0[..shape.parts];
        sum_products::<G, P, 16, 1>(tables, scalars, shape, visit)
    } else {
        let mut tables = [Entry(*point); 2 * 8];
        let tables = &mut tables.as_chunks_mut().0[..shape.parts];
        sum_products::<G, P, 8, MAX_LANES>(tables, scalars, shape, visit)
    }
}

/// Multiplies one point, as fast as the backend can.
pub(crate) fn multiply_one<G: GroupParameters, X: Engine<G>>(
    point: &Stored<G>,
    scalar: &Scalar<G>,
) -> Stored<G> {
    if const { X::Pair::WIDTH == 2 } && X::Pair::is_fast_pair() {
        return multiply_as_pair::<G, X>(point, scalar);
    }
    multiply(&X::Single::load(from_ref(point)), from_ref(scalar), Shape::full::<G>()).first_lane()
}

/// Takes half of the scalar in each lane, which halves the additions. The second lane starts from
/// the image under the endomorphism, or else from a multiple by a power of two.
fn multiply_as_pair<G: GroupParameters, X: Engine<G>>(
    point: &Stored<G>,
    scalar: &Scalar<G>,
) -> Stored<G> {
    let (mut second, shape) = (X::Single::load(from_ref(point)), Shape::full::<G>());
    let bits = (shape.parts * shape.bits).div_ceil(2);
    let shift = if shape.parts == 2 { 0 } else { bits };
    second.rotate_assign();
    second.double_assign(shift as u32);

    let mut table = [Entry(X::Pair::load(&[*point, second.first_lane()])); 8];
    fill(&mut table);
    let parts = shape.cut(scalar);
    let digit = |_, lane: usize, position: usize, width| {
        parts[if shape.parts == 2 { lane } else { 0 }].digit(lane * shift + position, width)
    };
    let shares = sum_tables(from_ref(&table), bits, digit, no_visit);
    sum_lanes::<G, X::Pair, X::Single>(&shares).first_lane()
}

/// Deals a range of terms out to the lanes, and gives each lane's sum.
pub(crate) fn sum_terms<G: GroupParameters, P: Form<G>>(terms: Terms<G>, range: Range<usize>) -> P {
    let shape = Shape::full::<G>();
    let mut tables = [[Entry(P::neutral()); 8]; TABLES_AT_ONCE];
    let mut sum = P::neutral();
    for chunk in groups(range, TABLES_AT_ONCE / shape.parts * P::WIDTH) {
        let tables = &mut tables[..chunk.len().div_ceil(P::WIDTH) * shape.parts];
        for (parts, group) in tables.chunks_mut(shape.parts).zip(groups(chunk.clone(), P::WIDTH)) {
            parts[0][0].0 = gather(terms.points, group);
        }
        let scalars = &terms.scalars[chunk];
        sum.add_assign(&sum_products::<G, P, 8, { TABLES_AT_ONCE * MAX_LANES }>(
            tables, scalars, shape, no_visit,
        ));
    }
    sum
}

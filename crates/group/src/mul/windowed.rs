//! Signed fixed windows, in constant time. With several terms this is Straus's method.

use doubleodd_field::internal::{IS_SMALL_TARGET, Words};

use super::chain::Chain;
use super::multiplier::{Shape, no_multiplier};
use super::tables::fill;
use crate::digit::Digit;
use crate::engine::accumulator::Accumulator;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::stored::{Aligned, Stored, groups, stored_neutral};

/// The products to add up. Term i goes to lane `i mod width`.
pub(super) struct Products<'a, G: GroupParameters, D> {
    pub count: usize,
    pub point: &'a dyn Fn(usize) -> &'a Stored<G>,
    pub shape: Shape,
    /// The digit for a term, a part, a position and a width.
    pub digit: D,
    /// Whether the digits are public, so that only the entries that are added need be read.
    pub is_public: bool,
}

/// Leaves each lane's sum in the accumulator. `tables` has room for 8 or 16 multiples of each point, of
/// which there are at most `TERMS`.
#[inline(always)]
pub(super) fn sum_products<G: GroupParameters, const TERMS: usize>(
    sum: &mut dyn Accumulator<G>,
    products: &Products<G, impl Fn(usize, usize, usize, usize) -> i32>,
    tables: &mut [Stored<G>],
) {
    let length = tables.len() / products.count;
    for group in groups(0..products.count, sum.width()) {
        group.clone().for_each(|term| tables[term * length] = *(products.point)(term));
        fill(sum, &mut tables[group.start * length..group.end * length], length);
    }
    add_windows::<G, TERMS>(sum, products, tables);
}

/// Never inlined, since the compiler would then test the digit before it tests that it is public.
#[inline(never)]
fn read_vartime<G: GroupParameters>(found: &mut Stored<G>, table: &[Stored<G>], number: u32) {
    *found = *table.get((number as usize).wrapping_sub(1)).unwrap_or(&stored_neutral::<G>());
}

#[inline(never)]
fn add_windows<G: GroupParameters, const TERMS: usize>(
    sum: &mut dyn Accumulator<G>,
    products: &Products<G, impl Fn(usize, usize, usize, usize) -> i32>,
    tables: &[Stored<G>],
) {
    // For one product, the loops over terms and lanes compile away.
    let (count, lanes) = if TERMS == 1 { (1, 1) } else { (products.count, sum.width()) };
    let (shape, length) = (products.shape, tables.len() / count);
    // A short window comes last, where it saves doublings.
    let width_below = |top: usize| top.min(length.ilog2() as usize + 1);
    Chain::run(sum, |chain| {
        let mut top = shape.bits;
        while top > 0 {
            let width = width_below(top);
            top -= width;
            let mut first = 0;
            while first < count {
                for part in 0..shape.parts {
                    let is_last = first + lanes >= count && part + 1 == shape.parts;
                    let doublings = if is_last { width_below(top) as u32 } else { 0 };
                    chain.add(part == 1, doublings, |sum, found| {
                        let mut signs = 0;
                        for (lane, found) in found.iter_mut().enumerate().take(lanes) {
                            let term = first + lane;
                            let Some(table) = tables.get(term * length..(term + 1) * length) else {
                                sum.scan(found, &[], 0);
                                continue;
                            };
                            let digit = Digit::new((products.digit)(term, part, top, width));
                            signs |= digit.sign << lane;
                            if products.is_public {
                                read_vartime::<G>(found, table, digit.magnitude);
                            } else {
                                sum.scan(found, table, digit.magnitude);
                            }
                        }
                        Some(signs)
                    });
                }
                first += lanes;
            }
        }
    });
}

/// The same for up to `TERMS` scalars, with tables of `LENGTH` multiples on the stack.
#[inline(never)]
pub(super) fn sum_terms<'a, G: GroupParameters, const TERMS: usize, const LENGTH: usize>(
    sum: &mut dyn Accumulator<G>,
    count: usize,
    term: &dyn Fn(usize) -> (&'a Stored<G>, &'a ScalarWords<G>),
    (shape, is_public): (Shape, bool),
) {
    let mut multipliers = [const { no_multiplier() }; TERMS];
    (0..count).for_each(|i| shape.cut::<G>(term(i).1, &mut multipliers[i]));
    let digit =
        |i: usize, part: usize, position, width| multipliers[i][part].digit(position, width);
    let products = Products { count, point: &|i| term(i).0, shape, digit, is_public };
    let mut tables = const { Aligned([[[Words::ZERO; 4]; LENGTH]; TERMS]) };
    sum_products::<G, TERMS>(sum, &products, tables.0[..count].as_flattened_mut());
}

/// Leaves one product in an accumulator of one lane.
pub(crate) fn multiply<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    point: &Stored<G>,
    scalar: &ScalarWords<G>,
) {
    const LENGTH: usize = if IS_SMALL_TARGET { 8 } else { 16 };
    sum_terms::<G, 1, LENGTH>(sum, 1, &|_| (point, scalar), (Shape::full::<G>(), false));
}

//! Straus's method with signed fixed windows: several products, on one lane or on many.

use core::slice::from_mut;

use doubleodd_field::internal::Words;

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

/// Leaves each lane's sum in the accumulator. `tables` has room for 8 or 16 multiples of each point.
#[inline(always)]
pub(super) fn sum_products<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    products: &Products<G, impl Fn(usize, usize, usize, usize) -> i32>,
    tables: &mut [Stored<G>],
) {
    let length = tables.len() / products.count;
    for group in groups(0..products.count, sum.width()) {
        group.clone().for_each(|term| tables[term * length] = *(products.point)(term));
        fill(sum, &mut tables[group.start * length..group.end * length], length);
    }
    add_windows::<G>(sum, products, tables);
}

/// Never inlined, since the compiler would then test the digit before it tests that it is public.
#[inline(never)]
fn read_vartime<G: GroupParameters>(found: &mut Stored<G>, table: &[Stored<G>], number: u32) {
    *found = *table.get((number as usize).wrapping_sub(1)).unwrap_or(&stored_neutral::<G>());
}

#[inline(never)]
fn add_windows<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    products: &Products<G, impl Fn(usize, usize, usize, usize) -> i32>,
    tables: &[Stored<G>],
) {
    let (count, lanes) = (products.count, sum.width());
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
                                sum.scan(from_mut(found), &[], &[0]);
                                continue;
                            };
                            let digit = Digit::new((products.digit)(term, part, top, width));
                            signs |= digit.sign << lane;
                            if products.is_public {
                                read_vartime::<G>(found, table, digit.magnitude);
                            } else {
                                sum.scan(from_mut(found), table, &[digit.magnitude as u8]);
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
    sum_products::<G>(sum, &products, tables.0[..count].as_flattened_mut());
}

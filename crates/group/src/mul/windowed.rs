//! Straus's method with signed fixed windows, on one lane and in constant time.

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;

use super::chain::Chain;
use super::multiplier::{Shape, no_multiplier};
use super::tables::fill;
use crate::digit::Digit;
use crate::engine::accumulator::{SINGLE, accumulate};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Aligned, Stored};

/// The sum of at most `N` terms, with a table of as many multiples for each.
pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &GroupTerms<G>,
) -> Stored<G> {
    let (shape, count) = (Shape::full::<G>(), terms.range.len());
    // A short window comes last, where it saves doublings.
    let width_below = |top: usize| top.min(N.ilog2() as usize + 1);
    accumulate::<G, B, SINGLE>(&mut |sum| {
        let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; N]; N]) };
        let mut multipliers = [const { no_multiplier() }; N];
        for (i, index) in terms.range.clone().enumerate() {
            shape.cut::<G>((terms.scalars)(index), &mut multipliers[i]);
            tables[i][0] = *(terms.points)(index);
            fill(sum, &mut tables[i], N);
        }
        Chain::run(sum, |chain| {
            let mut top = shape.bits;
            while top > 0 {
                let width = width_below(top);
                top -= width;
                for step in 0..count * shape.parts {
                    let (term, part) = (step / shape.parts, step % shape.parts);
                    let is_last = step + 1 == count * shape.parts;
                    let doublings = if is_last { width_below(top) as u32 } else { 0 };
                    let digit = Digit::new(multipliers[term][part].digit(top, width));
                    chain.add(part == 1, doublings, |sum, found| {
                        sum.scan(found, &tables[term], &[digit.magnitude as u8]);
                        digit.sign
                    });
                }
            }
        });
    })
}

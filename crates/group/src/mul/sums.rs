//! Sums of many products.

use doubleodd_field::Backend;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES};

use super::multiplier::Shape;
use super::sliding;
use super::windowed;
use crate::engine::accumulator::{Accumulator, SINGLE, WIDE, accumulate};
use crate::engine::{lanes, law};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Stored, groups, stored_neutral};
use crate::switches::Switches;

/// The terms that share their doublings. Their tables take 1 KiB of stack each, on a 255-bit curve.
const SECRET_AT_ONCE: usize = if IS_SMALL_TARGET { 8 } else { 32 };
const PUBLIC_AT_ONCE: usize = if IS_SMALL_TARGET { 8 } else { 24 };

/// The sum of the terms' products, in constant time.
pub fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    let (mut total, fewest) = (None, Switches::for_lanes(lanes::<G, B>()).secret_terms);
    let is_narrow = const { size_of::<Stored<G>>() <= 128 };
    for chunk in groups(terms.range.clone(), if is_narrow { SECRET_AT_ONCE } else { 8 }) {
        let term = |i| ((terms.points)(chunk.start + i), (terms.scalars)(chunk.start + i));
        let mut work = |sum: &mut dyn Accumulator<G>| {
            let secret = (Shape::full::<G>(), false);
            if const { size_of::<Stored<G>>() > 128 || IS_SMALL_TARGET } {
                windowed::sum_terms::<G, 8, 8>(sum, chunk.len(), &term, secret);
            } else if sum.width() == 1 && chunk.len() <= SECRET_AT_ONCE / 2 {
                // Lanes make sums cheaper but not lookups, so only one lane gains by longer tables.
                windowed::sum_terms::<G, { SECRET_AT_ONCE / 2 }, 16>(
                    sum,
                    chunk.len(),
                    &term,
                    secret,
                );
            } else {
                windowed::sum_terms::<G, SECRET_AT_ONCE, 8>(sum, chunk.len(), &term, secret);
            }
            let mut shares = [stored_neutral::<G>(); MAX_LANES];
            sum.get(&mut shares, 1);
            let share = law::total::<G, B>(&shares[..sum.width()]);
            total = Some(total.map_or(share, |total| law::add::<G, B>(&total, &share)));
        };
        if chunk.len() < fewest {
            accumulate::<G, B, SINGLE>(&mut work);
        } else {
            accumulate::<G, B, WIDE>(&mut work);
        }
    }
    total.unwrap_or(stored_neutral::<G>())
}

/// The same in variable time.
pub fn sum_vartime<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    #[cfg(feature = "alloc")]
    if terms.range.len() >= super::multiples::MOST_TERMS {
        // Blocks of equal length, within the limit on memory.
        let blocks = terms.range.len().div_ceil(super::buckets::most_terms::<G>());
        return groups(terms.range.clone(), terms.range.len().div_ceil(blocks))
            .map(|block| super::buckets::sum::<G, B>(&terms.over(block)))
            .fold(stored_neutral::<G>(), |total, sum| law::add::<G, B>(&total, &sum));
    } else if terms.range.len() >= Switches::for_lanes(lanes::<G, B>()).public_terms {
        return super::multiples::sum::<G, B>(terms);
    }
    sliding::sum::<G, B, PUBLIC_AT_ONCE>(terms)
}

//! Sums of many products.

use doubleodd_field::Backend;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES};

use super::across::{affine, projective};
use super::{fixed_base, sliding, windowed};
use crate::engine::{lanes, law};
use crate::parameters::{GroupParameters, GroupTerms, ScalarWords, generator};
use crate::stored::{Stored, Terms, groups, stored_neutral};
use crate::switches::Switches;

/// The terms that share their doublings. Their tables take 1 KiB of stack each, on a 255-bit curve.
const PUBLIC_AT_ONCE: usize = if IS_SMALL_TARGET { 8 } else { 24 };
/// The same for a verifier, whose terms are on the stack too.
const CHECKED_AT_ONCE: usize = if IS_SMALL_TARGET { 8 } else { 16 };

/// Adds up a method's results for blocks of about equal length, and of at most `longest` terms.
fn in_blocks<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    longest: usize,
    method: fn(&GroupTerms<G>) -> Stored<G>,
) -> Stored<G> {
    let count = terms.range.len().max(1);
    groups(terms.range.clone(), count.div_ceil(count.div_ceil(longest)))
        .map(|block| method(&terms.over(block)))
        .reduce(|total, sum| law::add::<G, B>(&total, &sum))
        .unwrap_or(stored_neutral::<G>())
}

fn switches<G: GroupParameters, B: Backend<G::Prime>>() -> Switches {
    Switches::for_lanes(lanes::<G, B>())
}

/// The sum of the terms' products, in constant time.
pub fn sum<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    if const { IS_SMALL_TARGET || size_of::<Stored<G>>() > 128 } {
        in_blocks::<G, B>(terms, 8, windowed::sum::<G, B, 8>)
    } else if const { MAX_LANES > 1 } && terms.range.len() >= switches::<G, B>().affine_terms {
        in_blocks::<G, B>(terms, affine::MOST_TERMS, affine::sum::<G, B>)
    } else if const { MAX_LANES > 2 } && terms.range.len() >= switches::<G, B>().projective_terms {
        in_blocks::<G, B>(terms, projective::MOST_TERMS, projective::sum::<G, B>)
    } else {
        in_blocks::<G, B>(terms, 16, windowed::sum::<G, B, 16>)
    }
}

/// The same in variable time.
pub fn sum_vartime<G: GroupParameters, B: Backend<G::Prime>>(terms: &GroupTerms<G>) -> Stored<G> {
    #[cfg(feature = "alloc")]
    {
        use super::{buckets, multiples};
        if terms.range.len() >= multiples::MOST_TERMS {
            return in_blocks::<G, B>(terms, buckets::most_terms::<G>(), buckets::sum::<G, B>);
        } else if terms.range.len() >= switches::<G, B>().public_terms {
            return multiples::sum::<G, B>(terms);
        }
    }
    sliding::sum::<G, B, PUBLIC_AT_ONCE>(terms)
}

/// Whether the sum of the terms' products is `b · generator`, in variable time and with no heap.
pub fn sum_is_base_multiple_vartime<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &GroupTerms<G>,
    b: &ScalarWords<G>,
) -> bool {
    let generator = generator::<G>();
    let mut multiple = match G::BASE_TABLE {
        Some(table) => fixed_base::multiple::<G, B>(table, b, true),
        None => sliding::sum::<G, B, 2>(&Terms {
            points: &|_| &generator,
            scalars: &|_| b,
            range: 0..1,
        }),
    };
    let sum = if terms.range.len() <= 2 {
        sliding::sum::<G, B, 2>(terms)
    } else if const { MAX_LANES > 1 } && terms.range.len() >= switches::<G, B>().affine_terms {
        multiple = law::add::<G, B>(&multiple, &multiple);
        in_blocks::<G, B>(terms, affine::MOST_TERMS, affine::twice_sum_vartime::<G, B>)
    } else {
        sliding::sum::<G, B, CHECKED_AT_ONCE>(terms)
    };
    law::equals::<G, B>(&sum, &multiple).to_bool_vartime()
}

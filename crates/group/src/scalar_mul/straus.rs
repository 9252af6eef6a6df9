//! Multi-scalar multiplication in constant time, by Straus's method (1964). It needs no heap.
//!
//! Each term has its own table and digits, as in [`variable_base`](super::variable_base), and all share
//! one chain of doublings: with `kᵢ = Σⱼ dᵢⱼ·2^(wj)`,
//!
//! ```text
//! Σᵢ kᵢ·Pᵢ = Σⱼ 2^(wj) · Σᵢ dᵢⱼ·Pᵢ
//! ```
//!
//! With w = 5, a term then costs its table and 52 additions at most. The tables are on the stack, so many
//! terms are divided into blocks, each with its own doublings. A backend with lanes takes
//! [`straus_lanes`](super::straus_lanes) for all but the fewest terms.

use doubleodd_field::Backend;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES, Words};

use super::glv::{Decomposition, zero_parts};
use super::horner::Horner;
use super::multiples::{fill, lookup_points};
use super::recode::{Digit, windows_from_top};
use super::{Terms, straus_lanes};
use crate::kernel::accumulator::with_one_sum;
use crate::kernel::{lane_count, law};
use crate::parameters::GroupParameters;
use crate::raw::{Aligned, RawPoint, chunks, neutral};
use crate::thresholds::Thresholds;

/// `Σ kᵢ·Pᵢ`.
#[inline(never)]
pub fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(terms: &Terms<G>) -> RawPoint<G> {
    let threshold = Thresholds::for_lanes(lane_count::<G, B>()).lane_parallel;
    // To spare the stack, a microcontroller and a field above 320 bits take w = 4, and blocks of 8 terms.
    if const { IS_SMALL_TARGET || size_of::<RawPoint<G>>() > 160 } {
        in_blocks::<G, B>(terms, 8, &multiscalar_block::<G, B, 8>)
    } else if const { MAX_LANES > 1 } && terms.len() >= threshold {
        in_blocks::<G, B>(terms, straus_lanes::MAX_TERMS, &straus_lanes::multiscalar_block::<G, B>)
    } else {
        in_blocks::<G, B>(terms, 16, &multiscalar_block::<G, B, 16>)
    }
}

/// Adds up a method's results for blocks of about equal length, and of at most `max_terms`.
pub(super) fn in_blocks<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    max_terms: usize,
    method: &dyn Fn(&Terms<G>) -> RawPoint<G>,
) -> RawPoint<G> {
    let count = terms.len().max(1);
    chunks(0..terms.len(), count.div_ceil(count.div_ceil(max_terms)))
        .map(|block| method(&terms.slice(block)))
        .reduce(|total, sum| law::add::<G, B>(&total, &sum))
        .unwrap_or(neutral::<G>())
}

/// The sum of at most `N` terms, with a table of `N = 2^(w−1)` multiples for each.
fn multiscalar_block<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &Terms<G>,
) -> RawPoint<G> {
    let (decomposition, w) = (Decomposition::full::<G>(), N.ilog2() as usize + 1);

    with_one_sum::<G, B>(&mut |sum| {
        let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; N]; N]) };
        let mut parts = [const { zero_parts::<G>() }; N];
        for i in 0..terms.len() {
            decomposition.split::<G>(terms.scalar(i), &mut parts[i]);
            tables[i][0] = *terms.point(i);
            fill(sum, &mut tables[i], N);
        }
        Horner::evaluate(sum, |horner| {
            for (position, width) in windows_from_top(decomposition.bits, w) {
                horner.double(width);
                for (table, parts) in tables.iter().zip(&parts).take(terms.len()) {
                    for part in 0..decomposition.parts {
                        let Digit { magnitude, sign } =
                            Digit::new(parts[part].digit(position, width));
                        horner.add(
                            |found| lookup_points::<G, B>(found, table, &[magnitude]),
                            sign,
                            part,
                        );
                    }
                }
            }
        });
    })
}

//! The lane-parallel form of [Straus's method](super::straus), with a window in each lane.
//!
//! The window sums `Sⱼ = Σᵢ dᵢⱼ·Pᵢ` are independent of each other.
//!
//! 1. Give each term a table of 8 multiples, and make the tables affine by batch inversions.
//! 2. Compute as many `Sⱼ` at a time as there are lanes, from the top, by mixed additions of 8M.
//! 3. Join them by Horner's rule, `Σⱼ 2^(4j)·Sⱼ`, on a single sum.
//!
//! The mixed addition is complete only on G, so a table must be made from a point of odd order, and a
//! term's point may be either member of its element. Its double has odd order in both cases. So the tables
//! are those of `2P`, and the scalars are halved modulo r.
//!
//! A term costs its table and 64 mixed additions, both divided among the lanes.

use doubleodd_field::internal::{MAX_LANES, Words};
use doubleodd_field::{Backend, precondition};

use super::Terms;
use super::glv::{Decomposition, Parts, zero_parts};
use super::horner::Horner;
use super::multiples::{self, Lookup};
use super::recode::{Digit, halve};
use crate::kernel::accumulator::{addends, with_one_sum, with_sum_per_lane};
use crate::kernel::affine_sum::AffineSum;
use crate::kernel::lane_count;
use crate::kernel::normalize::to_table_entries;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{Aligned, RawAffine, RawPoint, chunks};

/// The terms of one block. Their tables take 512 bytes of stack each, on a 255-bit curve.
pub(super) const MAX_TERMS: usize = 32;
/// The terms whose tables share an inversion.
const TERMS_PER_INVERSION: usize = 8;

const WIDTH: usize = 4;
const MULTIPLES: usize = 1 << (WIDTH - 1);

/// `Σ kᵢ·Pᵢ`.
pub(super) fn multiscalar_block<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
) -> RawPoint<G> {
    let split: Split<G> = |scalar, parts| {
        let full = Decomposition::full::<G>();
        full.split::<G>(&halve::<G::Order>(scalar), parts);
        [full.bits as u16; 2]
    };
    multiscalar_of_doubles::<G, B>(terms, split, B::lookup)
}

/// Writes a scalar's parts, and gives a public bound on the bits of each, sign included.
pub(super) type Split<G> = fn(&ScalarWords<G>, &mut Parts<G>) -> [u16; 2];

/// `Σ kᵢ·2Pᵢ`, for the `kᵢ` that `split` gives.
#[inline(never)]
pub(super) fn multiscalar_of_doubles<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    split: Split<G>,
    lookup: impl Lookup<RawAffine<G>>,
) -> RawPoint<G> {
    precondition!(terms.len() <= MAX_TERMS);
    let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 2]; MULTIPLES]; MAX_TERMS]) };
    for chunk in chunks(0..terms.len(), TERMS_PER_INVERSION) {
        fill_tables::<G, B>(&terms.slice(chunk.clone()), &mut tables[chunk]);
    }
    sum_windows::<G, B>(terms, tables, split, lookup)
}

/// Step 1. This and the next are never inlined, so that they use the same stack in turn.
#[inline(never)]
fn fill_tables<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    tables: &mut [[RawAffine<G>; MULTIPLES]],
) {
    let mut projective = [[[Words::ZERO; 4]; MULTIPLES]; TERMS_PER_INVERSION];
    with_sum_per_lane::<G, B>(&mut |sums| {
        for chunk in chunks(0..terms.len(), sums.width()) {
            sums.set(&addends(chunk.len(), |lane| terms.point(chunk.start + lane)), 1);
            let projective = projective[chunk].as_flattened_mut();
            sums.get(projective, MULTIPLES);
            multiples::fill(sums, projective, MULTIPLES);
        }
    });
    let projective = projective.as_flattened();
    to_table_entries::<G, B>(&|i| &projective[i], tables.as_flattened_mut());
}

/// Steps 2 and 3.
#[inline(never)]
fn sum_windows<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
    tables: &[[RawAffine<G>; MULTIPLES]; MAX_TERMS],
    split: Split<G>,
    lookup: impl Lookup<RawAffine<G>>,
) -> RawPoint<G> {
    let (mut parts, mut bits) = ([const { zero_parts::<G>() }; MAX_TERMS], [[0; 2]; MAX_TERMS]);
    (0..terms.len()).for_each(|i| bits[i] = split(terms.scalar(i), &mut parts[i]));

    // The sums of one part's consecutive windows, from `position` up.
    let sum_lanes = |part: usize, position: usize, sums: &mut [RawPoint<G>]| {
        // A term takes no step in the windows above its public length, where its digits are 0.
        let (mut steps, mut term_of_step) = (0, [0; MAX_TERMS]);
        for i in (0..terms.len()).filter(|&i| usize::from(bits[i][part]) > position) {
            (term_of_step[steps], steps) = (i, steps + 1);
        }
        let mut entries = |step: usize, found: &mut [RawAffine<G>]| {
            let i = term_of_step[step];
            let mut digits = parts[i][part].digits(position, WIDTH);
            let (mut indices, mut signs) = ([0; MAX_LANES], 0);
            for (lane, index) in indices[..found.len()].iter_mut().enumerate() {
                let digit = Digit::new(digits());
                (*index, signs) = (digit.magnitude, signs | digit.sign << lane);
            }
            lookup(found, &tables[i], &indices[..found.len()]);
            signs
        };
        B::dispatch(AffineSum::<G> { steps, entries: &mut entries, sums });
    };

    let (decomposition, lanes) = (Decomposition::full::<G>(), lane_count::<G, B>());
    let mut window_sums = const { [[[Words::ZERO; 4]; MAX_LANES]; 2] };
    with_one_sum::<G, B>(&mut |total| {
        Horner::evaluate(total, |horner| {
            let mut end =
                usize::from(bits.as_flattened().iter().fold(0, |longest, &bits| bits.max(longest)))
                    .div_ceil(WIDTH);
            while end > 0 {
                let start = end.saturating_sub(lanes);
                for (part, sums) in window_sums.iter_mut().enumerate().take(decomposition.parts) {
                    sum_lanes(part, start * WIDTH, &mut sums[..end - start]);
                }
                for window in (0..end - start).rev() {
                    horner.double(WIDTH);
                    for part in 0..decomposition.parts {
                        horner.add(|point| point[0] = window_sums[part][window], 0, part);
                    }
                }
                end = start;
            }
        });
    })
}

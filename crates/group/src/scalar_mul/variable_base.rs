//! Variable-base scalar multiplication, by signed fixed windows.
//!
//! 1. Split k into its parts ([`glv`](super::glv)).
//! 2. Fill a table of `P, 2P, …, 2^(w−1)·P`.
//! 3. From the top window down: for each part, look up its digit ([`recode`](super::recode)) and add that
//!    entry with the digit's sign; then double once for each bit of the next window.
//!
//! A digit of 0 adds the neutral. The law is complete, so that is no special case, nor is an entry that
//! equals the sum or its opposite.
//!
//! With w = 5, a 255-bit scalar takes 7 additions and 8 doublings for the table. The windows then take 50
//! additions and 250 doublings, or with the endomorphism 51 and 123. A microcontroller takes w = 4.

use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::{IS_SMALL_TARGET, MAX_LANES, Words};
use doubleodd_field::{Backend, precondition};
use doubleodd_field_bigint::Fp;

use super::glv::{Decomposition, zero_parts};
use super::horner::QUEUE_LENGTH;
use super::lookup_queue::LookupQueue;
use super::multiples::{Lookup, fill, lookup_or, lookup_points};
use super::recode::{SignedScalar, windows_from_top};
use crate::coordinates::System;
use crate::kernel::accumulator::{
    Accumulator, Step, with_one_sum, with_sum_in_system, with_up_to_two_sums,
};
use crate::kernel::law;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::{Aligned, RawPoint};

/// A point, and the parts of the scalar to multiply it by.
#[derive(Clone, Copy)]
pub(super) struct Product<'a, G: GroupParameters> {
    pub point: &'a RawPoint<G>,
    pub parts: &'a [SignedScalar<ScalarWords<G>>],
}

/// Steps 2 and 3, with windows of w bits. Sum i of the accumulator computes `products[i]`, and any further sums
/// end with no useful value. Product i takes the bits from `i·shift` up, so that two can share a scalar.
///
/// `scratch` has room for the tables, and then for at least one more point for each product.
#[inline(always)]
pub(super) fn fixed_window<G: GroupParameters>(
    sums: &mut dyn Accumulator<G>,
    products: &[Product<G>],
    shift: usize,
    decomposition: Decomposition,
    w: usize,
    lookup: impl Lookup<RawPoint<G>>,
    scratch: &mut [RawPoint<G>],
) {
    precondition!((1..=sums.width()).contains(&products.len()));

    // The tables: P, 2P, …, 2^(w−1)·P for each point.
    let multiples = 1 << (w - 1);
    let (tables, entries) = scratch.split_at_mut(products.len() * multiples);
    for (i, product) in products.iter().enumerate() {
        tables[i * multiples] = *product.point;
    }
    fill(sums, tables, multiples);

    // The windows, from the top: double, and add the entry for the digit of each part. That of part 1 goes through
    // the endomorphism. The queue leaves out the doublings before the first addition.
    let mut sums = LookupQueue::new(sums, products.len(), tables, lookup, entries);
    for (position, width) in windows_from_top(decomposition.bits, w) {
        sums.double(width);
        for part in 0..decomposition.parts {
            let digits = products
                .iter()
                .enumerate()
                .map(|(i, k)| k.parts[part].digit(i * shift + position, width));
            sums.add(digits, part);
        }
    }
    sums.flush();
}

/// `scalar · point`.
#[inline(never)]
pub fn mul<G: GroupParameters, B: Backend<G::Prime>>(
    point: &RawPoint<G>,
    scalar: &ScalarWords<G>,
) -> RawPoint<G> {
    with_up_to_two_sums::<G, B>(&mut |sums| {
        if const { MAX_LANES == 8 } && sums.width() == 2 {
            mul_on_two_sums::<G, B>(sums, point, scalar);
        } else {
            mul_on_one_sum(sums, point, scalar, lookup_points::<G, B>);
        }
    })
}

/// The same in the coordinate system `S`, for a point of odd order.
pub fn mul_in_system<G: GroupParameters, B: Backend<G::Prime>, S: System>(
    point: &RawPoint<G>,
    scalar: &ScalarWords<G>,
) -> RawPoint<G> {
    with_sum_in_system::<G, B, S>(point, &mut |sum| {
        let point = sum.first();
        mul_on_one_sum(sum, &point, scalar, |found: &mut _, table: &_, indices: &_| {
            lookup_or::<G, B>(found, table, indices, &S::Form::<G, Fp<G::Prime>>::NEUTRAL)
        });
    })
}

/// `2ⁿ · point`.
#[inline(never)]
pub fn double_n<G: GroupParameters, B: Backend<G::Prime>>(
    point: &RawPoint<G>,
    n: u32,
) -> RawPoint<G> {
    if n == 1 {
        return law::double::<G, B>(point);
    }
    with_one_sum::<G, B>(&mut |sum| sum.set(&[point; MAX_LANES], n))
}

#[inline(never)]
fn mul_on_one_sum<G: GroupParameters>(
    sum: &mut dyn Accumulator<G>,
    point: &RawPoint<G>,
    scalar: &ScalarWords<G>,
    lookup: impl Lookup<RawPoint<G>>,
) {
    const W: usize = if IS_SMALL_TARGET { 4 } else { 5 };
    let Aligned(scratch) =
        &mut const { Aligned([[Words::ZERO; 4]; (1 << (W - 1)) + QUEUE_LENGTH]) };
    let (decomposition, mut parts) = (Decomposition::full::<G>(), zero_parts::<G>());
    decomposition.split::<G>(scalar, &mut parts);
    fixed_window(sum, &[Product { point, parts: &parts }], 0, decomposition, W, lookup, scratch);
}

/// Each sum takes half of the scalar, which halves the time of the additions. With the endomorphism they
/// compute `k0·P` and `k1·φ(P)`. Without, they take the low and the high h bits of k, on P and `2^h·P`.
#[inline(never)]
fn mul_on_two_sums<G: GroupParameters, B: Backend<G::Prime>>(
    sums: &mut dyn Accumulator<G>,
    point: &RawPoint<G>,
    scalar: &ScalarWords<G>,
) {
    let whole = Decomposition::full::<G>();
    let half = Decomposition { parts: 1, bits: (whole.parts * whole.bits).div_ceil(2) };
    let shift = if whole.parts == 2 { 0 } else { half.bits };
    let to_second =
        Step { is_first: true, applies_endomorphism: true, doublings: shift as u32, signs: None };
    sums.run(&[to_second], &[point; 2]);
    let (mut points, mut parts) = ([*point, sums.first()], zero_parts::<G>());
    whole.split::<G>(scalar, &mut parts);
    let halves = [
        Product { point: &points[0], parts: &parts },
        Product { point: &points[1], parts: &parts[whole.parts - 1..] },
    ];
    // Each sum has a table of 8, and 7 entries that wait. More would bring the stack to 8 KiB.
    let Aligned(scratch) = &mut const { Aligned([[Words::ZERO; 4]; 2 * (8 + 7)]) };
    fixed_window(sums, &halves, shift, half, 4, lookup_points::<G, B>, scratch);
    sums.get(&mut points, 1);
    sums.add(&[&points[1]; MAX_LANES], 0);
}

//! Many independent affine sums by the chord-and-tangent law, in variable time.
//!
//! They share one inversion, so each costs 5M+1S: three products for its part of that, one for the
//! slope, and two for the new point.

use alloc::vec::Vec;

use doubleodd_curve::{Curve, Extended, Weierstrass};
use doubleodd_field::internal::{
    InvertWords, Lanes, MAX_LANES, Words, difference_bits, invert_lanes, invert_words, sub_words,
};
use doubleodd_field::{Mask, Prime, PrimeField, routine, unrolled};

use super::law::store;
use crate::stored::{Aligned, Row, Stored, stored_neutral};

/// An addition, by the indices of its rows.
///
/// The two points must not have the same x, unless they are one row, which then must not be N.
#[derive(Clone, Copy, Default)]
pub struct Pair {
    pub operands: [u32; 2],
    pub sum: u32,
}

/// Whether a reduced value is 0.
#[inline(always)]
pub(crate) fn is_zero_vartime<W: Words>(words: &W) -> bool {
    difference_bits(words, &W::ZERO) == 0
}

/// Takes q off each coordinate until it is below q.
#[cold]
fn reduce_vartime<G: Curve>(point: &mut Row<G>) {
    for words in point {
        while let (rest, 0) = sub_words(words, G::Prime::MODULUS) {
            *words = rest;
        }
    }
}

/// One pair in each lane.
struct Group<'a, G: Curve> {
    operands: [[&'a Row<G>; MAX_LANES]; 2],
    /// Bit i is set if lane i doubles a point.
    tangents: u32,
}

impl<'a, G: Curve> Group<'a, G> {
    #[inline(always)]
    fn new<L: Lanes>(rows: &'a [Aligned<Row<G>>], pairs: &[Pair]) -> Self {
        let mut group = Self { operands: [[&rows[0].0; MAX_LANES]; 2], tangents: 0 };
        unrolled!(lane in 0..L::WIDTH => {
            let [p, q] = pairs[lane].operands;
            group.operands[0][lane % MAX_LANES] = &rows[p as usize].0;
            group.operands[1][lane % MAX_LANES] = &rows[q as usize].0;
            group.tangents |= u32::from(p == q) << lane;
        });
        group
    }

    #[inline(always)]
    fn point<L: Lanes<Prime = G::Prime>>(&self, operand: usize) -> Weierstrass<G, L> {
        let x = L::load(|lane| &self.operands[operand][lane][0]);
        Weierstrass::new(x, L::load(|lane| &self.operands[operand][lane][1]))
    }

    /// The numerator (0) or denominator (1) of the slope.
    #[inline(always)]
    fn slope<L: Lanes<Prime = G::Prime>>(&self, chord: [L; 2], part: usize) -> L {
        if self.tangents == 0 {
            return chord[part];
        }
        let tangent = routine!(L, self.point::<L>(0).tangent()[part].carried()).carried();
        L::select(chord[part], tangent, Mask::from_bits(self.tangents))
    }
}

on_backend! {
    /// Writes the sum of each pair, in their order. They must fill a whole number of groups of lanes. A
    /// sum may replace an operand of its own pair, or of an earlier one.
    fn add_pairs<G: Curve>(rows: &mut [Aligned<Row<G>>], pairs: &[Pair]) -> ()
        = |rows, pairs| add_pairs_on::<G, L>(rows, pairs, invert_words::<F, true>)
}

#[inline(never)]
fn add_pairs_on<G: Curve, L: Lanes<Prime = G::Prime>>(
    rows: &mut [Aligned<Row<G>>],
    pairs: &[Pair],
    invert: InvertWords<G::Prime>,
) {
    // For each group, from the last, the product of the denominators that come after it.
    let mut products = Vec::with_capacity(pairs.len() / L::WIDTH + 1);
    routine!(L, {
        products.push(L::one());
        for (i, pairs) in pairs.chunks_exact(L::WIDTH).rev().enumerate() {
            let group = Group::<G>::new::<L>(rows, pairs);
            let denominator = group.slope(group.point::<L>(0).chord(&group.point(1)), 1);
            products.push((denominator * products[i].carried()).carried());
        }
    });
    let Some((total, products)) = products.split_last() else { return };
    let inverse = invert_lanes(total, invert);
    routine!(L, {
        let mut inverse = inverse.carried();
        for (pairs, later) in pairs.chunks_exact(L::WIDTH).zip(products.iter().rev()) {
            let group = Group::<G>::new::<L>(rows, pairs);
            let own_inverse = inverse * later.carried();
            let (first, second) = (group.point::<L>(0), group.point(1));
            let chord = first.chord(&second);
            let slope = own_inverse * group.slope(chord, 0);
            inverse = (group.slope(chord, 1) * inverse).carried();
            let sums = first.add_along(slope, second.x);
            let mut found = [[Words::ZERO; 2]; MAX_LANES];
            sums.x.store(|lane, words| found[lane][0] = words);
            sums.y.store(|lane, words| found[lane][1] = words);
            for (pair, sum) in pairs.iter().zip(&found) {
                let row = &mut rows[pair.sum as usize].0;
                *row = *sum;
                // Lanes nearly always give the least representatives by themselves.
                if sum.iter().any(|words| words.as_ref().last() >= G::Prime::MODULUS.last()) {
                    reduce_vartime::<G>(row);
                }
            }
        }
    });
}

on_backend! {
    /// The point `[x, y]` in extended coordinates.
    fn lift<G: Curve>(point: &Row<G>) -> Stored<G> = lift_on::<G, F>
}

fn lift_on<G: Curve, F: PrimeField<Prime = G::Prime>>([x, y]: &Row<G>) -> Stored<G> {
    if is_zero_vartime(x) {
        return stored_neutral::<G>();
    }
    let point = Weierstrass::<G, F>::new(F::from_words(x), F::from_words(y));
    routine!(F, store(Extended::from_weierstrass(point)))
}

//! Many independent affine sums by the chord-and-tangent law, in variable time.
//!
//! They share one inversion, so each costs 5M+1S: three products for its part of that, one for the
//! slope, and two for the new point.

use doubleodd_curve::{Curve, Extended, Weierstrass};
use doubleodd_field::internal::{
    InvertWords, Lanes, MAX_LANES, Words, difference_bits, invert_lanes, invert_words, sub_words,
};
use doubleodd_field::{Mask, Prime, PrimeField, routine};

use super::law::store;
use crate::stored::{Row, Stored, stored_neutral};

/// Two points `[x, y]`, neither of them neutral.
pub type Pair<G> = [Row<G>; 2];

/// The groups of lanes whose partial products fit on the stack.
const GROUPS_ON_STACK: usize = 24;

/// Whether a reduced value is 0.
#[inline(always)]
pub(crate) fn is_zero_vartime<W: Words>(words: &W) -> bool {
    difference_bits(words, &W::ZERO) == 0
}

/// Takes q off a value until it is below q.
#[inline(never)]
fn reduce_vartime<P: Prime>(words: &mut P::Words) {
    while let (rest, 0) = sub_words(words, P::MODULUS) {
        *words = rest;
    }
}

/// One pair in each lane. Lanes past the end repeat the first.
struct Group<'a, G: Curve> {
    pairs: [&'a Pair<G>; MAX_LANES],
    /// Bit i is set if the points of lane i have the same x, and so no chord.
    vertical: u32,
}

impl<'a, G: Curve> Group<'a, G> {
    #[inline(always)]
    fn new<L: Lanes>(pairs: &'a [Pair<G>]) -> Self {
        let mut group = Self { pairs: [&pairs[0]; MAX_LANES], vertical: 0 };
        doubleodd_field::unrolled!(lane in 0..L::WIDTH => {
            let pair @ [p, q] = pairs.get(lane).unwrap_or(&pairs[0]);
            group.pairs[lane % MAX_LANES] = pair;
            if p[0].as_ref()[0] == q[0].as_ref()[0] && difference_bits(&p[0], &q[0]) == 0 {
                group.vertical |= 1 << lane;
            }
        });
        group
    }

    #[inline(always)]
    fn point<L: Lanes<Prime = G::Prime>>(&self, index: usize) -> Weierstrass<G, L> {
        let x = L::load(|lane| &self.pairs[lane][index][0]);
        Weierstrass::new(x, L::load(|lane| &self.pairs[lane][index][1]))
    }

    /// Bit i is set if the points of lane i are opposite.
    #[cold]
    fn opposite(&self) -> u32 {
        let differs =
            |lane: usize| self.pairs[lane][0][1].as_ref() != self.pairs[lane][1][1].as_ref();
        self.vertical & (0..MAX_LANES).fold(0, |bits, lane| bits | u32::from(differs(lane)) << lane)
    }

    /// Replaces the slope of each vertical chord with that of the tangent. For opposite points, that
    /// only keeps the shared product from vanishing.
    #[cold]
    #[inline(never)]
    fn with_tangents<L: Lanes<Prime = G::Prime>>(&self, chord: &[L; 2]) -> [L; 2] {
        let (tangent, mask) = (self.point::<L>(0).tangent(), Mask::from_bits(self.vertical));
        [L::select(chord[0], tangent[0], mask), L::select(chord[1], tangent[1], mask)]
    }
}

on_backend! {
    /// Replaces the first point of each pair with the sum of the two.
    fn add_pairs<G: Curve>(pairs: &mut [Pair<G>]) -> () = |pairs| add_pairs_on::<G, L>(pairs, invert_words::<F>)
}

#[inline(never)]
fn add_pairs_on<G: Curve, L: Lanes<Prime = G::Prime>>(
    pairs: &mut [Pair<G>],
    invert: InvertWords<G::Prime>,
) {
    #[cfg(feature = "alloc")]
    if pairs.len() > GROUPS_ON_STACK * L::WIDTH {
        let mut products = alloc::vec![L::zero(); pairs.len().div_ceil(L::WIDTH)];
        return add_with::<G, L>(pairs, &mut products, invert);
    }
    let mut products = [L::zero(); GROUPS_ON_STACK];
    for pairs in pairs.chunks_mut(GROUPS_ON_STACK * L::WIDTH) {
        add_with::<G, L>(pairs, &mut products, invert);
    }
}

/// `products` has room for the product of the denominators before each group.
fn add_with<G: Curve, L: Lanes<Prime = G::Prime>>(
    pairs: &mut [Pair<G>],
    products: &mut [L],
    invert: InvertWords<G::Prime>,
) {
    let mut total = L::one();
    for (pairs, before) in pairs.chunks(L::WIDTH).zip(&mut *products) {
        routine!(L, {
            let group = Group::<G>::new::<L>(pairs);
            let mut denominator = group.point::<L>(0).chord(&group.point(1))[1];
            if group.vertical != 0 {
                denominator = group.with_tangents(&[denominator; 2])[1];
            }
            *before = total;
            total = (total.carried() * denominator).carried();
        });
    }
    let mut inverse = invert_lanes(&total, invert);
    for (pairs, before) in pairs.chunks_mut(L::WIDTH).zip(products).rev() {
        routine!(L, {
            let (group, mut opposite) = (Group::<G>::new::<L>(pairs), 0);
            let all = inverse.carried();
            let own_inverse = all * before.carried();
            let (first, second) = (group.point::<L>(0), group.point(1));
            let mut slope = first.chord(&second);
            if group.vertical != 0 {
                (slope, opposite) = (group.with_tangents(&slope), group.opposite());
            }
            inverse = all * slope[1];
            let sums = first.add_along(slope[0] * own_inverse, second.x);
            let mut rows = [[Words::ZERO; 2]; MAX_LANES];
            sums.x.store(|lane, words| rows[lane][0] = words);
            sums.y.store(|lane, words| rows[lane][1] = words);
            for (lane, [sum, _]) in pairs.iter_mut().enumerate().take(L::WIDTH) {
                *sum = rows[lane];
                for words in sum {
                    // Lanes nearly always give the least representative by themselves.
                    if words.as_ref().last() >= G::Prime::MODULUS.last() {
                        reduce_vartime::<G::Prime>(words);
                    }
                }
            }
            while opposite != 0 {
                if let Some([sum, _]) = pairs.get_mut(opposite.trailing_zeros() as usize) {
                    sum[0] = Words::ZERO;
                }
                opposite &= opposite - 1;
            }
        });
    }
}

on_backend! {
    /// The point `[x, y]` in extended coordinates.
    fn lift<G: Curve>(point: &Row<G>) -> Stored<G> = lift_on::<G, F>
}

fn lift_on<G: Curve, F: PrimeField<Prime = G::Prime>>([x, y]: &Row<G>) -> Stored<G> {
    if is_zero_vartime(x) {
        return stored_neutral::<G>();
    }
    store(Extended::<G, F>::from_weierstrass(Weierstrass::new(F::from_words(x), F::from_words(y))))
}

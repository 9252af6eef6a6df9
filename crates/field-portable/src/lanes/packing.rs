//! From limbs back to 64-bit words, and moving those in and out of the lanes.

use core::hint::cold_path;

use doubleodd_field::internal::{Lanes, sub_words};
use doubleodd_field::unrolled;

use crate::prime::Prime255;

use super::element::LaneElement;
use super::radix::Radix;
use super::vector::{Vector, inlinable};

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> LaneElement<P, V, R, N> {
    /// The words of a representative below 2²⁵⁵ + 2²⁴⁵.
    #[inline(always)]
    pub fn pack(self) -> [V; 4] {
        inlinable!({
            let (limbs, mut words) = (R::exact_digits::<P>(self.limbs), [V::splat(0); 4]);
            unrolled!(i in 0..N => {
                let (word, shift, straddles) = const { Self::position(i) };
                words[word % 4] = words[word % 4].or(limbs[i].shl(shift));
                if straddles {
                    words[(word + 1) % 4] = limbs[i].shr(64 - shift);
                }
            });
            words
        })
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Lanes for LaneElement<P, V, R, N> {
    const WIDTH: usize = V::WIDTH;

    #[inline(always)]
    fn load<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> Self {
        Self::unpack(inlinable!(V::gather(of_lane)))
    }

    #[inline(always)]
    fn store(self, to_lane: impl FnMut(usize, [u64; 4])) {
        let words = self.pack();
        inlinable!(V::scatter(words, to_lane));
    }

    #[inline(always)]
    fn make_canonical_vartime(words: &mut [u64; 4]) {
        // A packed value is below 2q, and nearly always below q.
        if words[3] >= P::MODULUS[3] {
            cold_path();
            if let (rest, 0) = sub_words(words, P::MODULUS) {
                *words = rest;
            }
        }
    }
}

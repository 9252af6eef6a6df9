//! Between limbs and 64-bit words.

use doubleodd_field::internal::Lanes;
use doubleodd_field::unrolled;

use crate::prime::Prime255;

use super::element::{Element, limbwise};
use super::radix::Radix;
use super::vector::{Vector, step};

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Element<P, V, R, N> {
    /// The word that a limb starts in, its position there, and whether it runs into the next word.
    const fn position(limb: usize) -> (usize, u32, bool) {
        let (word, shift) = (limb * R::BITS as usize / 64, limb as u32 * R::BITS % 64);
        (word, shift, word < 3 && shift + R::BITS > 64)
    }

    /// The integers whose words these are.
    #[inline(always)]
    pub fn unpack(words: [V; 4]) -> Self {
        let limbs = step!(limbwise!(i => {
            let (word, shift, straddles) = const { Self::position(i) };
            let mut limb = words[word % 4].shr(shift);
            if straddles {
                limb = limb.or(words[(word + 1) % 4].shl(64 - shift));
            }
            if i < N - 1 { limb.low_bits(R::BITS) } else { limb }
        }));
        // The top limb also holds bit 255.
        Self::new(limbs, if R::TOP_BIT < R::BITS { 1 } else { 2 })
    }

    /// The words of a representative below 2²⁵⁵ + 2²⁴⁵.
    #[inline(always)]
    pub fn pack(self) -> [V; 4] {
        step!({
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

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Lanes for Element<P, V, R, N> {
    const WIDTH: usize = V::WIDTH;

    #[inline(always)]
    fn load<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> Self {
        Self::unpack(step!(V::gather(of_lane)))
    }

    #[inline(always)]
    fn store(self, to_lane: impl FnMut(usize, [u64; 4])) {
        let words = self.pack();
        step!(V::scatter(words, to_lane));
    }
}

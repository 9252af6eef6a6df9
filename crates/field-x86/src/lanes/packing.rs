//! Between limbs and 64-bit words.

use doubleodd_field::internal::Lanes;
use doubleodd_field_portable::Prime255;

use super::element::Element;
use super::{Radix, Vector};

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Element<P, V, R, N> {
    /// The word that a limb starts in, its position there, and whether it runs into the next word.
    #[inline(always)]
    fn position(limb: usize) -> (usize, u32, bool) {
        let (word, shift) = (limb * R::BITS as usize / 64, limb as u32 * R::BITS % 64);
        (word, shift, word < 3 && shift + R::BITS > 64)
    }
}

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Lanes for Element<P, V, R, N> {
    const WIDTH: usize = V::WIDTH;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn load<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> Self {
        let words = V::gather(of_lane);
        let mut limbs = [V::splat(0); N];
        for i in 0..N {
            let (word, shift, straddles) = Self::position(i);
            limbs[i] = words[word].shr(shift);
            if straddles {
                limbs[i] = limbs[i].or(words[word + 1].shl(64 - shift));
            }
            if i < N - 1 {
                limbs[i] = limbs[i].low_bits(R::BITS);
            }
        }
        // The top limb also holds bit 255.
        Self::new(limbs, if R::TOP_BIT < R::BITS { 1 } else { 2 })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, to_lane: impl FnMut(usize, [u64; 4])) {
        let limbs = R::exact_digits::<P>(self.limbs);
        let mut words = [V::splat(0); 4];
        for i in 0..N {
            let (word, shift, straddles) = Self::position(i);
            words[word] = words[word].or(limbs[i].shl(shift));
            if straddles {
                words[word + 1] = limbs[i].shr(64 - shift);
            }
        }
        V::scatter(words, to_lane);
    }

    /// Looks only at the lowest digit, for that of 0 or of q.
    #[inline(always)]
    fn may_hold_zero_vartime(self) -> bool {
        let lowest = R::exact_digits::<P>(self.limbs)[0];
        let matches = lowest.equals(V::splat(0)).or(lowest.equals(V::splat((1 << R::BITS) - P::M)));
        let mut any = 0;
        for lane in 0..V::WIDTH {
            any |= matches.lane(lane);
        }
        any != 0
    }

    #[inline(always)]
    fn prefetch<T>(value: &T) {
        #[cfg(target_arch = "x86_64")]
        crate::native::prefetch(value);
        let _ = value;
    }
}

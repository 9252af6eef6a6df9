//! Between limbs and 64-bit words.

use doubleodd_field::internal::Lanes;
use doubleodd_field_portable::Prime255;

use super::element::Element;
use super::{Radix, Vector};

impl<P: Prime255, V: Vector, R: Radix<V, N>, const N: usize> Element<P, V, R, N> {
    /// Where bit 255 falls in the top limb.
    const TOP_BIT: u32 = 255 - (N as u32 - 1) * R::BITS;

    /// Adds `multiple · m`, and cuts every limb but the top one to exactly `BITS` bits.
    #[inline(always)]
    fn propagate(mut limbs: [V; N], multiple: V) -> [V; N] {
        limbs[0] = R::add_small_product(limbs[0], multiple, P::M);
        for i in 0..N - 1 {
            limbs[i + 1] = limbs[i + 1].add(limbs[i].shr(R::BITS));
            limbs[i] = limbs[i].low_bits(R::BITS);
        }
        limbs
    }

    /// The exact digits of a representative below 2q.
    #[inline(always)]
    fn exact_limbs(self) -> [V; N] {
        let mut limbs = self.limbs;
        let excess = limbs[N - 1].shr(Self::TOP_BIT);
        limbs[N - 1] = limbs[N - 1].low_bits(Self::TOP_BIT);
        Self::propagate(limbs, excess)
    }

    /// The digits of the representative below q.
    #[inline(always)]
    pub(super) fn canonical_limbs(self) -> [V; N] {
        let limbs = self.exact_limbs();
        let reaches_modulus = Self::propagate(limbs, V::splat(1))[N - 1].shr(Self::TOP_BIT);
        let mut limbs = Self::propagate(limbs, reaches_modulus);
        limbs[N - 1] = limbs[N - 1].low_bits(Self::TOP_BIT);
        limbs
    }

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
        Self::new(limbs, if Self::TOP_BIT < R::BITS { 1 } else { 2 })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn store(self, to_lane: impl FnMut(usize, [u64; 4])) {
        let limbs = self.exact_limbs();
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

    #[inline(always)]
    fn prefetch<T>(value: &T) {
        #[cfg(target_arch = "x86_64")]
        crate::native::prefetch(value);
        let _ = value;
    }
}

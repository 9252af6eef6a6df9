//! Portable arithmetic modulo 2²⁵⁵ − m, on `N` full limbs of type `L`.
//!
//! No carry ever becomes a mask, which a compiler could turn into a branch. What overflows bit 255
//! is an integer of two bits or more, and comes back multiplied by m.

use core::hint::black_box;
use core::marker::PhantomData;

use crate::Prime255;
use crate::element::{Arithmetic, Words};
use crate::limb::Limb;

#[derive(Clone, Copy)]
pub struct Schoolbook<L, const N: usize>(PhantomData<L>);

impl<L: Limb, const N: usize> Schoolbook<L, N> {
    const PER_WORD: usize = N / 4;
    /// Elsewhere, inlining gains little and makes for large code and stack frames.
    const INLINES_PRODUCTS: bool = N == 4 && usize::BITS == 64 && !cfg!(debug_assertions);

    #[inline(always)]
    fn split(words: &Words) -> [L; N] {
        let mut limbs = [L::ZERO; N];
        for i in 0..N {
            limbs[i] =
                L::truncate(words[i / Self::PER_WORD] >> ((i % Self::PER_WORD) as u32 * L::BITS));
        }
        limbs
    }

    #[inline(always)]
    fn join(limbs: [L; N]) -> Words {
        let mut words = [0; 4];
        for i in 0..N {
            words[i / Self::PER_WORD] |= limbs[i].into() << ((i % Self::PER_WORD) as u32 * L::BITS);
        }
        words
    }

    /// `limbs += addend`, and the carry.
    #[inline(always)]
    fn accumulate(limbs: &mut [L], addend: &[L; N]) -> bool {
        let mut carry = false;
        for i in 0..N {
            if i < limbs.len() {
                (limbs[i], carry) = limbs[i].add_carry(addend[i], carry);
            }
        }
        carry
    }

    /// `limbs −= subtrahend`, and the borrow.
    #[inline(always)]
    fn deduct(limbs: &mut [L; N], subtrahend: &[L; N]) -> bool {
        let mut borrow = false;
        for i in 0..N {
            (limbs[i], borrow) = limbs[i].sub_borrow(subtrahend[i], borrow);
        }
        borrow
    }

    /// `sum += limbs · factor`, for slices of one length, and the limb above.
    ///
    /// The products of every other limb do not overlap, so each half takes one chain of carries.
    #[inline(always)]
    fn accumulate_row(sum: &mut [L], limbs: &[L], factor: L) -> L {
        let (mut top, length) = (L::ZERO, limbs.len());
        for first in [(length + 1) % 2, length % 2] {
            let (mut halves, mut carry) = ((L::ZERO, L::ZERO), false);
            for i in 0..N {
                if first <= i && i < length {
                    if i % 2 == first {
                        halves = limbs[i].mul_wide(factor);
                    }
                    let addend = if i % 2 == first { halves.0 } else { halves.1 };
                    (sum[i], carry) = sum[i].add_carry(addend, carry);
                }
            }
            top = if first == length % 2 { top } else { halves.1 }.add_carry(L::ZERO, carry).0;
        }
        top
    }

    /// `multiple · m`, which must fit 32 bits.
    #[inline(always)]
    fn times_m<P: Prime255>(multiple: L) -> L {
        debug_assert!(multiple.into() * P::M < 1 << 32);
        multiple.mul_wide(L::truncate(P::M)).0
    }

    #[inline(always)]
    fn widen(limb: L) -> [L; N] {
        let mut limbs = [L::ZERO; N];
        limbs[0] = limb;
        limbs
    }

    /// `limbs + top · 2²⁵⁶`, brought below 2²⁵⁵ + 2³². `top` is at most 2m, or a byte.
    #[inline(always)]
    fn fold<P: Prime255>(limbs: [L; N], top: L) -> Words {
        Self::replace_top_bit(limbs, Self::times_m::<P>(top << 1 | limbs[N - 1] >> (L::BITS - 1)))
    }

    #[inline(always)]
    fn replace_top_bit(mut limbs: [L; N], worth: L) -> Words {
        limbs[N - 1] = limbs[N - 1] & (!L::ZERO >> 1);
        Self::accumulate(&mut limbs, &Self::widen(worth));
        Self::join(limbs)
    }

    #[inline(always)]
    fn reduce<P: Prime255>([mut low, high]: [[L; N]; 2]) -> Words {
        let top = Self::accumulate_row(&mut low, &high, L::truncate(2 * P::M));
        if L::BITS < 64 {
            return Self::fold::<P>(low, top);
        }
        // The same as `fold`, in a form that does not compile to a slow double shift.
        let twice_top_bit = low[N - 1] >> (L::BITS - 2) & L::from(2u16);
        let twice = top.mul_wide(L::truncate(4 * P::M)).0;
        let twice = twice.add_carry(Self::times_m::<P>(twice_top_bit), false).0;
        Self::replace_top_bit(low, twice >> 1)
    }

    #[inline(always)]
    fn product<P: Prime255>(a: &Words, b: &Words) -> Words {
        let (a, b) = (Self::split(a), Self::split(b));
        let mut product = [[L::ZERO; N]; 2];
        let limbs = product.as_flattened_mut();
        for i in 0..N {
            limbs[i + N] = Self::accumulate_row(&mut limbs[i..i + N], &a, b[i]);
        }
        // The barrier keeps the compiler from mingling this product with the next, which spills.
        black_box(Self::reduce::<P>(product))
    }

    #[inline(always)]
    fn squared<P: Prime255, const ALONE: bool>(a: &Words) -> Words {
        let a = Self::split(a);
        let mut square = [[L::ZERO; N]; 2];
        let limbs = square.as_flattened_mut();
        for i in 0..N - 1 {
            limbs[i + N] = Self::accumulate_row(&mut limbs[2 * i + 1..i + N], &a[i + 1..], a[i]);
        }
        // Adding these twice is faster than doubling them, which compiles to slow double shifts.
        let cross = square;
        for i in 0..N {
            let limbs = square.as_flattened_mut();
            (limbs[2 * i], limbs[2 * i + 1]) = a[i].mul_wide(a[i]);
        }
        for _ in 0..2 {
            let (limbs, mut carry) = (square.as_flattened_mut(), false);
            for i in 1..2 * N {
                (limbs[i], carry) = limbs[i].add_carry(cross.as_flattened()[i], carry);
            }
        }
        let square = Self::reduce::<P>(square);
        if ALONE { square } else { black_box(square) }
    }
}

impl<L: Limb, const N: usize> Arithmetic for Schoolbook<L, N> {
    #[inline(always)]
    fn add<P: Prime255>(a: &Words, b: &Words) -> Words {
        let mut sum = Self::split(a);
        let carry = Self::accumulate(&mut sum, &Self::split(b));
        Self::fold::<P>(sum, carry.into())
    }

    #[inline(always)]
    fn sub<P: Prime255>(a: &Words, b: &Words) -> Words {
        let mut difference = Self::split(a);
        let borrow = Self::deduct(&mut difference, &Self::split(b));
        // Setting bit 255 makes room to pay back what it and the borrow lent.
        let lent = L::from(borrow) << 1 | !difference[N - 1] >> (L::BITS - 1);
        difference[N - 1] = difference[N - 1] | !(!L::ZERO >> 1);
        Self::deduct(&mut difference, &Self::widen(Self::times_m::<P>(lent)));
        Self::join(difference)
    }

    #[inline(always)]
    fn mul_small<P: Prime255>(a: &Words, factor: u8) -> Words {
        let mut limbs = [L::ZERO; N];
        let top = Self::accumulate_row(&mut limbs, &Self::split(a), u16::from(factor).into());
        Self::fold::<P>(limbs, top)
    }

    #[inline(always)]
    fn mul<P: Prime255>(a: &Words, b: &Words) -> Words {
        if const { Self::INLINES_PRODUCTS } {
            Self::product::<P>(a, b)
        } else {
            Self::routine(|| Self::product::<P>(a, b))
        }
    }

    #[inline(always)]
    fn square<P: Prime255, const ALONE: bool>(a: &Words) -> Words {
        if const { Self::INLINES_PRODUCTS } {
            Self::squared::<P, ALONE>(a)
        } else {
            Self::routine(|| Self::squared::<P, false>(a))
        }
    }
}

//! The Legendre symbol of a public value, by the binary GCD.

use core::hint::{cold_path, select_unpredictable};

use crate::Prime;
use crate::words::{Words, difference_bits, resize, sub_words};

/// The Jacobi symbol `(a / b)` of an odd b, times −1 if bit 1 of `flips` is set.
struct Symbol<W> {
    a: W,
    b: W,
    flips: u64,
}

impl<W: Words> Symbol<W> {
    /// The same symbol of shorter values. Both then fit `V`, unless a is 0.
    #[inline(always)]
    fn shortened<V: Words>(self) -> Symbol<V> {
        let Self { mut a, mut b, mut flips } = self;
        let kept = V::ZERO.as_ref().len();
        while a.as_ref().iter().zip(b.as_ref()).skip(kept).any(|(a, b)| a | b != 0) {
            let (low_a, low_b) = (a.as_ref()[0], b.as_ref()[0]);
            // (2 / b) is −1 if bits 1 and 2 of b differ.
            let halvings = (low_a | 1 << 63).trailing_zeros();
            flips ^= u64::from(halvings) << 1 & (low_b ^ low_b >> 1);
            let mut above = 0;
            for word in a.as_mut().iter_mut().rev() {
                (*word, above) = (*word >> halvings | above << 1 << (63 - halvings), *word);
            }
            if low_a == 0 {
                cold_path();
                if difference_bits(&a, &W::ZERO) == 0 {
                    break;
                }
                continue;
            }
            // Reciprocity: a swap changes the sign if both are 3 modulo 4.
            let (difference, swaps) = sub_words(&a, b.as_ref());
            let opposite = sub_words(&b, a.as_ref()).0;
            flips ^= a.as_ref()[0] & low_b & swaps << 1;
            for i in 0..a.as_ref().len() {
                b.as_mut()[i] = select_unpredictable(swaps == 1, a.as_ref()[i], b.as_ref()[i]);
                a.as_mut()[i] =
                    select_unpredictable(swaps == 1, opposite.as_ref()[i], difference.as_ref()[i]);
            }
        }
        Symbol { a: resize(a.as_ref()), b: resize(b.as_ref()), flips }
    }
}

/// Whether an integer that q does not divide is a square modulo q.
pub fn is_square_vartime<P: Prime>(value: &P::Words) -> bool {
    let symbol = Symbol { a: *value, b: resize(P::MODULUS), flips: 0 };
    symbol.shortened::<[u64; 2]>().shortened::<[u64; 1]>().shortened::<[u64; 0]>().flips & 2 == 0
}

//! Bernstein and Yang's division steps, on single words.
//!
//! One step maps `(δ, f, g)`, with f odd, to
//!
//! ```text
//! (1 − δ, g, (g − f)/2)                if δ > 0 and g is odd,
//! (1 + δ, f, (g + (g mod 2)·f)/2)      otherwise.
//! ```
//!
//! n steps depend only on the low n bits of f and g, and multiply `(f, g)` by a matrix over 2ⁿ.
//!
//! # The Jacobi symbol
//!
//! The symbol `(g / |f|)` changes sign in a step for three reasons. Halving g changes it by bits 1
//! and 2 of the new f. A swap changes it when bit 1 of f rises, and again when f falls from positive
//! to negative. The low bits are at hand, but the sign of f is not.
//!
//! Every step has a positive determinant, and turns all vectors the same way round across the line
//! f = 0. Any two vectors therefore cross it equally often, give or take one. So the steps count
//! the falls of a reference vector that starts just past that line, and [`fall_correction`] gets
//! the count for the true vector from its signs before and after.

use core::hint::black_box;

use crate::element::Arithmetic;

/// The low bits of f and g, each in one word with its row of the matrix.
///
/// From the top, a word has two matrix entries of 21 bits, and 22 bits for f or g. The words as a
/// whole follow the same linear steps, so they also serve as the reference vector.
#[derive(Clone, Copy)]
pub struct Packed {
    /// `−(δ + ½)`.
    pub zeta: i64,
    /// f and the first row.
    pub f: i64,
    /// g and the second row.
    pub g: i64,
    /// The exclusive or of the bits that rose in `f`, in each step.
    pub rises: i64,
    /// The exclusive or of `f` after each step.
    pub divisors: i64,
}

impl Packed {
    /// The number of steps that the fields of a word have room for.
    pub const STEPS: u32 = 18;

    /// Keeps `STEPS + 2` bits, so that three are still right in the last step. They are taken as a
    /// negative number, which keeps each word below 2⁶² and the sum of two from overflowing.
    #[inline(always)]
    fn new(zeta: i64, f: i64, g: i64) -> Self {
        let high_bits = -1 << (Self::STEPS + 2);
        let f = (f | high_bits).wrapping_add(1 << (22 + Self::STEPS));
        let g = (g | high_bits).wrapping_add(1 << (43 + Self::STEPS));
        Self { zeta, f, g, rises: 0, divisors: 0 }
    }

    #[inline(always)]
    fn matrix(&self) -> Matrix {
        let row =
            |word: i64| [word.wrapping_add(1 << 21) << 21 >> 43, word.wrapping_add(1 << 42) >> 43];
        Matrix([row(self.f), row(self.g)])
    }

    #[inline(always)]
    pub(crate) fn run(mut self) -> Self {
        // Behind the barrier, the compiler cannot tell that these make masks.
        let (one, sign_shift) = black_box((1, 63u32));
        for _ in 0..Self::STEPS {
            let delta_is_positive = self.zeta.wrapping_shr(sign_shift);
            let g_is_odd = (self.g & one).wrapping_neg();
            let swaps = delta_is_positive & g_is_odd;
            let addend = (self.f ^ delta_is_positive).wrapping_sub(delta_is_positive) & g_is_odd;
            let changes = (self.f ^ self.g) & swaps;
            self.rises ^= changes & self.g;
            self.f ^= changes;
            self.divisors ^= self.f;
            self.g = self.g.wrapping_add(addend) >> 1;
            self.zeta = (self.zeta ^ swaps).wrapping_sub(1);
        }
        self
    }
}

/// The effect of n steps on `(f, g)`, times 2ⁿ. The magnitudes in a row add up to 2ⁿ at most.
#[derive(Clone, Copy)]
pub(crate) struct Matrix(pub [[i64; 2]; 2]);

impl Matrix {
    #[inline(always)]
    fn apply(&self, [f, g]: [i64; 2]) -> [i64; 2] {
        let row = |[u, v]: [i64; 2]| u.wrapping_mul(f).wrapping_add(v.wrapping_mul(g));
        [row(self.0[0]), row(self.0[1])]
    }

    #[inline(always)]
    fn after(&self, Self([[u, v], [q, r]]): Self) -> Self {
        let ([u, q], [v, r]) = (self.apply([u, q]), self.apply([v, r]));
        Self([[u, v], [q, r]])
    }

    /// The first coordinate of the reference vector, which starts as (0, 1).
    #[inline(always)]
    pub fn reference(&self) -> i64 {
        self.0[0][1]
    }
}

/// In its sign bit: whether a vector fell a different number of times, modulo 2, than the
/// reference vector did. The arguments are first coordinates; only their signs matter.
#[inline(always)]
pub(crate) fn fall_correction(reference: i64, before: i64, after: i64) -> i64 {
    // A vector crosses once more than the reference if its signs disagree with the reference's.
    // One that starts positive falls on its odd crossings, and a negative one on its even ones.
    let crosses_once_more = reference ^ before ^ after;
    (!before & !reference & crosses_once_more) | (before & reference & !crosses_once_more)
}

/// The steps between two updates of the full-size values.
pub(crate) const BATCH: u32 = 3 * Packed::STEPS;

/// Runs [`BATCH`] steps on the low words of f and g. With `SYMBOL`, the sign bit of `flips` takes
/// the symbol's changes, with the falls counted for the matrix's reference vector.
#[inline(always)]
pub(crate) fn batch<A: Arithmetic, const SYMBOL: bool>(
    zeta: &mut i64,
    mut low_words: [i64; 2],
    flips: &mut i64,
) -> Matrix {
    let mut total = Matrix([[1, 0], [0, 1]]);
    for _ in 0..BATCH / Packed::STEPS {
        let packed = A::divsteps::<SYMBOL>(Packed::new(*zeta, low_words[0], low_words[1]));
        let matrix = packed.matrix();
        let [f, g] = matrix.apply(low_words);
        (*zeta, low_words) = (packed.zeta, [f >> Packed::STEPS, g >> Packed::STEPS]);
        let before = total.reference();
        total = matrix.after(total);
        if SYMBOL {
            *flips ^=
                packed.rises ^ packed.rises << 62 ^ packed.divisors << 62 ^ packed.divisors << 61;
            *flips ^= fall_correction(packed.f, before, total.reference());
        }
    }
    total
}

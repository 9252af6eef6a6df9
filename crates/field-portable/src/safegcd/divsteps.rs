//! Bernstein and Yang's division steps (divsteps), on single words.
//!
//! One step maps `(δ, f, g)`, with f odd, to
//!
//! ```text
//! (1 − δ, g, (g − f)/2)                if δ > 0 and g is odd (a swap),
//! (1 + δ, f, (g + (g mod 2)·f)/2)      otherwise.
//! ```
//!
//! n steps depend only on the low n bits of f and g, and multiply `(f, g)` by a transition matrix
//! over 2ⁿ. [`Packed`] runs the steps, and [`batch`] joins several runs.
//!
//! # The Jacobi symbol
//!
//! For coprime odd a and b of either sign,
//!
//! ```text
//! (2 / |b|) = −1               exactly if bits 1 and 2 of b differ,
//! (a / |b|) = ±(b / |a|)       with one factor −1 if a ≡ b ≡ 3 (mod 4), and one if a, b < 0.
//! ```
//!
//! Without a swap, a step takes `(g / |f|)` to `(2 / |f|)·(g / |f|)`. A swap takes it to
//! `(2 / |g|)·(−f / |g|)`, where reciprocity applies with a = −f and b = g. So the symbol changes
//! sign once for each of these:
//!
//! 1. Bits 1 and 2 of the new f differ. This is the halving, in every step.
//! 2. Bit 1 of f *rises* from 0 to 1: a swap with −f ≡ g ≡ 3 (mod 4).
//! 3. f *falls* from positive to negative: a swap with −f < 0 and g < 0.
//!
//! The first two need only low bits. The third needs the sign of the full-size f in every step, and
//! that is known only between batches.
//!
//! ## Counting falls with a reference vector
//!
//! Fix a sequence of steps, and apply their matrices to any vector of the (f, g) plane, with f to
//! the right and g upwards. Count f = 0 as positive.
//!
//! 1. Only a swap changes the sign of f, by taking (+, −) to (−, −) or (−, +) to (+, +). So every
//!    crossing of the line f = 0 is clockwise, and falls alternate with returns to positive.
//! 2. Each step is linear with a positive determinant, so it keeps the order of directions, and
//!    keeps opposite vectors opposite.
//! 3. Take (0, 1) as the reference vector: it starts as if it had just crossed. Any vector with
//!    f > 0 is ahead of it by less than half a turn, and by 2 stays so. If the reference crosses n
//!    times, that vector crosses n or n + 1 times, and so does its opposite.
//! 4. A vector crosses an odd number of times exactly if its f changes sign overall, which decides
//!    between n and n + 1. [`fall_correction`] gets the parity of its falls from that.
//!
//! The reference's coordinates are the matrix's second column, so they are known in every step. In
//! that matrix, which is scaled by 2ⁿ, its f is even and its g odd. A swap makes f = 2g, which is not 0, and
//! any other step doubles f. So it never returns to the line f = 0 once it has left.
//!
//! The argument is used twice. A run of [`Packed`] counts the falls of its own reference vector;
//! [`batch`] corrects that count to the batch's reference vector; and `is_square` corrects that to
//! the true (f, g).

use core::hint::black_box;
use core::num::Wrapping;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Shl, Shr, Sub};

/// A signed machine word with wrapping arithmetic.
pub trait SignedWord:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    /// The word of twice the width.
    type Wide: Copy + Add<Output = Self::Wide> + Shr<usize, Output = Self::Wide>;

    /// The width.
    const BITS: usize = 8 * size_of::<Self>();
    /// The steps that the fields of a [`Packed`] word have room for.
    const STEPS: usize = (Self::BITS - 10) / 3;
    /// The steps between two updates of the full-size values: 54 or 28.
    const BATCH: usize = (Self::BITS - 2) / Self::STEPS * Self::STEPS;

    /// The low bits of the value.
    fn new(value: i64) -> Self;
    /// The value.
    fn get(self) -> i64;
    /// The whole product.
    fn mul_wide(self, other: Self) -> Self::Wide;
    /// The low half.
    fn truncate(wide: Self::Wide) -> Self;
}

macro_rules! signed_word {
    ($word:ty, $wide:ty) => {
        impl SignedWord for Wrapping<$word> {
            type Wide = Wrapping<$wide>;

            #[inline(always)]
            fn new(value: i64) -> Self {
                Self(value as $word)
            }

            #[inline(always)]
            fn get(self) -> i64 {
                self.0.into()
            }

            #[inline(always)]
            fn mul_wide(self, other: Self) -> Self::Wide {
                Wrapping(<$wide>::from(self.0).wrapping_mul(other.0.into()))
            }

            #[inline(always)]
            fn truncate(wide: Self::Wide) -> Self {
                Self(wide.0 as $word)
            }
        }
    };
}

signed_word!(i32, i64);
signed_word!(i64, i128);

/// The code that runs the steps, on words of its choice.
pub trait DivisionSteps {
    /// The word.
    type Word: SignedWord;

    /// [`SignedWord::STEPS`] steps. `SYMBOL` asks for the Jacobi symbol's sign changes too.
    #[inline(always)]
    fn divsteps<const SYMBOL: bool>(state: Packed<Self::Word>) -> Packed<Self::Word> {
        state.run()
    }

    /// [`SignedWord::mul_wide`], for a backend that does it better than the compiler.
    #[inline(always)]
    fn mul_wide(a: Self::Word, b: Self::Word) -> <Self::Word as SignedWord>::Wide {
        a.mul_wide(b)
    }
}

/// The low bits of f and g, each in one word with its row of the transition matrix.
///
/// With `S = STEPS`, a word is the sum `low + first · 2^(S + 4) + second · 2^(2S + 7)` of three
/// signed fields: from the top, two matrix entries of S + 3 bits, and S + 4 bits for f or g. That
/// is 3S + 10 bits, which fit the word. The matrix starts as 2^S times the identity. A step is
/// linear, so one operation on the words acts on all three fields.
///
/// No field disturbs another. After i steps the entries are multiples of 2^(S − i), so each of the
/// S halvings is exact in every field. A step replaces a field with the other word's, or with half
/// of a sum or difference, so the larger magnitude of the two never grows:
///
/// ```text
/// |low| ≤ 2^(S + 2),      |first|, |second| ≤ 2^S,      |word| < 2^(3S + 7).
/// ```
///
/// So the sum of two words does not overflow either.
///
/// The word `f` has the sign of its `second`, and is positive while that is 0, since no swap has then
/// happened. That entry is the
/// first coordinate of the reference vector, which starts as (0, 1), so the sign bit of `f` shows
/// the reference's falls.
#[derive(Clone, Copy)]
pub struct Packed<W> {
    /// `−(δ + ½)`, an integer that is negative exactly if δ > 0.
    pub zeta: W,
    /// f and the first row.
    pub f: W,
    /// g and the second row.
    pub g: W,
    /// The exclusive or, over the steps, of the bits of `f` that rose from 0 to 1. Bit 1 is the
    /// parity of the rises of bit 1 of f, and the sign bit is that of the reference vector's falls.
    pub rises: W,
    /// The exclusive or of `f` after each step. Bits 1 and 2 differ if the product of the symbols
    /// `(2 / |f|)` is −1.
    pub divisors: W,
}

impl<W: SignedWord> Packed<W> {
    /// Where the two matrix entries start.
    const FIRST: usize = W::STEPS + 4;
    const SECOND: usize = 2 * W::STEPS + 7;

    /// Keeps `STEPS + 2` bits of f and g. Each step loses one, so that three are still right in the
    /// last step, as the Jacobi symbol needs. They are taken as a negative number, which keeps both
    /// words below `2^(3·STEPS + 7)`.
    #[inline(always)]
    fn new(zeta: W, f: W, g: W) -> Self {
        let (zero, high_bits) = (W::new(0), W::new(-1 << (W::STEPS + 2)));
        let f = (f | high_bits) + W::new(1 << (Self::FIRST + W::STEPS));
        let g = (g | high_bits) + W::new(1 << (Self::SECOND + W::STEPS));
        Self { zeta, f, g, rises: zero, divisors: zero }
    }

    /// The two matrix entries of a word. Adding half of an entry's unit undoes the borrow of
    /// negative fields below it.
    #[inline(always)]
    fn row(word: W) -> [W; 2] {
        let above = W::BITS - Self::SECOND;
        let first = (word + W::new(1 << (Self::FIRST - 1))) << above >> (above + Self::FIRST);
        [first, (word + W::new(1 << (Self::SECOND - 1))) >> Self::SECOND]
    }

    /// `STEPS` divsteps, with no branch. Each condition is a mask of all ones or all zeros.
    #[inline(always)]
    fn run(mut self) -> Self {
        // Behind the barrier, the compiler cannot tell that these make masks.
        let (one, sign_shift) = black_box((W::new(1), W::BITS - 1));
        for _ in 0..W::STEPS {
            let delta_is_positive = self.zeta >> sign_shift;
            let g_is_odd = -(self.g & one);
            let swaps = delta_is_positive & g_is_odd;
            // −f in a swap, f for any other odd g, and 0 for an even g.
            let addend = ((self.f ^ delta_is_positive) - delta_is_positive) & g_is_odd;
            // The bits that turn f into g, in a swap. Those that are set in g rise.
            let changes = (self.f ^ self.g) & swaps;
            self.rises = self.rises ^ (changes & self.g);
            self.f = self.f ^ changes;
            self.divisors = self.divisors ^ self.f;
            // The sum is even, so the shift is exact.
            self.g = (self.g + addend) >> 1;
            // δ → 1 − δ is ζ → −ζ − 2 = !ζ − 1, and δ → 1 + δ is ζ → ζ − 1.
            self.zeta = (self.zeta ^ swaps) - W::new(1);
        }
        self
    }
}

/// The transition matrix: the effect of n steps on `(f, g)`, times 2ⁿ. The magnitudes in a row add
/// up to 2ⁿ at most, so the entries for a batch fit a word.
#[derive(Clone, Copy)]
pub struct Transition<W>(pub [[W; 2]; 2]);

impl<W: SignedWord> Transition<W> {
    #[inline(always)]
    fn apply(&self, [f, g]: [W; 2]) -> [W; 2] {
        let [[u, v], [q, r]] = self.0;
        [u * f + v * g, q * f + r * g]
    }

    /// The matrix product: the argument's steps, and then those of `self`.
    #[inline(always)]
    fn after(&self, Self([[u, v], [q, r]]): Self) -> Self {
        let ([u, q], [v, r]) = (self.apply([u, q]), self.apply([v, r]));
        Self([[u, v], [q, r]])
    }

    /// The first coordinate of the reference vector, which starts as (0, 1).
    #[inline(always)]
    pub fn reference(&self) -> W {
        self.0[0][1]
    }
}

/// In its sign bit: whether a vector fell a different number of times, modulo 2, than the reference
/// vector did over the same steps. The arguments are first coordinates, of the reference at the end
/// and of the vector at both ends; only their signs matter.
///
/// The reference starts positive, so in n crossings it falls ⌈n/2⌉ times, and it ends negative if n
/// is odd. The vector crosses m = n or n + 1 times, and m is odd if `before` and `after` differ. It
/// falls ⌈m/2⌉ times if it starts positive, and ⌊m/2⌋ times if not.
///
/// ```text
/// reference  before  after     n     m − n    falls − reference's falls
///     +        +       +      even     0          0
///     +        +       −      even     1          1
///     +        −       +      even     1          0
///     +        −       −      even     0          0
///     −        +       +      odd      1          0
///     −        +       −      odd      0          0
///     −        −       +      odd      0         −1
///     −        −       −      odd      1          0
/// ```
#[inline(always)]
pub(crate) fn fall_correction<W: SignedWord>(reference: W, before: W, after: W) -> W {
    let crosses_once_more = reference ^ before ^ after;
    (!before & !reference & crosses_once_more) | (before & reference & !crosses_once_more)
}

/// Runs `BATCH` steps on the low words of f and g, and returns their transition matrix.
///
/// Each run of `STEPS` steps costs the low words that many correct bits. Since `BATCH ≤ BITS − 2`,
/// the last run still gets the `STEPS + 2` that it needs.
///
/// With `SYMBOL`, the sign bit of `flips` takes the symbol's changes, with the falls counted for
/// the matrix's reference vector. The other bits of `flips` mean nothing.
#[inline(always)]
pub fn batch<W: SignedWord, D: DivisionSteps<Word = W>, const SYMBOL: bool>(
    zeta: &mut W,
    mut low_words: [W; 2],
    flips: &mut W,
) -> Transition<W> {
    let (zero, one) = (W::new(0), W::new(1));
    let mut total = Transition([[one, zero], [zero, one]]);
    for _ in 0..W::BATCH / W::STEPS {
        let packed = D::divsteps::<SYMBOL>(Packed::new(*zeta, low_words[0], low_words[1]));
        let matrix = Transition([Packed::row(packed.f), Packed::row(packed.g)]);
        let [f, g] = matrix.apply(low_words);
        (*zeta, low_words) = (packed.zeta, [f >> W::STEPS, g >> W::STEPS]);
        let before = total.reference();
        total = matrix.after(total);
        if SYMBOL {
            let Packed { rises, divisors, .. } = packed;
            // The sign bit of `rises` has the falls. Bit 1 of the bracket has the rises of bit 1,
            // and the halvings as bit 1 ^ bit 2 of `divisors`; the left shift moves it to the sign
            // bit.
            *flips = *flips ^ rises ^ (rises ^ divisors ^ divisors >> 1) << (W::BITS - 2);
            // Those were the falls of this run's reference vector. Change them to the batch's.
            *flips = *flips ^ fall_correction(packed.f, before, total.reference());
        }
    }
    total
}

//! The map from a field element f onto the dual curve `y² = g(x) = x³ + 8x`, in constant time.
//!
//! Elligator 2 needs an x² term, which this curve lacks. The map is Pornin's, from "Double-Odd
//! Elliptic Curves". Below, η is the even root of −1, and √ is the even root.
//!
//! 1. Take `x1 = (4f² − 7)/4f` and `x2 = η(4f² + 7)/4f`. Then x1² + x2² = −7, which gives
//!    `g(x1·x2) = g(x1)·g(x2)`. So g is a square at one of x1, x2 and x1·x2 at least.
//! 2. Clear the denominators with d = 8f²: the radicands are n1 = d²·g(x1) and n2 = d²·g(x2).
//! 3. Return `(x1, √n1/d)` if n1 is a square, else `(x2, √n2/d)` if n2 is, and else
//!    `(x1·x2, √(n1·n2)/d²)`. The roots are of exactly these values, since that fixes the sign of
//!    y.
//!
//! The caller takes the point into the group by the 2-isogeny from the dual curve.
//!
//! The only exceptional input is f = 0. Its denominators are 0, which stands for the neutral. No
//! other f makes a radicand 0, because 7, −7 and −8 are not squares modulo q.
//!
//! The cost is two exponentiations and no inversion: the coordinates stay fractions.

use doubleodd_field::Field;
use doubleodd_field::internal::even;
use doubleodd_group::internal::{DualPoint, RootPowers, from_fractions};
use doubleodd_group::{MapToCurve, MapToGroup};

use crate::parameters::{Do255e, ETA, Q};

impl MapToGroup for Do255e {}

impl MapToCurve for Do255e {
    const ROOTS: usize = 2;

    /// For a radicand n and its power `p = n^((q − 5)/8)`, `c = n·p² = n^((q − 1)/4)` is ±1 if n is
    /// a square and ±η if not, and `n·p` is a root of `n·c`. So a root of a square n is `n·p` if
    /// c = 1, and `η·n·p` if c = −1. Both c and `n·p` are multiplicative in n, so the third
    /// candidate needs no power of its own.
    #[inline(always)]
    fn map_to_dual<F: Field<Prime = Q>>(f: F, raise: RootPowers<F>) -> DualPoint<Self, F> {
        // Steps 1 and 2. x1 and x2 are numerators over 4f.
        let (ff, seven) = (f.square(), F::from_u64(7));
        let (x_denominator, d) = (f.mul_small(4), ff.mul_small(8));
        let [x1, x2] = [ff.mul_small(4) - seven, ETA * (ff.mul_small(4) + seven)];
        let [n1, n2] = [radicand(f, ff, x1), radicand(f, ff, x2)];

        let mut powers = [n1, n2];
        raise(&mut powers);
        let (root1, root2) = (n1 * powers[0], n2 * powers[1]);
        let (c1, c2) = (root1 * powers[0], root2 * powers[1]);

        // Step 3. Only a non-square has c² = −1. A radicand of 0 has c = 0, and counts as a square.
        let fits = [!c1.square().equals(-F::one()), !c2.square().equals(-F::one())];
        let root = choose(fits, [root1, root2, root1 * root2]);
        let c = choose(fits, [c1, c2, c1 * c2]);
        let xn = choose(fits, [x1, x2, x1 * x2]);
        let xd = choose(fits, [x_denominator, x_denominator, ff.mul_small(16)]);
        let yn = even(F::select(ETA * root, root, c.equals(F::one())));
        from_fractions([xn, xd], [yn, choose(fits, [d, d, d.square()])])
    }
}

/// `d²·g(x/4f) = f·x·(x² + 128f²)`.
#[inline(always)]
fn radicand<F: Field>(f: F, ff: F, x: F) -> F {
    f * x * (x.square() + ff.mul_small(128))
}

/// The first candidate that fits, or else the third.
#[inline(always)]
fn choose<F: Field>([first_fits, second_fits]: [F::Mask; 2], [first, second, third]: [F; 3]) -> F {
    F::select(F::select(third, second, second_fits), first, first_fits)
}

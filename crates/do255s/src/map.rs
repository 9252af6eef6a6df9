//! Elligator 2, from a field element f onto the dual curve `y² = g(x) = x³ + 2x² − x`, in constant
//! time.
//!
//! The map is that of Bernstein, Hamburg, Krasnova and Lange, "Elligator: Elliptic-curve points
//! indistinguishable from uniform random strings", with −1 as the non-square. √ is the even root.
//!
//! 1. With d = 1 − f², take `x1 = −2/d` and `x2 = −x1 − 2 = 2f²/d`. Then `g(x2) = −f²·g(x1)`, so
//!    exactly one of g(x1) and g(x2) is a square, unless f is exceptional.
//! 2. Clear the denominators: the radicand is n = d⁴·g(x1).
//! 3. Return `(x1, √n/d²)` if n is a square, and else `(x2, −√(−f²·n)/d²)`. The roots are of
//!    exactly these values, since that fixes the sign of y.
//!
//! The caller takes the point into the group by the 2-isogeny from the dual curve.
//!
//! The exceptional inputs are f = ±1, where the denominators are 0, and f = 0, where n = 2 is not a
//! square and the point is (0, 0). These zeros stand for the neutral. No other f makes n zero,
//! because d = ±2f would need a root of 2.
//!
//! The cost is one exponentiation and no inversion: the coordinates stay fractions.

use doubleodd_field::Field;
use doubleodd_field::internal::even;
use doubleodd_group::internal::{DualPoint, RootPowers, from_fractions};
use doubleodd_group::{MapToCurve, MapToGroup};

use crate::parameters::{Do255s, Q};

impl MapToGroup for Do255s {}

impl MapToCurve for Do255s {
    const ROOTS: usize = 1;

    /// The power is `n^((q − 3)/4)`, so `root = n^((q + 1)/4)` is a root of n if n is a square, and
    /// of −n if not. In that case `f·root` is a root of −f²·n, so one power serves both candidates.
    #[inline(always)]
    fn map_to_dual<F: Field<Prime = Q>>(f: F, raise: RootPowers<F>) -> DualPoint<Self, F> {
        // `n = 2d·(d² + 4d − 4)`, where 4 − 4d is 4f².
        let ff = f.square();
        let d = F::one() - ff;
        let dd = d.square();
        let n = d.double() * (dd - ff.mul_small(4));

        let mut power = [n];
        raise(&mut power);
        let root = power[0] * n;

        let first_fits = root.square().equals(n);
        from_fractions(
            [F::select(ff, -F::one(), first_fits).double(), d],
            [even(F::select(f * root, root, first_fits)).negate_if(!first_fits), dd],
        )
    }
}

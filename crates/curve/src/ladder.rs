//! The w² ladder: a scalar multiplication with no table and no square root, at 8M+2S a bit.
//!
//! An element and its opposite share w², which is all that do255 key exchange hashes. The formulas
//! are from Thomas Pornin, *Double-Odd Elliptic Curves*, IACR ePrint 2020/1558.
//!
//! The isogeny θ_1 takes P to the element of the dual curve's G with `x = B/w²`. The ladder is
//! Montgomery's x-only ladder in that group, with `x = X/Z`. It starts from the neutral `(0 : 1)`
//! and `(B : w²)`, and after the bits of k it holds θ_1 of k·P and of (k + 1)·P. The w² of k·P
//! is then `B·Z/X`.
//!
//! ```text
//! addition    X3 = B·w²·(X1·Z2 − X2·Z1)²     Z3 = (X1·X2 − B·Z1·Z2)²
//! doubling    X' = 16b·XZ                    Z' = X² − 2a·XZ + B·Z²
//!             X" = 4B·X'Z'                   Z" = X'² + 4a·X'Z' + 16b·Z'²
//! ```
//!
//! No Z is ever 0, so there is no exceptional case. Each x is 0 or a non-square, so `x1·x2` is a
//! square and differs from B. The quadratic forms `Z'` and `Z"` have the non-square discriminants
//! 16b and 16B.

use doubleodd_field::{Field, Flag, PrimeField};

use crate::parameters::{Coefficients, Curve};

/// Whether some element other than N has this w. It takes a Legendre symbol and no root.
pub fn is_valid<C: Curve, F: Field<Prime = C::Prime>>(w: F) -> F::Mask {
    let Coefficients { a, b, .. } = Coefficients::of::<C>();
    w.square().plus(-a, F::one()).square().plus(-4 * b, F::one()).is_square()
}

/// The w² of a multiple of an element, or 0 if that is N. One inversion ends the ladder.
///
/// `w_squared` is the square of a [valid](is_valid) w, and `multiplier` a little-endian integer. The
/// time depends on its length alone.
pub fn multiply<C: Curve, F: PrimeField<Prime = C::Prime>>(w_squared: F, multiplier: &[u8]) -> F {
    let big_b = Coefficients::of::<C>().big_b;
    // Consecutive multiples, so that their difference is always the element.
    let (mut low, mut high) = ([F::zero(), F::one()], [big_b * F::one(), w_squared]);
    for bit in (0..8 * multiplier.len()).rev() {
        let is_set = Flag::from_bit((multiplier[bit / 8] >> (bit % 8)).into());
        let select = |a: [F; 2], b: [F; 2]| [0, 1].map(|i| F::select(a[i], b[i], is_set));
        let (sum, double) = (
            steps::differential_add::<C, F>(low, high, w_squared),
            steps::double::<C, F>(select(low, high)),
        );
        (low, high) = (select(double, sum), select(sum, double));
    }
    big_b * low[1] * low[0].invert_or_zero()
}

pub(crate) mod steps {
    use doubleodd_field::internal::Factor;

    use super::{Coefficients, Curve, Field};

    /// The differential addition, 4M+2S. `ww` is the w² of the element being multiplied.
    pub fn differential_add<C: Curve, F: Field<Prime = C::Prime>>(
        [x1, z1]: [F; 2],
        [x2, z2]: [F; 2],
        ww: F,
    ) -> [F; 2] {
        let big_b = Coefficients::of::<C>().big_b;
        let (xx, zz) = (x1 * x2, z1 * z2);
        let cross = (x1 - z1) * (x2 + z2) - xx + zz;
        [big_b * (ww * cross.square()), xx.plus(-big_b, zz).square()]
    }

    /// The doubling, 4M, as two isogenies.
    pub fn double<C: Curve, F: Field<Prime = C::Prime>>([x, z]: [F; 2]) -> [F; 2] {
        let Coefficients { a, b, big_b } = Coefficients::of::<C>();
        // `X·Z` and `X² + linear·XZ + constant·Z²`, the latter from `(X + Z)(X + constant·Z)`.
        let isogeny = |x: F, z: F, linear, constant: Factor| {
            let xz = x * z;
            (xz, ((x + z) * x.plus(constant, z) - xz).plus(-constant, xz).plus(linear, xz))
        };
        let (xz, z) = isogeny(x, z, -2 * a, big_b);
        let (xz, z) = isogeny(16 * b * xz, z, 4 * a, 16 * b);
        [4 * big_b * xz, z]
    }
}

//! RFC 9380's simplified SWU map (section 6.6.2) for a curve over GF(p⁵), in constant time.
//!
//! It works on the short Weierstrass form `Y² = g(X) = X³ + A·X + B`, where A and B are the RFC's, and must not be 0.
//! The input is u, and Z is the non-square that the RFC's appendix H.2 chooses for the curve.
//!
//! 1. With `s = Z·u²` and `t = s² + s`, take `X1 = −B·(t + 1)/(A·t)` and `X2 = s·X1`. Then `g(X2) = s³·g(X1)`, so
//!    one of the two is a square.
//! 2. Write `g(X1) = U/V`. One inverse root of `U·V` gives `√g(X1)` if that exists, and otherwise `√g(X2)`, both
//!    with no denominator.
//! 3. Take X1 if it has a root, and else X2. Give Y the `sgn0` of u.
//! 4. Move to the curve's own form by `x = X − a/3`, and to the dual curve by ψ_1.
//!
//! The ψ_½ of [`map`](super::map) completes a doubling, which clears the cofactor.
//!
//! Only u = 0 gives t = 0, since −1 is a square and Z is not. Then `X1 = B/(Z·A)`; Z is chosen so that g is a square
//! there. If `g(X1) = 0`, the point is N, and its double the neutral.
//!
//! The cost is one root and about 25 products. There is no inversion, and no Legendre symbol.

use doubleodd_curve::Curve;
use doubleodd_curve::internal::from_fractions;
use doubleodd_curve::isogeny::One;
use doubleodd_field::internal::Factor;
use doubleodd_field::{Constant, Field, Prime};

use crate::parameters::{DualPoint, RootPowers};

/// The four steps. `raise` replaces n with a v such that `n·v²` is 1 for a square, and a fixed c for a non-square.
#[inline(always)]
pub fn simplified_swu<C: Curve, F: Field<Prime = C::Prime>>(
    u: F,
    raise: RootPowers<F>,
    z: Factor,
    root_of_z_over_c: Factor,
) -> DualPoint<C, F> {
    // The map works on 3·X, since `9·A = 9b − 3a²` and `27·B = a·(2a² − 9b)` have small coefficients.
    let a9 = const { non_zero(&const { C::B.scaled(9).plus(&C::A.square().scaled(-3)) }) };
    let b27 =
        const { non_zero(&const { C::A.times(&C::A.square().scaled(2).plus(&C::B.scaled(-9))) }) };

    // Step 1: `3·X1 = xn/xd`.
    let s = z * u.square();
    let t = s.square() + s;
    let (xn, xd) = (b27 * (t + F::one()), a9 * F::select(-t, z * F::one(), t.is_zero()));

    // Step 2. For `v = 1/√(U·V)`, `U·v` is a root of U/V. For a non-square it is a root of `c·U/V`.
    let xd_squared = xd.square();
    let xd_cubed = xd_squared * xd;
    let g_numerator = (xn.square() + a9 * xd_squared) * xn + b27 * xd_cubed;
    let g_denominator = xd_cubed.mul_small(27);
    let mut power = [g_numerator * g_denominator];
    raise(&mut power);
    let root = g_numerator * power[0];

    // Step 3. `√g(X2) = s·u·√(Z·g(X1))`.
    let first_fits = (root.square() * g_denominator).equals(g_numerator);
    let xn = F::select(s * xn, xn, first_fits);
    let y = F::select(root_of_z_over_c * (s * u * root), root, first_fits);
    let y = y.negate_if(u.is_odd() & !y.is_odd() | !u.is_odd() & y.is_odd());

    // Step 4: `x = (xn − a·xd)/(3·xd)`.
    let x = [xn - const { Factor::new(&C::A) } * xd, xd.mul_small(3)];
    from_fractions::<C, F>(x, [y, F::one()]).psi::<One>()
}

const fn non_zero<P: Prime>(coefficient: &'static Constant<P>) -> Factor {
    assert!(!coefficient.is_zero(), "the simplified SWU map needs A and B other than 0");
    Factor::new(coefficient)
}

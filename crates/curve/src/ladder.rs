//! The w² ladder: a multiplication with no table and no square root, at 8M+2S a bit.
//!
//! An element and its opposite share w², which is all that do255 key exchange hashes. The ladder is
//! the x-only one of the dual curve, whose `X/Z` is `B/w²`.

use doubleodd_field::internal::Factor;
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
        let (sum, double) = (sum::<C, F>(low, high, w_squared), double::<C, F>(select(low, high)));
        (low, high) = (select(double, sum), select(sum, double));
    }
    big_b * low[1] * low[0].invert_or_zero()
}

/// 4M+2S, given the w² of the difference.
fn sum<C: Curve, F: Field<Prime = C::Prime>>([x1, z1]: [F; 2], [x2, z2]: [F; 2], ww: F) -> [F; 2] {
    let big_b = Coefficients::of::<C>().big_b;
    let (xx, zz) = (x1 * x2, z1 * z2);
    let cross = (x1 - z1) * (x2 + z2) - xx + zz;
    [big_b * (ww * cross.square()), xx.plus(-big_b, zz).square()]
}

/// 4M, as two isogenies.
fn double<C: Curve, F: Field<Prime = C::Prime>>([x, z]: [F; 2]) -> [F; 2] {
    let Coefficients { a, b, big_b } = Coefficients::of::<C>();
    // `X·Z` and `X² + linear·XZ + constant·Z²`.
    let isogeny = |x: F, z: F, linear, constant: Factor| {
        let xz = x * z;
        (xz, ((x + z) * x.plus(constant, z) - xz).plus(-constant, xz).plus(linear, xz))
    };
    let (xz, z) = isogeny(x, z, -2 * a, big_b);
    let (xz, z) = isogeny(16 * b * xz, z, 4 * a, 16 * b);
    [4 * big_b * xz, z]
}

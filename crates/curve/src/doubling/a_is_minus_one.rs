//! Doublings where a = −1 and b = ½, so that B = −1 and `D = 2X − (W² + Z²)`.
//!
//! The doubling `P → 2P + N` is then `(X' : W' : Z') = (8W⁴Z⁴ : −(W⁴ + Z⁴) : 2WZ·D)`.
//!
//! ```text
//! 1.  WZ, and W² + Z² = (W + Z)² − 2WZ           1M+1S
//! 2.  2X' = ((2WZ)²)²                            2S
//!     −W' = (W² + Z²)² − (2WZ)²/2                1S
//!     ±Z' = 2WZ·d, where d = ±D                  1M
//! ```
//!
//! Step 2 gives −W' rather than W', and the sign of d decides which point that is:
//! `(X' : −W' : −Z')` is 2P + N itself, and `(X' : −W' : Z')` is its opposite.

use doubleodd_field::Field;

use crate::four_way_doubling::FourWayDoubling;
use crate::isogeny::Half;
use crate::parameters::Doubling;
use crate::{Constant, Curve, Parameter};

/// 2M+4S for each doubling, where a = −1 and b = ½. Such a curve is double-odd if q ≡ 3 mod 8.
#[derive(Clone, Copy, Debug)]
pub enum AIsMinusOne {}

/// A Jacobian point that holds 2X, the only multiple of X that a doubling reads.
struct JacobianTwoX<F> {
    two_x: F,
    w: F,
    z: F,
}

impl<F: Field> JacobianTwoX<F> {
    /// Step 2, from `2WZ`, `W² + Z²` and `d = ±D`. D gives `−(2P + N)`, and −D gives `2P + N`.
    #[inline(always)]
    fn from_products(two_wz: F, squares: F, d: F) -> Self {
        let four_wwzz = two_wz.square();
        let squares_squared = squares.square();
        let two_wwzz = four_wwzz.half();
        let w = (squares_squared - two_wwzz).carried();
        Self { two_x: four_wwzz.square(), w, z: two_wz * d }
    }

    /// n doublings in G, with `d = −D = W² + Z² − 2X`.
    #[inline(always)]
    fn double_n(mut self, n: u32) -> Self {
        for _ in 0..n {
            let sum = self.w + self.z;
            let wz = self.w * self.z;
            let sum_squared = sum.square();
            let two_wz = wz.double();
            let squares = (sum_squared - two_wz).carried();
            self = Self::from_products(two_wz, squares, squares - self.two_x);
        }
        self
    }
}

impl<C: Curve> Doubling<C> for AIsMinusOne {
    const FITS: () = assert!(
        C::A.equals(&Constant::integer(-1)) && C::B.equals(&<Half as Parameter<C::Prime>>::VALUE),
        "AIsMinusOne needs a = −1 and b = 1/2"
    );

    const READS_T: bool = true;

    // The lanes after each step, from (E, Z, U, T) of P:
    //
    //   entry       (4U,    2(Z + T),          E − 2U,     E + 2U)
    //   square      (16U²,  4(Z + T)²,         (E − 2U)²,  (E + 2U)²)
    //   middle[0]   (16U²,  8(Z + T)² − 16U²,  −16EU,      16EU)      = (F, −W, −J, J)
    //   middle[1]   (F,     −W,                −W − J,     −W + J)
    //   square      (X/2,   W²,                (W + J)²,   (W − J)²)
    //   exit        (4E',   4Z',               4U',        4T')
    // or, in place of exit,
    //   link[0]     (4U',   2(Z' + T'),        E' − 2U',   E' + 2U')
    //
    // With X = 2F², (X : W : J) is 2P + N in Jacobian coordinates: (8U⁴ : 2U² − (Z + T)² : 2EU),
    // scaled by 8. That is step 1 of `via_jacobian.rs`, with b = ½, B = −1 and U² = ZT.
    // In extended ones that point is (2X − W² − J², W², WJ, J²). Adding N negates E
    // and U, so 2P is (E', Z', U', T') = (W² + J² − 2X, W², −WJ, J²).
    const FOUR_WAY: Option<FourWayDoubling> = Some(FourWayDoubling {
        entry: [[0, 0, 4, 0], [0, 2, 0, 2], [1, 0, -2, 0], [1, 0, 2, 0]],
        middle: [
            [[1, 0, 0, 0], [-1, 2, 0, 0], [0, 0, 2, -2], [0, 0, -2, 2]],
            [[1, 0, 0, 0], [0, 1, 0, 0], [0, 1, 1, 0], [0, 1, 0, 1]],
        ],
        exit: [[-16, 0, 2, 2], [0, 4, 0, 0], [0, 0, -1, 1], [0, -4, 2, 2]],
        link: [
            [[0, 0, -1, 1], [0, 0, 1, 1], [-4, 0, 1, 0], [-4, 0, 0, 1]],
            FourWayDoubling::IDENTITY,
        ],
    });

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>([x, w, z]: [F; 3], n: u32) -> [F; 3] {
        let JacobianTwoX { two_x, w, z } = JacobianTwoX { two_x: x.double(), w, z }.double_n(n);
        [two_x.half(), w, z]
    }

    /// Up to a common factor, `(E, Z, U, T)` is `(D, W², WZ, Z²)` of the Jacobian point, so the
    /// first doubling skips step 1. It has `d = D`, and so negates. The conversion back costs 3S.
    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>([e, z, u, t]: [F; 4], n: u32) -> [F; 4] {
        let first = JacobianTwoX::from_products(u.double(), t + z, e);
        let JacobianTwoX { two_x, w, z } = first.double_n(n.saturating_sub(1));
        // This is −2ⁿ·P + N. Negation takes (e, u) to (e, −u), and adding N takes that to (−e, u),
        // so 2ⁿ·P is (−D, W², WZ, Z²).
        let (ww, zz) = (w.square(), z.square());
        [ww + zz - two_x, ww, F::product_given_squares(w, z, ww, zz), zz]
    }
}

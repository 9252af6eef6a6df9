//! The doubling `P → 2P + N` as it stands, with no condition on the curve and no change of sign.
//!
//! ```text
//! W², Z², W⁴, Z⁴, and WZ from (W + Z)²     5S
//! Z' = 2WZ·D                               1M     D = 2X + aZ² − W²
//! X' = 16b·W⁴·Z⁴                           1M
//! W' = B·Z⁴ − W⁴
//! ```

use doubleodd_field::Field;

use crate::parameters::{Coefficients, Doubling};
use crate::{Curve, Jacobian};

/// 2M+5S for each doubling, on any curve.
#[derive(Clone, Copy, Debug)]
pub enum AnyCurve {}

impl<C: Curve> Doubling<C> for AnyCurve {
    const FITS: () = ();

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        [mut x, mut w, mut z]: [F; 3],
        n: u32,
    ) -> [F; 3] {
        let Coefficients { b, big_b, .. } = Coefficients::of::<C>();
        for _ in 0..n {
            let (ww, zz) = (w.square(), z.square());
            let (w4, z4) = (ww.square(), zz.square());
            z = F::product_given_squares(w, z, ww, zz).double()
                * Jacobian::<C, F>::d(x.double(), ww, zz);
            x = 16 * b * (w4 * z4);
            w = big_b * z4 - w4;
        }
        [x, w, z]
    }

    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(point: [F; 4], n: u32) -> [F; 4] {
        super::via_jacobian::double_extended::<C, Self, F>(point, n)
    }
}

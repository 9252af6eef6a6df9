use doubleodd_field::Field;

use super::{Doubling, Sealed};
use crate::isogeny::{Half, One};
use crate::{Curve, Extended, Jacobian};

/// n(1M+5S)+1S for n doublings, where a = 0.
#[derive(Clone, Copy, Debug)]
pub enum AIsZero {}

impl Sealed for AIsZero {}

/// `2ⁿ·P` on the curve: n rounds of `ψ_½ ∘ ψ_1`, at 1M+5S.
#[inline(always)]
fn rounds<C: Curve, F: Field<Prime = C::Prime>>(point: &Jacobian<C, F>, n: u32) -> Jacobian<C, F> {
    let Jacobian { mut x, mut w, mut z, .. } = *point;
    for _ in 0..n {
        let ww = w.square();
        let dual_w = ww - x.double();
        let dual_x = ww.square();
        let dual_ww = dual_w.square();
        z = F::product_given_squares(w, dual_w, ww, dual_ww) * z.double();
        x = dual_ww.square();
        w = dual_ww - dual_x.double();
    }
    Jacobian::new(x, w, z)
}

impl<C: Curve> Doubling<C> for AIsZero {
    const FITS: () = assert!(C::A.is_zero(), "AIsZero needs a = 0");

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        point: &Jacobian<C, F>,
        n: u32,
    ) -> Jacobian<C, F> {
        rounds(point, n.saturating_sub(1)).psi::<One>().theta::<Half>().cast()
    }

    /// The result is to have odd order, so no θ is needed.
    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(
        point: &Extended<C, F>,
        n: u32,
    ) -> Extended<C, F> {
        let Extended { e, z, u, .. } = *point;
        let ee = e.square();
        let first = Jacobian::new(ee.square(), z.square().double() - ee, (e * u).double());
        rounds(&first, n.saturating_sub(1)).into()
    }
}

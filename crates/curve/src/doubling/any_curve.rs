use doubleodd_field::Field;

use super::{Doubling, Sealed};
use crate::parameters::Coefficients;
use crate::{Curve, Jacobian};

/// 2M+5S for each doubling, on any curve.
#[derive(Clone, Copy, Debug)]
pub enum AnyCurve {}

impl Sealed for AnyCurve {}

impl<C: Curve> Doubling<C> for AnyCurve {
    const FITS: () = ();

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        point: &Jacobian<C, F>,
        n: u32,
    ) -> Jacobian<C, F> {
        let Coefficients { b, big_b, .. } = Coefficients::of::<C>();
        let Jacobian { mut x, mut w, mut z, .. } = *point;
        for _ in 0..n {
            let (ww, zz) = (w.square(), z.square());
            let (w4, z4) = (ww.square(), zz.square());
            z = F::product_given_squares(w, z, ww, zz).double()
                * Jacobian::<C, F>::d(x.double(), ww, zz);
            x = 16 * b * (w4 * z4);
            w = big_b * z4 - w4;
        }
        Jacobian::new(x, w, z)
    }
}

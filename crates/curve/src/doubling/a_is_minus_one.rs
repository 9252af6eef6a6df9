use doubleodd_field::Field;

use super::{Doubling, Sealed};
use crate::isogeny::Half;
use crate::{Constant, Curve, Extended, Jacobian, Parameter};

/// 2M+4S for each doubling, where a = −1 and b = ½. Such a curve is double-odd if q ≡ 3 mod 8.
#[derive(Clone, Copy, Debug)]
pub enum AIsMinusOne {}

impl Sealed for AIsMinusOne {}

/// A Jacobian point that holds 2X, the only multiple of X that a doubling reads.
struct Running<F> {
    two_x: F,
    w: F,
    z: F,
}

impl<F: Field> Running<F> {
    /// A double, from `WZ` and `W² + Z²` of the point, and its own Z. 3S.
    #[inline(always)]
    fn from_products(wz: F, squares: F, z: F) -> Self {
        let two_wwzz = wz.square().double();
        Self { w: two_wwzz - squares.square(), two_x: two_wwzz.square().mul_small(4), z }
    }

    #[inline(always)]
    fn double_n(mut self, n: u32) -> Self {
        for _ in 0..n {
            let wz = self.w * self.z;
            let sum_squared = (self.w + self.z).square();
            let two_wz = wz.double();
            let squares = sum_squared - two_wz;
            self = Self::from_products(wz, squares, two_wz * (self.two_x - squares));
        }
        self
    }
}

impl<C: Curve> Doubling<C> for AIsMinusOne {
    const FITS: () = assert!(
        C::A.equals(&Constant::integer(-1)) && C::B.equals(&<Half as Parameter<C::Prime>>::VALUE),
        "AIsMinusOne needs a = −1 and b = 1/2"
    );

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        point: &Jacobian<C, F>,
        n: u32,
    ) -> Jacobian<C, F> {
        let Running { two_x, w, z } =
            Running { two_x: point.x.double(), w: point.w, z: point.z }.double_n(n);
        Jacobian::new(two_x.half(), w, z)
    }

    /// Extended coordinates already hold the first products of a doubling: U = WZ and so on.
    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(
        point: &Extended<C, F>,
        n: u32,
    ) -> Extended<C, F> {
        let first =
            Running::from_products(point.u, point.t + point.z, (point.e * point.u).double());
        let Running { two_x, w, z } = first.double_n(n.saturating_sub(1));
        Extended::from_jacobian(two_x, w, z).add_n()
    }
}

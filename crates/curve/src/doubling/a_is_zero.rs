use doubleodd_field::Field;

use super::{Doubling, Sealed};
use crate::isogeny::{Half, One};
use crate::spread::Squarings;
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
        let (two_x, two_z) = (x.double(), z.double());
        let dual_w = ww - two_x;
        let dual_x = ww.square();
        let dual_ww = dual_w.square();
        let two_dual_x = dual_x.double();
        let dual_z = F::product_given_squares(w, dual_w, ww, dual_ww);
        x = dual_ww.square();
        w = dual_ww - two_dual_x;
        z = dual_z * two_z;
    }
    Jacobian::new(x, w, z)
}

const BUTTERFLY: [[i32; 4]; 4] = [[0, 1, 0, 0], [1, 0, 0, 0], [0, 1, 1, 0], [0, 1, 0, 1]];

impl<C: Curve> Doubling<C> for AIsZero {
    const FITS: () = assert!(C::A.is_zero(), "AIsZero needs a = 0");

    const SQUARINGS: Option<Squarings> = Some(Squarings {
        // (E, Z, E − U, E + U)
        entry: [[1, 0, 0, 0], [0, 1, 0, 0], [1, 0, -1, 0], [1, 0, 1, 0]],
        // (√X, W, −J, J) of the Jacobian point (X : W : J) of 2P, and then (W, √X, W − J, W + J)
        middle: [[[2, 0, 0, 0], [-2, 4, 0, 0], [0, 0, 1, -1], [0, 0, -1, 1]], BUTTERFLY],
        exit: [[-4, 8, 0, 0], [4, 0, 0, 0], [0, 0, -1, 1], [-4, 0, 2, 2]],
        // (Z, E, −U, U) first
        link: [[[4, 0, 0, 0], [-4, 8, 0, 0], [0, 0, 1, -1], [0, 0, -1, 1]], BUTTERFLY],
    });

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

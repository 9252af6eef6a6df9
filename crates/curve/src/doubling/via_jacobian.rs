//! Doubling an extended point, for the strategies that have no way of their own.

use doubleodd_field::Field;

use crate::parameters::{Coefficients, Doubling};
use crate::{Curve, Extended, Jacobian};

/// The first doubling also converts, for 5S.
#[inline(always)]
pub(super) fn double_extended<C: Curve, S: Doubling<C>, F: Field<Prime = C::Prime>>(
    [e, z, u, _]: [F; 4],
    n: u32,
) -> [F; 4] {
    let Coefficients { a, b, .. } = Coefficients::of::<C>();
    let (ee, uu) = (e.square(), u.square());
    // B·T² − Z², by the curve's equation.
    let w = ee.plus(2 * a, uu) - z.square().double();
    let j = F::product_given_squares(e, u, ee, uu).double();
    let doubled = Jacobian::<C, F>::new(16 * b * uu.square(), w, j);
    Extended::from(doubled.double_n_with::<S>(n - 1)).add_n().to_array()
}

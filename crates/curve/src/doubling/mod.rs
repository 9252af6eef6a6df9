//! Strategies for runs of doublings. A curve names one as its [`Curve::Doubling`].
//!
//! Each computes the same complete map. With `D = 2X + aZ² − W²`, it is
//!
//! ```text
//! X' = 16b·W⁴Z⁴        W' = −(W⁴ − B·Z⁴)        Z' = 2WZ·D
//! ```
//!
//! | strategy | needs | n doublings |
//! |---|---|---|
//! | [`AnyCurve`] | nothing | n(2M+5S) |
//! | [`ThreeModFour`] | q ≡ 3 mod 4 | n(1M+6S) |
//! | [`AIsMinusOne`] | a = −1, b = ½ | n(2M+4S) |
//! | [`AIsZero`] | a = 0 | n(1M+5S)+1S |
//! | [`ThetaOnly`] | q ≡ 3 or 5 mod 8 | n(4M+2S)+1M |
//!
//! A strategy that does not fit its curve stops the build, with a message that names the condition.
//! (`cargo check` does not evaluate generic constants, so it takes `cargo build` to see it.)

mod a_is_minus_one;
mod a_is_zero;
mod any_curve;
#[cfg(doctest)]
mod misfits;
mod theta_only;
mod three_mod_four;

use doubleodd_field::Field;

pub use a_is_minus_one::AIsMinusOne;
pub use a_is_zero::AIsZero;
pub use any_curve::AnyCurve;
pub use theta_only::ThetaOnly;
pub use three_mod_four::ThreeModFour;

use crate::parameters::Coefficients;
use crate::spread::Squarings;
use crate::{Curve, Extended, Jacobian};

mod sealed {
    pub trait Sealed {}
}
use sealed::Sealed;

/// One of this module's strategies. Use it through `double_n` or `double_n_with` on a point.
pub trait Doubling<C: Curve>: Sealed {
    /// Fails to evaluate unless the strategy fits the curve.
    #[doc(hidden)]
    const FITS: ();

    /// The doubling for one point in four lanes, if there is one.
    #[doc(hidden)]
    const SQUARINGS: Option<Squarings> = None;

    /// Whether `double_extended` and `SQUARINGS` read T, which they may only as `Z + T`.
    #[doc(hidden)]
    const READS_T: bool = false;

    /// `2ⁿ·P + N`, for n ≥ 1.
    #[doc(hidden)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        point: &Jacobian<C, F>,
        n: u32,
    ) -> Jacobian<C, F>;

    /// `2ⁿ·P`, for n ≥ 1. The first doubling also converts, for 5S.
    #[doc(hidden)]
    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(
        point: &Extended<C, F>,
        n: u32,
    ) -> Extended<C, F> {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let Extended { e, z, u, .. } = *point;
        let (ee, uu) = (e.square(), u.square());
        // B·T² − Z², by the curve's equation.
        let w = ee.plus(2 * a, uu) - z.square().double();
        let j = F::product_given_squares(e, u, ee, uu).double();
        let doubled = Jacobian::<C, F>::new(16 * b * uu.square(), w, j);
        let doubled = if n > 1 { Self::double_jacobian(&doubled, n - 1) } else { doubled };
        Extended::from(doubled).add_n()
    }
}

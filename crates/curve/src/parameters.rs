//! What defines a curve.

use core::fmt::Debug;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Constant, Field, Prime};

use crate::four_way_doubling::FourWayDoubling;

/// The curve `y² = x(x² + ax + b)`.
///
/// It is double-odd when neither b nor `B = a² − 4b` is a square, and the formulas hold only then.
/// `doubleodd_group::validate` checks that.
pub trait Curve: Copy + Debug + Send + Sync + 'static {
    /// The order q of the field.
    type Prime: Prime;
    /// The coefficient a.
    const A: Constant<Self::Prime>;
    /// The coefficient b.
    const B: Constant<Self::Prime>;
    /// How to double: one of the types in [`doubling`](crate::doubling).
    type Doubling: Doubling<Self>;
}

/// One of the strategies in [`doubling`](crate::doubling). Use it through `double_n` or
/// `double_n_with` on a point.
pub trait Doubling<C: Curve> {
    /// Fails to evaluate unless the strategy fits the curve.
    #[doc(hidden)]
    const FITS: ();

    /// The matrices of the 4-way parallel doubling, if there is one.
    #[doc(hidden)]
    const FOUR_WAY: Option<FourWayDoubling> = None;

    /// Whether `double_extended` and `FOUR_WAY` read T. If so, they must read Z and T only as
    /// `Z + T`: an addition just before them gets that right, but neither Z nor T.
    #[doc(hidden)]
    const READS_T: bool = false;

    /// `2ⁿ·P + N` on `[X, W, Z]`, for n ≥ 1.
    #[doc(hidden)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(point: [F; 3], n: u32) -> [F; 3];

    /// `2ⁿ·P` on `[E, Z, U, T]`, for n ≥ 1.
    #[doc(hidden)]
    fn double_extended<F: Field<Prime = C::Prime>>(point: [F; 4], n: u32) -> [F; 4];
}

/// A constant as a type: the π of an isogeny, or the e, k1 or k2 of a doubling strategy.
pub trait Parameter<P: Prime>: Copy + Debug + Send + Sync + 'static {
    /// The constant.
    const VALUE: Constant<P>;
}

/// `B = a² − 4b`.
pub(crate) const fn discriminant<C: Curve>() -> Constant<C::Prime> {
    C::A.square().plus(&C::B.scaled(-4))
}

/// A curve's constants, ready to multiply by.
#[derive(Clone, Copy)]
pub struct Coefficients {
    /// a.
    pub a: Factor,
    /// b.
    pub b: Factor,
    /// `B = a² − 4b`.
    pub big_b: Factor,
}

impl Coefficients {
    /// The constants of `C`.
    #[inline(always)]
    pub const fn of<C: Curve>() -> Self {
        const {
            let () = C::Doubling::FITS;
            Self {
                a: Factor::new(&C::A),
                b: Factor::new(&C::B),
                big_b: Factor::new(&const { discriminant::<C>() }),
            }
        }
    }
}

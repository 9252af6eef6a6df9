//! What defines a curve.

use core::fmt::Debug;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Constant, Prime};

use crate::doubling::Doubling;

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

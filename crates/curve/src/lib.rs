#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod affine;
mod chudnovsky;
mod convert;
mod coordinates;
pub mod doubling;
mod extended;
mod four_way;
mod four_way_doubling;
mod fractional;
pub mod isogeny;
mod jacobian;
pub mod ladder;
mod operators;
mod parameters;
mod weierstrass;

pub use affine::Affine;
pub use chudnovsky::Chudnovsky;
pub use doubleodd_field::{Constant, Field, Flag, Mask, Prime, PrimeField};
pub use extended::{Extended, ExtendedAffine};
pub use fractional::Fractional;
pub use jacobian::Jacobian;
pub use parameters::{Curve, Parameter};
pub use weierstrass::Weierstrass;

/// What `doubleodd-group` builds on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::affine::affine_from_w;
    pub use crate::convert::{extended_from_xy, from_fractions, xy_from_extended};
    pub use crate::coordinates::Coordinates;
    pub use crate::four_way::{FourWay, has_four_way_formulas};
    #[cfg(feature = "_testing")]
    pub use crate::ladder::steps::{differential_add, double as double_x};
    pub use crate::parameters::Coefficients;
    pub use crate::weierstrass::{add_along, chord, tangent};
}

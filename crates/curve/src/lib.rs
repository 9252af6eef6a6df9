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
    pub use crate::coordinates::Coordinates;
    pub use crate::four_way::{FourWay, has_four_way_formulas};
    pub use crate::parameters::Coefficients;
}

#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

pub mod backend;
mod base_table;
pub mod coordinates;
mod ecosystem;
pub mod encoding;
mod engine;
mod error;
mod map;
mod mul;
mod operators;
mod parallel;
mod parameters;
mod point;
mod scalar;
#[cfg(feature = "alloc")]
mod table;
mod text;
mod validate;

pub use doubleodd_curve::{Constant, Curve, Parameter, doubling};
pub use doubleodd_field_bigint::prime;
pub use error::{DecodeError, LengthMismatch};
pub use map::MapToGroup;
pub use parameters::{GroupParameters, PrimitiveRoot};
pub use point::Point;
pub use scalar::Scalar;
#[cfg(feature = "alloc")]
pub use table::PointTable;
pub use validate::{InvalidGroup, validate};

/// What the curve crates and `doubleodd-schemes` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::base_table::StaticTable;
    #[cfg(feature = "serde")]
    pub use crate::ecosystem::serde::{deserialize_bytes, serialize_bytes};
    pub use crate::error::exact_length;
    pub use crate::map::Fractions;
    pub use crate::mul::rows::Row;
    pub use crate::parallel::fill;
    pub use crate::parameters::Endomorphism;
    #[cfg(feature = "alloc")]
    pub use crate::table::base_table_bytes;
    pub use crate::text::{parse_hex, write_hex};
}

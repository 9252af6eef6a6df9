#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "rayon")]
extern crate std;

pub mod backend;
mod compressed;
pub mod coordinates;
mod digit;
mod ecosystem;
pub mod encoding;
mod engine;
mod error;
mod mul;
mod operations;
mod operators;
mod parallel;
mod parameters;
mod point;
mod route;
mod scalar;
mod stored;
mod switches;
#[cfg(feature = "alloc")]
mod table;
mod text;
mod validate;

pub use compressed::CompressedPoint;
pub use doubleodd_curve::{Constant, Curve, Parameter, doubling};
pub use doubleodd_field_bigint::prime;
pub use error::{DecodeError, LengthMismatch};
pub use parameters::{GroupParameters, MapToGroup, PrimitiveRoot};
pub use point::Point;
pub use scalar::Scalar;
#[cfg(feature = "alloc")]
pub use table::PointTable;
pub use validate::{InvalidGroup, validate, validate_primitive_root};
pub use {rand_core, subtle, zeroize};

/// What the curve crates and `doubleodd-schemes` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "serde")]
    pub use crate::ecosystem::serde::{deserialize_bytes, serialize_bytes};
    pub use crate::engine::map::map;
    pub use crate::error::exact_length;
    pub use crate::parallel::fill;
    pub use crate::parameters::{Compiled, Endomorphism, Fractions};
    pub use crate::stored::{Aligned, Layout, Row, Stored, Table, rows_from_bytes};
    #[cfg(feature = "alloc")]
    pub use crate::table::base_table_bytes;
    pub use crate::text::{parse_hex, write_hex};

    /// What `compile_once!` expands to.
    pub mod operations {
        pub use doubleodd_field::Flag;

        pub use crate::compiled_table;
        pub use crate::engine::{codec, law};
        pub use crate::mul::{batch, single, sums};
        pub use crate::operations::{PointOperations, ScalarOperations};
        pub use crate::scalar::words::{self as scalars, Near254};
        pub use crate::stored::{FieldBytes, Items, Layout, Output, Row, Stored, Table, Terms};
    }
}

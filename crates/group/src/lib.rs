#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "rayon")]
extern crate std;

pub mod backend;
mod compile_once;
mod compressed;
pub mod coordinates;
mod ecosystem;
pub mod encoding;
mod error;
mod forms;
mod kernel;
mod operators;
mod parallel;
mod parameters;
mod point;
mod raw;
mod scalar;
mod scalar_mul;
mod table;
mod text;
mod thresholds;
mod validate;

pub use compressed::CompressedPoint;
pub use doubleodd_curve::{Constant, Curve, Parameter, doubling};
pub use doubleodd_field_bigint::prime;
#[cfg(feature = "digest")]
pub use ecosystem::digest::HashError;
#[cfg(feature = "digest")]
pub use ecosystem::digest::TaggedHash;
pub use error::{DecodeError, LengthMismatch};
pub use parameters::{GroupParameters, MapToCurve, MapToGroup, PrimitiveRoot};
pub use point::{Point, Term};
pub use scalar::Scalar;
#[cfg(feature = "alloc")]
pub use table::{MultiscalarTable, PointTable};
pub use validate::{InvalidGroup, validate, validate_primitive_root};
pub use {rand_core, subtle, zeroize};

/// What the curve crates and `doubleodd-schemes` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::compile_once::operations;
    #[cfg(feature = "serde")]
    pub use crate::ecosystem::serde::{deserialize_bytes, plainly, serialize_bytes};
    pub use crate::error::exact_length;
    pub use crate::kernel::affine::AffinePair;
    pub use crate::kernel::swu::simplified_swu;
    pub use crate::parallel::fill;
    pub use crate::parameters::{DualPoint, Endomorphism, RootPowers};
    pub use crate::point::internal::*;
    pub use crate::raw::{Aligned, FieldBytes, FieldWords};
    pub use crate::table::{Layout, Table, entries_from_bytes};
    pub use crate::text::{parse_hex, write_hex};
    pub use doubleodd_curve::internal::from_fractions;

    /// What the proofs run, and what writes the curves' tables.
    #[cfg(feature = "_testing")]
    pub mod testing {
        pub use crate::scalar::near_2_254;
        pub use crate::scalar_mul::recode::{Digit, SignedScalar, halve};
        pub use crate::scalar_mul::vartime::recode::highest_window;
        #[cfg(feature = "alloc")]
        pub use crate::table::point_table::base_table_bytes;
    }

    /// Zeroes the registers that may hold a secret, on x86-64 with the `x86` feature.
    #[inline(always)]
    pub fn clear_registers() {
        #[cfg(feature = "x86")]
        doubleodd_field_x86::internal::clear_registers();
    }
}

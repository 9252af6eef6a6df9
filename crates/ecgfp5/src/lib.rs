#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod affine;
pub mod backend;
mod map;
mod order;
mod parameters;

use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::encoding::Xw;

pub use affine::{Affine, Weierstrass};
pub use doubleodd_field::{Field, Flag, PrimeField};
pub use doubleodd_field_goldilocks::{Fp, Fp5};
#[cfg(feature = "digest")]
pub use doubleodd_group::HashError;
pub use doubleodd_group::{DecodeError, LengthMismatch, coordinates};
pub use doubleodd_group::{rand_core, subtle, zeroize};
pub use parameters::EcGFp5;

/// An element of the group, on the fastest backend.
///
/// Rustdoc lists the items of the generic type. Those marked "Not on ecGFp5", and the `ff` and `group` traits, need
/// another curve.
pub type Point = doubleodd_group::Point<EcGFp5, Xw, backend::Auto>;

/// The 40 bytes of a [`Point`], not yet decoded.
pub type CompressedPoint = doubleodd_group::CompressedPoint<EcGFp5, Xw>;

/// A [`Point`] pinned to one [`backend`].
pub type PointOn<B> = doubleodd_group::Point<EcGFp5, Xw, B>;

/// An integer modulo the order of the group.
pub type Scalar = doubleodd_group::Scalar<EcGFp5>;

/// Precomputed multiples of a fixed [`Point`]. It takes 80 KiB.
#[cfg(feature = "alloc")]
pub type PointTable = doubleodd_group::PointTable<EcGFp5, Xw>;

/// Precomputed multiples of several fixed [`Point`]s, for sums in variable time.
#[cfg(feature = "alloc")]
pub type MultiscalarTable = doubleodd_group::MultiscalarTable<EcGFp5, Xw>;

/// The backend that [`Point`] runs on with this build and CPU: `"ifma"`, `"avx2"`, `"adx"` or `"portable"`.
pub fn active_backend() -> &'static str {
    <backend::Auto as backend::Backend<Goldilocks5>>::name()
}

/// What `doubleodd-schemes` builds on. It is not public API.
#[doc(hidden)]
pub mod internal {
    #[cfg(not(feature = "x86"))]
    pub use doubleodd_field_goldilocks::internal::dispatch_base_field;
    #[cfg(feature = "x86")]
    pub use doubleodd_field_x86::internal::dispatch_base_field;

    /// Never called. It makes this crate compile the curve's operations: see `compile_once.rs` in
    /// `doubleodd-group`.
    #[inline(never)]
    pub fn compile_once() {
        core::hint::black_box(doubleodd_group::internal::operations::<
            crate::EcGFp5,
            crate::backend::Auto,
        >());
    }
}

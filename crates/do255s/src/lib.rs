#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod map;
mod parameters;

use doubleodd_group::encoding::Xw;

#[cfg(feature = "digest")]
pub use doubleodd_group::HashError;
pub use doubleodd_group::{DecodeError, LengthMismatch, backend, coordinates};
pub use doubleodd_group::{rand_core, subtle, zeroize};
pub use parameters::Do255s;

/// An element of the group, with the do255s encoding, on the fastest backend.
#[doc(alias = "RistrettoPoint")]
pub type Point = doubleodd_group::Point<Do255s, Xw, backend::Auto>;

/// The 32 bytes of a [`Point`], not yet decoded.
#[doc(alias = "CompressedRistretto")]
pub type CompressedPoint = doubleodd_group::CompressedPoint<Do255s, Xw>;

/// A [`Point`] pinned to one [`backend`].
pub type PointOn<B> = doubleodd_group::Point<Do255s, Xw, B>;

/// An integer modulo the order of the group.
pub type Scalar = doubleodd_group::Scalar<Do255s>;

/// Precomputed multiples of a fixed [`Point`].
#[cfg(feature = "alloc")]
#[doc(alias = "RistrettoBasepointTable")]
pub type PointTable = doubleodd_group::PointTable<Do255s, Xw>;

/// Precomputed multiples of several fixed [`Point`]s, for sums in variable time.
#[cfg(feature = "alloc")]
#[doc(alias = "VartimeRistrettoPrecomputation")]
pub type MultiscalarTable = doubleodd_group::MultiscalarTable<Do255s, Xw>;

/// The same group with the jq255s encoding. `From` converts points both ways.
pub mod jq {
    use doubleodd_group::encoding::Eu;

    use crate::{Do255s, backend};

    /// An element of the group, with the jq255s encoding, on the fastest backend.
    pub type Point = doubleodd_group::Point<Do255s, Eu, backend::Auto>;

    /// The 32 bytes of a [`Point`], not yet decoded.
    pub type CompressedPoint = doubleodd_group::CompressedPoint<Do255s, Eu>;

    /// A [`Point`] pinned to one [`backend`].
    pub type PointOn<B> = doubleodd_group::Point<Do255s, Eu, B>;

    /// Precomputed multiples of a fixed [`Point`].
    #[cfg(feature = "alloc")]
    pub type PointTable = doubleodd_group::PointTable<Do255s, Eu>;

    /// Precomputed multiples of several fixed [`Point`]s, for sums in variable time.
    #[cfg(feature = "alloc")]
    pub type MultiscalarTable = doubleodd_group::MultiscalarTable<Do255s, Eu>;
}

/// The backend that [`Point`] runs on with this build and CPU: `"ifma"`, `"avx2"`, `"adx"`, `"arm"`,
/// `"wasm"`, `"portable64"`, `"portable32"` or `"bigint"`.
pub fn active_backend() -> &'static str {
    <backend::Auto as backend::Backend<parameters::Q>>::name()
}

/// Never called. It makes this crate compile the curve's operations: see `compile_once.rs` in
/// `doubleodd-group`.
#[doc(hidden)]
#[inline(never)]
pub fn compile_once() {
    core::hint::black_box(doubleodd_group::internal::operations::<Do255s, backend::Auto>());
}

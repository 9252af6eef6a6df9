#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod map;
mod parameters;

use doubleodd_group::encoding::Xw;

pub use doubleodd_group::{DecodeError, LengthMismatch, backend, coordinates};
pub use parameters::Do255s;

/// An element of the group, with the do255s encoding, on the fastest backend.
///
/// Its methods are those of [`doubleodd_group::Point`].
pub type Point = PointOn<backend::Auto>;

/// A [`Point`] pinned to one [`backend`].
pub type PointOn<B> = doubleodd_group::Point<Do255s, Xw, B>;

/// An integer modulo the order of the group. Its methods are those of [`doubleodd_group::Scalar`].
pub type Scalar = doubleodd_group::Scalar<Do255s>;

/// Precomputed multiples of a fixed [`Point`].
#[cfg(feature = "alloc")]
pub type PointTable = doubleodd_group::PointTable<Do255s, Xw>;

/// The same group with the jq255s encoding. `From` converts points both ways.
pub mod jq {
    use doubleodd_group::encoding::Eu;

    use crate::{Do255s, backend};

    /// An element of the group, with the jq255s encoding, on the fastest backend.
    pub type Point = PointOn<backend::Auto>;

    /// A [`Point`] pinned to one [`backend`].
    pub type PointOn<B> = doubleodd_group::Point<Do255s, Eu, B>;

    /// Precomputed multiples of a fixed [`Point`].
    #[cfg(feature = "alloc")]
    pub type PointTable = doubleodd_group::PointTable<Do255s, Eu>;
}

/// The backend that [`Point`] runs on with this build and CPU: `"ifma"`, `"avx2"`, `"portable64"`,
/// `"portable32"` or `"bigint"`.
pub fn active_backend() -> &'static str {
    <backend::Auto as backend::Backend<parameters::Q>>::name()
}

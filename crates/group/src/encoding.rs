//! The two canonical encodings. Each writes one field element, little-endian, and 0 for the neutral.
//!
//! An element of the group is a pair of curve points, P and P + N, and the encodings differ in which
//! of the two they describe.

use core::fmt::Debug;

/// [`Xw`] or [`Eu`]. Use it as a bound.
pub trait Encoding: Copy + Debug + Send + Sync + 'static {
    /// Whether this is `Xw`, whose points are always held as their member of odd order.
    #[doc(hidden)]
    const IS_XW: bool;
}

/// The encoding of do255: the w of the point whose x is not a square.
#[derive(Clone, Copy, Debug)]
pub enum Xw {}

/// The encoding of jq255: the u of the point whose e is even. It decodes faster than [`Xw`], since
/// it needs no Legendre symbol.
#[derive(Clone, Copy, Debug)]
pub enum Eu {}

impl Encoding for Xw {
    const IS_XW: bool = true;
}

impl Encoding for Eu {
    const IS_XW: bool = false;
}

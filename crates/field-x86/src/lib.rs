#![doc = include_str!("../README.md")]
#![no_std]

mod backends;
#[cfg(feature = "goldilocks")]
#[allow(dead_code, reason = "only `native` runs the lanes, and some targets lack it")]
pub mod goldilocks;
#[allow(
    dead_code,
    unused_imports,
    reason = "only `native` runs the lanes, and some targets lack it"
)]
mod ifma;
#[cfg(any(test, feature = "_testing"))]
#[cfg_attr(not(feature = "_testing"), allow(dead_code))]
mod model;
#[cfg(test)]
mod tests;

// The assembly takes 64-bit pointers, which x32 lacks. A kernel target has no vector registers, and Miri runs no
// assembly.
#[cfg_attr(
    not(all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        target_feature = "sse2",
        not(miri)
    )),
    path = "absent.rs"
)]
#[allow(unsafe_code)]
mod native;

pub use backends::{Adx, Avx2, Fastest, Ifma};

/// What `ecgfp5` and `doubleodd-schemes` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "goldilocks")]
    pub use crate::backends::dispatch_base_field;
    pub use crate::native::clear_registers;
}

/// For this project's own test harnesses. It is not public API.
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub mod testing {
    #[cfg(feature = "goldilocks")]
    pub use crate::goldilocks::{avx2::Avx2Words, ifma::IfmaWords, model::QuinticModel};
    pub use crate::ifma::{Lanes51, Lanes52, Mul52, Radix51};
    pub use crate::model::{Avx2Model, IfmaModel};
    #[allow(unused_imports, reason = "it is empty where `native` is absent")]
    pub use crate::native::testing::*;
}

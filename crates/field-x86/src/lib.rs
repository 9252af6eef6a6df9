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
#[cfg(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2",
    not(miri)
))]
#[allow(unsafe_code)]
mod native;
#[cfg(not(all(
    target_arch = "x86_64",
    target_pointer_width = "64",
    target_feature = "sse2",
    not(miri)
)))]
#[path = "absent.rs"]
mod native;

pub use backends::{Adx, Avx2, Fastest, Ifma};

/// What `doubleodd-schemes` builds on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::native::clear_registers;
}

/// For this project's own test harnesses. It is not public API.
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub mod testing {
    #[cfg(feature = "goldilocks")]
    pub use crate::goldilocks::{
        avx2::By32,
        ifma::By52,
        lanes::{Lanes64, SubMod},
        model::Lanes64Model,
    };
    pub use crate::ifma::{Lanes51, Lanes52, Mul52, Radix51};
    pub use crate::model::{Avx2Model, IfmaModel};
    #[cfg(all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        target_feature = "sse2",
        not(miri)
    ))]
    pub use crate::native::{
        assume_512_bit_units, assume_adx,
        testing::{VectorKernel, with_vectors},
    };
}

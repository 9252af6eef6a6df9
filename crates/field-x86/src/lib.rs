#![doc = include_str!("../README.md")]
#![no_std]

mod backends;
#[cfg(any(target_arch = "x86_64", test, feature = "_testing"))]
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
mod lanes;
#[cfg(any(test, feature = "_testing"))]
mod model;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod native;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
mod tuning;

pub use backends::{Adx, Avx2, Fastest, Ifma};

/// For this project's own test harnesses. It is not public API.
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub mod testing {
    pub use crate::model::IfmaModel;
    #[cfg(target_arch = "x86_64")]
    pub use crate::native::assume_adx;
    pub use crate::tuning::assume_512_bit_units;
}

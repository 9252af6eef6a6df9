#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod element;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd;
mod word;

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_portable::Prime255;

use element::Fp29;

/// What the proofs compare with their model. It is not public API.
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub mod testing {
    pub use crate::word::Word;
}

/// Nine limbs of 29 bits.
#[derive(Clone, Copy, Debug)]
pub enum Wasm {}

impl<P: Prime255> Backend<P> for Wasm {
    fn name() -> &'static str {
        "wasm"
    }

    #[inline]
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        // Unoptimized, the lanes are many times slower.
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        if const { P::OPTIMIZATION.is_on() } {
            use doubleodd_field_portable::internal::lanes::Lanes29;
            return kernel.run_on_lanes::<Fp29<P>, Lanes29<P, simd::Pair>>();
        }
        kernel.run::<Fp29<P>>()
    }
}

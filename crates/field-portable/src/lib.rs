#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod divsteps;
mod element;
mod gcd;
mod limb;
mod schoolbook;

use doubleodd_field::internal::{Dispatch, Kernel, tuned_offset};
use doubleodd_field::{Backend, Prime};

use element::Element;
use schoolbook::Schoolbook;

/// A prime 2²⁵⁵ − m with m below 2¹⁵.
///
/// Every four-word [`Prime`] has this trait, but arithmetic modulo one of another form does not
/// compile.
pub trait Prime255: Prime<Words = [u64; 4]> {
    /// m.
    const M: u64;
}

impl<P: Prime<Words = [u64; 4]>> Prime255 for P {
    const M: u64 = tuned_offset::<P>();
}

/// An element of the field modulo `P`, computed on 64-bit limbs.
pub type Fp64<P> = Element<P, Schoolbook<u64, 4>>;

/// An element of the field modulo `P`, computed on 32-bit limbs.
pub type Fp32<P> = Element<P, Schoolbook<u32, 8>>;

/// The backend on 64-bit limbs.
#[derive(Clone, Copy, Debug)]
pub enum Portable64 {}

/// The backend on 32-bit limbs.
#[derive(Clone, Copy, Debug)]
pub enum Portable32 {}

impl<P: Prime255> Backend<P> for Portable64 {
    fn name() -> &'static str {
        "portable64"
    }
}

impl<P: Prime255> Dispatch<P> for Portable64 {
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run::<Fp64<P>, Fp64<P>>()
    }
}

impl<P: Prime255> Backend<P> for Portable32 {
    fn name() -> &'static str {
        "portable32"
    }
}

impl<P: Prime255> Dispatch<P> for Portable32 {
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run::<Fp32<P>, Fp32<P>>()
    }
}

/// What `doubleodd-field-x86` and `doubleodd-group` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::divsteps::Packed;
    pub use crate::element::{Arithmetic, Element};

    /// The portable backend whose limbs are this target's words.
    #[cfg(target_pointer_width = "64")]
    pub type Native = crate::Portable64;
    /// The portable backend whose limbs are this target's words.
    #[cfg(not(target_pointer_width = "64"))]
    pub type Native = crate::Portable32;
}

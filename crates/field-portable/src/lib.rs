#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

mod arithmetic;
mod element;
mod integer;
mod lanes;
mod limb;

mod prime;
mod safegcd;
mod schoolbook;

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;

use arithmetic::Schoolbook;
use element::Element;
use limb::{GenericMultiplier, Narrow};

pub use doubleodd_field_bigint::prime;
pub use prime::Prime255;

/// An element of the field modulo `P`, computed on 64-bit limbs.
pub type Fp64<P> = Element<P, Schoolbook<u64, 4, { usize::BITS == 64 }>>;

/// An element of the field modulo `P`, computed on 32-bit limbs.
pub type Fp32<P> = Element<P, Schoolbook<Narrow<GenericMultiplier>, 8>>;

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

    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run::<Fp64<P>>()
    }
}

impl<P: Prime255> Backend<P> for Portable32 {
    fn name() -> &'static str {
        "portable32"
    }

    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run::<Fp32<P>>()
    }
}

/// What the other backends and `doubleodd-group` build on. It is not public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::arithmetic::{Arithmetic, Schoolbook};
    pub use crate::element::Element;
    pub use crate::limb::{
        GenericMultiplier, Limb, Machine, Multiplier, NATIVE_LIMBS, Narrow, NativeLimb,
    };

    pub use crate::safegcd::divsteps::{DivisionSteps, Packed, SignedWord};
    pub use crate::safegcd::invert as safegcd_invert;

    /// Fields of unsaturated limbs, on any vector type.
    pub mod lanes {
        pub use crate::lanes::*;
    }

    /// Integers of several limbs.
    pub mod integer {
        pub use crate::integer::*;
    }

    /// The limb code itself, for the proofs.
    #[cfg(feature = "_testing")]
    pub mod testing {
        pub use crate::element::negation_operands;
        pub use crate::safegcd::divsteps::{Transition, batch};
        pub use crate::safegcd::is_square;
        pub use crate::safegcd::limbs::{limbs, low_words, transform};
        pub use crate::schoolbook::*;
    }

    /// [`Fp64`](crate::Fp64) with one copy of each product.
    pub type Compact64<P> = Element<P, Schoolbook<u64, 4>>;

    /// The portable backend whose limbs are this target's words.
    #[cfg(target_pointer_width = "64")]
    pub type Native = crate::Portable64;
    /// The portable backend whose limbs are this target's words.
    #[cfg(not(target_pointer_width = "64"))]
    pub type Native = crate::Portable32;
}

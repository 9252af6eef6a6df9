#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(target_pointer_width = "16")]
compile_error!("doubleodd needs a target of 32 or 64 bits");

mod backend;
mod batch_inversion;
mod constant;
mod counted;
mod extension;
mod factor;
mod field;
mod isa;
mod lanes;
mod legendre_vartime;
mod lookup;
mod mask;
mod mix;
mod optimization;
mod outliner;
mod precondition;
mod prime;
mod roots;
mod unrolled;
mod words;

pub use backend::Backend;
pub use constant::Constant;
pub use counted::{Counted, Operation, Tally};
pub use field::{Field, PrimeField};
pub use mask::{Flag, Mask};
pub use prime::Prime;

/// What the crates of this workspace share with each other. It is not public API: it may change in
/// any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::backend::Kernel;
    pub use crate::batch_inversion::{
        Batch, InPlace, InvertLanes, batch_invert, invert_each, invert_lanes,
    };
    pub use crate::extension::Extension;
    pub use crate::factor::Factor;
    pub use crate::isa::{Baseline, Isa};
    pub use crate::lanes::{FourWayLanes, IS_SMALL_TARGET, Lanes, MAX_LANES};
    pub use crate::legendre_vartime::is_square_vartime;
    pub use crate::lookup::lookup;
    pub use crate::mask::HAS_WORD_CARRY;
    pub use crate::mix::{Layer, Matrix, Mix};
    pub use crate::optimization::Optimization;
    pub use crate::outliner::OutlinerGuard;
    pub use crate::precondition::CHECKS_PRECONDITIONS;
    pub use crate::prime::{bit_length, parse, tuned_offset, two_adicity};
    pub use crate::roots::{even, pow_shifted_modulus};
    pub use crate::words::*;
}

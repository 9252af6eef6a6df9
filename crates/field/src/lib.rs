#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(target_pointer_width = "16")]
compile_error!("doubleodd needs a target of 32 or 64 bits");

mod backend;
mod constant;
mod counted;
mod factor;
mod field;
mod jacobi;
mod lanes;
mod mask;
mod mix;
mod prime;
mod roots;
mod scan;
mod shared_inversion;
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
    pub use crate::backend::{Dispatch, Kernel};
    pub use crate::factor::Factor;
    pub use crate::jacobi::is_square_vartime;
    pub use crate::lanes::{IS_SMALL_TARGET, Lanes, MAX_LANES, Quad};
    pub use crate::mask::HAS_WORD_CARRY;
    pub use crate::mix::{Layer, Matrix, Mix};
    pub use crate::prime::{bit_length, parse, tuned_offset, two_adicity};
    pub use crate::roots::{even, pow_shifted_modulus};
    pub use crate::scan::scan;
    pub use crate::shared_inversion::{
        InvertWords, Slots, invert_all, invert_all_with, invert_lanes, invert_words,
    };
    pub use crate::words::*;
}

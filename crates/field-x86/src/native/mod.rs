//! Everything that executes an optional instruction.
//!
//! # Why this is sound
//!
//! The types of this module are private to the crate. Other code meets them only as the type
//! arguments of a kernel, and the only callers that supply those arguments are the tokens of [`detect`], which
//! only CPU detection creates: by their `run` there, and by `run_quintic` and `run_base` in `goldilocks`. In test
//! builds, `testing` supplies them too, once it has the same tokens. So if any function of such a type is running, the CPU has
//! that type's instructions. Each `SAFETY` comment below calls this *the token invariant*.

mod adx;
mod detect;
mod divsteps;
#[cfg(feature = "goldilocks")]
mod goldilocks;
mod isa;
mod lookup;
mod mulx;
mod registers;
#[cfg(feature = "_testing")]
pub mod testing;
mod tuning;
mod vpmuludq;
mod ymm;
mod zmm;

use core::arch::asm;

pub(crate) use detect::{HasAdx, HasAvx2, HasIfma};
pub use registers::clear_registers;

/// What a general register holds.
type Word = u64;

/// The same with a sign.
type Signed = core::num::Wrapping<i64>;

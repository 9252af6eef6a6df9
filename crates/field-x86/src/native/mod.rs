//! Everything that executes an optional instruction.
//!
//! # Why this is sound
//!
//! The types of this module are private to the crate. Other code meets them only as the type
//! arguments of a kernel, and the only callers that supply those arguments are the `run` methods
//! of the tokens in [`detect`], which only CPU detection creates. So if any function of such a type
//! is running, the CPU has that type's instructions. Each `SAFETY` comment below calls this *the
//! token invariant*.

mod adx;
mod detect;
mod isa;
mod ymm;
mod zmm;

#[cfg(feature = "_testing")]
pub use detect::assume_adx;
pub(crate) use detect::{HasAdx, HasAvx2, HasIfma};

/// Starts to bring a value into the cache.
#[inline(always)]
pub(crate) fn prefetch<T>(value: &T) {
    use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
    for offset in (0..size_of::<T>()).step_by(64) {
        // SAFETY: every x86-64 CPU has the instruction, and it never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(core::ptr::from_ref(value).cast::<i8>().add(offset)) }
    }
}

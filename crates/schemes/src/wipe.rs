//! Wiping the stack that an operation on a secret key has used.
//!
//! Temporaries and spilled registers leave copies of a secret in dead stack frames, where `Zeroizing`
//! does not reach. So the operation runs as a function of its own, and then another one takes its
//! place on the stack and writes zeros.

use core::hint::black_box;

/// How deep an optimized operation goes, at most. `.ci/constant-time` and the emulator check it.
const OPTIMIZED_BYTES: usize = if cfg!(target_arch = "x86_64") {
    14 << 10
} else if usize::BITS == 64 || cfg!(target_arch = "wasm32") {
    10 << 10
} else {
    5 << 10
};

/// Without optimization, every temporary has a slot of its own.
const UNOPTIMIZED_BYTES: usize = if usize::BITS == 64 { 512 << 10 } else { 48 << 10 };

#[inline(never)]
fn write_zeros<const BYTES: usize>() {
    black_box(&mut [0u8; BYTES]);
}

/// Not generic, so that it is as fast as this crate's profile makes it.
#[inline(never)]
fn wipe(is_deep: bool) {
    if cfg!(unoptimized) || is_deep {
        write_zeros::<UNOPTIMIZED_BYTES>();
    } else {
        write_zeros::<OPTIMIZED_BYTES>();
    }
}

struct WipeOnDrop(bool);

impl Drop for WipeOnDrop {
    #[inline(always)]
    fn drop(&mut self) {
        wipe(self.0);
    }
}

#[inline(never)]
fn apart<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Runs `work`, and wipes the stack below. The result goes straight to the caller's place for it.
///
/// `is_compiled_here` says that the heavy part is in this library's crates. A pinned backend is
/// compiled in the user's, whose optimization is unknown: debug assertions are taken as a sign of none.
#[inline(always)]
pub(crate) fn wiping_stack<R>(is_compiled_here: bool, work: impl FnOnce() -> R) -> R {
    let _wipe = WipeOnDrop(!is_compiled_here && cfg!(debug_assertions));
    apart(work)
}

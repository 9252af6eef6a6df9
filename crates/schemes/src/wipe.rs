//! Wiping the stack and the registers that an operation on a secret key has used.
//!
//! Temporaries and spilled registers leave copies of a secret in dead stack frames, where `Zeroizing` does
//! not reach. So the operation runs as a function of its own, and then another one takes its place on the
//! stack and writes zeros.
//!
//! How deep an operation goes depends on how it was compiled, and any doubt about that takes a deeper wipe. On
//! x86-64, `.ci/stack` checks that each depth here leaves a quarter to spare. The emulator checks that it suffices
//! on ARM and RISC-V. Registers are cleared on x86-64 only.

use core::hint::black_box;
use core::marker::PhantomData;

use doubleodd_field::internal::Optimization;
use doubleodd_field::{Backend, Prime};
use doubleodd_group::GroupParameters;
use doubleodd_group::internal::clear_registers;

/// The most stack that an operation's build may take.
#[derive(Clone, Copy)]
enum Frames {
    /// Opt-level 2 or 3, in a release profile.
    FullyOptimized,
    /// Opt-level 1, `s` or `z`, or a pinned backend, in a release profile.
    Optimized,
    /// Optimized code whose machine code may come from opt-level 0.
    Unconfirmed,
    /// Perhaps opt-level 0, but not on lanes: `Auto` takes those only in an optimized curve crate, which compiles them.
    Unoptimized,
    /// Perhaps opt-level 0, with lanes.
    UnoptimizedLanes,
}

impl Frames {
    /// `Auto` is compiled in this crate and the curve's. A pinned backend is compiled in the user's, which is
    /// taken to be optimized only if those two are, in a release profile with no debug assertions.
    const fn of<G: GroupParameters, B: Backend<G::Prime>>() -> Self {
        use Optimization::{Assumed, Full, None, Partial, Unconfirmed};
        let curve = G::Order::OPTIMIZATION;
        // With no word from its build script, this crate counts as a dev build.
        let has_debug_assertions = true;
        match curve
            .min(Optimization::of_crate(option_env!("DOUBLEODD_BUILD"), has_debug_assertions))
        {
            Full if B::IS_AUTO => Self::FullyOptimized,
            Full | Partial if B::IS_AUTO || !cfg!(debug_assertions) => Self::Optimized,
            Unconfirmed if B::IS_AUTO => Self::Unconfirmed,
            None if B::IS_AUTO && !matches!(curve, Assumed) => Self::Unoptimized,
            _ => Self::UnoptimizedLanes,
        }
    }
}

/// A number of bytes, and the function that overwrites that much stack.
struct Wipe(#[cfg_attr(not(feature = "_testing"), allow(dead_code))] usize, fn());

impl Wipe {
    const fn of<G: GroupParameters, B: Backend<G::Prime>>() -> Self {
        /// The KiB for a field of 255 bits, and for the wider one of ecGFp5.
        macro_rules! kib {
            ($narrow:literal, $wide:literal) => {
                match G::Prime::BITS {
                    ..=256 => Self($narrow << 10, write_zeros::<{ $narrow << 10 }>),
                    _ => Self($wide << 10, write_zeros::<{ $wide << 10 }>),
                }
            };
        }
        let is_x86 = cfg!(target_arch = "x86_64");
        let is_wasm = cfg!(target_arch = "wasm32");
        let is_large = usize::BITS == 64 || is_wasm;
        match Frames::of::<G, B>() {
            Frames::FullyOptimized if is_x86 => kib!(16, 24),
            Frames::Optimized if is_x86 => kib!(32, 48),
            Frames::FullyOptimized | Frames::Optimized if is_large => kib!(10, 16),
            Frames::FullyOptimized | Frames::Optimized => kib!(5, 10),
            Frames::Unconfirmed if is_x86 => kib!(88, 112),
            Frames::Unconfirmed if is_large => kib!(32, 48),
            Frames::Unconfirmed => kib!(16, 32),
            Frames::UnoptimizedLanes if is_x86 => kib!(768, 768),
            Frames::UnoptimizedLanes if is_wasm => kib!(256, 256),
            Frames::Unoptimized if is_wasm => kib!(96, 160),
            Frames::Unoptimized | Frames::UnoptimizedLanes if is_large => kib!(160, 160),
            Frames::Unoptimized | Frames::UnoptimizedLanes => kib!(48, 128),
        }
    }
}

#[inline(never)]
fn write_zeros<const BYTES: usize>() {
    black_box(&mut [0u8; BYTES]);
}

/// It also runs if the operation unwinds, as a caller's generator or serializer can make it.
struct WipeOnDrop<G: GroupParameters, B: Backend<G::Prime>>(PhantomData<(G, B)>);

impl<G: GroupParameters, B: Backend<G::Prime>> Drop for WipeOnDrop<G, B> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cfg(feature = "_testing")]
        if testing::SKIPS_WIPING.load(core::sync::atomic::Ordering::Relaxed) {
            return;
        }
        (const { Wipe::of::<G, B>().1 })();
    }
}

struct ClearRegistersOnDrop;

impl Drop for ClearRegistersOnDrop {
    #[inline(always)]
    fn drop(&mut self) {
        clear_registers();
    }
}

/// The registers are cleared within the stack that will be wiped, since any later call may push one.
#[inline(never)]
fn in_own_frame<R>(work: impl FnOnce() -> R) -> R {
    let _clear = ClearRegistersOnDrop;
    work()
}

/// The calls that lead to `write_zeros` have frames too, and may leave slots of them unwritten. The padding
/// takes that part of the stack, so that the work starts below it. Those frames hold only a few words.
#[inline(never)]
fn below_padding<R>(work: impl FnOnce() -> R) -> R {
    let padding = [0usize; 32];
    black_box(&padding);
    in_own_frame(work)
}

/// Runs `work`, and wipes the stack below. The result goes straight to the caller's place for it.
#[inline(always)]
pub(crate) fn wiping_stack<G: GroupParameters, B: Backend<G::Prime>, R>(
    work: impl FnOnce() -> R,
) -> R {
    let _wipe = WipeOnDrop::<G, B>(PhantomData);
    below_padding(work)
}

/// For this project's own test harnesses. It is not public API.
#[cfg(feature = "_testing")]
pub mod testing {
    use super::{Backend, GroupParameters, Wipe};
    #[cfg(feature = "lighter")]
    pub use crate::lighter::poseidon2::permute;

    /// Set while a harness measures how deep an operation goes by itself.
    pub static SKIPS_WIPING: core::sync::atomic::AtomicBool =
        core::sync::atomic::AtomicBool::new(false);

    /// The bytes of stack that an operation on a key wipes.
    pub const fn wiped_bytes<G: GroupParameters, B: Backend<G::Prime>>() -> usize {
        Wipe::of::<G, B>().0
    }
}

//! A guard against a fault of LLVM 22's machine outliner.
//!
//! At opt-level `z` on RISC-V it lets functions share their last instructions, by a jump that can
//! overwrite a limb: <https://github.com/llvm/llvm-project/pull/177126>.

use core::hint::black_box;

/// While one of these lives in a function, the function ends on a barrier, and has no tail to share.
/// Every function that returns limbs holds one.
pub struct OutlinerGuard;

impl Drop for OutlinerGuard {
    #[inline(always)]
    fn drop(&mut self) {
        if cfg!(any(target_arch = "riscv32", target_arch = "riscv64")) {
            black_box(());
        }
    }
}

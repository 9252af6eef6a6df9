//! Clearing the registers in which a secret may be left.

use core::arch::asm;

cpufeatures::new!(avx, "avx");
cpufeatures::new!(avx512, "avx512f");
cpufeatures::new!(avx512vl, "avx512f", "avx512vl");

/// Zeroes every vector register that the CPU has, and the general ones that a call need not keep.
///
/// This does not depend on the backend: the compiler and the C library's `memcpy` copy values through
/// vector registers too.
///
/// On Windows a function must preserve xmm6 to xmm15, and this one would save them, secrets included, to the
/// stack. Under the System V convention it destroys them instead. Its caller then keeps its own caller's values.
#[inline(never)]
pub extern "sysv64" fn clear_registers() {
    // SAFETY: each block runs only if the CPU has its instructions. It writes only registers that the
    // System V convention lets a call destroy, and declares all of those.
    unsafe {
        if avx512vl::get() {
            // The short form clears the whole register, and does not slow an Intel core's clock.
            asm!(
                ".irp r, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31",
                r"vpxord xmm\r, xmm\r, xmm\r",
                ".endr",
                clobber_abi("sysv64"),
                options(nomem, nostack),
            );
        } else if avx512::get() {
            asm!(
                ".irp r, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31",
                r"vpxord zmm\r, zmm\r, zmm\r",
                ".endr",
                clobber_abi("sysv64"),
                options(nomem, nostack),
            );
        }
        if avx512::get() {
            asm!(
                ".irp r, 0, 1, 2, 3, 4, 5, 6, 7",
                r"kxorw k\r, k\r, k\r",
                ".endr",
                clobber_abi("sysv64"),
                options(nomem, nostack),
            );
        }
        if avx::get() {
            asm!("vzeroupper", clobber_abi("sysv64"), options(nomem, nostack));
        }
        asm!(
            ".irp r, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15",
            r"xorps xmm\r, xmm\r",
            ".endr",
            ".irp r, eax, ecx, edx, esi, edi, r8d, r9d, r10d, r11d",
            r"xor \r, \r",
            ".endr",
            clobber_abi("sysv64"),
            options(nomem, nostack),
        );
    }
}

//! Products of nine 29-bit limbs in four AVX2 lanes.
//!
//! They are assembly for the sake of its registers. Rust passes nine vectors through memory, and its
//! copies and spills make a formula a quarter slower. Like all the assembly here, they have no
//! branch, and no address that depends on a value.

mod call;

use core::arch::x86_64::__m256i as Limb;
use core::arch::{asm, global_asm};

pub use call::product;

/// Defines a routine. It has a convention of its own, so Rust knows it only as an address and never calls it.
///
/// Its symbol has the crate's version. On ELF it is also weak, so that two copies of one version can be linked.
/// It leaves the stack alone, which is all that its unwind entry says; on Windows such a function needs none.
macro_rules! routine {
    ($name:ident, is_square = $is_square:literal) => {
        // SAFETY: the assembly below defines this symbol, and only `product` uses it.
        unsafe extern "C" {
            #[link_name = concat!("doubleodd_vpmuludq_", stringify!($name), "_", env!("CARGO_PKG_VERSION"))]
            fn $name();
        }

        global_asm!(
            ".ifndef {name}",
            ".if {is_elf}; .weak {name}; .hidden {name}; .type {name}, @function; .else; .globl {name}; .endif",
            ".balign 16",
            "{name}:",
            ".if {is_unix}; .cfi_startproc; .endif",
            "endbr64",
            include_str!("products.s"),
            ".if {is_unix}; .cfi_endproc; .endif",
            ".if {is_elf}; .size {name}, . - {name}; .endif",
            ".endif",
            name = sym $name,
            is_square = const $is_square,
            is_unix = const cfg!(all(unix, not(target_os = "cygwin"))) as u8,
            is_elf = const cfg!(all(unix, not(target_os = "cygwin"), not(target_vendor = "apple"))) as u8,
        );
    };
}

routine!(mul, is_square = 0);
routine!(square, is_square = 1);

/// The two are only ever called through this table, which the loader fills before any code runs.
///
/// In a shared library, a call by name may go through a stub that binds the name on first use. That
/// follows the C convention, and so may destroy the flags, r10, r11 and ymm8 to ymm15.
static ENTRY_POINTS: [unsafe extern "C" fn(); 2] = [mul, square];

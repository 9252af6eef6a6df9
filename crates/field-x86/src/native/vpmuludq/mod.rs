//! Products of nine 29-bit limbs in four AVX2 lanes.
//!
//! They are assembly for the sake of its registers. Rust passes nine vectors through memory, and its
//! copies and spills make a formula a quarter slower. Like all the assembly here, they have no
//! branch, and no address that depends on a value.

mod call;

use core::arch::x86_64::__m256i as Limb;
use core::arch::{asm, naked_asm};

pub use call::product;

// SAFETY: only `product` calls this, by the convention that the text states. The text ends in `ret`, and
// leaves the stack alone.
#[unsafe(naked)]
unsafe extern "C" fn mul() {
    naked_asm!("endbr64", include_str!("products.s"), is_square = const 0)
}

// SAFETY: as above.
#[unsafe(naked)]
unsafe extern "C" fn square() {
    naked_asm!("endbr64", include_str!("products.s"), is_square = const 1)
}

/// The two are only ever called through this table, which the loader fills before any code runs.
///
/// In a shared library, a call by name may go through a stub that binds the name on first use. That
/// follows the C convention, and so may destroy the flags, r10, r11 and ymm8 to ymm15.
static ENTRY_POINTS: [unsafe extern "C" fn(); 2] = [mul, square];

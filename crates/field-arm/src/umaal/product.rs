//! The instruction itself.

// The proofs compile this file with an `asm!` that interprets it, and with a `Word` that holds a symbol.
use super::{Word, asm};

/// `x · y + low + high`, as its low and high limbs.
#[inline(always)]
pub fn mul_add(x: Word, y: Word, mut low: Word, mut high: Word) -> (Word, Word) {
    // SAFETY: this module is built only for targets whose every core has the instruction, and it
    // touches only the named registers. It is not marked `pure`, so it keeps its place.
    unsafe {
        asm!(
            "umaal {low}, {high}, {x}, {y}",
            low = inout(reg) low, high = inout(reg) high, x = in(reg) x, y = in(reg) y,
            options(nomem, nostack, preserves_flags),
        );
    }
    (low, high)
}

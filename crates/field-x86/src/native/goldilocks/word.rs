//! The two steps on a single word that are in assembly.

// The proofs compile this file with an `asm!` that interprets it, and with a `Word` that holds a symbol.
use super::{Word, asm};

/// `a − b`, plus p if that borrows. A borrow has added 2⁶⁴, which is `p + ε`. The 32-bit `sbb` gives ε after a
/// borrow, and otherwise 0.
#[inline(always)]
pub fn sub_mod(mut a: Word, b: Word) -> Word {
    // SAFETY: these are baseline instructions, and touch only the named registers and the flags.
    unsafe {
        asm!(
            "sub {a}, {b}",
            "sbb {b:e}, {b:e}",
            "sub {a}, {b}",
            a = inout(reg) a, b = inout(reg) b => _,
            options(pure, nomem, nostack),
        );
    }
    a
}

/// Adds `a · b` to a sum of three words. The compiler would move the last carry through a register.
#[inline(always)]
pub fn accumulate([mut low, mut upper, mut top]: [Word; 3], a: Word, b: Word) -> [Word; 3] {
    // SAFETY: by the token invariant, the CPU has MULX. This touches only the named registers and the flags.
    unsafe {
        asm!(
            "mulx {high}, rdx, {a}",
            "add {low}, rdx",
            "adc {upper}, {high}",
            "adc {top}, 0",
            low = inout(reg) low, upper = inout(reg) upper, top = inout(reg) top,
            a = in(reg) a, high = out(reg) _, inout("rdx") b => _,
            options(pure, nomem, nostack),
        );
    }
    [low, upper, top]
}

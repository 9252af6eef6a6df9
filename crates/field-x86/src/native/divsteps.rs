//! Division steps on conditional moves.

use doubleodd_field_portable::internal::{Packed, SignedWord};

// The proofs compile this file with an `asm!` that interprets it, and with a `Signed` that holds a symbol.
use super::{Signed, asm};

/// The divsteps of safegcd on [`Packed`] words: 13 instructions each and no branch, and 4 more
/// with `SYMBOL`.
///
/// f is odd, so it is kept as `h = ⌊f/2⌋`. With `k = ⌊g/2⌋`, a step is
///
/// ```text
/// g even:           g ← k
/// g odd, δ < 0:     g ← (g + f)/2 = k + h + 1
/// g odd, δ > 0:     g ← (g − f)/2 = k + !h + 1,     h ← k     (a swap)
/// ```
///
/// Halving g leaves its low bit in the carry, which both selects the case and supplies the 1.
/// `rises` and `divisors` start at 0 and are gathered from h, so like h they are shifted back
/// at the end. Their bit 0, which nothing reads, is lost.
#[inline(always)]
pub fn run<const SYMBOL: bool>(mut state: Packed<Signed>) -> Packed<Signed> {
    let mut h = state.f >> 1;
    // SAFETY: the token invariant gives ANDN. Only the named registers are touched.
    unsafe {
        asm!(
            ".rept {steps}",
            // swaps = the mask of δ > 0, and addend = !h under it or else h.
            "mov {swaps}, {zeta}",
            "sar {swaps}, 63",
            "mov {addend}, {h}",
            "xor {addend}, {swaps}",
            // g = k. If g was even, nothing is added and nothing swaps.
            "sar {g}, 1",
            "cmovnc {addend}, {zero}",
            "cmovnc {swaps}, {zero}",
            // Moves leave the flags alone, so the carry is still the low bit of the old g.
            "mov {half_g}, {g}",
            "adc {g}, {addend}",
            // ζ = !ζ − 1 in a swap, and ζ − 1 otherwise.
            "xor {zeta}, {swaps}",
            "dec {zeta}",
            // h = k in a swap. The symbol needs the old h, which goes in addend.
            ".if {symbol}; mov {addend}, {h}; .endif",
            "test {swaps}, {swaps}",
            "cmovnz {h}, {half_g}",
            // The bits that rose are those of the new h that the old h lacks.
            ".if {symbol}",
            "andn {addend}, {addend}, {h}",
            "xor {rises}, {addend}",
            "xor {divisors}, {h}",
            ".endif",
            ".endr",
            zeta = inout(reg) state.zeta.0, h = inout(reg) h.0, g = inout(reg) state.g.0,
            rises = inout(reg) state.rises.0, divisors = inout(reg) state.divisors.0,
            swaps = out(reg) _, addend = out(reg) _, half_g = out(reg) _, zero = in(reg) 0u64,
            steps = const Signed::STEPS, symbol = const SYMBOL as u8,
            options(nomem, nostack),
        );
    }
    Packed {
        f: h << 1 | Signed::new(1),
        rises: state.rises << 1,
        divisors: state.divisors << 1,
        ..state
    }
}

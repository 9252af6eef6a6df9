//! Arithmetic modulo 2²⁵⁵ − m on four words, with MULX and the two carry chains of ADCX and ADOX.
//!
//! The compiler does not emit ADOX, so this is assembly. That also fixes its timing: no block has a
//! branch, or an address that depends on a value.
//!
//! No block takes more than 13 registers. That is all there are in a frame that is realigned and has
//! both a frame pointer and a base pointer, as under AddressSanitizer.
//!
//! No product is marked `pure`, so they run in the order that a formula gives. The formulas put an
//! independent product between each one and its use, which keeps the CPU's scheduler from filling.

use doubleodd_field::Prime;
use doubleodd_field::internal::tuned_offset;

// The proofs compile this file with an `asm!` that interprets it, and with a `Word` that holds a symbol.
use super::{Word, asm};

type Words = [Word; 4];

/// `a` plus or minus four registers. An overflow is worth 2m, and paying that can overflow once
/// more, but then only the lowest word changes.
///
/// Conditional moves are faster here than masks, which compete with products for one port on Zen.
macro_rules! add_or_sub {
    ($first:literal, $next:literal, $a:ident, [$b0:literal, $b1:literal, $b2:literal, $b3:literal], $($operands:tt)*) => {{
        let [mut r0, mut r1, mut r2, mut r3] = *$a;
        // SAFETY: these are baseline instructions, and touch only the named registers.
        unsafe {
            asm!(
                "xor {zero:e}, {zero:e}",
                concat!($first, " {r0}, ", $b0),
                concat!($next, " {r1}, ", $b1),
                concat!($next, " {r2}, ", $b2),
                concat!($next, " {r3}, ", $b3),
                "mov {spare:e}, {m2}",
                "cmovnc {spare}, {zero}",
                concat!($first, " {r0}, {spare}"),
                concat!($next, " {r1}, {zero}"),
                concat!($next, " {r2}, {zero}"),
                concat!($next, " {r3}, {zero}"),
                "cmovnc {spare}, {zero}",
                concat!($first, " {r0}, {spare}"),
                r0 = inout(reg) r0, r1 = inout(reg) r1, r2 = inout(reg) r2, r3 = inout(reg) r3,
                zero = out(reg) _, $($operands)*,
                m2 = const 2 * tuned_offset::<P>(),
                options(pure, nomem, nostack),
            );
        }
        [r0, r1, r2, r3]
    }};
    ($first:literal, $next:literal, $a:ident, $b:ident) => {
        add_or_sub!(
            $first, $next, $a, ["{spare}", "{b1}", "{b2}", "{b3}"],
            spare = inout(reg) $b[0] => _, b1 = in(reg) $b[1], b2 = in(reg) $b[2], b3 = in(reg) $b[3]
        )
    };
}

/// Reduces `r0..r7` into `r0..r3`, below 2²⁵⁵ + 2²¹⁰. What lies above bit 255 after the top word
/// has folded joins the last pass, which cannot overflow.
macro_rules! reduce {
    ($add_to_r3:literal) => {
        concat!(
            "mov edx, {m2}
         mulx {r4}, {lo}, {r4}
         add {r0}, {lo}
         adc {r1}, {r4}
         mulx {r6}, {lo}, {r6}
         adc {r2}, {lo}
         mulx {r7}, {lo}, {r7}\n",
            $add_to_r3,
            "
         adc {r7}, 0
         btr {r3}, 63
         adc {r7}, {r7}
         imul {r7}, {r7}, {m}
         mulx {r5}, {lo}, {r5}
         add {r0}, {r7}
         adc {r1}, {lo}
         adc {r2}, {r5}
         adc {r3}, {r6}"
        )
    };
}

/// Adds `a · r4` into the four registers below it, and replaces it with the top word.
macro_rules! row {
    ($r0:ident, $r1:ident, $r2:ident, $r3:ident, $r4:ident) => {
        concat!(
            concat!("mov rdx, {", stringify!($r4), "}\n"),
            concat!("xor {", stringify!($r4), ":e}, {", stringify!($r4), ":e}\n"),
            row!(@term 0, $r0, $r1),
            row!(@term 8, $r1, $r2),
            row!(@term 16, $r2, $r3),
            row!(@term 24, $r3, $r4),
            concat!("adc {", stringify!($r4), "}, 0"),
        )
    };
    (@term $offset:literal, $low:ident, $high:ident) => {
        concat!(
            concat!("mulx {hi}, {lo}, [{a} + ", $offset, "]\n"),
            concat!("adcx {", stringify!($low), "}, {lo}\n"),
            concat!("adox {", stringify!($high), "}, {hi}\n"),
        )
    };
}

#[inline(always)]
pub fn add<P: Prime>(a: &Words, b: &Words) -> Words {
    add_or_sub!("add", "adc", a, b)
}

#[inline(always)]
pub fn sub<P: Prime>(a: &Words, b: &Words) -> Words {
    add_or_sub!("sub", "sbb", a, b)
}

#[inline(always)]
pub fn double<P: Prime>(a: &Words) -> Words {
    add_or_sub!("add", "adc", a, ["{r0}", "{r1}", "{r2}", "{r3}"], spare = out(reg) _)
}

/// The integer halved, plus `(q + 1)/2` if it was odd.
#[inline(always)]
pub fn half<P: Prime>(a: &Words) -> Words {
    let [mut r0, mut r1, mut r2, mut r3] = *a;
    // SAFETY: these are baseline instructions, and touch only the named registers.
    unsafe {
        asm!(
            "shr {r3}, 1",
            "rcr {r2}, 1",
            "rcr {r1}, 1",
            "rcr {r0}, 1",
            "sbb {odd}, {odd}",
            "mov {low}, {odd}",
            "and {low}, {lowest_word}",
            "mov {high}, {odd}",
            "shr {high}, 2",
            "add {r0}, {low}",
            "adc {r1}, {odd}",
            "adc {r2}, {odd}",
            "adc {r3}, {high}",
            r0 = inout(reg) r0, r1 = inout(reg) r1, r2 = inout(reg) r2, r3 = inout(reg) r3,
            odd = out(reg) _, low = out(reg) _, high = out(reg) _,
            lowest_word = const -(tuned_offset::<P>() as i64 / 2),
            options(pure, nomem, nostack),
        );
    }
    [r0, r1, r2, r3]
}

#[inline(always)]
pub fn mul_small<P: Prime>(a: &Words, factor: u8) -> Words {
    let [mut r0, mut r1, mut r2, mut r3] = *a;
    // SAFETY: the token invariant gives MULX. Only the named registers are touched.
    unsafe {
        asm!(
            "mulx {top}, {r3}, {r3}",
            "btr {r3}, 63",
            "adc {top}, {top}",
            "imul {top}, {top}, {m}",
            "mulx {hi}, {r0}, {r0}",
            "add {r0}, {top}",
            "mulx {top}, {r1}, {r1}",
            "adc {r1}, {hi}",
            "mulx {hi}, {r2}, {r2}",
            "adc {r2}, {top}",
            "adc {r3}, {hi}",
            r0 = inout(reg) r0, r1 = inout(reg) r1, r2 = inout(reg) r2, r3 = inout(reg) r3,
            top = out(reg) _, hi = out(reg) _, in("rdx") Word::from(factor),
            m = const tuned_offset::<P>(),
            options(nomem, nostack),
        );
    }
    [r0, r1, r2, r3]
}

#[inline(always)]
pub fn mul<P: Prime>(a: &Words, b: &Words) -> Words {
    let (r0, r1, r2, r3);
    // SAFETY: the token invariant gives MULX and ADX. The block reads the 32 bytes behind `a`,
    // and writes only the named registers.
    unsafe {
        asm!(
            "mulx {r1}, {r0}, [{a}]",
            "mulx {r2}, {lo}, [{a} + 8]",
            "add {r1}, {lo}",
            "mulx {r3}, {lo}, [{a} + 16]",
            "adc {r2}, {lo}",
            "mulx {r4}, {lo}, [{a} + 24]",
            "adc {r3}, {lo}",
            "adc {r4}, 0",
            row!(r1, r2, r3, r4, r5),
            row!(r2, r3, r4, r5, r6),
            row!(r3, r4, r5, r6, r7),
            reduce!("adc {r3}, {lo}"),
            a = in(reg) a, inout("rdx") b[0] => _,
            r0 = out(reg) r0, r1 = out(reg) r1, r2 = out(reg) r2, r3 = out(reg) r3,
            r4 = out(reg) _, lo = out(reg) _, hi = out(reg) _,
            r5 = inout(reg) b[1] => _, r6 = inout(reg) b[2] => _, r7 = inout(reg) b[3] => _,
            m = const tuned_offset::<P>(), m2 = const 2 * tuned_offset::<P>(),
            options(readonly, nostack),
        );
    }
    [r0, r1, r2, r3]
}

#[inline(always)]
pub fn square<P: Prime, const ALONE: bool>(a: &Words) -> Words {
    let (r0, r1, r2, r3);
    // SAFETY: the token invariant gives MULX. Only the named registers are touched.
    unsafe {
        asm!(
            // The products of different words, in r1..r6. a[0] is in rdx and a[3] in r7.
            "mulx {r2}, {r1}, {a1}",
            "mulx {r3}, {lo}, {a2}",
            "add {r2}, {lo}",
            "mulx {r4}, {lo}, {r7}",
            "adc {r3}, {lo}",
            "mov {r0}, rdx",
            "mov rdx, {a2}",
            "mulx {r5}, {lo}, {a1}",
            "adc {r4}, {r5}",
            "mov rdx, {r7}",
            "mulx {r5}, {r6}, {a1}",
            "adc {r5}, 0",
            "add {r3}, {lo}",
            "adc {r4}, {r6}",
            "mulx {r6}, {lo}, {a2}",
            "adc {r5}, {lo}",
            "adc {r6}, 0",
            // They double. Alone, r7 takes no carries, so that it can fold early; `late` takes them.
            "mulx {r7}, {lo}, rdx",
            ".if {alone}; xor {late:e}, {late:e}; .endif",
            "add {r1}, {r1}",
            "adc {r2}, {r2}",
            "adc {r3}, {r3}",
            "adc {r4}, {r4}",
            "adc {r5}, {r5}",
            "adc {r6}, {r6}",
            ".if {alone}; adc {late:e}, 0; .else; adc {r7}, 0; .endif",
            // The squares of the words.
            "mov rdx, {r0}",
            "mulx rdx, {r0}, rdx",
            "add {r1}, rdx",
            "mov rdx, {a1}",
            "mulx rdx, {a1}, rdx",
            "adc {r2}, {a1}",
            "adc {r3}, rdx",
            "mov rdx, {a2}",
            "mulx rdx, {a2}, rdx",
            "adc {r4}, {a2}",
            "adc {r5}, rdx",
            "adc {r6}, {lo}",
            ".if {alone}; adc {late:e}, 0; imul {late:e}, {late:e}, {m2}; .else; adc {r7}, 0; .endif",
            reduce!(".if {alone}; adc {r6}, {late}; add {r3}, {lo}; .else; adc {r3}, {lo}; .endif"),
            inout("rdx") a[0] => _, a1 = inout(reg) a[1] => _, a2 = inout(reg) a[2] => _,
            r7 = inout(reg) a[3] => _,
            r0 = out(reg) r0, r1 = out(reg) r1, r2 = out(reg) r2, r3 = out(reg) r3,
            r4 = out(reg) _, r5 = out(reg) _, r6 = out(reg) _,
            lo = out(reg) _, late = out(reg) _,
            m = const tuned_offset::<P>(), m2 = const 2 * tuned_offset::<P>(), alone = const ALONE as u8,
            options(nomem, nostack),
        );
    }
    [r0, r1, r2, r3]
}

//! The instructions that have a model, as this processor runs them. `hardware` compares the two.

use std::arch::asm;

/// The registers a, b, c and rdx, and the flags.
pub type State = [u64; 5];

/// Each instruction's text, and a function that runs it. A vector register has the same word in each lane.
macro_rules! instructions {
    ($($text:literal)+) => {
        [$(($text, |state: &mut State| {
            // SAFETY: `hardware::instructions` has checked the CPU. The block reads its one word of memory, restores the
            // stack, and writes the named registers and the arithmetic flags.
            unsafe {
                asm!(
                    "vmovq xmm0, {a}; vmovq xmm1, {b}; vmovq xmm2, {c}",
                    "push {flags}; popfq",
                    $text,
                    "pushfq; pop {flags}",
                    ".if {is_vector}; vmovq {a}, xmm0; .endif /* {memory} */",
                    memory = in(reg) &{ state[1] }, is_vector = const ($text.as_bytes()[0] == b'v') as u8,
                    a = inout(reg) state[0], b = inout(reg) state[1], c = inout(reg) state[2],
                    inout("rdx") state[3], flags = inout(reg) state[4],
                    out("xmm0") _, out("xmm1") _, out("xmm2") _,
                )
            }
        })),+]
    };
}

type Instruction = (&'static str, fn(&mut State));

pub const INSTRUCTIONS: &[Instruction] = &instructions!(
    "mov {a}, {b}" "mov edx, 38" "mov {a:e}, 7" "cmovnc {a}, {b}" "cmovnz {a}, {b}"
    "add {a}, {b}" "adc {a}, {b}" "adc {a}, {a}" "adc {a}, 0" "adc {a:e}, 0" "adcx {a}, {b}" "adox {a}, {b}"
    "sub {a}, {b}" "sbb {a}, {b}" "sbb {a}, {a}" "sbb {a:e}, {a:e}" "dec {a}"
    "and {a}, {b}" "and {a}, -1978" "andn {a}, {b}, {c}" "xor {a}, {b}" "xor {a:e}, {a:e}" "test {a}, {a}"
    "btr {a}, 63" "shr {a}, 1" "shr {a}, 2" "sar {a}, 1" "sar {a}, 63" "rcr {a}, 1"
    "imul {a}, {b}, 3957" "imul {a:e}, {b:e}, 3957"
    "mulx {a}, {b}, {c}" "mulx {a}, {b}, {a}" "mulx rdx, {a}, rdx" "mulx {a}, rdx, {b}" "mulx {a}, {c}, [{memory}]"
    "vmovdqa ymm0, ymm1" "vpbroadcastq ymm0, [{memory}]" "vpmuludq ymm0, ymm1, ymm2" "vpaddq ymm0, ymm1, ymm2"
    "vpand ymm0, ymm1, ymm2" "vpsrlq ymm0, ymm1, 29" "vpsrlq ymm0, ymm1, 32"
);

/// Whether the list above has this mnemonic.
pub fn is_compared(mnemonic: &str) -> bool {
    INSTRUCTIONS.iter().any(|(text, _)| text.split(' ').next() == Some(mnemonic))
}

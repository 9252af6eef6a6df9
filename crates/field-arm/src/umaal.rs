//! The multiplier of Cortex-M4, and of every ARMv7-A and ARMv7-R core.

use core::arch::asm;

use doubleodd_field_portable::internal::Multiplier;

/// One instruction multiplies and adds two limbs. With a factor of 1 it also serves as an addition
/// whose carry is a whole limb, so no chain ever needs the flags.
#[derive(Clone, Copy)]
pub enum Umaal {}

impl Multiplier for Umaal {
    #[inline(always)]
    fn mul_add(x: u32, y: u32, mut low: u32, mut high: u32) -> (u32, u32) {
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
}

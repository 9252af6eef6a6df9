//! The multiplier of Cortex-M4, and of every ARMv7-A and ARMv7-R core.

mod lookup;
mod product;

use core::arch::asm;

use doubleodd_field_portable::internal::Multiplier;

pub use lookup::lookup;

/// What a register holds.
type Word = u32;

/// One instruction multiplies and adds two limbs. With a factor of 1 it also serves as an addition
/// whose carry is a whole limb, so no chain ever needs the flags.
#[derive(Clone, Copy)]
pub enum Umaal {}

impl Multiplier for Umaal {
    #[inline(always)]
    fn mul_add(x: u32, y: u32, a: u32, b: u32) -> (u32, u32) {
        product::mul_add(x, y, a, b)
    }
}

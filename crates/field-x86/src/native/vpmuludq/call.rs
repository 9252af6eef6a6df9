//! The call, by the convention that `products.s` states.

use core::mem::MaybeUninit;
use core::ptr;

use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::product_constants;

// The proofs compile this file with an `asm!` that interprets it, and with a `Limb` that holds a symbol.
use super::{ENTRY_POINTS, Limb, asm};

type Limbs = [Limb; 9];

/// `a · b`, or `a²`, within the bounds of `Radix29`.
#[target_feature(enable = "avx2")]
#[inline]
pub fn product<P: Prime255, const IS_SQUARE: bool>(mut a: Limbs, b: &Limbs) -> Limbs {
    let mut room = MaybeUninit::<Limbs>::uninit();
    let constants = const { &product_constants::<P>() };
    // SAFETY: the call goes straight to the assembly, which needs AVX2 alone. It reads `constants`, and `b`
    // unless it squares. It writes the vector registers, and `room`, before it reads that. `b` and `room`
    // are aligned for vectors.
    unsafe {
        asm!(
            "call qword ptr [{entry_points} + {offset}]",
            entry_points = in(reg) &ENTRY_POINTS, offset = const 8 * IS_SQUARE as usize,
            in("rsi") if IS_SQUARE { ptr::null() } else { ptr::from_ref(b) },
            in("rdi") room.as_mut_ptr(), in("rdx") constants,
            inout("ymm0") a[0], inout("ymm1") a[1], inout("ymm2") a[2],
            inout("ymm3") a[3], inout("ymm4") a[4], inout("ymm5") a[5],
            inout("ymm6") a[6], inout("ymm7") a[7], inout("ymm8") a[8],
            out("ymm9") _, out("ymm10") _, out("ymm11") _, out("ymm12") _,
            out("ymm13") _, out("ymm14") _, out("ymm15") _,
        );
    }
    a
}

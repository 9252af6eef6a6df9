//! Constant-time table lookup, in portable code.
//!
//! Every entry is read, and is ORed into the result under a mask that is all ones only for the wanted one.

use core::hint::black_box;

use crate::words::{Words, merge_masked};
use crate::{precondition, unrolled};

/// The longest table that can be searched.
const MAX_ENTRIES: usize = 32;

/// The same mask. Bare-metal AArch64 forbids unaligned loads, so a vectorized loop would copy every
/// word through the stack. A rotation is free there, and keeps the words in general registers.
#[inline(always)]
fn rotated_mask(mask: u64, bits: usize) -> u64 {
    let stays_scalar = cfg!(all(target_arch = "aarch64", target_os = "none"));
    if stays_scalar { mask.rotate_left(bits as u32) } else { mask }
}

/// See `Backend::lookup`.
#[inline(always)]
pub fn lookup<W: Words, const N: usize>(found: &mut [[W; N]], table: &[[W; N]], indices: &[u8]) {
    for (found, &index) in found.iter_mut().zip(indices) {
        lookup_one(found, table, index);
    }
}

#[inline(never)]
fn lookup_one<W: Words, const N: usize>(found: &mut [W; N], table: &[[W; N]], wanted: u8) {
    precondition!(usize::from(wanted) <= table.len());
    assert!(table.len() <= MAX_ENTRIES);
    // Behind the barrier, the compiler cannot tell that this shift makes a mask.
    let sign_shift = black_box(usize::BITS - 1);
    let mask = |index: usize| {
        let distance = usize::from(wanted) ^ index.wrapping_add(1);
        (distance.wrapping_sub(1) as isize).wrapping_shr(sign_shift) as usize
    };
    if const { usize::BITS == 64 } {
        let mut merged = [W::ZERO; N];
        for (index, entry) in table.iter().enumerate() {
            unrolled!(i in 0..N => {
                merge_masked(&mut merged[i], &entry[i], |word| rotated_mask(mask(index) as u64, 4 * i + word))
            });
        }
        *found = merged;
        return;
    }
    // One coordinate at a time fits the registers.
    let mut masks = [0; MAX_ENTRIES];
    masks.iter_mut().zip(0..table.len()).for_each(|(slot, index)| *slot = mask(index));
    for (coordinate, words) in found.iter_mut().enumerate() {
        let mut merged = W::ZERO;
        for (entry, &mask) in table.iter().zip(&masks) {
            merge_masked(&mut merged, &entry[coordinate], |_| (mask as u64) << 32 | mask as u64);
        }
        *words = merged;
    }
}

//! Reading one entry of a table without showing which.

use core::hint::black_box;

use crate::unrolled;
use crate::words::{Words, merge_masked};

/// The longest table that can be scanned.
const MAX_ENTRIES: usize = 32;

/// Entry `number − 1` of a table, or zeros for the number 0. It reads every entry.
#[inline(always)]
pub fn scan<W: Words, const N: usize>(found: &mut [W; N], table: &[[W; N]], number: u32) {
    assert!(table.len() <= MAX_ENTRIES);
    // Behind the barrier, the compiler cannot tell that this shift makes a mask.
    let sign_shift = black_box(usize::BITS - 1);
    let mask = |index: usize| {
        let distance = number as usize ^ index.wrapping_add(1);
        (distance.wrapping_sub(1) as isize).wrapping_shr(sign_shift) as usize
    };
    if const { usize::BITS == 64 } {
        let mut merged = [W::ZERO; N];
        for (index, entry) in table.iter().enumerate() {
            unrolled!(i in 0..N => merge_masked(&mut merged[i], &entry[i], mask(index) as u64));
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
            merge_masked(&mut merged, &entry[coordinate], (mask as u64) << 32 | mask as u64);
        }
        *words = merged;
    }
}

//! Reading one entry of a table without showing which.

use crate::Flag;
use crate::words::{Words, merge_words};

/// Entry `number − 1` of a table, or zeros for the number 0. It reads every entry. The length of the
/// table is a multiple of 8.
#[inline(always)]
pub fn scan<W: Words, const N: usize>(found: &mut [W; N], table: &[[W; N]], number: u32) {
    *found = [W::ZERO; N];
    for (chunk, entries) in table.as_chunks::<8>().0.iter().enumerate() {
        let flags = Flag::one_hot::<8>(number, 8 * chunk as u32 + 1);
        // One coordinate at a time fits the registers.
        for coordinate in 0..N {
            let mut words = found[coordinate];
            for i in 0..8 {
                merge_words(&mut words, &entries[i][coordinate], flags[i]);
            }
            found[coordinate] = words;
        }
    }
}

//! The generator's table that a curve crate embeds: the rows of `fixed_base`, then of `interleaved`.

use crate::GroupParameters;
use crate::mul::fixed_base::{ROWS_PER_WINDOW, windows};
use crate::mul::interleaved::ROWS_PER_HALF;
use crate::mul::rows::Row;

/// The table of a 255-bit curve, aligned to cache lines.
#[repr(align(64))]
pub struct StaticTable(pub [[[u64; 4]; 3]; 51 * ROWS_PER_WINDOW + 2 * ROWS_PER_HALF]);

impl StaticTable {
    /// Reads the rows from little-endian bytes, at compile time.
    pub const fn from_bytes(bytes: &[u8; size_of::<Self>()]) -> Self {
        let mut table = Self([[[0; 4]; 3]; _]);
        let (words, chunks) = (table.0.as_flattened_mut().as_flattened_mut(), bytes.as_chunks().0);
        let mut i = 0;
        while i < words.len() {
            words[i] = u64::from_le_bytes(chunks[i]);
            i += 1;
        }
        table
    }
}

pub(crate) fn interleaved_rows<G: GroupParameters>() -> &'static [Row<G>] {
    &G::BASE_TABLE[windows::<G>() * ROWS_PER_WINDOW..]
}

//! Precomputed multiples of a fixed point. `scalar_mul/fixed_base.rs` computes and uses them.

#[cfg(feature = "alloc")]
mod multiscalar_table;
#[cfg(feature = "alloc")]
pub(crate) mod point_table;

use doubleodd_curve::Curve;

use crate::raw::{Aligned, RawAffine};
#[cfg(feature = "alloc")]
pub use multiscalar_table::MultiscalarTable;
#[cfg(feature = "alloc")]
pub use point_table::PointTable;

/// How a [`Table`] divides a scalar into windows.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The bits of a window.
    pub width: usize,
    /// How many consecutive windows share a block of the table. Doublings make up the difference.
    pub rounds: usize,
}

impl Layout {
    /// For a 255-bit curve, 86 KiB.
    pub const LARGE: Self = Self { width: 6, rounds: 1 };
    /// 51 KiB.
    pub const MEDIUM: Self = Self { width: 5, rounds: 1 };
    /// 8 KiB.
    pub const SMALL: Self = Self { width: 4, rounds: 4 };

    /// The entries of one block.
    pub const fn multiples(self) -> usize {
        1 << (self.width - 1)
    }

    /// The blocks for scalars of this many bits.
    pub const fn blocks(self, bits: usize) -> usize {
        bits.div_ceil(self.width * self.rounds)
    }

    /// The entries of those blocks.
    pub const fn entries(self, bits: usize) -> usize {
        self.blocks(bits) * self.multiples()
    }
}

/// Multiples of a point P, as `[x, u]` of their members in G. Entry j of block i is
/// `(j + 1) · 2^(i·width·rounds) · P`.
#[derive(Clone, Copy)]
pub struct Table<'a, C: Curve> {
    /// The blocks, one after another.
    pub entries: &'a [RawAffine<C>],
    /// Their layout.
    pub layout: Layout,
}

/// Reads N entries, with coordinates of W words, from little-endian bytes, at compile time.
pub const fn entries_from_bytes<const W: usize, const N: usize>(
    bytes: &[u8],
) -> Aligned<[[[u64; W]; 2]; N]> {
    let mut entries = [[[0; W]; 2]; N];
    let (words, chunks) = (entries.as_flattened_mut().as_flattened_mut(), bytes.as_chunks().0);
    assert!(words.len() == chunks.len(), "the table has another layout");
    let mut i = 0;
    while i < words.len() {
        words[i] = u64::from_le_bytes(chunks[i]);
        i += 1;
    }
    Aligned(entries)
}

/// The value of `GroupParameters::BASE_TABLE` for a built-in curve, by the features of its crate. It takes
/// the words of a coordinate and the bits of a scalar. The `write-tables` program writes the files, and a test keeps them current.
#[doc(hidden)]
#[macro_export]
macro_rules! base_table {
    ($words:literal, $bits:literal) => {
        core::cfg_select! {
            feature = "tables" => { $crate::base_table!($words, $bits, LARGE, "large_table.bin") }
            feature = "small-tables" => { $crate::base_table!($words, $bits, SMALL, "small_table.bin") }
            _ => { None }
        }
    };
    // WebAssembly is downloaded, and its lookups are slow. So a 255-bit curve signs about as fast with a shorter table.
    ($words:literal, $bits:literal, medium_on_wasm) => {
        core::cfg_select! {
            all(feature = "tables", target_arch = "wasm32") => {
                $crate::base_table!($words, $bits, MEDIUM, "medium_table.bin")
            }
            _ => { $crate::base_table!($words, $bits) }
        }
    };
    ($words:literal, $bits:literal, $layout:ident, $file:literal) => {{
        use $crate::internal::{Aligned, Layout, Table, entries_from_bytes};
        const LENGTH: usize = Layout::$layout.entries($bits);
        static ENTRIES: Aligned<[[[u64; $words]; 2]; LENGTH]> =
            entries_from_bytes(include_bytes!($file));
        Some(Table { entries: &ENTRIES.0, layout: Layout::$layout })
    }};
}

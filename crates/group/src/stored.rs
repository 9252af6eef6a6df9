//! Points in memory. They are plain words, whatever backend computes on them.

use core::ops::Range;

use doubleodd_curve::Curve;
use doubleodd_field::Prime;
use doubleodd_field::internal::Words;

/// An element of the curve's field, not necessarily reduced.
pub type FieldWords<C> = <<C as Curve>::Prime as Prime>::Words;
/// The encoding of an element of the curve's field.
pub type FieldBytes<C> = <<C as Curve>::Prime as Prime>::Bytes;

/// Extended coordinates `[E, Z, U, T]`.
pub type Stored<C> = [FieldWords<C>; 4];

/// Two affine coordinates, reduced: `[x, u]` in a table, and `[x, y]` in a sum of many terms. The
/// neutral has x = 0.
pub type Row<C> = [FieldWords<C>; 2];

pub(crate) const fn stored_neutral<C: Curve>() -> Stored<C> {
    [Words::ONE, Words::ONE, Words::ZERO, Words::ZERO]
}

/// Values by index. This hides the encoding and backend in a slice's type, so that one compiled
/// operation serves them all.
pub type Items<'a, T> = &'a (dyn Fn(usize) -> &'a T + Sync);

/// Takes the result for an index.
pub type Output<'a, T> = &'a mut dyn FnMut(usize, &T);

/// A range of pairs of a point and the words `K` of a scalar.
pub struct Terms<'a, C: Curve, K> {
    /// The points.
    pub points: Items<'a, Stored<C>>,
    /// The scalars.
    pub scalars: Items<'a, K>,
    /// The indices.
    pub range: Range<usize>,
}

impl<C: Curve, K> Terms<'_, C, K> {
    /// The same points and scalars, over another range.
    pub(crate) fn over(&self, range: Range<usize>) -> Self {
        Self { range, ..*self }
    }
}

/// The consecutive ranges of at most `width` that cover a range.
pub(crate) fn groups(range: Range<usize>, width: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(width).map(move |start| start..range.end.min(start + width))
}

/// How a [`Table`] cuts up a scalar.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The bits of a window.
    pub width: usize,
    /// How many consecutive windows share their rows. Doublings make up the difference.
    pub rounds: usize,
}

impl Layout {
    /// For a 255-bit curve, 86 KiB.
    pub const LARGE: Self = Self { width: 6, rounds: 1 };
    /// 51 KiB.
    pub const MEDIUM: Self = Self { width: 5, rounds: 1 };
    /// 8 KiB.
    pub const SMALL: Self = Self { width: 4, rounds: 4 };

    /// The rows of one block.
    pub const fn multiples(self) -> usize {
        1 << (self.width - 1)
    }

    /// The blocks for scalars of this many bits.
    pub const fn blocks(self, bits: usize) -> usize {
        bits.div_ceil(self.width * self.rounds)
    }
}

/// Multiples of a point P, as members of G. Row j of block i is `(j + 1) · 2^(i·width·rounds) · P`.
#[derive(Clone, Copy)]
pub struct Table<'a, C: Curve> {
    /// The blocks, one after another.
    pub rows: &'a [Row<C>],
    /// Their layout.
    pub layout: Layout,
}

/// Keeps vector loads within cache lines.
#[derive(Clone, Copy)]
#[cfg_attr(target_pointer_width = "64", repr(align(64)))]
pub struct Aligned<T>(pub T);

/// Reads the rows of a 255-bit curve from little-endian bytes, at compile time.
pub const fn rows_from_bytes<const N: usize>(bytes: &[u8]) -> Aligned<[[[u64; 4]; 2]; N]> {
    let mut rows = [[[0; 4]; 2]; N];
    let (words, chunks) = (rows.as_flattened_mut().as_flattened_mut(), bytes.as_chunks().0);
    assert!(words.len() == chunks.len(), "the table has another layout");
    let mut i = 0;
    while i < words.len() {
        words[i] = u64::from_le_bytes(chunks[i]);
        i += 1;
    }
    Aligned(rows)
}

/// The value of `GroupParameters::BASE_TABLE` for a built-in curve, by the features of its crate. The
/// `write-tables` program writes the files, and a test keeps them current.
#[doc(hidden)]
#[macro_export]
macro_rules! base_table {
    () => {
        if cfg!(feature = "tables") {
            $crate::base_table!(LARGE, "large_table.bin")
        } else if cfg!(feature = "small-tables") {
            $crate::base_table!(SMALL, "small_table.bin")
        } else {
            None
        }
    };
    ($layout:ident, $file:literal) => {{
        use $crate::internal::{Aligned, Layout, Table, rows_from_bytes};
        const LENGTH: usize = Layout::$layout.blocks(255) * Layout::$layout.multiples();
        static ROWS: Aligned<[[[u64; 4]; 2]; LENGTH]> = rows_from_bytes(include_bytes!($file));
        Some(Table { rows: &ROWS.0, layout: Layout::$layout })
    }};
}

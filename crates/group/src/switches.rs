//! The sizes from which a method for many items overtakes the one for few.
//!
//! They are where the times cross in `benches/ratios --times`.

const NEVER: usize = usize::MAX;

pub(crate) struct Switches {
    /// Partly filled lanes, against multiplying one by one.
    pub products: usize,
    /// The same from a table, where a single product already keeps every lane busy.
    pub table_products: usize,
    /// Partly filled lanes, against taking roots one by one, as decoding does.
    pub roots: usize,
    /// A sum with a window in each lane, against one on a single point.
    pub projective_terms: usize,
    /// Affine tables for that, against whichever of the two is faster.
    pub affine_terms: usize,
    /// Chords, against sliding windows.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub public_terms: usize,
}

impl Switches {
    pub const fn for_lanes(width: usize) -> Self {
        let [products, table_products, roots, projective_terms, affine_terms, public_terms] =
            match width {
                1 => [NEVER, NEVER, NEVER, NEVER, NEVER, 24],
                2 => [2, NEVER, 2, NEVER, 16, 16],
                4 => [4, 4, 3, 2, 13, 6],
                _ => [5, 6, 3, 3, 13, 10],
            };
        Self { products, table_products, roots, projective_terms, affine_terms, public_terms }
    }
}

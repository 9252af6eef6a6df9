//! The sizes from which a method for many items overtakes the one for few.
//!
//! They are where the times cross in `benches/ratios --times`, on a Zen 4.

use doubleodd_field::internal::Lanes;

const NEVER: usize = usize::MAX;

pub(crate) struct Switches {
    /// Partly filled lanes, against multiplying one by one.
    pub products: usize,
    /// The same from a table, where a single product already keeps every lane busy.
    pub table_products: usize,
    /// Partly filled lanes, against decoding one by one.
    pub decodings: usize,
    /// A constant-time sum on the lanes, each of which has to do all the doublings.
    pub secret_terms: usize,
    /// Pippenger's method, against sliding windows.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub public_terms: usize,
}

impl Switches {
    const NO_LANES: Self = Self {
        products: NEVER,
        table_products: NEVER,
        decodings: NEVER,
        secret_terms: NEVER,
        public_terms: 100,
    };
    const AVX2: Self = Self {
        products: 3,
        table_products: 4,
        decodings: NEVER,
        secret_terms: 12,
        public_terms: 32,
    };
    const IFMA: Self =
        Self { products: 5, table_products: 6, decodings: 3, secret_terms: 8, public_terms: 20 };

    pub const fn of<L: Lanes>() -> Self {
        match L::WIDTH {
            1 => Self::NO_LANES,
            4 => Self::AVX2,
            _ => Self::IFMA,
        }
    }
}

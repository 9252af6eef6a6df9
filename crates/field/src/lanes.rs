//! Fields that hold several elements side by side.

use crate::mix::Matrix;
use crate::{Field, Prime, PrimeField};

/// The width of the widest [`Lanes`] that a backend has on this target.
pub const MAX_LANES: usize = if cfg!(target_arch = "x86_64") {
    8
} else if cfg!(all(target_arch = "wasm32", target_feature = "simd128")) {
    2
} else {
    1
};

/// Whether stack is scarce, as on a microcontroller: on a 32-bit processor with no lanes.
pub const IS_SMALL_TARGET: bool =
    usize::BITS < 64 && MAX_LANES == 1 && !cfg!(target_arch = "wasm32");

/// A field whose lanes can be filled and read one by one. A plain field has one lane.
pub trait Lanes: Field {
    /// The number of lanes.
    const WIDTH: usize;

    /// Fills each lane with any integer that fits the words.
    fn load<'a>(of_lane: impl Fn(usize) -> &'a <Self::Prime as Prime>::Words) -> Self;

    /// Hands over each lane as some representative that fits the words.
    fn store(self, to_lane: impl FnMut(usize, <Self::Prime as Prime>::Words));

    /// Makes words that `store` gave canonical, so that equal elements have equal words.
    fn make_canonical_vartime(words: &mut <Self::Prime as Prime>::Words);
}

impl<F: PrimeField> Lanes for F {
    const WIDTH: usize = 1;

    #[inline(always)]
    fn load<'a>(of_lane: impl Fn(usize) -> &'a <F::Prime as Prime>::Words) -> Self {
        F::from_words(of_lane(0))
    }

    #[inline(always)]
    fn store(self, mut to_lane: impl FnMut(usize, <F::Prime as Prime>::Words)) {
        to_lane(0, self.to_loose_words());
    }

    #[inline(always)]
    fn make_canonical_vartime(words: &mut <F::Prime as Prime>::Words) {
        *words = F::from_words(words).to_words();
    }
}

/// Lanes in groups of four that can exchange values, as the 4-way parallel formulas need. A group
/// holds the coordinates of one point, and each method does the same in every group.
pub trait FourWayLanes: Lanes {
    /// Whether this CPU computes on all the groups in the time that it takes for one.
    fn has_full_speed() -> bool;

    /// Lane `i` takes the value of lane `sources[i]`.
    fn permute(self, sources: [usize; 4]) -> Self;

    /// Takes the lanes that are `true` from `other`.
    fn blend(self, other: Self, from_other: [bool; 4]) -> Self;

    /// Multiplies the column of four lanes by a matrix.
    fn mix<M: Matrix>(self) -> Self;
}

//! Small integer matrices, in the form in which SIMD code applies them.

/// One signed power of two from each row of a matrix: a permutation, a shift and an addition.
#[derive(Clone, Copy)]
pub struct Layer {
    /// The lane that each lane reads.
    pub sources: [usize; 4],
    /// How far each lane shifts left. 64 leaves the lane out.
    pub shifts: [u64; 4],
    /// Whether any lane shifts, other than to be left out.
    pub is_scaled: bool,
    /// Whether the layer is subtracted.
    pub is_negative: bool,
}

impl Layer {
    const fn set(&mut self, lane: usize, source: usize, shift: u32) {
        // The lanes that are left out move alike, so that an exchange of neighbours stays one,
        // which is faster than other permutations.
        let mut other = 0;
        while other < 4 {
            if self.shifts[other] == 64 {
                self.sources[other] = other ^ lane ^ source;
            }
            other += 1;
        }
        self.shifts[lane] = shift as u64;
        self.is_scaled |= shift > 0;
    }
}

/// A matrix as a type, so that only the code of its own layers is generated.
pub trait Matrix {
    /// The matrix.
    const MIX: Mix;
}

/// A 4×4 matrix of small integers, split into layers at compile time.
#[derive(Clone, Copy)]
pub struct Mix {
    /// The first `count` of these add up to the matrix.
    pub layers: [Layer; Self::MAX_LAYERS],
    /// See `layers`.
    pub count: usize,
    /// The largest sum of a row's positive entries.
    pub positive_weight: u32,
    /// The same for the magnitudes of the negative entries.
    pub negative_weight: u32,
}

impl Mix {
    /// The most layers that a matrix may need.
    pub const MAX_LAYERS: usize = 8;

    /// Splits a matrix. Row `i` gives lane `i` of the result.
    pub const fn new(rows: [[i32; 4]; 4]) -> Self {
        let empty =
            Layer { sources: [0, 1, 2, 3], shifts: [64; 4], is_scaled: false, is_negative: false };
        let layers = [empty; Self::MAX_LAYERS];
        let mut mix = Self { layers, count: 0, positive_weight: 0, negative_weight: 0 };
        mix.positive_weight = mix.add_entries_of_sign(&rows, 1);
        mix.negative_weight = mix.add_entries_of_sign(&rows, -1);
        mix
    }

    const fn add_entries_of_sign(&mut self, rows: &[[i32; 4]; 4], sign: i32) -> u32 {
        let (first_layer, mut weight, mut lane) = (self.count, 0, 0);
        while lane < 4 {
            let (mut layer, mut row_weight, mut source) = (first_layer, 0, 0);
            while source < 4 {
                let mut entry = rows[lane][source] * sign;
                while entry > 0 {
                    self.layers[layer].set(lane, source, entry.trailing_zeros());
                    self.layers[layer].is_negative = sign < 0;
                    row_weight += 1 << entry.trailing_zeros();
                    entry &= entry - 1;
                    layer += 1;
                }
                source += 1;
            }
            self.count = if layer > self.count { layer } else { self.count };
            weight = if row_weight > weight { row_weight } else { weight };
            lane += 1;
        }
        weight
    }
}

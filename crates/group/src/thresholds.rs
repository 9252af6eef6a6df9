//! The sizes from which a method for many items overtakes the one for few.
//!
//! They are where the times cross in `benches/ratios --times`. A size is always public.

const NEVER: usize = usize::MAX;

pub(crate) struct Thresholds {
    /// Scalar multiplications or maps in partly filled lanes, against one by one.
    pub variable_base: usize,
    /// Multiplications from a table in partly filled lanes, against one by one, where a single one already keeps every lane busy.
    pub fixed_base: usize,
    /// Square roots in partly filled lanes, against one by one.
    pub roots: usize,
    /// Terms for the lane-parallel form of Straus's method, against the fixed-window form.
    pub lane_parallel: usize,
    /// Public terms for the lane-parallel form, against the sliding-window form.
    pub lane_parallel_vartime: usize,
    /// `lane_parallel_vartime` on a curve with 4-way parallel formulas, which speed up the sliding windows on IFMA.
    pub lane_parallel_four_way: usize,
    /// Public terms for the batch-affine form, against the two forms that need no heap.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub batch_affine: usize,
    /// Fixed points for the bucket method of BGMW, against a table for each.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub bgmw: usize,
}

impl Thresholds {
    #[rustfmt::skip]
    pub const fn for_lanes(lanes: usize) -> Self {
        let [variable_base, fixed_base, roots, lane_parallel, lane_parallel_vartime, lane_parallel_four_way, batch_affine, bgmw] =
            match lanes {
                1 => [NEVER, NEVER, NEVER, NEVER, NEVER, NEVER, 24, 12],
                2 => [    2, NEVER,     2,    16,    16,    16, 16, 16],
                4 => [    4,     4,     3,     4,    13,    13,  6, 16],
                _ => [    4,     5,     3,     3,     3,     4, 33, 64],
            };
        Self { variable_base, fixed_base, roots, lane_parallel, lane_parallel_vartime, lane_parallel_four_way, batch_affine, bgmw }
    }
}

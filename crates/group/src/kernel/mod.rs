//! The one boundary to the backends.
//!
//! All point arithmetic is in *kernels*: structs that hold raw words, and implement `Kernel`. `B::dispatch(kernel)`
//! checks the CPU, and calls the kernel with the field types of the backend `B`: `F` for one element, and `L` for one
//! in each SIMD lane. The kernel loads its words into them, runs formulas of `doubleodd-curve`, and stores the result.
//!
//! So each kernel is compiled once for each instruction set, and the code that calls it only once.
//! Everything outside `vartime/` is constant-time, but for what `affine.rs` says that it reveals.

pub(crate) mod accumulator;
pub(crate) mod affine;
pub(crate) mod affine_sum;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod law;
pub(crate) mod map;
pub(crate) mod normalize;
pub(crate) mod swu;
pub(crate) mod vartime;

use doubleodd_curve::Curve;
use doubleodd_field::internal::{Kernel, Lanes, MAX_LANES};
use doubleodd_field::{Backend, Prime, PrimeField};

/// How many elements the backend computes on side by side. It is from 1 to `MAX_LANES`.
#[inline]
pub(crate) fn lane_count<G: Curve, B: Backend<G::Prime>>() -> usize {
    B::dispatch(LaneCount)
}

struct LaneCount;

impl<P: Prime> Kernel<P> for LaneCount {
    type Output = usize;

    #[inline]
    fn run<F: PrimeField<Prime = P>>(self) -> usize {
        1
    }

    #[inline]
    fn run_on_lanes<F: PrimeField<Prime = P>, L: Lanes<Prime = P>>(self) -> usize {
        const { assert!(L::WIDTH <= MAX_LANES, "raise `MAX_LANES` for this target") };
        L::WIDTH
    }
}

//! The boundary between generic code and a backend's field types.

use core::fmt::Debug;

use crate::lanes::{FourWayLanes, Lanes};
use crate::{Prime, PrimeField};

/// A choice of arithmetic in the field `P`. Every backend gives the same results.
///
/// A backend that needs instructions which this CPU lacks runs other code in their place.
#[diagnostic::on_unimplemented(
    message = "the backend `{Self}` does not take the prime `{P}`",
    note = "`Bigint` takes any prime; those of `ecgfp5::backend` take only `Goldilocks5`; the others, 2^255 - m with m below 2^15"
)]
pub trait Backend<P: Prime>: Copy + Debug + Send + Sync + 'static {
    /// The name of the code that runs on this CPU.
    fn name() -> &'static str;

    /// Whether this CPU runs the backend itself, and not its substitute.
    fn is_available() -> bool {
        true
    }

    /// Whether this is the default backend, on which a curve's crate compiles the operations.
    #[doc(hidden)]
    const IS_AUTO: bool = false;

    /// Checks the CPU, and runs the kernel on the field types that it supports.
    #[doc(hidden)]
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output;

    /// Constant-time table lookup: `found[i] = table[indices[i] − 1]`, or zeros for the index 0.
    ///
    /// The indices are secret, and none is above the table's length. That is a multiple of 4, and at
    /// most 32.
    #[doc(hidden)]
    #[inline(always)]
    fn lookup<const K: usize>(
        found: &mut [[P::Words; K]],
        table: &[[P::Words; K]],
        indices: &[u8],
    ) {
        crate::lookup::lookup(found, table, indices);
    }
}

/// A computation that is generic over the field types. The value holds its arguments.
///
/// Rust has no generic closures, so this trait stands for one. A backend calls the last of the three
/// methods for which it has the types, and each falls back on the one before.
pub trait Kernel<P: Prime>: Sized {
    /// The result.
    type Output;

    /// Runs on one element at a time.
    fn run<F: PrimeField<Prime = P>>(self) -> Self::Output;

    /// The backend also has `L`, which holds an element in each SIMD lane.
    #[inline(always)]
    fn run_on_lanes<F: PrimeField<Prime = P>, L: Lanes<Prime = P>>(self) -> Self::Output {
        self.run::<F>()
    }

    /// It also has lanes for the 4-way parallel formulas: `One` holds the four coordinates of one
    /// point, and `Two` those of two.
    #[inline(always)]
    fn run_four_way<F, L, One, Two>(self) -> Self::Output
    where
        F: PrimeField<Prime = P>,
        L: Lanes<Prime = P>,
        One: FourWayLanes<Prime = P>,
        Two: FourWayLanes<Prime = P>,
    {
        self.run_on_lanes::<F, L>()
    }
}

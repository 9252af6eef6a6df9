//! Choosing field code once for each heavy operation.

use core::fmt::Debug;

use crate::lanes::{Lanes, Quad};
use crate::{Prime, PrimeField};

/// A choice of field arithmetic modulo `P`. Every backend gives the same results.
///
/// A backend that needs instructions which this CPU lacks runs portable code in their place.
#[diagnostic::on_unimplemented(
    message = "the backend `{Self}` does not take the prime `{P}`",
    note = "only `Bigint` takes a prime that is not 2^255 - m with m below 2^15"
)]
pub trait Backend<P: Prime>: Dispatch<P> + Copy + Debug + Send + Sync + 'static {
    /// The name of the code that runs on this CPU.
    fn name() -> &'static str;

    /// Whether this CPU runs the backend itself, and not its substitute.
    fn is_available() -> bool {
        true
    }
}

/// How a backend lends its field types to generic code, without ever naming them.
pub trait Dispatch<P: Prime> {
    /// Whether this is the default backend, on which a curve's crate may hold compiled operations.
    const IS_AUTO: bool = false;

    /// Runs the kernel on this backend's fields.
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output;
}

/// An operation that is generic over the fields which it runs on.
pub trait Kernel<P: Prime>: Sized {
    /// The result.
    type Output;

    /// Runs on `F` for single elements and on `L` for bulk work.
    fn run<F: PrimeField<Prime = P>, L: Lanes<Prime = P>>(self) -> Self::Output;

    /// Called in place of `run` where the four lanes of `Q` handle one point faster than `F` does.
    /// The eight of `D` handle two.
    #[inline]
    fn run_spread<F, L, Q, D>(self) -> Self::Output
    where
        F: PrimeField<Prime = P>,
        L: Lanes<Prime = P>,
        Q: Quad<Prime = P>,
        D: Quad<Prime = P>,
    {
        self.run::<F, L>()
    }
}

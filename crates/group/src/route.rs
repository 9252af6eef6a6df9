//! Which copy of an operation runs: the one in the curve's crate, or the generic one.

use doubleodd_field::Backend;

use crate::engine::{codec, law};
use crate::mul::{batch, single, sums};
use crate::operations::{PointOperations, ScalarOperations};
use crate::parameters::{GroupParameters, ScalarWords};
use crate::scalar::words::{self as scalars, AnyOrder};

/// Read one entry in a `const` block: `const { points::<G, B>().add }(p, q)`.
pub(crate) const fn points<G: GroupParameters, B: Backend<G::Prime>>()
-> PointOperations<G, ScalarWords<G>> {
    match G::COMPILED {
        Some((compiled, _)) if B::IS_AUTO => compiled,
        _ => crate::point_operations!(
            G,
            ScalarWords<G>,
            crate::generic_table!(PointOperations [G, B])
        ),
    }
}

/// The same for scalars.
pub(crate) const fn scalars<G: GroupParameters>() -> ScalarOperations<ScalarWords<G>> {
    match G::COMPILED {
        Some((_, compiled)) => compiled,
        None => crate::scalar_operations!(
            ScalarWords<G>,
            crate::generic_table!(ScalarOperations [G::Order, AnyOrder])
        ),
    }
}

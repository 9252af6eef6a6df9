//! What defines a group.

use doubleodd_curve::{Constant, Curve};
use doubleodd_field::internal::Factor;
use doubleodd_field::{Backend, Prime};
use doubleodd_field_bigint::Modulus;

use crate::mul::rows::Row;

/// A double-odd [`Curve`] with its order and a generator. Check one with
/// [`validate`](crate::validate).
pub trait GroupParameters: Curve<Prime: Modulus> {
    /// The prime r: the order of the group, and half that of the curve.
    type Order: Modulus;
    /// The generator's x, which is not a square.
    const GENERATOR_X: Constant<Self::Prime>;
    /// The generator's w.
    const GENERATOR_W: Constant<Self::Prime>;
    /// The backend of a [`Point`](crate::Point) that names none.
    type Backend: Backend<Self::Prime>;

    #[doc(hidden)]
    const ENDOMORPHISM: Option<Endomorphism<Self>> = None;

    /// The generator's table, or nothing.
    #[doc(hidden)]
    const BASE_TABLE: &'static [Row<Self>] = &[];
}

/// The one more fact about r that the `ff` and `group` traits need.
pub trait PrimitiveRoot: GroupParameters {
    /// An integer that generates the multiplicative group modulo r.
    const PRIMITIVE_ROOT: u64;
}

/// The map `(x, w) → (−x, −η·w)` of a curve with a = 0, which multiplies by some μ.
pub struct Endomorphism<G: GroupParameters> {
    /// η, a root of −1.
    pub eta: Factor,
    /// In constant time, gives `[k0, k1]` with `k ≡ k0 + μ·k1`.
    pub split: fn(&ScalarWords<G>) -> [i128; 2],
}

pub(crate) type FieldWords<G> = <<G as Curve>::Prime as Prime>::Words;
pub(crate) type FieldBytes<G> = <<G as Curve>::Prime as Prime>::Bytes;
pub(crate) type ScalarWords<G> = <<G as GroupParameters>::Order as Prime>::Words;
pub(crate) type ScalarBytes<G> = <<G as GroupParameters>::Order as Prime>::Bytes;

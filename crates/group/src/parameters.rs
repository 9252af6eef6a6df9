//! What defines a group.

use doubleodd_curve::{Constant, Curve};
use doubleodd_field::internal::{Factor, resize};
use doubleodd_field::{Backend, Prime, PrimeField};
use doubleodd_field_bigint::Modulus;

use crate::raw::RawPoint;
use crate::table::Table;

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

    /// The GLV endomorphism, if the curve has one.
    #[doc(hidden)]
    const ENDOMORPHISM: Option<Endomorphism<ScalarWords<Self>>> = None;

    /// The generator's table.
    #[doc(hidden)]
    const BASE_TABLE: Option<Table<'static, Self>> = None;
}

/// The one more fact about r that the `ff` and `group` traits need.
pub trait PrimitiveRoot: GroupParameters {
    /// An integer that generates the multiplicative group modulo r.
    const PRIMITIVE_ROOT: u64;
}

/// A group that has [`Point::map_to_group`](crate::Point::map_to_group). do255e and do255s implement
/// it. Use it as a bound: its items are hidden, and may change in any release.
pub trait MapToGroup: GroupParameters {
    /// How many of the [`radicands`](Self::radicands) the map needs.
    #[doc(hidden)]
    const ROOTS: usize;

    /// The values whose roots the map may take. The caller raises several at once.
    #[doc(hidden)]
    fn radicands<F: PrimeField<Prime = Self::Prime>>(f: F) -> [F; 2];

    /// A point of the dual curve `y² = x³ − 2a·x² + B·x`, in constant time. `powers` has each radicand
    /// to the power `⌊q/4⌋`, or `⌊q/8⌋` if q is 5 modulo 8.
    #[doc(hidden)]
    fn map_to_dual<F: PrimeField<Prime = Self::Prime>>(f: F, powers: [F; 2]) -> Fractions<F>;
}

/// A point whose coordinates are each `[numerator, denominator]`. A zero in any of the four stands
/// for the neutral.
pub struct Fractions<F> {
    /// x.
    pub x: [F; 2],
    /// y.
    pub y: [F; 2],
}

/// The GLV endomorphism `(x, w) → (−x, −η·w)` of a curve with a = 0, which multiplies by some μ.
pub struct Endomorphism<K> {
    /// η, a root of −1.
    pub eta: Factor,
    /// In constant time, gives `[k0, k1]` with `k ≡ k0 + μ·k1`: 128 bits each, in two's complement.
    pub split: fn(&K) -> [K; 2],
}

pub(crate) type ScalarWords<G> = <<G as GroupParameters>::Order as Prime>::Words;
pub(crate) type ScalarBytes<G> = <<G as GroupParameters>::Order as Prime>::Bytes;

/// `[E, Z, U, T]` of the generator plus N, which has odd order.
pub(crate) const fn generator_coordinates<G: GroupParameters, const N: usize>() -> [[u64; N]; 4] {
    let ww = G::GENERATOR_W.square();
    let e = ww.plus(&G::GENERATOR_X.scaled(-2)).plus(&G::A.scaled(-1));
    let (u, t) = (G::GENERATOR_W.scaled(-1), Constant::<G::Prime>::integer(1));
    [e.to_array(), ww.to_array(), u.to_array(), t.to_array()]
}

/// The generator's coordinates, as words of the prime's own length.
#[inline]
pub(crate) fn generator<G: GroupParameters>() -> RawPoint<G> {
    let [e, z, u, t]: [&[u64]; 4] = if const { G::Prime::MODULUS.len() <= 4 } {
        const { &generator_coordinates::<G, 4>() }.each_ref().map(|words| &words[..])
    } else {
        const { &generator_coordinates::<G, 64>() }.each_ref().map(|words| &words[..])
    };
    [resize(e), resize(z), resize(u), resize(t)]
}

//! What defines a group.

use doubleodd_curve::isogeny::{Dual, One};
use doubleodd_curve::{Constant, Curve, Jacobian};
use doubleodd_field::internal::{Factor, resize, words_from_bytes};
use doubleodd_field::{Backend, Field, Prime};
use doubleodd_field_bigint::Modulus;

use crate::raw::{FieldWords, RawPoint};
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

/// A curve that has [`Point::map_to_group`](crate::Point::map_to_group) and `hash_with_tag`. The three built-in
/// curves implement it. Use it as a bound: its items are hidden, and may change in any release.
pub trait MapToCurve: GroupParameters {
    /// How many square roots the map may need: 1 or 2.
    #[doc(hidden)]
    const ROOTS: usize;

    /// A point of the dual curve `y² = x³ − 2a·x² + B·x`, in constant time. It calls `raise` once.
    #[doc(hidden)]
    fn map_to_dual<F: Field<Prime = Self::Prime>>(f: F, raise: RootPowers<F>)
    -> DualPoint<Self, F>;

    /// The two field elements of a hash, as words that need not be canonical. `expand` fills a buffer with uniform
    /// bytes.
    #[doc(hidden)]
    fn hash_to_field(expand: impl FnOnce(&mut [u8])) -> [FieldWords<Self>; 2] {
        const { assert!(Self::Prime::BITS <= 256, "a wider field needs its own `hash_to_field`") };
        let mut bytes = zeroize::Zeroizing::new([0; 64]);
        expand(&mut *bytes);
        halves::<Self>(&bytes)
    }
}

/// Two little-endian integers.
pub(crate) fn halves<C: Curve>(bytes: &[u8; 64]) -> [FieldWords<C>; 2] {
    [words_from_bytes(&bytes[..32]), words_from_bytes(&bytes[32..])]
}

/// A [`MapToCurve`] for which 64 bytes make two field elements, so that it also has
/// [`Point::from_uniform_bytes`](crate::Point::from_uniform_bytes). do255e and do255s implement it, and ecGFp5 does
/// not. Use it as a bound.
pub trait MapToGroup: GroupParameters + MapToCurve {}

/// Replaces each of a map's radicands with its `Field::root_power`. The caller may raise several at once.
pub type RootPowers<'a, F> = &'a mut dyn FnMut(&mut [F]);

/// A point of the curve that the isogeny ψ_1 leads to.
pub type DualPoint<G, F> = Jacobian<Dual<G, One>, F>;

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

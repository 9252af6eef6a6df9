//! Elements of the group.

mod arithmetic;
mod batch;
mod codec;
pub(crate) mod internal;
mod iterators;
mod map;
mod mistakes;
mod multiply;
mod multiscalar;

pub use iterators::Term;

use core::marker::PhantomData;

use doubleodd_curve::Curve;
use doubleodd_field::internal::select_words;
use doubleodd_field::{Backend, Flag, Prime};
use rand_core::CryptoRng;
use subtle::{Choice, ConditionallySelectable};
use zeroize::Zeroize;

use crate::encoding::{Encoding, Eu, Xw};
use crate::kernel::law;
use crate::parameters::{generator, generator_coordinates};
use crate::raw::{RawPoint, neutral};
use crate::{GroupParameters, Scalar};

/// An element of the prime-order group of the curve `G`, with the encoding `E`, on the backend `B`.
///
/// Every value of this type is a valid element, and every operation takes every element. All are
/// constant-time, unless the name ends in `_vartime`.
#[doc(alias = "RistrettoPoint")]
#[derive(Clone, Copy)]
pub struct Point<G: GroupParameters, E = Xw, B = <G as GroupParameters>::Backend> {
    pub(crate) raw: RawPoint<G>,
    marker: PhantomData<(E, B)>,
}

impl<G, E, B, const N: usize> Point<G, E, B>
where
    G: GroupParameters + Curve<Prime: Prime<Words = [u64; N]>>,
    E: Encoding,
    B: Backend<G::Prime>,
{
    /// The generator.
    #[doc(alias = "RISTRETTO_BASEPOINT_POINT")]
    pub const GENERATOR: Self = Self::new(generator_coordinates::<G, N>());
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The neutral element.
    pub const IDENTITY: Self = Self::new(neutral::<G>());

    pub(crate) const fn new(raw: RawPoint<G>) -> Self {
        Self { raw, marker: PhantomData }
    }

    /// [`IDENTITY`](Self::IDENTITY).
    pub const fn identity() -> Self {
        Self::IDENTITY
    }

    /// [`GENERATOR`](Self::GENERATOR), for code that is generic over the curve.
    pub fn generator() -> Self {
        Self::new(generator::<G>())
    }

    /// A uniformly random element other than the neutral.
    ///
    /// It is a multiple of the generator by a scalar that is then wiped. For an element whose
    /// logarithm nobody could have kept, hash to the group.
    pub fn random<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        let Ok(point) = Self::sample(|| rng.try_next_u64());
        point
    }

    pub(crate) fn sample<X>(next_word: impl FnMut() -> Result<u64, X>) -> Result<Self, X> {
        let mut scalar = zeroize::Zeroizing::new(Scalar::sample(next_word)?);
        let is_zero = scalar.is_zero();
        scalar.conditional_assign(&Scalar::ONE, is_zero);
        Ok(Self::mul_base(&scalar))
    }

    /// The same element on another backend. This costs nothing.
    pub fn with_backend<Other: Backend<G::Prime>>(&self) -> Point<G, E, Other> {
        Point::new(self.raw)
    }

    /// The member of the element's pair that has odd order.
    pub(crate) fn of_odd_order(&self) -> RawPoint<G> {
        if const { E::IS_XW } { self.raw } else { law::odd_member::<G, B>(&self.raw) }
    }
}

/// Free.
impl<G: GroupParameters, B: Backend<G::Prime>> From<Point<G, Xw, B>> for Point<G, Eu, B> {
    fn from(point: Point<G, Xw, B>) -> Self {
        Self::new(point.raw)
    }
}

/// Costs one Legendre symbol.
impl<G: GroupParameters, B: Backend<G::Prime>> From<Point<G, Eu, B>> for Point<G, Xw, B> {
    fn from(point: Point<G, Eu, B>) -> Self {
        Self::new(point.of_odd_order())
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Default for Point<G, E, B> {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> ConditionallySelectable
    for Point<G, E, B>
{
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        let flag = Flag::from(choice);
        Self::new(core::array::from_fn(|i| select_words(&a.raw[i], &b.raw[i], flag)))
    }
}

/// Leaves the neutral.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Zeroize for Point<G, E, B> {
    fn zeroize(&mut self) {
        self.raw.zeroize();
        *self = Self::IDENTITY;
    }
}

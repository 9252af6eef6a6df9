//! Encoding. The public flag `is_xw` chooses between [`Xw`](crate::encoding::Xw) and
//! [`Eu`](crate::encoding::Eu).
//!
//! - `Xw` writes the w of the member in G. The point held is the other member, of odd order, whose w is
//!   the opposite: so it writes `−Z/U`, or 0 for the neutral, where U is 0.
//! - `Eu` writes the u of the member whose e is even. Adding N negates both: so it writes `U/Z`, negated
//!   if `E/Z` is odd. Z is never 0.

use doubleodd_curve::{Curve, Extended};
use doubleodd_field::internal::{Batch, Kernel, batch_invert, bytes_from_words, words_from_bytes};
use doubleodd_field::{Backend, Flag, PrimeField, with_cpu_features};

use super::law::{load, store};
use crate::raw::{FieldBytes, Inputs, RawPoint};

/// Encodes as many points as there are outputs, with one batch inversion.
#[inline(never)]
pub fn encode<G: Curve, B: Backend<G::Prime>>(
    is_xw: bool,
    points: Inputs<RawPoint<G>>,
    outputs: &mut [FieldBytes<G>],
) {
    B::dispatch(Encode::<G> { is_xw, points, outputs });
}

struct Encode<'a, 'b, G: Curve> {
    is_xw: bool,
    points: Inputs<'a, RawPoint<G>>,
    outputs: &'b mut [FieldBytes<G>],
}

impl<G: Curve> Kernel<G::Prime> for Encode<'_, '_, G> {
    type Output = ();

    #[inline(never)]
    fn run<F: PrimeField<Prime = G::Prime>>(mut self) {
        if let [output] = self.outputs {
            let (is_xw, point) = (self.is_xw, (self.points)(0));
            *output =
                encoding::<G, F>(is_xw, point, denominator::<G, F>(is_xw, point).invert_or_zero());
            return;
        }
        with_cpu_features!(
            F,
            batch_invert(&mut self, F::one(), |product| product.invert_or_zero())
        );
    }
}

/// The coordinate that an encoding divides by.
pub(super) fn denominator<G: Curve, F: PrimeField<Prime = G::Prime>>(
    is_xw: bool,
    point: &RawPoint<G>,
) -> F {
    let Extended { z, u, .. } = load::<G, F>(point);
    if is_xw { u } else { z }
}

/// The encoding, given the inverse of its denominator, or 0 if that is 0.
pub(super) fn encoding<G: Curve, F: PrimeField<Prime = G::Prime>>(
    is_xw: bool,
    point: &RawPoint<G>,
    inverse: F,
) -> FieldBytes<G> {
    let Extended { e, z, u, .. } = load::<G, F>(point);
    match is_xw {
        true => -(z * inverse),
        false => (u * inverse).negate_if((e * inverse).is_odd()),
    }
    .to_bytes()
}

/// The prefix products wait in the outputs, as loose words.
impl<'a, G: Curve, F: PrimeField<Prime = G::Prime>> Batch<F> for Encode<'a, '_, G> {
    /// The point, and whether 1 stands in for a denominator of 0.
    type Context = (&'a RawPoint<G>, Flag);

    fn count(&self) -> usize {
        self.outputs.len()
    }

    #[inline(always)]
    fn value(&self, i: usize) -> (F, Self::Context) {
        let point = (self.points)(i);
        let denominator = denominator::<G, F>(self.is_xw, point);
        let is_zero = denominator.is_zero();
        (F::select(denominator, F::one(), is_zero), (point, is_zero))
    }

    fn set_prefix(&mut self, i: usize, product: F, _: Self::Context) {
        self.outputs[i] = bytes_from_words(product.to_loose_words().as_ref());
    }

    fn prefix(&self, i: usize) -> F {
        F::from_words(&words_from_bytes(self.outputs[i].as_ref()))
    }

    fn finish(&mut self, i: usize, inverse: F, (point, is_zero): Self::Context) {
        self.outputs[i] =
            encoding::<G, F>(self.is_xw, point, F::select(inverse, F::zero(), is_zero));
    }
}

/// The coordinates that decoding a point's encoding would give, and that encoding. Nothing is left of how
/// the point was computed. It must not be the neutral.
#[inline(never)]
pub fn canonical<G: Curve, B: Backend<G::Prime>>(
    is_xw: bool,
    point: &RawPoint<G>,
) -> (RawPoint<G>, FieldBytes<G>) {
    B::dispatch(Canonical::<G> { is_xw, point })
}

struct Canonical<'a, G: Curve> {
    is_xw: bool,
    point: &'a RawPoint<G>,
}

impl<G: Curve> Kernel<G::Prime> for Canonical<'_, G> {
    type Output = (RawPoint<G>, FieldBytes<G>);

    #[inline(never)]
    fn run<F: PrimeField<Prime = G::Prime>>(self) -> Self::Output {
        // Decoding gives T = 1 for `Xw`, and Z = 1 with an even E for `Eu`.
        let (is_xw, mut scaled) = (self.is_xw, *self.point);
        let inverse = F::from_words(&scaled[if is_xw { 3 } else { 1 }]).invert_or_zero();
        for words in &mut scaled {
            *words = (F::from_words(words) * inverse).to_loose_words();
        }
        let mut point = load::<G, F>(&scaled);
        if !is_xw {
            let is_odd = point.e.is_odd();
            (point.e, point.u) = (point.e.negate_if(is_odd), point.u.negate_if(is_odd));
        }
        // With T = 1, `U² = Z`, and so `Z/U = U`.
        let encoding = if is_xw { -point.u } else { point.u }.to_bytes();
        (canonical_words::<G, F>(&store(point)), encoding)
    }
}

/// The same coordinates, each in its canonical words.
#[inline(never)]
pub(super) fn canonical_words<G: Curve, F: PrimeField<Prime = G::Prime>>(
    point: &RawPoint<G>,
) -> RawPoint<G> {
    let mut canonical = *point;
    canonical.iter_mut().for_each(|words| *words = F::from_words(words).to_words());
    canonical
}

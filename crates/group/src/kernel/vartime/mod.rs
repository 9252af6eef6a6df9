//! The kernels for public values. They branch on their input.

#[cfg(feature = "alloc")]
pub(crate) mod batch_affine;
#[cfg(feature = "alloc")]
pub(crate) mod weierstrass;

use doubleodd_curve::Curve;
use doubleodd_field::internal::{Kernel, Lanes};
use doubleodd_field::{Backend, Flag, PrimeField};

use super::decode::{DecodeBatch, Decoded};
use super::encode::{denominator, encoding};
use crate::raw::{FieldBytes, Outputs, RawPoint};

/// Decodes many points, on the lanes, with the faster Legendre symbol.
#[inline(never)]
pub fn decode_batch<G: Curve, B: Backend<G::Prime>>(
    is_xw: bool,
    encodings: &[FieldBytes<G>],
    outputs: Outputs<Decoded<G>>,
) {
    B::dispatch(DecodePublic(DecodeBatch::<G> { is_xw, encodings, outputs }));
}

struct DecodePublic<'a, 'b, G: Curve>(DecodeBatch<'a, 'b, G>);

impl<G: Curve> Kernel<G::Prime> for DecodePublic<'_, '_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        self.run_on_lanes::<F, F>();
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        self.0.decode::<F, L>(|words| {
            Flag::from_bit(F::from_words(words).is_square_vartime().into())
        });
    }
}

/// Encodes one point, with the faster inversion.
#[inline(never)]
pub fn encode<G: Curve, B: Backend<G::Prime>>(is_xw: bool, point: &RawPoint<G>) -> FieldBytes<G> {
    B::dispatch(Encode::<G> { is_xw, point })
}

struct Encode<'a, G: Curve> {
    is_xw: bool,
    point: &'a RawPoint<G>,
}

impl<G: Curve> Kernel<G::Prime> for Encode<'_, G> {
    type Output = FieldBytes<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> FieldBytes<G> {
        let Self { is_xw, point } = self;
        encoding::<G, F>(is_xw, point, denominator::<G, F>(is_xw, point).invert_or_zero_vartime())
    }
}

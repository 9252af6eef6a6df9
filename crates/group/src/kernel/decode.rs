//! Decoding. The public flag `is_xw` chooses between [`Xw`](crate::encoding::Xw) and
//! [`Eu`](crate::encoding::Eu).
//!
//! 1. Read a field element, and refuse one that is not canonical.
//! 2. Solve the curve's equation for the other coordinate, with one square root. `Xw` also takes a
//!    Legendre symbol, to choose the solution in G, and then adds N to hold the member of odd order.
//! 3. Take the neutral for the encoding 0, and for anything refused.

use doubleodd_curve::internal::{Coordinates, affine_from_w};
use doubleodd_curve::{Curve, Extended, ExtendedAffine};
use doubleodd_field::internal::{
    Kernel, Lanes, MAX_LANES, Words, equal_words, read_canonical, select_words,
};
use doubleodd_field::{Backend, Flag, Mask, Prime, PrimeField};

use super::encode::canonical_words;
use crate::raw::{FieldBytes, FieldWords, Outputs, RawPoint, chunks, neutral};
use crate::thresholds::Thresholds;

/// A point, and whether its encoding was valid.
pub(crate) type Decoded<G> = (RawPoint<G>, Flag);

/// Whether the bytes are the canonical form of a field element.
pub(crate) fn is_canonical<G: Curve>(bytes: &FieldBytes<G>) -> Flag {
    read_canonical::<G::Prime>(bytes).1
}

/// Decodes one point. Its words are canonical.
#[inline(never)]
pub fn decode<G: Curve, B: Backend<G::Prime>>(is_xw: bool, bytes: &FieldBytes<G>) -> Decoded<G> {
    B::dispatch(Decode::<G> { is_xw, bytes })
}

struct Decode<'a, G: Curve> {
    is_xw: bool,
    bytes: &'a FieldBytes<G>,
}

impl<G: Curve> Kernel<G::Prime> for Decode<'_, G> {
    type Output = Decoded<G>;

    #[inline(never)]
    fn run<F: PrimeField<Prime = G::Prime>>(self) -> Decoded<G> {
        let (mut decoded, bytes) = ([(neutral::<G>(), Flag::from_bit(0))], [*self.bytes]);
        decode_lanes::<G, F>(is_square::<F>, self.is_xw, &bytes, &mut decoded);
        (canonical_words::<G, F>(&decoded[0].0), decoded[0].1)
    }
}

/// Decodes many points, on the lanes.
#[inline(never)]
pub fn decode_batch<G: Curve, B: Backend<G::Prime>>(
    is_xw: bool,
    encodings: &[FieldBytes<G>],
    outputs: Outputs<Decoded<G>>,
) {
    B::dispatch(DecodeBatch::<G> { is_xw, encodings, outputs });
}

/// A way to compute the Legendre symbol: [`is_square`], or one for public values.
type IsSquare<G> = fn(&FieldWords<G>) -> Flag;

fn is_square<F: PrimeField>(words: &<F::Prime as Prime>::Words) -> Flag {
    F::from_words(words).is_square()
}

pub(super) struct DecodeBatch<'a, 'b, G: Curve> {
    pub is_xw: bool,
    pub encodings: &'a [FieldBytes<G>],
    pub outputs: Outputs<'b, Decoded<G>>,
}

impl<G: Curve> Kernel<G::Prime> for DecodeBatch<'_, '_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        self.run_on_lanes::<F, F>();
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        self.decode::<F, L>(is_square::<F>);
    }
}

impl<G: Curve> DecodeBatch<'_, '_, G> {
    #[inline(never)]
    pub fn decode<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(
        self,
        is_square: IsSquare<G>,
    ) {
        let mut decoded = [(neutral::<G>(), Flag::from_bit(0)); MAX_LANES];
        for chunk in chunks(0..self.encodings.len(), L::WIDTH) {
            let (encodings, decoded) =
                (&self.encodings[chunk.clone()], &mut decoded[..chunk.len()]);
            if chunk.len() >= Thresholds::for_lanes(L::WIDTH).roots {
                decode_lanes::<G, L>(is_square, self.is_xw, encodings, decoded);
            } else {
                for (bytes, point) in encodings.chunks(1).zip(decoded.chunks_mut(1)) {
                    decode_lanes::<G, F>(is_square, self.is_xw, bytes, point);
                }
            }
            chunk.zip(decoded).for_each(|(i, point)| (self.outputs)(i, point));
        }
    }
}

/// Decodes at most one encoding in each lane.
#[inline(never)]
fn decode_lanes<G: Curve, L: Lanes<Prime = G::Prime>>(
    is_square: IsSquare<G>,
    is_xw: bool,
    encodings: &[FieldBytes<G>],
    decoded: &mut [Decoded<G>],
) {
    let mut values = [Words::ZERO; MAX_LANES];
    for ((value, bytes), (_, is_canonical)) in values.iter_mut().zip(encodings).zip(&mut *decoded) {
        (*value, *is_canonical) = read_canonical::<G::Prime>(bytes);
    }

    let value = L::load(|lane| &values[lane]);
    let (points, exists) = if is_xw {
        let (points, exists) = affine_from_w::<G, L>(value, |x| are_squares::<G, L>(x, is_square));
        (Extended::from(points).add_n(), exists)
    } else {
        let (points, exists) = ExtendedAffine::from_u(value);
        (points.into(), exists)
    };
    points.store(|lane, coordinate, words| {
        if let Some((point, _)) = decoded.get_mut(lane) {
            point[coordinate] = words;
        }
    });

    for (lane, (point, is_valid)) in decoded.iter_mut().enumerate() {
        let is_neutral = equal_words(&values[lane], &Words::ZERO);
        *is_valid = *is_valid & (exists.lane(lane) | is_neutral);
        for (words, neutral) in point.iter_mut().zip(&neutral::<G>()) {
            *words = select_words(words, neutral, is_neutral | !*is_valid);
        }
    }
}

/// One lane at a time, unless there are enough lanes for Euler's criterion to be faster.
fn are_squares<G: Curve, L: Lanes<Prime = G::Prime>>(values: L, is_square: IsSquare<G>) -> L::Mask {
    if const { L::WIDTH > 4 } {
        return values.is_square();
    }
    let mut bits = 0;
    values.store(|lane, words| bits |= (is_square(&words).word() as u32 & 1) << lane);
    Mask::from_bits(bits)
}

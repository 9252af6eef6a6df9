//! Encoding and decoding. `is_xw` chooses between [`Xw`](crate::encoding::Xw) and
//! [`Eu`](crate::encoding::Eu).

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::{Affine, Curve, Extended, ExtendedAffine};
use doubleodd_field::internal::{
    Lanes, MAX_LANES, Slots, Words, equal_words, invert_all, is_square_vartime, read_canonical,
    select_words, words_from_bytes,
};
use doubleodd_field::{Backend, Flag, Mask, Prime, PrimeField};

use super::law::{load, store};
use crate::stored::{FieldBytes, FieldWords, Items, Output, Stored, groups, stored_neutral};
use crate::switches::Switches;

/// A point, and whether its encoding was valid. A refused one gives the neutral.
type Decoded<G> = (Stored<G>, Flag);

/// The Legendre symbol of one element, on some field.
type IsSquare<G> = fn(&FieldWords<G>) -> Flag;

fn is_square_on<F: PrimeField>(words: &<F::Prime as Prime>::Words) -> Flag {
    F::from_words(words).is_square()
}

/// One lane at a time, unless there are enough lanes for a power to be faster.
fn are_squares<G: Curve, L: Lanes<Prime = G::Prime>>(values: L, is_square: IsSquare<G>) -> L::Mask {
    if const { L::WIDTH > 4 } {
        return values.is_square();
    }
    let mut bits = 0;
    values.store(|lane, words| bits |= (is_square(&words).word() as u32 & 1) << lane);
    Mask::from_bits(bits)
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
        let (points, exists) =
            Affine::<G, L>::from_w_with(value, |x| are_squares::<G, L>(x, is_square));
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
        for (words, neutral) in point.iter_mut().zip(&stored_neutral::<G>()) {
            *words = select_words(words, neutral, is_neutral | !*is_valid);
        }
    }
}

on_backend! {
    /// On one lane. With no `symbol`, it takes the backend's, which is constant-time.
    fn decode_alone<G: Curve>(
        is_xw: bool, symbol: Option<IsSquare<G>>, bytes: &[FieldBytes<G>], points: &mut [Decoded<G>]
    ) -> () = |is_xw, symbol: Option<_>, bytes, points| {
        decode_lanes::<G, F>(symbol.unwrap_or(is_square_on::<F>), is_xw, bytes, points)
    }
}

on_backend! {
    /// The same on all the lanes.
    fn decode_group<G: Curve>(
        is_xw: bool, symbol: Option<IsSquare<G>>, bytes: &[FieldBytes<G>], points: &mut [Decoded<G>]
    ) -> () = |is_xw, symbol: Option<_>, bytes, points| {
        decode_lanes::<G, L>(symbol.unwrap_or(is_square_on::<F>), is_xw, bytes, points)
    }
}

/// Decodes one point.
pub fn decode<G: Curve, B: Backend<G::Prime>>(is_xw: bool, bytes: &FieldBytes<G>) -> Decoded<G> {
    let mut decoded = [(stored_neutral::<G>(), Flag::from_bit(0))];
    decode_alone::<G, B>(is_xw, None, core::slice::from_ref(bytes), &mut decoded);
    (reduce::<G, B>(&decoded[0].0), decoded[0].1)
}

on_backend! {
    /// The same coordinates, each below q.
    fn reduce<G: Curve>(point: &Stored<G>) -> Stored<G> = reduce_on::<G, F>
}

#[inline(never)]
fn reduce_on<G: Curve, F: PrimeField<Prime = G::Prime>>(point: &Stored<G>) -> Stored<G> {
    let mut reduced = *point;
    reduced.iter_mut().for_each(|words| *words = F::from_words(words).to_words());
    reduced
}

/// Decodes many, on the lanes. It takes variable time if they are public.
pub fn decode_batch<G: Curve, B: Backend<G::Prime>>(
    is_xw: bool,
    is_public: bool,
    encodings: &[FieldBytes<G>],
    output: Output<Decoded<G>>,
) {
    let public_symbol: IsSquare<G> = |x| Flag::from_bit(is_square_vartime::<G::Prime>(x).into());
    let (width, symbol) = (super::lanes::<G, B>(), is_public.then_some(public_symbol));
    let mut decoded = [(stored_neutral::<G>(), Flag::from_bit(0)); MAX_LANES];
    for group in groups(0..encodings.len(), width) {
        let (encodings, decoded) = (&encodings[group.clone()], &mut decoded[..group.len()]);
        if group.len() < Switches::for_lanes(width).roots {
            for (bytes, point) in encodings.chunks(1).zip(decoded.chunks_mut(1)) {
                decode_alone::<G, B>(is_xw, symbol, bytes, point);
            }
        } else {
            decode_group::<G, B>(is_xw, symbol, encodings, decoded);
        }
        group.zip(decoded).for_each(|(i, point)| output(i, point));
    }
}

/// The outputs hold the partial products until they are filled.
struct Encodings<'a, 'b, G: Curve> {
    is_xw: bool,
    points: Items<'a, Stored<G>>,
    outputs: &'b mut [FieldBytes<G>],
}

impl<G: Curve, F: PrimeField<Prime = G::Prime>> Slots<F> for Encodings<'_, '_, G> {
    fn count(&self) -> usize {
        self.outputs.len()
    }

    fn value(&self, index: usize) -> F {
        let Extended { z, u, .. } = load::<G, F>((self.points)(index));
        if self.is_xw { u } else { z }
    }

    fn park(&mut self, index: usize, product: F) {
        self.outputs[index] = product.to_bytes();
    }

    fn parked(&self, index: usize) -> F {
        F::from_words(&words_from_bytes(self.outputs[index].as_ref()))
    }

    /// An `Xw` point is held as its member of odd order, whose w is the opposite of the element's.
    fn finish(&mut self, index: usize, inverse: F) {
        let Extended { e, z, u, .. } = load::<G, F>((self.points)(index));
        self.outputs[index] = match self.is_xw {
            true => -(z * inverse),
            false => (u * inverse).negate_if((e * inverse).is_odd()),
        }
        .to_bytes();
    }
}

on_backend! {
    /// Encodes as many points as there are outputs, with one shared inversion.
    fn encode<G: Curve>(is_xw: bool, points: Items<Stored<G>>, outputs: &mut [FieldBytes<G>]) -> ()
        = encode_on::<G, F>
}

fn encode_on<G: Curve, F: PrimeField<Prime = G::Prime>>(
    is_xw: bool,
    points: Items<Stored<G>>,
    outputs: &mut [FieldBytes<G>],
) {
    invert_all::<F>(&mut Encodings::<G> { is_xw, points, outputs });
}

on_backend! {
    /// The coordinates that decoding a point's encoding would give, and that encoding. Nothing is left
    /// of how the point was computed. It must not be the neutral.
    fn canonical<G: Curve>(is_xw: bool, point: &Stored<G>) -> (Stored<G>, FieldBytes<G>)
        = canonical_on::<G, F>
}

fn canonical_on<G: Curve, F: PrimeField<Prime = G::Prime>>(
    is_xw: bool,
    point: &Stored<G>,
) -> (Stored<G>, FieldBytes<G>) {
    // Decoding gives T = 1 for `Xw`, and Z = 1 with an even E for `Eu`.
    let mut scaled = *point;
    let inverse = F::from_words(&point[if is_xw { 3 } else { 1 }]).invert_or_zero();
    scaled.iter_mut().for_each(|words| *words = (F::from_words(words) * inverse).to_loose_words());
    let mut point = load::<G, F>(&scaled);
    if !is_xw {
        let is_odd = point.e.is_odd();
        (point.e, point.u) = (point.e.negate_if(is_odd), point.u.negate_if(is_odd));
    }
    (reduce_on::<G, F>(&store(point)), if is_xw { -point.u } else { point.u }.to_bytes())
}

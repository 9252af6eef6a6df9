//! Points to and from bytes and text.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use doubleodd_curve::Extended;
use doubleodd_curve::internal::Coordinates;
use doubleodd_field::internal::{
    Bytes, Lanes, MAX_LANES, Slots, Words, invert_all, read_canonical, words_from_bytes,
};
use doubleodd_field::{Backend, Flag, Mask, PrimeField, routine};
use subtle::CtOption;

use super::Point;
use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Plain, Stored};
use crate::error::exact_length;
use crate::mul::switches::Switches;
use crate::mul::{Points, groups, scatter};
use crate::parameters::FieldBytes;
use crate::text::{parse_hex, write_hex};
use crate::{DecodeError, GroupParameters, LengthMismatch, parallel};

/// Decodes one encoding in each lane. A refused one gives the neutral.
fn decode<G: GroupParameters, E: Encoding, L: Lanes<Prime = G::Prime>>(
    encodings: &[FieldBytes<G>],
    mut output: impl FnMut(usize, &Stored<G>, Flag),
) {
    let mut values = [(Words::ZERO, Flag::from_bit(0)); MAX_LANES];
    for (value, bytes) in values.iter_mut().zip(encodings) {
        *value = read_canonical::<G::Prime>(bytes);
    }
    let (points, is_valid) = routine!(L, {
        let (points, exists) = E::decode::<G, L>(L::load(|lane| &values[lane].0));
        let is_canonical = L::Mask::matching(L::Mask::indices(|lane| values[lane].1.word() & 1), 1);
        let is_valid = exists & is_canonical;
        (Extended::select(&Extended::infinity(), &points, is_valid), is_valid)
    });
    for (lane, point) in scatter(&points).iter().enumerate().take(encodings.len()) {
        output(lane, point, is_valid.lane(lane));
    }
}

struct Decoding<'a, G: GroupParameters, E>(&'a FieldBytes<G>, PhantomData<E>);

impl<G: GroupParameters, E: Encoding> Operation<G> for Decoding<'_, G, E> {
    type Output = (Stored<G>, Flag);

    fn run<X: Engine<G>>(self) -> Self::Output {
        let mut result = ([Words::ZERO; 4], Flag::from_bit(0));
        decode::<G, E, X::Field>(&[*self.0], |_, point, is_valid| result = (*point, is_valid));
        result
    }
}

struct BatchDecoding<'a, G: GroupParameters, E, B>(
    &'a [FieldBytes<G>],
    &'a mut [CtOption<Point<G, E, B>>],
);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Operation<G>
    for BatchDecoding<'_, G, E, B>
{
    type Output = ();

    fn run<X: Engine<G>>(self) {
        for group in groups(0..self.0.len(), X::Lanes::WIDTH) {
            let (encodings, points) = (&self.0[group.clone()], &mut self.1[group]);
            if encodings.len() < Switches::of::<X::Lanes>().decodings {
                points
                    .iter_mut()
                    .zip(encodings)
                    .for_each(|(point, bytes)| *point = Point::from_bytes(bytes));
            } else {
                decode::<G, E, X::Lanes>(encodings, |lane, point, is_valid| {
                    points[lane] = CtOption::new(Point::new(*point), is_valid.into());
                });
            }
        }
    }
}

struct Encodings<'a, G: GroupParameters, E> {
    points: Points<'a, G>,
    outputs: &'a mut [FieldBytes<G>],
    encoding: PhantomData<E>,
}

impl<G: GroupParameters, E> Encodings<'_, G, E> {
    fn point<F: PrimeField<Prime = G::Prime>>(&self, index: usize) -> Extended<G, F> {
        let stored = (self.points)(index);
        Extended::unpack(|_| stored)
    }
}

impl<G: GroupParameters, E: Encoding, F: PrimeField<Prime = G::Prime>> Slots<F>
    for Encodings<'_, G, E>
{
    fn count(&self) -> usize {
        self.outputs.len()
    }

    fn value(&self, index: usize) -> F {
        E::denominator(&self.point(index))
    }

    fn park(&mut self, index: usize, product: F) {
        self.outputs[index] = product.to_bytes();
    }

    fn parked(&self, index: usize) -> F {
        F::from_words(&words_from_bytes(self.outputs[index].as_ref()))
    }

    fn finish(&mut self, index: usize, inverse: F) {
        self.outputs[index] = E::encode(&self.point(index), inverse).to_bytes();
    }
}

impl<G: GroupParameters, E: Encoding> Operation<G> for Encodings<'_, G, E> {
    type Output = ();

    fn run<X: Engine<G>>(mut self) {
        if self.outputs.len() == 1 {
            let point: Plain<G, X> = self.point(0);
            self.finish(0, E::denominator(&point).invert_or_zero());
        } else {
            invert_all::<X::Field>(&mut self);
        }
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Decodes an element. Each has exactly one encoding, and all other bytes are refused.
    ///
    /// This is constant-time whether or not it succeeds. `try_from` takes a slice and names the
    /// cause of a refusal.
    pub fn from_bytes(bytes: &FieldBytes<G>) -> CtOption<Self> {
        let (point, is_valid) = Decoding::<G, E>(bytes, PhantomData).on::<B>();
        CtOption::new(Self::new(point), is_valid.into())
    }

    /// The canonical encoding.
    pub fn to_bytes(&self) -> FieldBytes<G> {
        let mut encodings = [Bytes::ZERO];
        Self::encode(core::slice::from_ref(self), &mut encodings);
        encodings[0]
    }

    /// Decodes many elements on the SIMD lanes, with a verdict for each.
    pub fn from_bytes_batch(
        encodings: &[FieldBytes<G>],
        points: &mut [CtOption<Self>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([encodings.len(), points.len()])?;
        parallel::fill(points, parallel::LIGHT_ITEMS, |range, points| {
            BatchDecoding(&encodings[range], points).on::<B>();
        });
        Ok(())
    }

    /// Encodes many elements, with one shared inversion.
    pub fn to_bytes_batch(
        points: &[Self],
        encodings: &mut [FieldBytes<G>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), encodings.len()])?;
        parallel::fill(encodings, 8 * parallel::LIGHT_ITEMS, |range, encodings| {
            Self::encode(&points[range], encodings)
        });
        Ok(())
    }

    fn encode(points: &[Self], outputs: &mut [FieldBytes<G>]) {
        Encodings::<G, E> { points: &|i| &points[i].stored, outputs, encoding: PhantomData }
            .on::<B>();
    }
}

/// Reveals whether the bytes were accepted and why not, and nothing more of them.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> TryFrom<&[u8]> for Point<G, E, B> {
    type Error = DecodeError;

    fn try_from(bytes: &[u8]) -> Result<Self, DecodeError> {
        let bytes = exact_length(bytes)?;
        Self::from_bytes(&bytes).into_option().ok_or_else(|| {
            let is_canonical = read_canonical::<G::Prime>(&bytes).1.to_bool_vartime();
            if is_canonical { DecodeError::NotInGroup } else { DecodeError::NonCanonical }
        })
    }
}

/// Reads the encoding in hexadecimal.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> FromStr for Point<G, E, B> {
    type Err = DecodeError;

    fn from_str(text: &str) -> Result<Self, DecodeError> {
        Self::try_from(parse_hex::<FieldBytes<G>>(text)?.as_ref())
    }
}

/// Writes the encoding in hexadecimal.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> fmt::LowerHex for Point<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_hex(self.to_bytes().as_ref(), formatter)
    }
}

/// Writes the encoding in hexadecimal.
impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> fmt::Display for Point<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerHex::fmt(self, formatter)
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> fmt::Debug for Point<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Point({self})")
    }
}

//! Affine coordinates as coefficients, which is how circuits take a point.
//!
//! A point holds its member of odd order, P, and one inversion, of its T, gives both forms. [`Weierstrass`] is P.
//! [`Affine`] is `P + N`, which has the opposite U and the same T, and so `w = −U/T`. The formulas for `(x, y)` are in the
//! curve crate's `convert.rs`. T is 0 only for the neutral. The way back takes the curve's equation, and a
//! Legendre symbol to tell the two members apart. Neither way takes a root.

use doubleodd_curve::Extended;
use doubleodd_curve::internal::{extended_from_xy, xy_from_extended};
use doubleodd_field::internal::{Batch, Kernel, batch_invert, bytes_from_words, read_canonical};
use doubleodd_field::{Backend, Flag, PrimeField};
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::internal::{from_extended, to_extended};
use doubleodd_group::{DecodeError, LengthMismatch};

use crate::backend::Auto;
use crate::parameters::{EcGFp5, THIRD_OF_A};

type Point = doubleodd_group::Point<EcGFp5>;

/// `(x, w)` of an element other than the neutral, where `w = y/x`. Each is five coefficients below p, that of
/// z⁰ first. The encoding of the element is w.
///
/// This is the element's member whose x is not a square. [`Weierstrass`] has the other one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Affine {
    /// x.
    pub x: [u64; 5],
    /// w.
    pub w: [u64; 5],
}

/// `(X, Y)` of an element other than the neutral, on the short Weierstrass form `Y² = X³ + A·X + B`, where
/// `X = x + a/3`, `Y = y`, `A = b − a²/3` and `B = a·(2a² − 9b)/27`.
/// Each is five coefficients below p, that of z⁰ first.
///
/// This is the element's member of odd order, so these points add by the chord-and-tangent law. It is not the
/// point that [`Affine`] gives for that element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Weierstrass {
    /// X.
    pub x: [u64; 5],
    /// Y.
    pub y: [u64; 5],
}

/// A pair of coordinates.
trait Form: Copy {
    fn new(words: [[u64; 5]; 2]) -> Self;
    fn words(&self) -> [[u64; 5]; 2];
    /// From the member of odd order, and its `1/T`.
    fn of_point<F: PrimeField<Prime = Goldilocks5>>(
        point: Extended<EcGFp5, F>,
        inverse: F,
    ) -> [F; 2];
    /// The member of odd order, and whether the pair is one of this form.
    fn point<F: PrimeField<Prime = Goldilocks5>>(pair: [F; 2]) -> (Extended<EcGFp5, F>, Flag);
}

impl Form for Affine {
    fn new([x, w]: [[u64; 5]; 2]) -> Self {
        Self { x, w }
    }

    fn words(&self) -> [[u64; 5]; 2] {
        [self.x, self.w]
    }

    fn of_point<F: PrimeField<Prime = Goldilocks5>>(
        point: Extended<EcGFp5, F>,
        inverse: F,
    ) -> [F; 2] {
        let member = point.add_n();
        [xy_from_extended(&member, inverse)[0], member.u * inverse]
    }

    fn point<F: PrimeField<Prime = Goldilocks5>>([x, w]: [F; 2]) -> (Extended<EcGFp5, F>, Flag) {
        let member = doubleodd_curve::Affine::new(x, w);
        (Extended::from(member).add_n(), member.is_on_curve() & !x.is_square())
    }
}

impl Form for Weierstrass {
    fn new([x, y]: [[u64; 5]; 2]) -> Self {
        Self { x, y }
    }

    fn words(&self) -> [[u64; 5]; 2] {
        [self.x, self.y]
    }

    fn of_point<F: PrimeField<Prime = Goldilocks5>>(
        point: Extended<EcGFp5, F>,
        inverse: F,
    ) -> [F; 2] {
        let [x, y] = xy_from_extended(&point, inverse);
        [x + F::from_constant(&THIRD_OF_A), y]
    }

    /// The points of odd order are those whose x is a square other than 0.
    fn point<F: PrimeField<Prime = Goldilocks5>>([x, y]: [F; 2]) -> (Extended<EcGFp5, F>, Flag) {
        let x = x - F::from_constant(&THIRD_OF_A);
        let is_on_curve = doubleodd_curve::Weierstrass::<EcGFp5, F>::new(x, y).is_on_curve();
        (extended_from_xy(x, y), is_on_curve & x.is_square() & !x.is_zero())
    }
}

macro_rules! conversions {
    ($Form:ty) => {
        impl $Form {
            /// The coordinates, or `None` for the neutral, which has none. The time reveals only which.
            pub fn from_point(point: &Point) -> Option<Self> {
                let mut outputs = [None];
                Auto::dispatch(FromPoints {
                    points: core::slice::from_ref(point),
                    outputs: &mut outputs,
                });
                outputs[0]
            }

            /// Sets `outputs[i]` to [`from_point`](Self::from_point) of `points[i]`, with one inversion for all.
            pub fn from_points(
                points: &[Point],
                outputs: &mut [Option<Self>],
            ) -> Result<(), LengthMismatch> {
                if points.len() != outputs.len() {
                    return Err(LengthMismatch);
                }
                Auto::dispatch(FromPoints { points, outputs });
                Ok(())
            }

            /// The element. A coefficient from p up is [`NonCanonical`](DecodeError::NonCanonical). A point that is off
            /// the curve, or is the element's other member, is [`NotInGroup`](DecodeError::NotInGroup). The time
            /// reveals only the error.
            pub fn to_point(&self) -> Result<Point, DecodeError> {
                Auto::dispatch(ToPoint(self))
            }
        }
    };
}

conversions!(Affine);
conversions!(Weierstrass);

struct FromPoints<'a, T> {
    points: &'a [Point],
    outputs: &'a mut [Option<T>],
}

impl<T: Form> Kernel<Goldilocks5> for FromPoints<'_, T> {
    type Output = ();

    fn run<F: PrimeField<Prime = Goldilocks5>>(mut self) {
        if let [point] = self.points {
            let inverse = to_extended::<_, _, F>(point).t.invert_or_zero();
            return self.finish(0, inverse, inverse.is_zero());
        }
        batch_invert(&mut self, F::one(), |product| product.invert_or_zero());
    }
}

/// The prefix products wait in the outputs.
impl<T: Form, F: PrimeField<Prime = Goldilocks5>> Batch<F> for FromPoints<'_, T> {
    /// Whether the point is the neutral, so that 1 stands in for its T.
    type Context = Flag;

    fn count(&self) -> usize {
        self.points.len()
    }

    fn value(&self, i: usize) -> (F, Flag) {
        let t = to_extended::<_, _, F>(&self.points[i]).t;
        (F::select(t, F::one(), t.is_zero()), t.is_zero())
    }

    fn set_prefix(&mut self, i: usize, product: F, _: Flag) {
        self.outputs[i] = Some(T::new([product.to_words(); 2]));
    }

    fn prefix(&self, i: usize) -> F {
        self.outputs[i].map_or(F::one(), |prefix| F::from_words(&prefix.words()[0]))
    }

    fn finish(&mut self, i: usize, inverse: F, is_neutral: Flag) {
        let pair = T::of_point(to_extended(&self.points[i]), inverse);
        self.outputs[i] = (!is_neutral.to_bool_vartime()).then_some(T::new(pair.map(F::to_words)));
    }
}

struct ToPoint<'a, T>(&'a T);

impl<T: Form> Kernel<Goldilocks5> for ToPoint<'_, T> {
    type Output = Result<Point, DecodeError>;

    fn run<F: PrimeField<Prime = Goldilocks5>>(self) -> Self::Output {
        let [(first, first_fits), (second, second_fits)] =
            self.0.words().map(|words| read_canonical::<Goldilocks5>(&bytes_from_words(&words)));
        if !(first_fits & second_fits).to_bool_vartime() {
            return Err(DecodeError::NonCanonical);
        }
        let (point, is_valid) = T::point([F::from_words(&first), F::from_words(&second)]);
        is_valid.to_bool_vartime().then_some(from_extended(point)).ok_or(DecodeError::NotInGroup)
    }
}

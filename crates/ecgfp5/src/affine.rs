//! Affine coordinates as coefficients, which is how circuits take a point. The conversions are in `kernel/affine.rs` of
//! the group crate.

use doubleodd_group::internal::{AffinePair, from_affine, to_affine};
use doubleodd_group::{DecodeError, LengthMismatch, Point};

use crate::parameters::EcGFp5;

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

macro_rules! conversions {
    ($Curve:ty, $Form:ident { x, $second:ident }, is_weierstrass: $is_weierstrass:literal) => {
        impl $Form {
            const PAIR: AffinePair<$Curve, Self> = AffinePair {
                is_weierstrass: $is_weierstrass,
                new: |[x, $second]| Self { x, $second },
                words: |pair| [pair.x, pair.$second],
            };

            /// The coordinates, or `None` for the neutral, which has none. The time reveals only which.
            pub fn from_point(point: &Point<$Curve>) -> Option<Self> {
                let mut outputs = [None];
                to_affine(Self::PAIR, core::slice::from_ref(point), &mut outputs).ok()?;
                outputs[0]
            }

            /// Sets `outputs[i]` to [`from_point`](Self::from_point) of `points[i]`, with one inversion for all.
            pub fn from_points(
                points: &[Point<$Curve>],
                outputs: &mut [Option<Self>],
            ) -> Result<(), LengthMismatch> {
                to_affine(Self::PAIR, points, outputs)
            }

            /// The element. A coefficient from p up is [`NonCanonical`](DecodeError::NonCanonical). A point that is off
            /// the curve, or is the element's other member, is [`NotInGroup`](DecodeError::NotInGroup). The time
            /// reveals only the error.
            pub fn to_point(&self) -> Result<Point<$Curve>, DecodeError> {
                from_affine(Self::PAIR, self)
            }
        }
    };
}

conversions!(EcGFp5, Affine { x, w }, is_weierstrass: false);
conversions!(EcGFp5, Weierstrass { x, y }, is_weierstrass: true);

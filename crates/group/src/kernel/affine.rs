//! Points to and from the affine coordinates that circuits take. The time reveals only whether a point is the neutral, and
//! whether coordinates are valid and why not.
//!
//! This is for the `Xw` encoding, whose points are always held as their member of odd order, P. The
//! curve crate's `extended.rs` defines `(E : Z : U : T)`, and its `convert.rs` has the formulas for `(x, y)`.
//!
//! One inversion, of T, gives either [`AffinePair`]: since `U² = T·Z`, `w = y/x = 1/u` is `U/T`. T is 0 only for the neutral.
//! The way back takes the curve's equation, and a Legendre symbol to tell the two members apart. No w on the curve is 0,
//! as `a² − 4b` is not a square. Neither way takes a root.

use doubleodd_curve::internal::{extended_from_xy, xy_from_extended};
use doubleodd_curve::{Affine, Constant, Curve, Extended, Weierstrass};
use doubleodd_field::internal::{Batch, Kernel, batch_invert, bytes_from_words, read_canonical};
use doubleodd_field::{Flag, PrimeField};

use super::law::{load, store};
use crate::DecodeError;
use crate::raw::{Inputs, RawAffine, RawPoint};

/// A curve's public type for two affine coordinates, in canonical words.
pub struct AffinePair<G: Curve, T> {
    /// Whether they are `(x + a/3, y)` of P, on the short Weierstrass form. If not, they are `(x, w)` of `P + N`, which has the
    /// opposite U and the same T, and so `w = −U/T`.
    pub is_weierstrass: bool,
    /// Makes a value of the type.
    pub new: fn(RawAffine<G>) -> T,
    /// The inverse of `new`.
    pub words: fn(&T) -> RawAffine<G>,
}

fn third_of_a<G: Curve, F: PrimeField<Prime = G::Prime>>() -> F {
    F::from_constant(&const { G::A.times(&Constant::ratio(1, 3).unwrap()) })
}

/// Fills each output from the point of its index, with one batch inversion. The neutral gives `None`.
pub(crate) struct ToAffine<'a, 'b, G: Curve, T> {
    pub pair: AffinePair<G, T>,
    pub points: Inputs<'a, RawPoint<G>>,
    pub outputs: &'b mut [Option<T>],
}

impl<G: Curve, T> Kernel<G::Prime> for ToAffine<'_, '_, G, T> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(mut self) {
        if self.outputs.len() == 1 {
            let inverse = load::<G, F>((self.points)(0)).t.invert_or_zero();
            return self.finish(0, inverse, inverse.is_zero());
        }
        batch_invert(&mut self, F::one(), |product| product.invert_or_zero());
    }
}

/// The prefix products wait in the outputs.
impl<G: Curve, T, F: PrimeField<Prime = G::Prime>> Batch<F> for ToAffine<'_, '_, G, T> {
    /// Whether the point is the neutral, so that 1 stands in for its T.
    type Context = Flag;

    fn count(&self) -> usize {
        self.outputs.len()
    }

    fn value(&self, i: usize) -> (F, Flag) {
        let t = load::<G, F>((self.points)(i)).t;
        (F::select(t, F::one(), t.is_zero()), t.is_zero())
    }

    fn set_prefix(&mut self, i: usize, product: F, _: Flag) {
        self.outputs[i] = Some((self.pair.new)([product.to_words(); 2]));
    }

    fn prefix(&self, i: usize) -> F {
        self.outputs[i]
            .as_ref()
            .map_or(F::one(), |prefix| F::from_words(&(self.pair.words)(prefix)[0]))
    }

    fn finish(&mut self, i: usize, inverse: F, is_neutral: Flag) {
        let point = load::<G, F>((self.points)(i));
        let pair = if self.pair.is_weierstrass {
            let [x, y] = xy_from_extended(&point, inverse);
            [x + third_of_a::<G, F>(), y]
        } else {
            let member = point.add_n();
            [xy_from_extended(&member, inverse)[0], member.u * inverse]
        };
        self.outputs[i] =
            (!is_neutral.to_bool_vartime()).then_some((self.pair.new)(pair.map(F::to_words)));
    }
}

/// The member of odd order, for two coordinates that are not yet checked.
pub(crate) struct FromAffine<G: Curve> {
    pub is_weierstrass: bool,
    pub words: RawAffine<G>,
}

impl<G: Curve> Kernel<G::Prime> for FromAffine<G> {
    type Output = Result<RawPoint<G>, DecodeError>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> Self::Output {
        let [first_fits, second_fits] =
            self.words.map(|words| read_canonical::<G::Prime>(&bytes_from_words(words.as_ref())).1);
        if !(first_fits & second_fits).to_bool_vartime() {
            return Err(DecodeError::NonCanonical);
        }
        // The points of odd order are those whose x is a square other than 0.
        let [x, second] = self.words.map(|words| F::from_words(&words));
        let (point, is_valid) = if self.is_weierstrass {
            let (x, y) = (x - third_of_a::<G, F>(), second);
            let is_on_curve = Weierstrass::<G, F>::new(x, y).is_on_curve();
            (extended_from_xy::<G, F>(x, y), is_on_curve & x.is_square() & !x.is_zero())
        } else {
            let member = Affine::new(x, second);
            (Extended::from(member).add_n(), member.is_on_curve() & !x.is_square())
        };
        is_valid.to_bool_vartime().then_some(store(point)).ok_or(DecodeError::NotInGroup)
    }
}

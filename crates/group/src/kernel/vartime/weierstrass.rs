//! Public points to and from the affine `[x, y]` of batch-affine addition.
//!
//! Infinity has no such coordinates. Both members of the neutral become `[0, 0]`, which is N, and that
//! comes back as infinity. Every other point keeps its coset.

use core::marker::PhantomData;

use doubleodd_curve::internal::{extended_from_xy, xy_from_extended};
use doubleodd_curve::{Curve, Extended};
use doubleodd_field::internal::{Kernel, Words, difference_bits};
use doubleodd_field::{Backend, Field, PrimeField, with_cpu_features};

use crate::kernel::law::store;
use crate::kernel::normalize::{AffineForm, Normalize};
use crate::raw::{Aligned, Inputs, RawAffine, RawPoint, neutral};

/// Whether the point stands for the neutral: only N has x = 0.
#[inline(always)]
pub(crate) fn is_neutral<G: Curve>([x, _]: &RawAffine<G>) -> bool {
    difference_bits(x, &Words::ZERO) == 0
}

/// Fills each output from the point of its index, with one batch inversion.
pub(crate) fn to_weierstrass<G: Curve, B: Backend<G::Prime>>(
    points: Inputs<RawPoint<G>>,
    outputs: &mut [RawAffine<G>],
) {
    B::dispatch(Normalize::<G, Xy> { points, outputs, form: PhantomData });
}

/// The denominator is T, which is 0 only for the neutral.
enum Xy {}

impl AffineForm for Xy {
    const HAS_POLES: bool = true;

    #[inline(always)]
    fn denominator<G: Curve, L: Field<Prime = G::Prime>>(point: &Extended<G, L>) -> L {
        point.t
    }

    #[inline(always)]
    fn coordinates<G: Curve, L: Field<Prime = G::Prime>>(
        point: &Extended<G, L>,
        inverse: L,
    ) -> [L; 2] {
        xy_from_extended(point, inverse)
    }

    fn invert<F: PrimeField>(value: F) -> F {
        value.invert_or_zero_vartime()
    }
}

/// The point in extended coordinates.
pub(crate) fn from_weierstrass<G: Curve, B: Backend<G::Prime>>(
    point: &RawAffine<G>,
) -> RawPoint<G> {
    if is_neutral::<G>(point) { neutral::<G>() } else { B::dispatch(FromWeierstrass::<G>(point)) }
}

struct FromWeierstrass<'a, G: Curve>(&'a RawAffine<G>);

impl<G: Curve> Kernel<G::Prime> for FromWeierstrass<'_, G> {
    type Output = RawPoint<G>;

    fn run<F: PrimeField<Prime = G::Prime>>(self) -> RawPoint<G> {
        let [x, y] = self.0;
        with_cpu_features!(F, store(extended_from_xy::<G, F>(F::from_words(x), F::from_words(y))))
    }
}

/// Writes each point, and after it its opposite.
pub(crate) fn write_with_opposites<G: Curve, B: Backend<G::Prime>>(
    points: &[RawAffine<G>],
    outputs: &mut [Aligned<RawAffine<G>>],
) {
    B::dispatch(WithOpposites::<G>(points, outputs));
}

struct WithOpposites<'a, G: Curve>(&'a [RawAffine<G>], &'a mut [Aligned<RawAffine<G>>]);

impl<G: Curve> Kernel<G::Prime> for WithOpposites<'_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        with_cpu_features!(F, {
            for (&[x, y], outputs) in self.0.iter().zip(self.1.as_chunks_mut().0) {
                *outputs = [Aligned([x, y]), Aligned([x, (-F::from_words(&y)).to_words()])];
            }
        });
    }
}

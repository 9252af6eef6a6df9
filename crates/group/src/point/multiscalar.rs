//! Sums of many products.

use doubleodd_field::Backend;

use super::Point;
use crate::encoding::Encoding;
use crate::stored::Terms;
use crate::{GroupParameters, LengthMismatch, Scalar, parallel, route};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The sum of `scalars[i] · points[i]`, in constant time and with no allocation.
    pub fn multiscalar_mul(points: &[Self], scalars: &[Scalar<G>]) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        Ok(Self::sum_slices(points, scalars))
    }

    /// The sum of `scalars[i] · points[i]`, in variable time.
    ///
    /// All but the shortest sums take affine additions that share their inversions, which needs the
    /// `alloc` feature. For a 255-bit curve the scratch space is at most 224 bytes for each term, and
    /// 2 MiB more for each thread.
    #[doc(alias = "vartime_multiscalar_mul")]
    pub fn multiscalar_mul_vartime(
        points: &[Self],
        scalars: &[Scalar<G>],
    ) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        Ok(Self::sum_slices_vartime(points, scalars))
    }

    /// Whether the sum of `scalars[i] · points[i]` is `b · GENERATOR`, with no allocation. The points
    /// can be of any backend, so that none need be copied.
    #[doc(hidden)]
    pub fn sum_is_base_multiple_vartime<A: Backend<G::Prime>>(
        points: &[&Point<G, E, A>],
        scalars: &[Scalar<G>],
        b: &Scalar<G>,
    ) -> bool {
        let range = 0..points.len();
        let terms = Terms { points: &|i| &points[i].stored, scalars: &|i| &scalars[i].0, range };
        points.len() == scalars.len()
            && const { route::points::<G, B>().sum_is_base_multiple_vartime }(&terms, &b.0)
    }

    pub(super) fn sum_slices(points: &[Self], scalars: &[Scalar<G>]) -> Self {
        parallel::sum(points.len(), (parallel::MULTIPLICATIONS, 32), |range| {
            let terms =
                Terms { points: &|i| &points[i].stored, scalars: &|i| &scalars[i].0, range };
            Self::new(const { route::points::<G, B>().sum }(&terms))
        })
    }

    pub(super) fn sum_slices_vartime(points: &[Self], scalars: &[Scalar<G>]) -> Self {
        // A longer share has fewer additions for each term, so each thread takes one.
        parallel::sum(points.len(), (parallel::LIGHT_ITEMS, 1), |range| {
            let terms =
                Terms { points: &|i| &points[i].stored, scalars: &|i| &scalars[i].0, range };
            Self::new(const { route::points::<G, B>().sum_vartime }(&terms))
        })
    }
}

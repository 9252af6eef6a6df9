//! Multi-scalar multiplication on slices.

use doubleodd_field::Backend;

use super::Point;
use crate::encoding::Encoding;
use crate::parameters::ScalarWords;
use crate::raw::{Inputs, RawPoint};
use crate::scalar_mul::{Terms, straus, vartime};
use crate::{GroupParameters, LengthMismatch, Scalar, parallel};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The sum of `scalars[i] · points[i]`, in constant time and with no allocation.
    pub fn multiscalar_mul(points: &[Self], scalars: &[Scalar<G>]) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        Ok(Self::multiscalar_slices(points, scalars))
    }

    /// The sum of `scalars[i] · points[i]`, in variable time.
    ///
    /// All but the fewest terms take batch-affine additions, which need the `alloc` feature. For a
    /// 255-bit curve the scratch space is at most 224 bytes for each term, and 2 MiB more for each
    /// thread. If memory runs out, it goes on by slower methods that need less, or none.
    #[doc(alias = "vartime_multiscalar_mul")]
    pub fn multiscalar_mul_vartime(
        points: &[Self],
        scalars: &[Scalar<G>],
    ) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        Ok(Self::multiscalar_slices_vartime(points, scalars))
    }

    pub(super) fn multiscalar_slices(points: &[Self], scalars: &[Scalar<G>]) -> Self {
        parallel::sum(points.len(), (parallel::MULTIPLICATIONS, 32), |range| {
            let terms = Terms { points: &|i| &points[i].raw, scalars: &|i| &scalars[i].0, range };
            Self::new(straus::multiscalar_mul::<G, B>(&terms))
        })
    }

    pub(crate) fn multiscalar_slices_vartime(points: &[Self], scalars: &[Scalar<G>]) -> Self {
        Self::multiscalar_vartime(points.len(), &|i| &points[i].raw, &|i| &scalars[i].0)
    }

    pub(super) fn multiscalar_vartime<'a>(
        count: usize,
        points: Inputs<'a, RawPoint<G>>,
        scalars: Inputs<'a, ScalarWords<G>>,
    ) -> Self {
        // A longer share has fewer additions for each term, so each thread takes one.
        parallel::sum(count, (parallel::LIGHT_ITEMS, 1), |range| {
            Self::new(vartime::multiscalar_mul::<G, B>(&Terms { points, scalars, range }))
        })
    }
}

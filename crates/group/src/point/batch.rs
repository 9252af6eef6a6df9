//! Many independent scalar multiplications, one to a lane.

use doubleodd_field::Backend;

use super::Point;
use crate::encoding::Encoding;
use crate::parameters::ScalarWords;
use crate::raw::{Inputs, RawPoint};
use crate::scalar_mul::{Terms, batch, vartime};
use crate::table::Table;
use crate::{GroupParameters, LengthMismatch, Scalar, parallel};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Sets `products[i]` to `points[i] * scalars[i]`, on the SIMD lanes.
    pub fn mul_batch(
        points: &[Self],
        scalars: &[Scalar<G>],
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len(), products.len()])?;
        Self::mul_each(&|i| &points[i].raw, &|i| &scalars[i].0, products);
        Ok(())
    }

    /// Sets `products[i]` to `points[i] * scalar`, on the SIMD lanes. Unlike [`mul_batch`](Self::mul_batch), this
    /// needs no copy of the scalar for each point.
    pub fn scale_batch(
        points: &[Self],
        scalar: &Scalar<G>,
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), products.len()])?;
        Self::mul_each(&|i| &points[i].raw, &|_| &scalar.0, products);
        Ok(())
    }

    /// Sets `products[i]` to `mul_base(scalars[i])`, on the SIMD lanes.
    pub fn mul_base_batch(
        scalars: &[Scalar<G>],
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), products.len()])?;
        if const { G::BASE_TABLE.is_some() }
            && let Some(table) = G::BASE_TABLE
        {
            Self::mul_table_batch(table, scalars, products);
        } else {
            let generator = Self::generator();
            Self::mul_each(&|_| &generator.raw, &|i| &scalars[i].0, products);
        }
        Ok(())
    }

    /// Sets `sums[i]` to `a[i] · points[i] + b[i] · GENERATOR`, on the SIMD lanes, in variable time.
    pub fn mul_add_base_batch_vartime(
        points: &[Self],
        a: &[Scalar<G>],
        b: &[Scalar<G>],
        sums: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), a.len(), b.len(), sums.len()])?;
        parallel::fill(sums, parallel::MULTIPLICATIONS, |range, sums| {
            let (points, a, b) = (&points[range.clone()], &a[range.clone()], &b[range]);
            let terms =
                Terms { points: &|i| &points[i].raw, scalars: &|i| &a[i].0, range: 0..a.len() };
            vartime::mul_add_base_batch::<G, B>(&terms, &|i| &b[i].0, &mut |i, sum| {
                sums[i].raw = *sum
            });
        });
        Ok(())
    }

    pub(crate) fn mul_table_batch(table: Table<G>, scalars: &[Scalar<G>], products: &mut [Self]) {
        parallel::fill(products, parallel::MULTIPLICATIONS, |range, products| {
            let scalars = &scalars[range];
            let output = &mut |i: usize, product: &_| products[i].raw = *product;
            batch::mul_table::<G, B>(table, &|i| &scalars[i].0, scalars.len(), output);
        });
    }

    fn mul_each(
        points: Inputs<RawPoint<G>>,
        scalars: Inputs<ScalarWords<G>>,
        products: &mut [Self],
    ) {
        parallel::fill(products, parallel::MULTIPLICATIONS, |range, products| {
            let terms = Terms { points: &|i| points(i), scalars: &|i| scalars(i), range };
            batch::mul::<G, B>(&terms, &mut |i, product| products[i].raw = *product);
        });
    }
}

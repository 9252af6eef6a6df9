//! Many independent multiplications, one to a lane.

use doubleodd_field::Backend;

use super::Point;
use crate::encoding::Encoding;
use crate::stored::{Items, Stored, Table, Terms};
use crate::{GroupParameters, LengthMismatch, Scalar, parallel, route};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Sets `products[i]` to `points[i] * scalars[i]`, on the SIMD lanes.
    pub fn mul_batch(
        points: &[Self],
        scalars: &[Scalar<G>],
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len(), products.len()])?;
        Self::mul_each(&|i| &points[i].stored, scalars, products);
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
            Self::mul_each(&|_| &generator.stored, scalars, products);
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
                Terms { points: &|i| &points[i].stored, scalars: &|i| &a[i].0, range: 0..a.len() };
            let compute = const { route::points::<G, B>().mul_add_base_batch_vartime };
            compute(&terms, &|i| &b[i].0, &mut |i, sum| sums[i].stored = *sum);
        });
        Ok(())
    }

    pub(crate) fn mul_table_batch(table: Table<G>, scalars: &[Scalar<G>], products: &mut [Self]) {
        parallel::fill(products, parallel::MULTIPLICATIONS, |range, products| {
            let (scalars, compute) =
                (&scalars[range], const { route::points::<G, B>().mul_table_batch });
            let output = &mut |i: usize, product: &_| products[i].stored = *product;
            compute(table, &|i| &scalars[i].0, scalars.len(), output);
        });
    }

    fn mul_each(points: Items<Stored<G>>, scalars: &[Scalar<G>], products: &mut [Self]) {
        parallel::fill(products, parallel::MULTIPLICATIONS, |range, products| {
            let (start, compute) = (range.start, const { route::points::<G, B>().mul_batch });
            let terms = Terms { points: &|i| points(i), scalars: &|i| &scalars[i].0, range };
            compute(&terms, &mut |i, product| products[i - start].stored = *product);
        });
    }
}

//! Many independent multiplications, one to a lane.

use core::ops::Range;

use doubleodd_field::Backend;
use doubleodd_field::internal::Lanes;

use super::Point;
use super::multiply::TableMultiplication;
use crate::base_table::interleaved_rows;
use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Wide};
use crate::mul::multiplier::Shape;
use crate::mul::rows::Row;
use crate::mul::switches::Switches;
use crate::mul::{fixed_base, gather, groups, interleaved, scatter, windowed};
use crate::{GroupParameters, LengthMismatch, Scalar, parallel};

/// What a batch computes for each index.
trait Job<G: GroupParameters, E, B>: Sync {
    /// Whether every product comes from a table.
    const HAS_TABLE: bool = false;

    fn alone(&self, index: usize) -> Point<G, E, B>;

    /// At most one index for each lane.
    fn in_lanes<X: Engine<G>>(&self, indices: Range<usize>) -> Wide<G, X>;
}

struct Batch<'a, J, P> {
    job: &'a J,
    indices: Range<usize>,
    outputs: &'a mut [P],
}

impl<G, E, B, J> Operation<G> for Batch<'_, J, Point<G, E, B>>
where
    G: GroupParameters,
    E: Encoding,
    B: Backend<G::Prime>,
    J: Job<G, E, B>,
{
    type Output = ();

    fn run<X: Engine<G>>(self) {
        let (width, switches) = (X::Lanes::WIDTH, Switches::of::<X::Lanes>());
        let fewest = if J::HAS_TABLE { switches.table_products } else { switches.products };
        for (group, outputs) in groups(self.indices, width).zip(self.outputs.chunks_mut(width)) {
            if const { X::Lanes::WIDTH == 1 } || group.len() < fewest {
                outputs
                    .iter_mut()
                    .zip(group)
                    .for_each(|(output, index)| *output = self.job.alone(index));
            } else {
                let points = scatter(&self.job.in_lanes::<X>(group));
                outputs
                    .iter_mut()
                    .zip(points)
                    .for_each(|(output, point)| *output = Point::new(point));
            }
        }
    }
}

/// `scalars[i] · points[i]`.
struct Products<'a, G: GroupParameters, E, B>(&'a [Point<G, E, B>], &'a [Scalar<G>]);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Job<G, E, B> for Products<'_, G, E, B> {
    fn alone(&self, index: usize) -> Point<G, E, B> {
        self.0[index] * self.1[index]
    }

    fn in_lanes<X: Engine<G>>(&self, indices: Range<usize>) -> Wide<G, X> {
        let points = gather(&|i| &self.0[i].stored, indices.clone());
        windowed::multiply(&points, &self.1[indices], Shape::full::<G>())
    }
}

/// `scalars[i]` times the point of a table.
struct TableProducts<'a, G: GroupParameters>(&'a [Row<G>], &'a [Scalar<G>]);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Job<G, E, B> for TableProducts<'_, G> {
    const HAS_TABLE: bool = true;

    fn alone(&self, index: usize) -> Point<G, E, B> {
        Point::new(TableMultiplication(self.0, &self.1[index]).on::<B>())
    }

    fn in_lanes<X: Engine<G>>(&self, indices: Range<usize>) -> Wide<G, X> {
        fixed_base::multiples(self.0, &self.1[indices])
    }
}

/// `scalars[i] · GENERATOR`.
struct BaseProducts<'a, G: GroupParameters>(&'a [Scalar<G>]);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Job<G, E, B> for BaseProducts<'_, G> {
    const HAS_TABLE: bool = !G::BASE_TABLE.is_empty();

    fn alone(&self, index: usize) -> Point<G, E, B> {
        Point::mul_base(&self.0[index])
    }

    fn in_lanes<X: Engine<G>>(&self, indices: Range<usize>) -> Wide<G, X> {
        if const { G::BASE_TABLE.is_empty() } {
            let generator = Wide::<G, X>::load(&[Point::<G>::generator().stored]);
            windowed::multiply(&generator, &self.0[indices], Shape::full::<G>())
        } else {
            fixed_base::multiples(G::BASE_TABLE, &self.0[indices])
        }
    }
}

/// The sum of both kinds of product, in variable time.
struct PublicSums<'a, G: GroupParameters, E, B>(Products<'a, G, E, B>, BaseProducts<'a, G>);

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Job<G, E, B>
    for PublicSums<'_, G, E, B>
{
    fn alone(&self, index: usize) -> Point<G, E, B> {
        let Self(Products(points, a), BaseProducts(b)) = self;
        points[index].mul_add_base_vartime(&a[index], &b[index])
    }

    fn in_lanes<X: Engine<G>>(&self, indices: Range<usize>) -> Wide<G, X> {
        let Self(Products(points, a), base) = self;
        let (points, a) = (gather(&|i| &points[i].stored, indices.clone()), &a[indices.clone()]);
        if const { G::BASE_TABLE.is_empty() } {
            let mut sums = Job::<G, E, B>::in_lanes::<X>(base, indices);
            sums.add_assign(&windowed::multiply(&points, a, Shape::fitting_vartime(a)));
            sums
        } else {
            interleaved::sums_vartime((&points, a), (interleaved_rows::<G>(), &base.0[indices]))
        }
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Sets `products[i]` to `points[i] * scalars[i]`, on the SIMD lanes.
    pub fn mul_batch(
        points: &[Self],
        scalars: &[Scalar<G>],
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len(), products.len()])?;
        Self::run_batch(&Products(points, scalars), products);
        Ok(())
    }

    /// Sets `products[i]` to `mul_base(scalars[i])`, on the SIMD lanes.
    pub fn mul_base_batch(
        scalars: &[Scalar<G>],
        products: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), products.len()])?;
        Self::run_batch(&BaseProducts(scalars), products);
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
        Self::run_batch(&PublicSums(Products(points, a), BaseProducts(b)), sums);
        Ok(())
    }

    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub(crate) fn mul_table_batch(table: &[Row<G>], scalars: &[Scalar<G>], products: &mut [Self]) {
        Self::run_batch(&TableProducts(table, scalars), products);
    }

    fn run_batch(job: &impl Job<G, E, B>, outputs: &mut [Self]) {
        parallel::fill(outputs, parallel::MULTIPLICATIONS, |indices, outputs| {
            Batch { job, indices, outputs }.on::<B>();
        });
    }
}

//! A table for a fixed point of the user's.

use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;

use doubleodd_field::{Backend, Field, PrimeField};
use doubleodd_field_bigint::Fp;

use crate::encoding::{Encoding, Xw};
use crate::engine::{Engine, Operation, Stored};
use crate::mul::fixed_base::{ROWS_PER_WINDOW, Row, windows};
use crate::mul::normalize;
use crate::point::multiply::TableMultiplication;
use crate::{GroupParameters, LengthMismatch, Point, Scalar};

/// Multiples of one point, which make multiplying it as fast as [`Point::mul_base`].
///
/// For a 255-bit curve it takes 77 KiB of heap, and pays for itself after a few dozen products. The
/// scalars stay secret; the point is not wiped.
#[derive(Clone)]
pub struct PointTable<G: GroupParameters, E = Xw, B = <G as GroupParameters>::Backend> {
    rows: Vec<Row<G>>,
    marker: PhantomData<(E, B)>,
}

struct Normalization<'a, G: GroupParameters>(&'a [Stored<G>]);

impl<G: GroupParameters> Operation<G> for Normalization<'_, G> {
    type Output = Vec<Row<G>>;

    fn run<X: Engine<G>>(self) -> Vec<Row<G>> {
        normalize::rows::<G, X>(&|i| &self.0[i], 0..self.0.len())
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> PointTable<G, E, B> {
    /// Computes the table.
    pub fn new(point: &Point<G, E, B>) -> Self {
        let mut multiples = Vec::with_capacity(windows::<G>() * ROWS_PER_WINDOW);
        let mut unit = *point;
        for _ in 0..windows::<G>() {
            let mut multiple = Point::IDENTITY;
            for _ in 0..ROWS_PER_WINDOW {
                multiple += unit;
                multiples.push(multiple.stored);
            }
            unit = multiple.double();
        }
        Self { rows: Normalization::<G>(&multiples).on::<B>(), marker: PhantomData }
    }

    /// `scalar` times the point, in constant time.
    pub fn mul(&self, scalar: &Scalar<G>) -> Point<G, E, B> {
        Point::new(TableMultiplication(&self.rows, scalar).on::<B>())
    }

    /// Sets `products[i]` to `scalars[i]` times the point, on the SIMD lanes and in constant time.
    pub fn mul_batch(
        &self,
        scalars: &[Scalar<G>],
        products: &mut [Point<G, E, B>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), products.len()])?;
        Point::mul_table_batch(&self.rows, scalars, products);
        Ok(())
    }

    /// The bytes that a curve crate embeds as its generator's table.
    #[doc(hidden)]
    pub fn to_static_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for words in self.rows.as_flattened() {
            bytes.extend_from_slice(Fp::<G::Prime>::from_words(words).to_bytes().as_ref());
        }
        bytes
    }
}

impl<G: GroupParameters, E, B> fmt::Debug for PointTable<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("PointTable(..)")
    }
}

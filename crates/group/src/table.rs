//! Computing tables: for a fixed point of the user's, and for a curve crate to embed.

use alloc::vec::Vec;
use core::fmt;
use core::iter::successors;
use core::marker::PhantomData;

use doubleodd_field::{Backend, Field, PrimeField};
use doubleodd_field_bigint::Fp;

use crate::encoding::{Encoding, Xw};
use crate::engine::{Engine, Operation, Stored};
use crate::mul::fixed_base::{ROWS_PER_WINDOW, WINDOW_BITS, windows};
use crate::mul::interleaved::{ROWS_PER_HALF, half_bits};
use crate::mul::normalize;
use crate::mul::rows::Row;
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

/// The rows of `P, 2P, …, count·P`, for each P in turn.
fn rows_of_multiples<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    points: impl IntoIterator<Item = Point<G, E, B>>,
    count: usize,
) -> Vec<Row<G>> {
    let mut multiples = Vec::new();
    for point in points {
        let mut multiple = Point::IDENTITY;
        for _ in 0..count {
            multiple += point;
            multiples.push(multiple.stored);
        }
    }
    Normalization::<G>(&multiples).on::<B>()
}

fn rows_of_windows<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    point: &Point<G, E, B>,
) -> Vec<Row<G>> {
    let units = successors(Some(*point), |unit| Some(unit.double_n(WINDOW_BITS as u32)));
    rows_of_multiples(units.take(windows::<G>()), ROWS_PER_WINDOW)
}

/// The bytes of a [`StaticTable`](crate::base_table::StaticTable).
pub fn base_table_bytes<G: GroupParameters, B: Backend<G::Prime>>() -> Vec<u8> {
    let generator = Point::<G, Xw, B>::generator();
    let halves = [generator, generator.double_n(half_bits::<G>() as u32)];
    let rows = [rows_of_windows(&generator), rows_of_multiples(halves, ROWS_PER_HALF)].concat();
    let mut bytes = Vec::new();
    for words in rows.as_flattened() {
        bytes.extend_from_slice(Fp::<G::Prime>::from_words(words).to_bytes().as_ref());
    }
    bytes
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> PointTable<G, E, B> {
    /// Computes the table.
    pub fn new(point: &Point<G, E, B>) -> Self {
        Self { rows: rows_of_windows(point), marker: PhantomData }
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
}

impl<G: GroupParameters, E, B> fmt::Debug for PointTable<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("PointTable(..)")
    }
}

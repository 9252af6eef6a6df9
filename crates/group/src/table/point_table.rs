//! Computing tables: for a fixed point of the user's, and for a curve crate to embed.

use alloc::vec;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Mul;

use doubleodd_field::internal::Words;
use doubleodd_field::{Backend, Prime};

use super::{Layout, Table};
use crate::encoding::{Encoding, Xw};
use crate::raw::RawAffine;
use crate::scalar_mul::fixed_base;
use crate::{GroupParameters, LengthMismatch, Point, Scalar};

/// Multiples of one point, which make multiplying it about as fast as [`Point::mul_base`].
///
/// For a 255-bit curve it takes 51 KiB of heap, and pays for itself after a few dozen multiplications. The
/// scalars stay secret; the point is not wiped.
#[doc(alias = "RistrettoBasepointTable")]
#[derive(Clone)]
pub struct PointTable<G: GroupParameters, E = Xw, B = <G as GroupParameters>::Backend> {
    entries: Vec<RawAffine<G>>,
    marker: PhantomData<(E, B)>,
}

fn entries<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(
    point: &Point<G, E, B>,
    layout: Layout,
) -> Vec<RawAffine<G>> {
    let length = layout.entries(G::Order::BITS);
    // `vec!` tests whether its element is zero, so that must not be a secret.
    let mut scratch = vec![[Words::ZERO; 4]; length];
    let mut entries = vec![[Words::ZERO; 2]; length];
    fixed_base::fill_table::<G, B>(&point.of_odd_order(), layout, &mut scratch, &mut entries);
    entries
}

/// The generator's table, as the bytes that a curve crate embeds.
#[cfg(feature = "_testing")]
pub fn base_table_bytes<G: GroupParameters, B: Backend<G::Prime>>(layout: Layout) -> Vec<u8> {
    let entries = entries(&Point::<G, Xw, B>::generator(), layout);
    entries
        .as_flattened()
        .iter()
        .flat_map(AsRef::as_ref)
        .flat_map(|word| word.to_le_bytes())
        .collect()
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> PointTable<G, E, B> {
    /// Computes the table.
    #[doc(alias = "create")]
    pub fn new(point: &Point<G, E, B>) -> Self {
        Self { entries: entries(point, Layout::MEDIUM), marker: PhantomData }
    }

    fn table(&self) -> Table<'_, G> {
        Table { entries: &self.entries, layout: Layout::MEDIUM }
    }

    /// `scalar` times the point, in constant time.
    pub fn mul(&self, scalar: &Scalar<G>) -> Point<G, E, B> {
        Point::new(fixed_base::mul::<G, B>(self.table(), &scalar.0))
    }

    /// Sets `products[i]` to `scalars[i]` times the point, on the SIMD lanes and in constant time.
    pub fn mul_batch(
        &self,
        scalars: &[Scalar<G>],
        products: &mut [Point<G, E, B>],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([scalars.len(), products.len()])?;
        Point::mul_table_batch(self.table(), scalars, products);
        Ok(())
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>, K: Borrow<Scalar<G>>> Mul<K>
    for &PointTable<G, E, B>
{
    type Output = Point<G, E, B>;
    fn mul(self, scalar: K) -> Point<G, E, B> {
        PointTable::mul(self, scalar.borrow())
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Mul<&PointTable<G, E, B>>
    for &Scalar<G>
{
    type Output = Point<G, E, B>;
    fn mul(self, table: &PointTable<G, E, B>) -> Point<G, E, B> {
        PointTable::mul(table, self)
    }
}

impl<G: GroupParameters, E, B> fmt::Debug for PointTable<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("PointTable(..)")
    }
}

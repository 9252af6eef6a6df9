//! A public key with a table of its multiples. `a·pk + b·G` is then a sum of table entries.

use doubleodd_field::Backend;
use doubleodd_field::internal::Words;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::internal::{FieldBytes, FieldWords, Layout, Table};
use doubleodd_group::internal::{fill_table, mul_table_add_base_vartime, to_bytes_vartime};
use doubleodd_group::{GroupParameters, Scalar};

use super::pair::DecodedKey;

/// `W` is an array with the words of the table.
#[derive(Clone)]
pub(crate) struct PreparedKey<G: GroupParameters, E, B, W: Words> {
    table: Storage<W>,
    layout: Layout,
    pub key: DecodedKey<G, E, B>,
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>, W: Words> PreparedKey<G, E, B, W> {
    /// The table must cover the bits of every a that it will multiply, and a sign.
    #[inline(always)]
    pub fn new(key: &DecodedKey<G, E, B>, layout: Layout) -> Self {
        let mut prepared = Self { table: Storage::zeros(), layout, key: *key };
        fill_table(&key.point, layout, FieldWords::<G>::pairs_mut(prepared.table.words_mut()));
        prepared
    }

    /// The encoding of `a·pk + b·G`.
    pub fn commitment_vartime(&self, a: &Scalar<G>, b: &Scalar<G>) -> FieldBytes<G> {
        let table =
            Table { entries: FieldWords::<G>::pairs(self.table.words()), layout: self.layout };
        to_bytes_vartime(&mul_table_add_base_vartime::<G, E, B>(table, a, b))
    }
}

/// As many words as `W` has, from the start of a cache line.
#[cfg(not(feature = "alloc"))]
#[derive(Clone)]
struct Storage<W>(doubleodd_group::internal::Aligned<W>);

#[cfg(not(feature = "alloc"))]
impl<W: Words> Storage<W> {
    #[inline(always)]
    fn zeros() -> Self {
        const { Self(doubleodd_group::internal::Aligned(W::ZERO)) }
    }

    fn words(&self) -> &[u64] {
        self.0.0.as_ref()
    }

    fn words_mut(&mut self) -> &mut [u64] {
        self.0.0.as_mut()
    }
}

/// As many words as `W` has, from the start of a cache line. A `Box` of an aligned array would first be built on
/// the stack, so this has seven words to spare and skips some.
#[cfg(feature = "alloc")]
struct Storage<W>(alloc::vec::Vec<u64>, core::marker::PhantomData<W>);

#[cfg(feature = "alloc")]
impl<W: Words> Storage<W> {
    fn zeros() -> Self {
        Self(alloc::vec![0; size_of::<W>() / 8 + 7], core::marker::PhantomData)
    }

    fn range(&self) -> core::ops::Range<usize> {
        let start = self.0.as_ptr().addr().wrapping_neg() % 64 / 8;
        start..start + size_of::<W>() / 8
    }

    fn words(&self) -> &[u64] {
        &self.0[self.range()]
    }

    fn words_mut(&mut self) -> &mut [u64] {
        let range = self.range();
        &mut self.0[range]
    }
}

#[cfg(feature = "alloc")]
impl<W: Words> Clone for Storage<W> {
    fn clone(&self) -> Self {
        let mut copy = Self::zeros();
        copy.words_mut().copy_from_slice(self.words());
        copy
    }
}

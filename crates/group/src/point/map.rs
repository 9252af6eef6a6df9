//! Mapping bytes into the group.

use doubleodd_field::Backend;
use doubleodd_field::internal::words_from_bytes;

use super::Point;
use crate::MapToGroup;
use crate::encoding::Encoding;
use crate::engine::map::map;
use crate::stored::{FieldBytes, FieldWords};

impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Maps a little-endian integer, taken modulo q, to an element, in constant time.
    ///
    /// The result is not uniform. For one that is, use [`from_uniform_bytes`](Self::from_uniform_bytes).
    pub fn map_to_group(bytes: &FieldBytes<G>) -> Self {
        Self::map(&[words_from_bytes(bytes.as_ref())])
    }

    /// A uniform element from 64 uniform bytes, in constant time: the sum of the two halves' images
    /// under [`map_to_group`](Self::map_to_group). Nobody knows its logarithm.
    pub fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::map(&[words_from_bytes(&bytes[..32]), words_from_bytes(&bytes[32..])])
    }

    fn map(values: &[FieldWords<G>]) -> Self {
        let map = const { if B::IS_AUTO { G::COMPILED_MAP } else { map::<G, B> } };
        Self::new(map(values))
    }
}

//! Mapping bytes into the group.

use doubleodd_field::Backend;
use doubleodd_field::internal::words_from_bytes;

use super::Point;
use crate::MapToGroup;
use crate::encoding::Encoding;
use crate::engine::map::map;
use crate::stored::FieldBytes;

impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Maps a little-endian integer, taken modulo q, to an element, in constant time.
    ///
    /// The result is not uniform. To hash to the group, add the images of two independent values,
    /// as `doubleodd-schemes` does.
    pub fn map_to_group(bytes: &FieldBytes<G>) -> Self {
        let map = const { if B::IS_AUTO { G::COMPILED_MAP } else { map::<G, B> } };
        Self::new(map(&words_from_bytes(bytes.as_ref())))
    }
}

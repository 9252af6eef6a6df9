//! Mapping bytes into the group.

use doubleodd_field::Backend;

use super::Point;
use crate::MapToGroup;
use crate::encoding::Encoding;
use crate::kernel::map::map;
use crate::raw::FieldBytes;

impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Maps a little-endian integer, taken modulo q, to an element, in constant time.
    ///
    /// The result is not uniform. For one that is, use [`from_uniform_bytes`](Self::from_uniform_bytes).
    pub fn map_to_group(bytes: &FieldBytes<G>) -> Self {
        Self::new(map::<G, B>(&[bytes.as_ref()]))
    }

    /// A uniform element from 64 uniform bytes, in constant time: the sum of the two halves' images
    /// under [`map_to_group`](Self::map_to_group). Nobody knows its logarithm.
    pub fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::new(map::<G, B>(&[&bytes[..32], &bytes[32..]]))
    }
}

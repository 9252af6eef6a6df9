//! Mapping bytes into the group.

use doubleodd_field::Backend;
use doubleodd_field::internal::words_from_bytes;

use super::Point;
use crate::encoding::Encoding;
use crate::kernel::map::{map, map_batch};
use crate::parameters::halves;
use crate::raw::{FieldBytes, FieldWords};
use crate::{LengthMismatch, MapToCurve, MapToGroup, parallel};

impl<G: MapToCurve, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Maps a field element to an element of the group, in constant time. The bytes are a little-endian integer,
    /// taken modulo q; on ecGFp5, five such words, each taken modulo p.
    ///
    /// The result is not uniform. The sum of two is, if their inputs are.
    #[doc(alias = "map_to_curve")]
    pub fn map_to_group(bytes: &FieldBytes<G>) -> Self {
        Self::new(map::<G, B>(&[words_from_bytes(bytes.as_ref())]))
    }

    /// Sets `points[i]` to [`map_to_group`](Self::map_to_group) of `inputs[i]`, on the SIMD lanes.
    pub fn map_to_group_batch(
        inputs: &[FieldBytes<G>],
        points: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([inputs.len(), points.len()])?;
        Self::map_each(1, &|i| [words_from_bytes(inputs[i].as_ref()); 2], points);
        Ok(())
    }

    /// Sets each point to the sum of the images of the first `summands` of its input.
    pub(crate) fn map_each(
        summands: usize,
        input: &(dyn Fn(usize) -> [FieldWords<G>; 2] + Sync),
        points: &mut [Self],
    ) {
        parallel::fill(points, parallel::LIGHT_ITEMS, |range, points| {
            let input = &|i| input(range.start + i);
            map_batch::<G, B>(points.len(), summands, input, &mut |i, point| {
                points[i].raw = *point
            });
        });
    }
}

/// **Not on ecGFp5,** where 64 bytes are too few for two field elements.
impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// A uniform element from 64 uniform bytes, in constant time: the sum of the two halves' images
    /// under [`map_to_group`](Self::map_to_group). Nobody knows its logarithm.
    pub fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        Self::new(map::<G, B>(&halves::<G>(bytes)))
    }

    /// Sets `points[i]` to [`from_uniform_bytes`](Self::from_uniform_bytes) of `inputs[i]`, on the SIMD lanes.
    pub fn from_uniform_bytes_batch(
        inputs: &[[u8; 64]],
        points: &mut [Self],
    ) -> Result<(), LengthMismatch> {
        LengthMismatch::check([inputs.len(), points.len()])?;
        Self::map_each(2, &|i| halves::<G>(&inputs[i]), points);
        Ok(())
    }
}

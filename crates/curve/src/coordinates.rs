//! What scalar multiplication needs of a coordinate system.

use doubleodd_field::Field;
use doubleodd_field::internal::Factor;

/// Elements of the group, with operations that have no exceptional input.
pub trait Coordinates: Copy {
    /// The field of the coordinates.
    type Field: Field;

    /// The neutral.
    fn neutral() -> Self;

    /// The sum in the group.
    fn sum(&self, other: &Self) -> Self;

    /// `2ⁿ · self`.
    fn doubled(&self, n: u32) -> Self;

    /// Takes the opposite, where the mask is set.
    fn negate_if(&mut self, mask: <Self::Field as Field>::Mask);

    /// `if_set` where the mask is set, and `if_clear` elsewhere.
    fn select(if_clear: &Self, if_set: &Self, mask: <Self::Field as Field>::Mask) -> Self;

    /// The entry whose mask is set, or the neutral if none is. Every entry is read.
    #[inline(always)]
    fn lookup<const N: usize>(
        table: &[Self; N],
        masks: &[<Self::Field as Field>::Mask; N],
    ) -> Self {
        let mut found = Self::neutral();
        for i in 0..N {
            found = Self::select(&found, &table[i], masks[i]);
        }
        found
    }

    /// Applies the endomorphism `(x, w) → (−x, −η·w)` of a curve with a = 0, where η² = −1.
    fn rotate(&mut self, eta: Factor);
}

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

    /// `2ⁿ · (self + other)`. The sum can leave out what a doubling does not read.
    #[inline(always)]
    fn sum_doubled(&self, other: &Self, n: u32) -> Self {
        self.sum(other).doubled(n)
    }

    /// Takes the opposite, where the mask is set.
    fn negate_if(&mut self, mask: <Self::Field as Field>::Mask);

    /// `if_set` where the mask is set, and `if_clear` elsewhere.
    fn select(if_clear: &Self, if_set: &Self, mask: <Self::Field as Field>::Mask) -> Self;

    /// Applies the endomorphism `(x, w) → (−x, −η·w)` of a curve with a = 0, where η² = −1.
    fn rotate(&mut self, eta: Factor);
}

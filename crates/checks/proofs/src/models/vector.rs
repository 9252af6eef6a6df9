//! One 64-bit lane of a vector register. The arithmetic treats every lane alike.

use doubleodd_field_goldilocks::internal::SubMod;
use doubleodd_field_portable::internal::lanes::{Mul32, Vector};
use doubleodd_field_x86::testing::Mul52;

use crate::logic::{Integer, power_of_two, require};

#[derive(Clone, Copy)]
pub struct Lane<const HAS_ASSEMBLY: bool = false>(pub Integer);

impl<const HAS_ASSEMBLY: bool> Lane<HAS_ASSEMBLY> {
    fn wrapped(value: Integer) -> Self {
        Self(value.split(64).0)
    }

    /// The product of the low bits of each.
    pub(super) fn product(self, other: Self, bits: u32) -> Integer {
        let [a, b] = [self, other].map(|lane| lane.0.split(bits).0);
        a.decide().map_or(a, Integer::constant) * b
    }

    fn or_refuse(result: Option<Self>) -> Self {
        require(
            result.is_some(),
            "a bitwise instruction has operands that the model does not know",
        );
        result.unwrap_or(Self::splat(0))
    }
}

impl<const HAS_ASSEMBLY: bool> Vector for Lane<HAS_ASSEMBLY> {
    type Isa = doubleodd_field::internal::Baseline;
    const WIDTH: usize = 1;

    fn splat(value: u64) -> Self {
        Self(Integer::constant(value))
    }

    fn add(self, other: Self) -> Self {
        Self::wrapped(self.0 + other.0)
    }

    fn sub(self, other: Self) -> Self {
        Self((self.0 - other.0).remainder(64))
    }

    /// With a run of low bits, or of two constants.
    fn and(self, other: Self) -> Self {
        Self::or_refuse(other.0.decide().and_then(|mask| match mask & mask.wrapping_add(1) {
            0 => Some(Self(self.0.split(mask.count_ones()).0)),
            _ => self.0.decide().map(|value| Self::splat(value & mask)),
        }))
    }

    /// Of a value and one that lies wholly above it.
    fn or(self, other: Self) -> Self {
        let seam = (0..=64).rfind(|&bits| other.0.is_multiple_of_power(bits)).unwrap_or(0);
        Self::or_refuse(self.0.is_below(power_of_two(seam)).then(|| Self(self.0 + other.0)))
    }

    fn xor(self, other: Self) -> Self {
        Self::or_refuse(self.0.decide().zip(other.0.decide()).map(|(a, b)| Self::splat(a ^ b)))
    }

    fn equals(self, other: Self) -> Self {
        let values = self.0.decide().zip(other.0.decide());
        Self::or_refuse(values.map(|(a, b)| Self::splat(if a == b { u64::MAX } else { 0 })))
    }

    /// Under a mask that is all ones or all zeros.
    fn replace(self, other: Self, mask: Self) -> Self {
        let choices = [(0, self), (u64::MAX, other)];
        Self::or_refuse(
            choices.iter().find(|(bits, _)| mask.0.decide() == Some(*bits)).map(|c| c.1),
        )
    }

    fn shl(self, count: u32) -> Self {
        Self(self.0.split(64 - count).0.shifted(count))
    }

    fn shr(self, count: u32) -> Self {
        Self(self.0.split(count).1)
    }

    fn expect_at_most(limbs: &[Self], limit: u64) {
        limbs.iter().for_each(|limb| limb.0.must_be_below(u128::from(limit) + 1));
    }

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self::splat(of_lane(0))
    }

    fn lane(self, _: usize) -> u64 {
        self.0.decide().expect("no arithmetic reads a lane")
    }

    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        of_lane(0).map(Self::splat)
    }

    fn scatter(words: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        to_lane(0, words.map(|word| word.lane(0)));
    }
}

impl Mul32 for Lane {
    fn mul32(self, other: Self) -> Self {
        Self(self.product(other, 32))
    }
}

impl Mul52 for Lane {
    fn add_low_product(self, a: Self, b: Self) -> Self {
        Self::wrapped(self.0 + a.product(b, 52).split(52).0)
    }

    fn add_high_product(self, a: Self, b: Self) -> Self {
        Self::wrapped(self.0 + a.product(b, 52).split(52).1)
    }
}

/// A comparison, a subtraction and a masked addition. The proof has a case for each outcome.
impl SubMod for Lane {
    fn sub_mod(self, other: Self, modulus: Self) -> Self {
        let (difference, minus_borrow) = (self.0 - other.0).split(64);
        let borrow = (Integer::constant(0) - minus_borrow).decide();
        Self::or_refuse(
            borrow.map(|bit| Self(difference).add(if bit == 1 { modulus } else { Self::splat(0) })),
        )
    }
}

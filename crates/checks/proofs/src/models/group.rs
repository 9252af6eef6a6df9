//! A whole vector register, for the code that moves values between lanes.

use std::array::from_fn;

use doubleodd_field_portable::internal::lanes::{Shuffle, Vector};
use doubleodd_field_x86::testing::Mul52;

use super::Lane;

#[derive(Clone, Copy)]
pub struct Group<const WIDTH: usize>(pub [Lane; WIDTH]);

/// Methods that do the same in each lane.
macro_rules! lanewise {
    ($($name:ident($($vector:ident),* $(; $count:ident)?))+) => {$(
        fn $name(self $(, $vector: Self)* $(, $count: u32)?) -> Self {
            Self(from_fn(|i| self.0[i].$name($($vector.0[i]),* $($count)?)))
        }
    )+};
}

impl<const WIDTH: usize> Vector for Group<WIDTH> {
    type Isa = doubleodd_field::internal::Baseline;
    const WIDTH: usize = WIDTH;

    lanewise!(add(b) sub(b) and(b) or(b) xor(b) equals(b) replace(b, mask) shl(; count) shr(; count));

    fn from_fn(of_lane: impl Fn(usize) -> u64) -> Self {
        Self(from_fn(|lane| Lane::splat(of_lane(lane))))
    }

    fn splat(value: u64) -> Self {
        Self::from_fn(|_| value)
    }

    fn lane(self, lane: usize) -> u64 {
        self.0[lane].lane(0)
    }

    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        from_fn(|word| Self::from_fn(|lane| of_lane(lane)[word]))
    }

    fn scatter(words: [Self; 4], mut to_lane: impl FnMut(usize, [u64; 4])) {
        (0..WIDTH).for_each(|lane| to_lane(lane, words.map(|word| word.lane(lane))));
    }

    fn expect_at_most(limbs: &[Self], limit: u64) {
        limbs.iter().for_each(|limb| Lane::expect_at_most(&limb.0, limit));
    }
}

impl<const WIDTH: usize> Mul52 for Group<WIDTH> {
    lanewise!(add_low_product(a, b) add_high_product(a, b));
}

/// The indices and the counts must be constants.
impl<const WIDTH: usize> Shuffle for Group<WIDTH> {
    fn has_full_speed() -> bool {
        true
    }

    fn permute(self, sources: Self) -> Self {
        Self(from_fn(|lane| self.0[sources.lane(lane) as usize]))
    }

    fn shl_each(self, counts: Self) -> Self {
        Self(from_fn(|lane| self.0[lane].shl(counts.lane(lane).min(64) as u32)))
    }

    fn pinned(self) -> Self {
        self
    }
}

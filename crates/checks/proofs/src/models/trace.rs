//! A register that holds a hash of the instructions that computed it, whatever their constants.
//!
//! It is fast enough to run an operation at every bound, and so finds where the instructions change.

use doubleodd_field_portable::internal::lanes::{Mul32, Shuffle, Vector};
use doubleodd_field_x86::testing::Mul52;

#[derive(Clone, Copy, PartialEq)]
pub struct Trace(pub u64);

impl Trace {
    #[inline(always)]
    pub fn then(self, other: Self) -> Self {
        Self((self.0.rotate_left(23) ^ other.0).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }
}

/// Each method has a tag of its own.
macro_rules! traced {
    ($($tag:literal $name:ident($($vector:ident),* $(; $count:ident)?))+) => {$(
        #[inline(always)]
        fn $name(self $(, $vector: Self)* $(, $count: u32)?) -> Self {
            Self($tag).then(self)$(.then($vector))* $(.then(Self($count.into())))?
        }
    )+};
}

impl Vector for Trace {
    type Isa = doubleodd_field::internal::Baseline;
    const WIDTH: usize = 1;

    traced!(1 add(b) 2 sub(b) 3 and(b) 4 or(b) 5 xor(b) 6 equals(b) 7 shl(; count) 8 shr(; count));

    fn from_fn(_: impl Fn(usize) -> u64) -> Self {
        Self(0)
    }

    #[inline(always)]
    fn splat(_: u64) -> Self {
        Self(0)
    }

    fn lane(self, _: usize) -> u64 {
        panic!("no arithmetic reads a lane")
    }

    fn gather<'a>(_: impl Fn(usize) -> &'a [u64; 4]) -> [Self; 4] {
        [Self(0); 4]
    }

    fn scatter(_: [Self; 4], _: impl FnMut(usize, [u64; 4])) {}

    #[inline(always)]
    fn opaque(self) -> Self {
        self
    }
}

impl Mul32 for Trace {
    traced!(9 mul32(b));
}

impl Mul52 for Trace {
    traced!(10 add_low_product(a, b) 11 add_high_product(a, b));
}

impl Shuffle for Trace {
    traced!(12 permute(sources) 13 shl_each(counts) 14 pinned());

    fn has_full_speed() -> bool {
        true
    }
}

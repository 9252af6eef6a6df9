//! The scalars of the built-in groups: [`order`] on this target's limbs, from words to words.

use doubleodd_field::Prime;

use crate::arithmetic::{Schoolbook, Words};
use crate::limb::Machine;
use crate::{gcd, integer, order};

#[cfg(target_pointer_width = "64")]
type L = u64;
#[cfg(not(target_pointer_width = "64"))]
type L = crate::limb::Narrow<crate::limb::Compiled>;

const N: usize = 32 / size_of::<L>();
const H: usize = N / 2;

/// `low + high · 2²⁵⁶` modulo r, for a `high` below r.
#[inline(never)]
pub fn reduce<R: Prime>(low: &Words, high: &Words) -> Words {
    L::join(order::reduce::<R, L, N, H>([L::split(low), L::split(high)]))
}

/// Any integer modulo r.
#[inline(always)]
pub fn reduce_short<R: Prime>(value: &Words) -> Words {
    L::join(order::reduce_short::<R, L, N, H>(L::split(value), L::split(&[0; 4])[0]))
}

/// `a + b` modulo r, for operands below r.
#[inline(always)]
pub fn add<R: Prime>(a: &Words, b: &Words) -> Words {
    L::join(order::add::<R, L, N>(L::split(a), L::split(b)))
}

/// `a − b` modulo r, for operands below r.
#[inline(always)]
pub fn sub<R: Prime>(a: &Words, b: &Words) -> Words {
    L::join(order::sub::<R, L, N>(L::split(a), L::split(b)))
}

/// `a · b`, as its low and high halves.
#[inline(never)]
pub fn wide_product(a: &Words, b: &Words) -> [Words; 2] {
    let [low, high] = integer::product(&L::split(a), &L::split(b));
    [L::join(low), L::join(high)]
}

/// `a · b` modulo r, for operands below r.
#[inline(always)]
pub fn mul<R: Prime>(a: &Words, b: &Words) -> Words {
    if const { N == 4 } {
        return L::join(order::mul::<R, L, N, H>(L::split(a), L::split(b)));
    }
    let [low, high] = wide_product(a, b);
    reduce::<R>(&low, &high)
}

/// The inverse of a value below r, or 0 for 0.
#[inline(always)]
pub fn invert<R: Prime>(value: &Words) -> Words {
    let (low, top) = gcd::invert::<R, Schoolbook<L, N>, false>(value);
    reduce::<R>(&low, &[top, 0, 0, 0])
}

//! A coefficient in each 64-bit lane. This and the two multipliers are safe code, which the hardware, a software
//! model and the proofs run.

use core::marker::PhantomData;

use doubleodd_field::internal::Isa;
use doubleodd_field_goldilocks::internal::{P, Transpose, WordArithmetic};
use doubleodd_field_portable::internal::lanes::{LaneMask, Vector};

/// The one more step that this field needs of a register.
pub trait SubMod: Vector {
    /// `self − other`, plus `modulus` in the lanes where that borrows.
    fn sub_mod(self, other: Self, modulus: Self) -> Self;
}

/// The two dot products of [`WordArithmetic`], by one kind of multiplication.
#[allow(missing_docs)]
pub trait DotProducts<V>: Copy {
    fn dot<const N: usize>(a: [V; N], b: [V; N]) -> [V; 3];
    fn dot_small<const N: usize>(a: [V; N], factors: [u32; N]) -> [V; 2];
}

/// The arithmetic of GF(p) on the register `V`.
#[derive(Clone, Copy)]
pub struct Lanes64<V, M>(PhantomData<(V, M)>);

/// The low 64 bits of `first + 2^shift·second`, and the bits above them. `second + first/2^shift` must fit in
/// 64 bits.
#[inline(always)]
pub(super) fn join<V: Vector>(first: V, second: V, shift: u32) -> [V; 2] {
    let second = second.add(first.shr(shift));
    [first.low_bits(shift).or(second.shl(shift)), second.shr(64 - shift)]
}

impl<V: SubMod, M: DotProducts<V>> WordArithmetic for Lanes64<V, M> {
    type Word = V;
    type Mask = LaneMask<V>;
    type Isa = V::Isa;

    #[inline(always)]
    fn constant(value: u64) -> V {
        V::splat(value)
    }

    #[inline(always)]
    fn sub(a: V, b: V) -> V {
        a.sub(b)
    }

    #[inline(always)]
    fn sub_mod(a: V, b: V) -> V {
        a.sub_mod(b, V::splat(P))
    }

    #[inline(always)]
    fn times_epsilon(a: V) -> V {
        a.shl(32).sub(a)
    }

    /// `(p + 1)/2 = 2⁶³ − 2³¹ + 1`.
    #[inline(always)]
    fn half(a: V) -> V {
        let is_odd = a.low_bits(1).opaque();
        a.shr(1).add(is_odd.shl(63).sub(is_odd.shl(31)).add(is_odd))
    }

    #[inline(always)]
    fn dot<const N: usize>(a: [V; N], b: [V; N]) -> [V; 3] {
        M::dot(a, b)
    }

    #[inline(always)]
    fn dot_small<const N: usize>(a: [V; N], factors: [u32; N]) -> [V; 2] {
        M::dot_small(a, factors)
    }

    #[inline(always)]
    fn splat(value: u64) -> V {
        V::splat(value)
    }

    #[inline(always)]
    fn select(if_clear: V, if_set: V, mask: LaneMask<V>) -> V {
        if_clear.replace(if_set, mask.0)
    }

    #[inline(always)]
    fn is_zero(a: V) -> LaneMask<V> {
        LaneMask::equal(a, V::splat(0))
    }

    #[inline(always)]
    fn is_odd(a: V) -> LaneMask<V> {
        LaneMask::equal(a.low_bits(1), V::splat(1))
    }
}

/// A register transposes four words at a time, so the fifth goes by itself.
impl<V: SubMod, M: DotProducts<V>> Transpose for Lanes64<V, M> {
    const WIDTH: usize = V::WIDTH;

    #[inline(always)]
    fn gather<'a>(of_lane: impl Fn(usize) -> &'a [u64; 5]) -> [V; 5] {
        V::Isa::inlinable(
            #[inline(always)]
            || {
                let [a, b, c, d] = V::gather(|lane| {
                    let [first_four @ .., _] = of_lane(lane);
                    first_four
                });
                [a, b, c, d, V::from_fn(|lane| of_lane(lane)[4])]
            },
        )
    }

    #[inline(always)]
    fn scatter([a, b, c, d, e]: [V; 5], mut to_lane: impl FnMut(usize, [u64; 5])) {
        V::Isa::inlinable(
            #[inline(always)]
            || {
                V::scatter([a, b, c, d], |lane, [a, b, c, d]| {
                    to_lane(lane, [a, b, c, d, e.lane(lane)])
                })
            },
        )
    }
}

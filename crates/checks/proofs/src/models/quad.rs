//! Four lanes of rational functions, for the 4-way parallel formulas.

use std::array::from_fn;
use std::marker::PhantomData;
use std::ops::{Add, Mul, Neg, Sub};

use doubleodd_field::internal::{FourWayLanes, Lanes, Matrix, Mix};
use doubleodd_field::{Field, Flag, PrimeField};

use super::field::{Q, Symbol};
use crate::logic::polynomial::Polynomial;

/// The matrix that the layers add up to. The formulas are proved for this matrix, and so is the limb code.
pub fn entries(mix: &Mix) -> [[i64; 4]; 4] {
    let mut rows = [[0; 4]; 4];
    for layer in &mix.layers[..mix.count] {
        for lane in (0..4).filter(|&lane| layer.shifts[lane] < 64) {
            rows[lane][layer.sources[lane]] +=
                if layer.is_negative { -1 } else { 1 } << layer.shifts[lane];
        }
    }
    rows
}

/// Is told of each matrix that a formula applies.
pub trait Observer: Copy {
    fn observe<M: Matrix>() {}
}

impl Observer for () {}

#[derive(Clone, Copy)]
pub struct Quad<O>([Symbol<false>; 4], PhantomData<O>);

impl<O> Quad<O> {
    fn new(lane: impl FnMut(usize) -> Symbol<false>) -> Self {
        Self(from_fn(lane), PhantomData)
    }
}

macro_rules! lanewise {
    ($($Operator:ident::$name:ident($($other:ident)?))+) => {$(
        impl<O> $Operator for Quad<O> {
            type Output = Self;

            fn $name(self $(, $other: Self)?) -> Self {
                Self::new(|i| self.0[i].$name($($other.0[i])?))
            }
        }
    )+};
}

lanewise!(Add::add(other) Sub::sub(other) Mul::mul(other) Neg::neg());

/// The four lanes belong to one point, and so share a mask.
impl<O: Observer> Field for Quad<O> {
    type Prime = Q;
    type Mask = Flag;

    fn from_words(words: &[u64; 2]) -> Self {
        Self::load(|_| words)
    }

    fn square(self) -> Self {
        self * self
    }

    fn half(self) -> Self {
        Self::new(|i| self.0[i].half())
    }

    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        if_clear.blend(if_set, [mask.to_bool_vartime(); 4])
    }

    fn is_zero(self) -> Flag {
        panic!("the 4-way formulas test nothing")
    }

    fn is_odd(self) -> Flag {
        panic!("the 4-way formulas test nothing")
    }
}

impl<O: Observer> Lanes for Quad<O> {
    const WIDTH: usize = 4;

    fn load<'a>(of_lane: impl Fn(usize) -> &'a [u64; 2]) -> Self {
        Self::new(|i| Symbol::from_words(of_lane(i)))
    }

    fn store(self, mut to_lane: impl FnMut(usize, [u64; 2])) {
        (0..4).for_each(|i| to_lane(i, self.0[i].to_words()));
    }

    fn make_canonical_vartime(_: &mut [u64; 2]) {
        panic!("the 4-way formulas test nothing")
    }
}

impl<O: Observer> FourWayLanes for Quad<O> {
    fn has_full_speed() -> bool {
        true
    }

    fn permute(self, sources: [usize; 4]) -> Self {
        Self::new(|i| self.0[sources[i]])
    }

    fn blend(self, other: Self, from_other: [bool; 4]) -> Self {
        Self::new(|i| if from_other[i] { other.0[i] } else { self.0[i] })
    }

    fn mix<M: Matrix>(self) -> Self {
        O::observe::<M>();
        Self(apply(&M::MIX, self.0), PhantomData)
    }
}

fn apply(mix: &Mix, lanes: [Symbol<false>; 4]) -> [Symbol<false>; 4] {
    entries(mix).map(|row| {
        (0..4)
            .map(|j| lanes[j] * Symbol::of(Polynomial::constant(row[j], 0)))
            .fold(Symbol::zero(), Add::add)
    })
}

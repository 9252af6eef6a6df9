//! The vector backends on a software model of their instructions, which checks every limb's bound.

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_portable::internal::lanes::{Lanes29, Model, Vector};
use doubleodd_field_portable::{Fp64, Prime255};

use crate::ifma::{Lanes51, Lanes52, Mul52};

/// The 104-bit product of the low 52 bits of a lane of each operand.
#[inline]
fn product52<V: Vector>(a: V, b: V, lane: usize) -> u128 {
    u128::from(a.lane(lane) % (1 << 52)) * u128::from(b.lane(lane) % (1 << 52))
}

impl<const N: usize, const S: bool> Mul52 for Model<N, S> {
    fn add_low_product(self, a: Self, b: Self) -> Self {
        self.add(Self::from_fn(|lane| product52(a, b, lane) as u64 % (1 << 52)))
    }

    fn add_high_product(self, a: Self, b: Self) -> Self {
        self.add(Self::from_fn(|lane| (product52(a, b, lane) >> 52) as u64))
    }
}

/// The AVX2 backend.
#[derive(Clone, Copy, Debug)]
pub enum Avx2Model {}

/// The IFMA backend, on a CPU whose units have 512 bits or not.
#[derive(Clone, Copy, Debug)]
pub enum IfmaModel<const HAS_512_BIT_UNITS: bool = false> {}

impl<P: Prime255> Backend<P> for Avx2Model {
    fn name() -> &'static str {
        "avx2-model"
    }

    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        kernel.run_on_lanes::<Fp64<P>, Lanes29<P, Model<4>>>()
    }
}

impl<P: Prime255, const WIDE: bool> Backend<P> for IfmaModel<WIDE> {
    fn name() -> &'static str {
        "ifma-model"
    }

    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        type Eight<P, const WIDE: bool> = Lanes51<P, Model<8, WIDE>>;
        kernel.run_four_way::<Fp64<P>, Lanes52<P, Model<8>>, Lanes51<P, Model<4>>, Eight<P, WIDE>>()
    }
}

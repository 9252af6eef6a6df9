//! The tokens of `native`, on a target that can never have them.

use doubleodd_field::Prime;
use doubleodd_field::internal::Kernel;

pub(crate) enum Absent {}

pub(crate) use {Absent as HasAdx, Absent as HasAvx2, Absent as HasIfma};

impl Absent {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        None
    }

    #[inline(always)]
    pub fn run<P: Prime, K: Kernel<P>>(self, _: K) -> K::Output {
        match self {}
    }

    #[cfg(feature = "goldilocks")]
    #[inline(always)]
    pub fn run_base<P: Prime, K: Kernel<P>>(self, _: K) -> K::Output {
        match self {}
    }

    #[cfg(feature = "goldilocks")]
    #[inline(always)]
    pub fn run_quintic<P: Prime, K: Kernel<P>>(self, _: K) -> K::Output {
        match self {}
    }

    #[inline(always)]
    pub fn lookup<T>(self, _: &mut [T], _: &[T], _: &[u8]) {
        match self {}
    }
}

/// Does nothing on this target.
#[inline(always)]
pub fn clear_registers() {}

#[cfg(feature = "_testing")]
pub mod testing {}

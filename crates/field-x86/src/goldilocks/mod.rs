//! The backends for GF(p⁵), where p is the Goldilocks prime.

pub(crate) mod avx2;
pub(crate) mod ifma;
pub(crate) mod lanes;
#[cfg(feature = "_testing")]
pub(crate) mod model;

use doubleodd_field::Backend;
use doubleodd_field::internal::{Dispatch, Kernel};
use doubleodd_field_goldilocks::internal::PortableFp;
use doubleodd_field_goldilocks::{Goldilocks, Goldilocks5, Portable};

use crate::backends::{backend, backends};
use crate::native::{HasAdx, HasAvx2, HasIfma};

backends!([] Goldilocks5, run_quintic, Portable);

/// For Poseidon2.
impl Dispatch<Goldilocks> for Adx {
    #[inline]
    fn dispatch<K: Kernel<Goldilocks>>(kernel: K) -> K::Output {
        match HasAdx::detect() {
            Some(token) => token.run_base(kernel),
            None => kernel.run::<PortableFp>(),
        }
    }
}

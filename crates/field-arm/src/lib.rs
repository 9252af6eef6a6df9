#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(any(multiplier = "short", feature = "_testing"))]
mod short;
#[cfg(multiplier = "umaal")]
#[allow(unsafe_code)]
mod umaal;

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::{Element, Narrow, Schoolbook};

#[cfg(not(any(multiplier = "umaal", multiplier = "short")))]
use doubleodd_field_portable::internal::GenericMultiplier as Multiplier;
#[cfg(multiplier = "short")]
use short::Short as Multiplier;
#[cfg(multiplier = "umaal")]
use umaal::Umaal as Multiplier;

/// Eight 32-bit limbs, on the multiplier that the target has.
#[derive(Clone, Copy, Debug)]
pub enum Arm {}

impl<P: Prime255> Backend<P> for Arm {
    fn name() -> &'static str {
        if <Self as Backend<P>>::is_available() { "arm" } else { "portable32" }
    }

    fn is_available() -> bool {
        cfg!(any(multiplier = "umaal", multiplier = "short"))
    }

    #[inline]
    fn dispatch<K: Kernel<P>>(kernel: K) -> K::Output {
        type Fp<P> = Element<P, Schoolbook<Narrow<Multiplier>, 8>>;
        kernel.run::<Fp<P>>()
    }

    #[cfg(multiplier = "umaal")]
    #[inline(always)]
    fn lookup<const K: usize>(
        found: &mut [[P::Words; K]],
        table: &[[P::Words; K]],
        indices: &[u8],
    ) {
        for (found, &index) in found.iter_mut().zip(indices) {
            umaal::lookup(found, table, index);
        }
    }
}

/// What the proofs run. It is not public API.
#[cfg(feature = "_testing")]
#[doc(hidden)]
pub mod testing {
    pub use crate::short::{mul_add, scale_add};
}

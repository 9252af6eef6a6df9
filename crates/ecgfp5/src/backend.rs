//! The backends of this curve's field. They all give the same bytes.

use doubleodd_field::Prime;
use doubleodd_field::internal::{Dispatch, Kernel, WithoutLanes};
use doubleodd_field_goldilocks::{Goldilocks, Goldilocks5};

pub use doubleodd_field::Backend;
pub use doubleodd_field_goldilocks::Portable;
#[cfg(feature = "x86")]
pub use doubleodd_field_x86::goldilocks::{Adx, Avx2, Ifma};

core::cfg_select! {
    feature = "x86" => { use {Adx as BestWithoutLanes, Ifma as Best}; }
    _ => { use {Portable as Best, Portable as BestWithoutLanes}; }
}

// The order is declared in this crate, where the curve's operations are compiled.
doubleodd_group::auto_backend!([] Goldilocks5, Best, BestWithoutLanes, crate::order::R::OPTIMIZATION.is_on(), {});

/// For Poseidon2, which works in the base field.
impl Dispatch<Goldilocks> for Auto {
    #[inline]
    fn dispatch<K: Kernel<Goldilocks>>(kernel: K) -> K::Output {
        #[cfg(feature = "x86")]
        return Adx::dispatch(kernel);
        #[cfg(not(feature = "x86"))]
        kernel.run::<doubleodd_field_goldilocks::internal::PortableFp>()
    }
}

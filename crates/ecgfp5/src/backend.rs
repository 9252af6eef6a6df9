//! The backends of this curve's field. They all give the same bytes.

use doubleodd_field::internal::{Dispatch, Kernel, Optimization};
use doubleodd_field_goldilocks::{Goldilocks, Goldilocks5};

pub use doubleodd_field::Backend;
pub use doubleodd_field_goldilocks::Portable;
#[cfg(feature = "x86")]
pub use doubleodd_field_x86::goldilocks::{Adx, Avx2, Ifma};

core::cfg_select! {
    feature = "x86" => { use {Adx as BestWithoutLanes, Ifma as Best}; }
    _ => { use {Portable as Best, Portable as BestWithoutLanes}; }
}

/// That of this crate, where the curve's operations are compiled.
#[doc(hidden)]
pub const OPTIMIZATION: Optimization = Optimization::of_crate(option_env!("DOUBLEODD_BUILD"), true);

/// The fastest backend that is built in and that this CPU runs.
///
/// It uses no SIMD lanes if this crate is compiled without optimization, since they are then slower.
#[derive(Clone, Copy, Debug)]
pub enum Auto {}

impl Backend<Goldilocks5> for Auto {
    fn name() -> &'static str {
        if OPTIMIZATION.is_on() {
            <Best as Backend<Goldilocks5>>::name()
        } else {
            <BestWithoutLanes as Backend<Goldilocks5>>::name()
        }
    }
}

impl Dispatch<Goldilocks5> for Auto {
    const IS_AUTO: bool = true;

    #[inline]
    fn dispatch<K: Kernel<Goldilocks5>>(kernel: K) -> K::Output {
        if const { OPTIMIZATION.is_on() } {
            Best::dispatch(kernel)
        } else {
            BestWithoutLanes::dispatch(kernel)
        }
    }

    #[inline(always)]
    fn lookup<const K: usize>(
        found: &mut [[[u64; 5]; K]],
        table: &[[[u64; 5]; K]],
        indices: &[u8],
    ) {
        <Best as Dispatch<Goldilocks5>>::lookup(found, table, indices);
    }
}

/// For Poseidon2, which works in the base field.
impl Dispatch<Goldilocks> for Auto {
    #[inline]
    fn dispatch<K: Kernel<Goldilocks>>(kernel: K) -> K::Output {
        #[cfg(feature = "x86")]
        return Adx::dispatch(kernel);
        #[cfg(not(feature = "x86"))]
        kernel.run::<doubleodd_field_goldilocks::Fp>()
    }
}

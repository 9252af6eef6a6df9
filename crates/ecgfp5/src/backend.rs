//! The backends of this curve's field. They all give the same bytes.

use doubleodd_field::Prime;
use doubleodd_field::internal::Kernel;
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::auto_backend;

pub use doubleodd_field::Backend;
pub use doubleodd_field_goldilocks::Portable;
#[cfg(feature = "x86")]
pub use doubleodd_field_x86::goldilocks::{Adx, Avx2, Ifma};

/// Whether this crate, which compiles the curve's operations, is optimized. `prime!` records in each prime the opt-level of
/// the crate that declares it, and this crate declares the order.
const IS_OPTIMIZED: bool = crate::order::R::OPTIMIZATION.is_on();

#[cfg(feature = "x86")]
auto_backend!([] Goldilocks5, if IS_OPTIMIZED => Ifma, else Adx);
#[cfg(not(feature = "x86"))]
auto_backend!([] Goldilocks5, if IS_OPTIMIZED => Portable, else Portable);

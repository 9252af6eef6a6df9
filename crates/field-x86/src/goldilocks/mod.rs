//! The backends for GF(p⁵), where p is the Goldilocks prime.

pub(crate) mod avx2;
pub(crate) mod ifma;
mod join;
#[cfg(feature = "_testing")]
pub(crate) mod model;

use doubleodd_field::Backend;
use doubleodd_field::internal::Kernel;
use doubleodd_field_goldilocks::{Goldilocks5, Portable};

use crate::backends::backends;
use crate::native::{HasAdx, HasAvx2, HasIfma};

backends!([] Goldilocks5, run_quintic, Portable);

//! The primes that the tuned backends take.

use doubleodd_field::Prime;
use doubleodd_field::internal::tuned_offset;

/// A prime 2²⁵⁵ − m with m below 2¹⁵.
///
/// Every four-word [`Prime`] has this trait, but arithmetic modulo one of another form does not
/// compile.
pub trait Prime255: Prime<Words = [u64; 4]> {
    /// m.
    const M: u64;
}

impl<P: Prime<Words = [u64; 4]>> Prime255 for P {
    const M: u64 = tuned_offset::<P>();
}

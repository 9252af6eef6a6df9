//! Spreading bulk work over cores, with the `rayon` feature. Without it, everything is one share.

use core::iter::Sum;
use core::ops::Range;

/// The fewest scalar multiplications that are worth a thread's share.
pub(crate) const MULTIPLICATIONS: usize = 64;
/// The same for cheaper items: encodings, and terms of a product.
pub(crate) const LIGHT_ITEMS: usize = 512;

/// The size of a share, a whole number of lanes, if there is to be more than one.
#[cfg(feature = "rayon")]
fn share(length: usize, smallest: usize, per_thread: usize) -> Option<usize> {
    // The first test keeps small inputs from starting the thread pool.
    let threads = if length < 2 * smallest { 1 } else { rayon::current_num_threads() };
    let shares = (threads * per_thread).min(length / smallest);
    (threads > 1)
        .then(|| length.div_ceil(shares).next_multiple_of(doubleodd_field::internal::MAX_LANES))
}

/// Calls `work` on parts of `outputs`, with the range that each part covers. The parts are small,
/// so that a fast core takes over from a slow one.
#[cfg_attr(not(feature = "rayon"), allow(unused_variables))]
pub fn fill<T: Send>(
    outputs: &mut [T],
    smallest: usize,
    work: impl Fn(Range<usize>, &mut [T]) + Sync,
) {
    #[cfg(feature = "rayon")]
    if let Some(share) = share(outputs.len(), smallest, 32) {
        use rayon::prelude::*;
        let parts = outputs.par_chunks_mut(share).enumerate();
        return parts.for_each(|(i, part)| work(i * share..i * share + part.len(), part));
    }
    work(0..outputs.len(), outputs);
}

/// Adds up `work` over ranges that cover `0..length`, one for each thread: a larger share is
/// cheaper for each term.
#[cfg_attr(not(feature = "rayon"), allow(unused_variables))]
pub(crate) fn sum<T: Send + Sum>(
    length: usize,
    smallest: usize,
    work: impl Fn(Range<usize>) -> T + Sync,
) -> T {
    #[cfg(feature = "rayon")]
    if let Some(share) = share(length, smallest, 1) {
        use rayon::prelude::*;
        let starts = (0..length).into_par_iter().step_by(share);
        return starts.map(|start| work(start..length.min(start + share))).sum();
    }
    work(0..length)
}

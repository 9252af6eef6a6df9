//! Spreading bulk work over cores, with the `rayon` feature. Without it, there is one thread.

#![cfg_attr(not(feature = "rayon"), allow(unused_variables))]

use core::iter::Sum;
use core::ops::Range;

#[cfg(feature = "rayon")]
use rayon::prelude::*;

/// The fewest scalar multiplications that are worth a thread's share.
pub(crate) const MULTIPLICATIONS: usize = 64;
/// The same for cheaper items: encodings, and terms of a product.
pub(crate) const LIGHT_ITEMS: usize = 512;

/// How many threads `length` items keep busy.
#[cfg(feature = "alloc")]
pub(crate) fn threads(length: usize, smallest: usize) -> usize {
    // The test keeps small inputs from starting the thread pool.
    #[cfg(feature = "rayon")]
    if length >= 2 * smallest {
        return rayon::current_num_threads().min(length / smallest);
    }
    1
}

/// The size of a share, a whole number of lanes, if there is to be more than one. Shares are small,
/// so that a fast core takes over from a slow one.
#[cfg(feature = "rayon")]
fn share(length: usize, smallest: usize) -> Option<usize> {
    let threads = threads(length, smallest);
    let shares = (32 * threads).min(length / smallest);
    (threads > 1)
        .then(|| length.div_ceil(shares).next_multiple_of(doubleodd_field::internal::MAX_LANES))
}

/// Calls `work` on each chunk of `size` items, with the chunk's index, and gives the result of
/// `last`. A thread that finds no chunk left starts on that, and does not wait for the others.
#[cfg(feature = "alloc")]
pub(crate) fn each_chunk_then<T: Send, R: Send>(
    (items, size): (&mut [T], usize),
    is_shared: bool,
    work: impl Fn((usize, &mut [T])) + Sync,
    last: impl FnOnce() -> Option<R> + Send,
) -> Option<R> {
    let chunks = items.chunks_mut(size).enumerate();
    #[cfg(feature = "rayon")]
    if is_shared {
        let mut result = None;
        rayon::scope_fifo(|scope| {
            chunks.for_each(|chunk| scope.spawn_fifo(|_| work(chunk)));
            scope.spawn_fifo(|_| result = last());
        });
        return result;
    }
    chunks.for_each(work);
    last()
}

/// Calls `work` on parts of `outputs`, with the range that each part covers.
pub fn fill<T: Send>(
    outputs: &mut [T],
    smallest: usize,
    work: impl Fn(Range<usize>, &mut [T]) + Sync,
) {
    #[cfg(feature = "rayon")]
    if let Some(size) = share(outputs.len(), smallest) {
        let parts = outputs.par_chunks_mut(size).enumerate();
        return parts.for_each(|(i, part)| work(i * size..i * size + part.len(), part));
    }
    work(0..outputs.len(), outputs);
}

/// Adds up `work` over ranges that cover `0..length`.
pub(crate) fn sum<T: Send + Sum>(
    length: usize,
    smallest: usize,
    work: impl Fn(Range<usize>) -> T + Sync,
) -> T {
    #[cfg(feature = "rayon")]
    if let Some(size) = share(length, smallest) {
        let starts = (0..length).into_par_iter().step_by(size);
        return starts.map(|start| work(start..length.min(start + size))).sum();
    }
    work(0..length)
}

/// The item for each index in `0..length`.
#[cfg(feature = "alloc")]
pub(crate) fn collect<T: Send>(
    length: usize,
    is_shared: bool,
    item: impl Fn(usize) -> T + Sync,
) -> alloc::vec::Vec<T> {
    #[cfg(feature = "rayon")]
    if is_shared {
        return (0..length).into_par_iter().map(&item).collect();
    }
    (0..length).map(item).collect()
}

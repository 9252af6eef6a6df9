//! Spreading bulk work over cores, with the `rayon` feature. Without it, there is one thread.

#![cfg_attr(not(feature = "rayon"), allow(unused_variables))]

use core::ops::{Add, Range};

/// The fewest scalar multiplications that are worth a thread's share.
pub(crate) const MULTIPLICATIONS: usize = 64;
/// The same for cheaper items: encodings, and terms of a multi-scalar multiplication.
pub(crate) const LIGHT_ITEMS: usize = 512;

/// Whether there is a pool to run on. Left to itself, rayon panics if it cannot start its threads.
#[cfg(feature = "rayon")]
fn has_pool() -> bool {
    use core::error::Error;

    static GLOBAL_POOL_RUNS: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        match rayon::ThreadPoolBuilder::new().build_global() {
            Ok(()) => true,
            Err(error) if error.source().is_some() => false,
            // Other code came first, and only a query tells whether it succeeded.
            Err(_) => std::panic::catch_unwind(rayon::current_num_threads).is_ok(),
        }
    });
    // A call from a worker must record its process too, for the sake of a later fork.
    let is_forked_child = is_forked_child();
    // On WebAssembly rayon makes do with the calling thread, unless it is asked for a pool.
    cfg!(target_family = "wasm")
        || rayon::current_thread_index().is_some()
        || (!is_forked_child && *GLOBAL_POOL_RUNS)
}

/// Whether another process was the first to get here. A fork copies the global pool but not its threads,
/// so work given to it would wait forever.
#[cfg(feature = "rayon")]
fn is_forked_child() -> bool {
    use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

    static FIRST_PROCESS: AtomicU32 = AtomicU32::new(0);
    cfg!(unix) && {
        let process = std::process::id();
        FIRST_PROCESS
            .compare_exchange(0, process, Relaxed, Relaxed)
            .is_err_and(|first| first != process)
    }
}

/// Into how many shares to cut `length` items: at most `per_thread` for each thread.
fn shares(length: usize, smallest: usize, per_thread: usize) -> usize {
    // The first test keeps small inputs from starting the pool.
    #[cfg(feature = "rayon")]
    if length >= 2 * smallest && has_pool() && rayon::current_num_threads() > 1 {
        return (per_thread * rayon::current_num_threads()).min(length / smallest);
    }
    1
}

/// Adds up `work` over that many shares of a range and of its outputs, if it has any. Each but the
/// last is a whole number of lanes.
fn divide<T: Send, R: Send>(
    (range, outputs): (Range<usize>, &mut [T]),
    shares: usize,
    work: &(dyn Fn(Range<usize>, &mut [T]) -> R + Sync),
    add: fn(R, R) -> R,
) -> R {
    #[cfg(feature = "rayon")]
    if shares > 1 {
        let length = (range.len() / shares * (shares / 2)).next_multiple_of(8).min(range.len());
        let (middle, (left, right)) =
            (range.start + length, outputs.split_at_mut(length.min(outputs.len())));
        let (left, right) = rayon::join(
            || divide((range.start..middle, left), shares / 2, work, add),
            || divide((middle..range.end, right), shares - shares / 2, work, add),
        );
        return add(left, right);
    }
    work(range, outputs)
}

/// Calls `work` on parts of `outputs`, with the range that each part covers. The parts are small, so
/// that a fast core takes over from a slow one.
pub fn fill<T: Send>(
    outputs: &mut [T],
    smallest: usize,
    work: impl Fn(Range<usize>, &mut [T]) + Sync,
) {
    let shares = shares(outputs.len(), smallest, 32);
    divide((0..outputs.len(), outputs), shares, &work, |(), ()| ());
}

/// Adds up `work` over ranges that cover `0..length`.
pub(crate) fn sum<T: Send + Add<Output = T>>(
    length: usize,
    (smallest, per_thread): (usize, usize),
    work: impl Fn(Range<usize>) -> T + Sync,
) -> T {
    let shares = shares(length, smallest, per_thread);
    divide::<(), T>((0..length, &mut []), shares, &|range, _| work(range), T::add)
}

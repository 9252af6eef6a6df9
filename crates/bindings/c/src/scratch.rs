//! Heap memory that lasts for one call. A failed allocation is a status.

use zeroize::{Zeroize, Zeroizing};

use crate::status::{Result, Status};

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(capacity).map_err(|_| Status::OutOfMemory)?;
    Ok(values)
}

pub fn filled<T: Clone>(count: usize, value: T) -> Result<Vec<T>> {
    let mut values = with_capacity(count)?;
    values.resize(count, value);
    Ok(values)
}

pub fn collect<T>(items: impl ExactSizeIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut values = with_capacity(items.len())?;
    for item in items {
        values.push(item?);
    }
    Ok(values)
}

/// A copy of the outputs, which `compute` fills.
///
/// The exported function writes it once this has returned. Until then `compute`, as an argument, keeps its references to
/// the inputs alive, and those may be the outputs.
pub fn computed<T: Copy + Zeroize>(
    count: usize,
    blank: T,
    compute: impl FnOnce(&mut [T]) -> Result,
) -> Result<Zeroizing<Vec<T>>> {
    let mut values = Zeroizing::new(filled(count, blank)?);
    compute(&mut values)?;
    Ok(values)
}

//! Heap memory that lasts for one call. A failed allocation is a status.

use zeroize::{Zeroize, Zeroizing};

use crate::pointer::Out;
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

/// Lets `compute` fill a copy of the outputs, and writes them only if it succeeds.
pub fn write_batch<T: Copy + Zeroize>(
    outputs: &Out<T>,
    count: usize,
    blank: T,
    compute: impl FnOnce(&mut [T]) -> Result,
) -> Result {
    outputs.check(count)?;
    let mut values = Zeroizing::new(filled(count, blank)?);
    compute(&mut values)?;
    outputs.set_all(&values)
}

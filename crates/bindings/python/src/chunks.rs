//! Long work, in chunks. It runs without the GIL, answers Ctrl-C between chunks, and raises MemoryError where Rust would
//! abort.

use std::ops::Range;
use std::time::{Duration, Instant};

use pyo3::exceptions::{PyIndexError, PyMemoryError, PyOverflowError};
use pyo3::prelude::*;
use pyo3::types::PySlice;
use zeroize::{Zeroize, Zeroizing};

use crate::input::Items;

/// The items of a chunk: a multiple of any backend's lanes, and a tenth of a second of the slowest multiplications.
pub const CHUNK: usize = 512;
/// A chunk of messages also ends at this many bytes.
const CHUNK_BYTES: usize = 1 << 24;
/// Taking the GIL back can cost 5 ms, so it is left for this long.
const TURN: Duration = Duration::from_millis(100);

/// Points or scalars, wiped when they are freed.
pub type Array<T> = Zeroizing<Vec<T>>;

pub fn with_capacity<T>(capacity: usize) -> PyResult<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(capacity).map_err(|_| PyMemoryError::new_err("out of memory"))?;
    Ok(values)
}

pub fn filled<T: Clone>(length: usize, value: T) -> PyResult<Vec<T>> {
    let mut values = with_capacity(length)?;
    values.resize(length, value);
    Ok(values)
}

/// Calls `work` on the ranges that make up `0..length`.
pub fn interruptibly(
    py: Python,
    length: usize,
    chunk: usize,
    mut work: impl FnMut(Range<usize>) + Send,
) -> PyResult<()> {
    let mut done = 0;
    while done < length {
        py.detach(|| {
            let start = Instant::now();
            while done < length && start.elapsed() < TURN {
                let end = length.min(done + chunk);
                work(done..end);
                done = end;
            }
        });
        py.check_signals()?;
    }
    Ok(())
}

/// An array of that length. `fill` writes the values of each range.
pub fn generate<T: Copy + Default + Send + Zeroize>(
    py: Python,
    length: usize,
    fill: impl Fn(Range<usize>, &mut [T]) + Sync,
) -> PyResult<Array<T>> {
    let mut array = Zeroizing::new(with_capacity(length)?);
    interruptibly(py, length, CHUNK, |range| {
        array.resize(range.end, T::default());
        fill(range.clone(), &mut array[range]);
    })?;
    Ok(array)
}

/// Gathers items, and calls `work` on each chunk with the index of its first. `size` gives an item's bytes.
pub fn for_each_chunk<I>(
    py: Python,
    mut items: impl Iterator<Item = PyResult<I>>,
    size: impl Fn(&I) -> usize,
    mut work: impl FnMut(usize, &[I]) -> PyResult<()>,
) -> PyResult<()> {
    let (mut chunk, mut start) = (with_capacity(CHUNK)?, 0);
    loop {
        let mut bytes = 0;
        while chunk.len() < CHUNK && bytes < CHUNK_BYTES {
            let Some(item) = items.next().transpose()? else { return work(start, &chunk) };
            bytes += size(&item);
            chunk.push(item);
        }
        work(start, &chunk)?;
        py.check_signals()?;
        start += chunk.len();
        chunk.clear();
    }
}

/// An array with a value for each item. `convert` takes chunks as in [`for_each_chunk`], and writes their values.
pub fn collect<I, T: Copy + Default + Zeroize>(
    py: Python,
    items: Items<I>,
    size: impl Fn(&I) -> usize,
    mut convert: impl FnMut(usize, &[I], &mut [T]) -> PyResult<()>,
) -> PyResult<Array<T>> {
    let mut array = Zeroizing::new(with_capacity(items.expected)?);
    for_each_chunk(py, items.iterator, size, |start, chunk| {
        let end = start + chunk.len();
        if end > array.capacity() {
            array = moved(&array, 2 * end)?;
        }
        array.resize(end, T::default());
        convert(start, chunk, &mut array[start..])
    })?;
    if array.len() < array.capacity() { moved(&array, array.len()) } else { Ok(array) }
}

/// A copy with that capacity. A `Vec` that grew by itself would leave its old memory unwiped.
fn moved<T: Copy + Zeroize>(values: &[T], capacity: usize) -> PyResult<Array<T>> {
    let mut array = Zeroizing::new(with_capacity(capacity)?);
    array.extend_from_slice(values);
    Ok(array)
}

/// `values[index]`, where a negative index counts from the end.
pub fn item<T: Copy>(values: &[T], index: &Bound<PyAny>) -> PyResult<T> {
    let position = match index.extract::<isize>() {
        Ok(from_end @ ..0) => values.len().checked_add_signed(from_end),
        Err(error) if error.is_instance_of::<PyOverflowError>(index.py()) => None,
        from_start => Some(from_start?.unsigned_abs()),
    };
    let value = position.and_then(|position| values.get(position));
    value.copied().ok_or_else(|| PyIndexError::new_err("array index out of range"))
}

/// `values[slice]`.
pub fn slice<T: Copy + Zeroize>(values: &[T], slice: &Bound<PySlice>) -> PyResult<Array<T>> {
    let indices = slice.indices(values.len() as isize)?;
    let mut array = Zeroizing::new(with_capacity(indices.slicelength)?);
    let positions = (0..indices.slicelength as isize).map(|i| indices.start + i * indices.step);
    array.extend(positions.map(|position| values[position as usize]));
    Ok(array)
}

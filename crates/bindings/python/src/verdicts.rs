//! Batch verification, for every scheme. It takes Rust's `verify_batch`, since a `BatchVerifier` aborts if memory runs out.

use doubleodd_schemes::Error;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::chunks::{filled, for_each_chunk, with_capacity};
use crate::errors::{at_index, value_error};
use crate::input::{Data, Items};

/// The bytes of a key, a message, and the bytes of a signature.
pub type Signed<M> = (Data, M, Data);

type VerifyBatch<K, M, S> = fn(&[K], &[M], &[S], &mut [bool]) -> Result<(), Error>;

/// A list with a verdict for each signature. `verify` judges a chunk, or says which of its messages is bad.
pub fn verdicts<'py, M: Sync>(
    py: Python<'py>,
    [mut keys, mut signatures]: [Items<Data>; 2],
    mut messages: Items<M>,
    size: impl Fn(&M) -> usize,
    verify: impl Fn(&[Signed<M>], &mut [bool]) -> Result<(), (usize, PyErr)> + Sync,
) -> PyResult<Bound<'py, PyList>> {
    let signed = std::iter::from_fn(|| {
        match (keys.iterator.next(), messages.iterator.next(), signatures.iterator.next()) {
            (None, None, None) => None,
            (Some(Ok(key)), Some(Ok(message)), Some(Ok(signature))) => {
                Some(Ok((key, message, signature)))
            }
            (Some(Err(error)), ..) | (_, Some(Err(error)), _) | (.., Some(Err(error))) => {
                Some(Err(error))
            }
            _ => Some(Err(value_error("the keys, messages and signatures differ in number"))),
        }
    });
    let list = PyList::empty(py);
    for_each_chunk(
        py,
        signed,
        |(_, message, _)| size(message),
        |start, chunk| {
            let mut verdicts = filled(chunk.len(), false)?;
            py.detach(|| verify(chunk, &mut verdicts))
                .map_err(|(index, error)| at_index(py, start + index, error))?;
            verdicts.iter().try_for_each(|verdict| list.append(verdict))
        },
    )?;
    Ok(list)
}

/// Sets the verdicts of the signatures that parse, and whose keys do. The others stay as they are.
pub fn verify_chunk<'a, T, K, M, S>(
    chunk: &'a [Signed<T>],
    verdicts: &mut [bool],
    message: impl Fn(&'a T) -> PyResult<M>,
    verify_batch: VerifyBatch<K, M, S>,
) -> Result<(), (usize, PyErr)>
where
    K: for<'b> TryFrom<&'b [u8]>,
    S: for<'b> TryFrom<&'b [u8]>,
{
    let count = chunk.len();
    let scratch = || {
        let lists = (with_capacity(count)?, with_capacity(count)?, with_capacity(count)?);
        PyResult::Ok((lists, with_capacity(count)?, filled(count, false)?))
    };
    let ((mut keys, mut messages, mut signatures), mut indices, mut found) =
        scratch().map_err(|error| (0, error))?;
    for (index, (key, data, signature)) in chunk.iter().enumerate() {
        let message = message(data).map_err(|error| (index, error))?;
        if let (Ok(key), Ok(signature)) = (K::try_from(key), S::try_from(signature)) {
            keys.push(key);
            messages.push(message);
            signatures.push(signature);
            indices.push(index);
        }
    }
    // Its result only repeats the verdicts.
    let _ = verify_batch(&keys, &messages, &signatures, &mut found[..indices.len()]);
    indices.into_iter().zip(found).for_each(|(index, verdict)| verdicts[index] = verdict);
    Ok(())
}

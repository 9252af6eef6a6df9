//! Batch verification, for every scheme. It takes Rust's `verify_batch`, since a `BatchVerifier` aborts if memory runs out.

use doubleodd_schemes::Error;

use crate::pointer::Out;
use crate::scratch::{filled, with_capacity};
use crate::status::{Result, Status};

/// The signatures that are decoded at a time.
const CHUNK: usize = 256;

type VerifyBatch<K, M, S> = fn(&[K], &[M], &[S], &mut [bool]) -> std::result::Result<(), Error>;

/// 1 for each good signature, and 0 for each other. `item` gives `None` if one does not even decode.
pub fn verdicts<K, M, S>(
    count: usize,
    item: impl Fn(usize) -> Result<Option<(K, M, S)>>,
    verify_batch: VerifyBatch<K, M, S>,
) -> Result<Vec<u8>> {
    let (mut verdicts, room) = (filled(count, 0)?, count.min(CHUNK));
    let (mut decoded, mut indices) =
        ((with_capacity(room)?, with_capacity(room)?, with_capacity(room)?), with_capacity(room)?);
    for start in (0..count).step_by(CHUNK) {
        for index in start..count.min(start + CHUNK) {
            if let Some(item) = item(index)? {
                decoded.extend([item]);
                indices.push(index);
            }
        }
        let found = &mut [false; CHUNK][..indices.len()];
        // Its result only repeats the verdicts.
        let _ = verify_batch(&decoded.0, &decoded.1, &decoded.2, found);
        indices
            .drain(..)
            .zip(found)
            .for_each(|(index, verdict)| verdicts[index] = u8::from(*verdict));
        decoded.0.clear();
        decoded.1.clear();
        decoded.2.clear();
    }
    Ok(verdicts)
}

/// Writes them, and gives the status of the batch.
pub fn write_verdicts(outputs: &Out<u8>, verdicts: &[u8]) -> Result {
    outputs.set_all(verdicts)?;
    if verdicts.contains(&0) { Err(Status::InvalidSignature) } else { Ok(()) }
}

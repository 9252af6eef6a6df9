//! What is signed: the suite's default message of the data, the raw data, or a digest.

use doubleodd_schemes::{HashAlgorithm, Message};
use pyo3::prelude::*;

use crate::errors::value_error;

/// By their names in `hashlib`.
const ALGORITHMS: [(&str, HashAlgorithm); 13] = [
    ("sha224", HashAlgorithm::Sha224),
    ("sha256", HashAlgorithm::Sha256),
    ("sha384", HashAlgorithm::Sha384),
    ("sha512", HashAlgorithm::Sha512),
    ("sha512_224", HashAlgorithm::Sha512_224),
    ("sha512_256", HashAlgorithm::Sha512_256),
    ("sha3_224", HashAlgorithm::Sha3_224),
    ("sha3_256", HashAlgorithm::Sha3_256),
    ("sha3_384", HashAlgorithm::Sha3_384),
    ("sha3_512", HashAlgorithm::Sha3_512),
    ("blake2s", HashAlgorithm::Blake2s),
    ("blake2b", HashAlgorithm::Blake2b),
    ("blake3", HashAlgorithm::Blake3),
];

/// How data becomes a message.
#[derive(Clone, Copy)]
pub enum Framing {
    Default(fn(&[u8]) -> Message),
    Raw,
    Prehashed(HashAlgorithm),
}

impl Framing {
    /// The default framing, unless an option says otherwise.
    pub fn with_options(self, raw: bool, prehashed: Option<&str>) -> PyResult<Self> {
        match (raw, prehashed) {
            (false, None) => Ok(self),
            (true, None) => Ok(Self::Raw),
            (true, Some(_)) => Err(value_error("a message cannot be both raw and prehashed")),
            (false, Some(name)) => match ALGORITHMS.iter().find(|(known, _)| *known == name) {
                Some(&(_, algorithm)) => Ok(Self::Prehashed(algorithm)),
                None => {
                    let known = ALGORITHMS.map(|(known, _)| known).join(", ");
                    Err(value_error(format!("unknown hash function: prehashed takes {known}")))
                }
            },
        }
    }

    /// It fails on a digest of the wrong length.
    pub fn message(self, data: &[u8]) -> PyResult<Message<'_>> {
        match self {
            Self::Default(default_message) => Ok(default_message(data)),
            Self::Raw => Ok(Message::raw(data)),
            Self::Prehashed(algorithm) => Message::prehashed(algorithm, data).map_err(value_error),
        }
    }
}

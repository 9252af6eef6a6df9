//! The Lighter exchange's keys, hashes and signatures.

use doubleodd_schemes::lighter as rust;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList};

use crate::chunks::{Array, collect};
use crate::errors::{invalid_signature, value_error};
use crate::input::{Data, Items, new_bytes};
use crate::verdicts::{verdicts, verify_chunk};

define_class!("doubleodd.lighter");

pub fn add(module: &Bound<PyModule>) -> PyResult<()> {
    module.add_class::<MessageHash>()?;
    module.add_class::<SigningKey>()?;
    module.add_class::<VerifyingKey>()?;
    module.add_function(wrap_pyfunction!(verify_batch, module)?)
}

class!(
    /// What is signed: a Poseidon2 hash, of five field elements.
    struct MessageHash(rust::MessageHash);
);
encoded!(MessageHash);

/// The integers as 64-bit words. `may_be_negative` allows two's complement.
fn words(integers: &Bound<PyAny>, may_be_negative: bool) -> PyResult<Array<u64>> {
    let word = move |integer: &Bound<PyAny>| match (integer.extract(), integer.extract::<i64>()) {
        (Err(_), Ok(negative)) if may_be_negative => Ok(negative as u64),
        (Err(error), _) if PyErr::is_instance_of::<PyOverflowError>(&error, integer.py()) => {
            Err(value_error("the integer is out of range"))
        }
        (word, _) => word,
    };
    collect(
        integers.py(),
        Items::of(integers, word)?,
        |_| 0,
        |_, chunk, words| {
            words.copy_from_slice(chunk);
            Ok(())
        },
    )
}

#[pymethods]
impl MessageHash {
    /// Hashes integers from 0 to 2**64 - 2**32. There is no padding, so each use must fix their number.
    #[staticmethod]
    fn from_elements(elements: &Bound<PyAny>) -> PyResult<Self> {
        let words = words(elements, false)?;
        elements
            .py()
            .detach(|| rust::MessageHash::from_elements(&words))
            .map(Self)
            .map_err(value_error)
    }

    /// Hashes any signed or unsigned 64-bit integers as the exchange does: -1 counts as 2**32 - 2.
    #[staticmethod]
    fn from_elements_reduced(elements: &Bound<PyAny>) -> PyResult<Self> {
        let words = words(elements, true)?;
        Ok(Self(elements.py().detach(|| rust::MessageHash::from_elements_reduced(&words))))
    }

    /// The five elements, to hash them again.
    fn to_elements(&self) -> [u64; 5] {
        self.0.to_elements()
    }
}

class!(
    /// A secret key that signs. It is wiped when it is freed.
    struct SigningKey(Box<rust::SigningKey>);
);
secret_key!(SigningKey, rust::SigningKey, 40, verifying_key);

#[pymethods]
impl SigningKey {
    /// The key that verifies this one's signatures.
    fn verifying_key(&self) -> VerifyingKey {
        VerifyingKey(self.0.verifying_key())
    }

    /// The 80-byte signature. It is deterministic.
    fn sign_hash<'py>(&self, py: Python<'py>, hash: &MessageHash) -> PyResult<Bound<'py, PyBytes>> {
        new_bytes(py, &py.detach(|| self.0.sign_hash(&hash.0)).to_bytes())
    }
}

class!(
    /// A public key that verifies.
    struct VerifyingKey(rust::VerifyingKey);
);
encoded!(VerifyingKey);

#[pymethods]
impl VerifyingKey {
    /// Raises InvalidSignature unless the signature is good.
    fn verify_hash(&self, py: Python, hash: &MessageHash, signature: Data) -> PyResult<()> {
        let signature = signature[..].try_into().map_err(invalid_signature)?;
        py.detach(|| self.0.verify_hash(&hash.0, &signature)).map_err(invalid_signature)
    }
}

/// Whether each signature is good, for the bytes of its key and its MessageHash.
///
/// A malformed key or signature gives False.
#[pyfunction]
fn verify_batch<'py>(
    keys: &Bound<'py, PyAny>,
    hashes: &Bound<'py, PyAny>,
    signatures: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyList>> {
    verdicts(
        keys.py(),
        [Items::encodings(keys, 40)?, Items::encodings(signatures, 80)?],
        Items::of(hashes, |hash| Ok(hash.cast::<MessageHash>()?.get().0))?,
        |_| 0,
        |chunk, verdicts| {
            verify_chunk(chunk, verdicts, |&hash| Ok(hash), rust::VerifyingKey::verify_batch)
        },
    )
}

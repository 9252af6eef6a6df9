//! A suite's signatures, key exchange and hash to the group.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList};

use super::group::Point;
use super::rust;
use crate::errors::{invalid_signature, value_error};
use crate::input::{Data, Items, Secret, exactly, new_bytes};
use crate::message::Framing;
use crate::verdicts::{verdicts, verify_chunk};

const DEFAULT: Framing = Framing::Default(rust::default_message);

pub fn add(module: &Bound<PyModule>) -> PyResult<()> {
    module.add_class::<SigningKey>()?;
    module.add_class::<VerifyingKey>()?;
    module.add_class::<ExchangeKey>()?;
    module.add_function(wrap_pyfunction!(verify_batch, module)?)?;
    module.add_function(wrap_pyfunction!(hash_to_group, module)?)
}

class!(
    /// A secret key that signs. It is wiped when it is freed.
    struct SigningKey(Box<rust::SigningKey>);
);
secret_key!(SigningKey, rust::SigningKey, 32, verifying_key);

#[pymethods]
impl SigningKey {
    /// The key that any 32 secret bytes stand for.
    #[staticmethod]
    fn from_seed(seed: Secret<32>) -> Self {
        Self(Box::new(rust::SigningKey::from_seed(&seed.0)))
    }

    /// The key that verifies this one's signatures.
    fn verifying_key(&self) -> VerifyingKey {
        VerifyingKey(self.0.verifying_key())
    }

    /// Signs the suite's default message of the data, deterministically.
    ///
    /// With raw, it signs the data itself. With prehashed, the data is a digest by the function of
    /// that name in hashlib. A seed goes into the nonce, which helps against fault attacks.
    #[pyo3(signature = (data, *, raw = false, prehashed = None, seed = None))]
    fn sign<'py>(
        &self,
        py: Python<'py>,
        data: Data,
        raw: bool,
        prehashed: Option<&str>,
        seed: Option<Data>,
    ) -> PyResult<Bound<'py, PyBytes>> {
        let (framing, seed) =
            (DEFAULT.with_options(raw, prehashed)?, seed.as_deref().unwrap_or(&[]));
        let sign = |message| self.0.sign_message_with_seed(message, seed);
        new_bytes(py, &py.detach(|| framing.message(&data).map(sign))?.to_bytes())
    }
}

class!(
    /// A public key that verifies.
    struct VerifyingKey(rust::VerifyingKey);
);
encoded!(VerifyingKey);

#[pymethods]
impl VerifyingKey {
    /// Raises InvalidSignature unless the signature is good. The options are those of sign.
    #[pyo3(signature = (data, signature, *, raw = false, prehashed = None))]
    fn verify(
        &self,
        py: Python,
        data: Data,
        signature: Data,
        raw: bool,
        prehashed: Option<&str>,
    ) -> PyResult<()> {
        let framing = DEFAULT.with_options(raw, prehashed)?;
        py.detach(|| {
            let message = framing.message(&data)?;
            let signature = signature[..].try_into().map_err(invalid_signature)?;
            self.0.verify_message(message, &signature).map_err(invalid_signature)
        })
    }
}

/// Whether each signature is good, for the bytes of its key and its message.
///
/// A malformed key or signature gives False. The options are those of SigningKey.sign.
#[pyfunction]
#[pyo3(signature = (keys, messages, signatures, *, raw = false, prehashed = None))]
fn verify_batch<'py>(
    keys: &Bound<'py, PyAny>,
    messages: &Bound<'py, PyAny>,
    signatures: &Bound<'py, PyAny>,
    raw: bool,
    prehashed: Option<&str>,
) -> PyResult<Bound<'py, PyList>> {
    let framing = DEFAULT.with_options(raw, prehashed)?;
    let length = encoded_length(rust::Signature::to_bytes);
    let encodings = [Items::encodings(keys, 32)?, Items::encodings(signatures, length)?];
    verdicts(
        keys.py(),
        encodings,
        Items::messages(messages)?,
        |data| data.len(),
        |chunk, verdicts| {
            verify_chunk(
                chunk,
                verdicts,
                |data| framing.message(data),
                rust::VerifyingKey::verify_batch,
            )
        },
    )
}

fn encoded_length<const N: usize>(_: fn(&rust::Signature) -> [u8; N]) -> usize {
    N
}

class!(
    /// A secret key for key exchange. It is wiped when it is freed.
    struct ExchangeKey(Box<rust::ExchangeKey>);
);
secret_key!(ExchangeKey, rust::ExchangeKey, 32, public_key);

#[pymethods]
impl ExchangeKey {
    /// The key that any 32 secret bytes stand for. It is unrelated to that seed's SigningKey.
    #[staticmethod]
    fn from_seed(seed: Secret<32>) -> Self {
        Self(Box::new(rust::ExchangeKey::from_seed(&seed.0)))
    }

    /// The 32 bytes to send to the peer.
    fn public_key<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        new_bytes(py, self.0.public_key().as_bytes())
    }

    /// The 32-byte shared secret, which is already a hash. A bad or neutral key raises ValueError.
    fn diffie_hellman<'py>(&self, py: Python<'py>, peer: Data) -> PyResult<Bound<'py, PyBytes>> {
        let peer = exactly(&peer)?;
        new_bytes(py, py.detach(|| self.0.diffie_hellman(peer)).map_err(value_error)?.as_bytes())
    }
}

/// The suite's own hash to the group, of raw data or of a digest. It has no domain tag.
#[pyfunction]
#[pyo3(signature = (data, *, prehashed = None))]
fn hash_to_group(py: Python, data: Data, prehashed: Option<&str>) -> PyResult<Point> {
    let framing = Framing::Raw.with_options(false, prehashed)?;
    py.detach(|| framing.message(&data).map(rust::hash_to_group).map(Point))
}

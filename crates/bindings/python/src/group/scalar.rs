//! Scalars, and the integers that stand for them.

use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt};
use sha2::Sha256;
use zeroize::Zeroizing;

use super::{LENGTH, rust};
use crate::errors::{empty_tag, no_randomness, value_error};
use crate::input::{Data, Secret, new_bytes};

class!(
    /// An integer modulo the order of the group. Any int stands for one, on either side of an operator.
    ///
    /// It equals int(self) and no other int. Its repr hides it, and it is wiped when it is freed.
    pub struct Scalar(pub Zeroizing<rust::Scalar>);
);
picklable!(Scalar);

impl From<rust::Scalar> for Scalar {
    fn from(value: rust::Scalar) -> Self {
        Self(Zeroizing::new(value))
    }
}

/// An argument that is a `Scalar`, or anything with `__index__`.
pub struct Integer(pub Zeroizing<rust::Scalar>);

impl FromPyObject<'_, '_> for Integer {
    type Error = PyErr;

    fn extract(object: Borrowed<PyAny>) -> PyResult<Self> {
        if let Ok(scalar) = object.cast::<Scalar>() {
            return Ok(Self(scalar.get().0.clone()));
        }
        let value = match object.extract::<u64>() {
            Err(error) if error.is_instance_of::<PyOverflowError>(object.py()) => {
                let reduced = object.call_method0("__index__")?.rem(order(object.py())?)?;
                let bytes = reduced.call_method1("to_bytes", (LENGTH, "little"))?;
                rust::Scalar::from_bytes_reduced(&bytes.extract::<Data>()?)
            }
            word => rust::Scalar::from(word?),
        };
        Ok(Self(Zeroizing::new(value)))
    }
}

pub fn order<'py>(py: Python<'py>) -> PyResult<&'py Bound<'py, PyAny>> {
    static ORDER: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let largest = Scalar::from(-rust::Scalar::ONE);
    Ok(ORDER.get_or_try_init(py, || largest.__int__(py)?.add(1).map(Bound::unbind))?.bind(py))
}

#[pymethods]
impl Scalar {
    #[new]
    #[pyo3(signature = (value, /))]
    fn new(value: Integer) -> Self {
        Self(value.0)
    }

    /// 0.
    #[classattr]
    #[pyo3(name = "ZERO")]
    fn zero() -> Self {
        rust::Scalar::ZERO.into()
    }

    /// 1.
    #[classattr]
    #[pyo3(name = "ONE")]
    fn one() -> Self {
        rust::Scalar::ONE.into()
    }

    /// A uniform scalar, from the operating system's generator.
    #[staticmethod]
    pub fn random() -> PyResult<Self> {
        let mut bytes = Zeroizing::new([0; 64]);
        getrandom::fill(&mut *bytes).map_err(no_randomness)?;
        Ok(rust::Scalar::from_bytes_reduced(&*bytes).into())
    }

    /// Reads a little-endian integer below the order. Any other raises ValueError.
    #[staticmethod]
    fn from_bytes(data: Secret<LENGTH>) -> PyResult<Self> {
        rust::Scalar::try_from(&data.0[..]).map(Self::from).map_err(value_error)
    }

    /// A little-endian integer of any length, modulo the order.
    #[staticmethod]
    fn from_bytes_reduced(data: Data) -> Self {
        rust::Scalar::from_bytes_reduced(&data).into()
    }

    /// Hashes to a scalar by RFC 9380's expand_message_xmd on SHA-256. The tag must not be empty.
    #[staticmethod]
    fn hash_with_tag(py: Python, data: Data, tag: Data) -> PyResult<Self> {
        let scalar = py.detach(|| rust::Scalar::hash_with_tag::<Sha256>(&data, &tag));
        scalar.map(Self::from).ok_or_else(empty_tag)
    }

    /// The little-endian encoding.
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        new_bytes(py, &*Zeroizing::new(self.0.to_bytes()))
    }

    /// The inverse. 0 raises ValueError.
    fn invert(&self) -> PyResult<Self> {
        self.0.invert().into_option().map(Self::from).ok_or_else(|| value_error("0 has no inverse"))
    }

    fn __add__(&self, other: Integer) -> Self {
        (*self.0 + *other.0).into()
    }

    fn __radd__(&self, other: Integer) -> Self {
        self.__add__(other)
    }

    fn __sub__(&self, other: Integer) -> Self {
        (*self.0 - *other.0).into()
    }

    fn __rsub__(&self, other: Integer) -> Self {
        (*other.0 - *self.0).into()
    }

    fn __mul__(&self, other: Integer) -> Self {
        (*self.0 * *other.0).into()
    }

    fn __rmul__(&self, other: Integer) -> Self {
        self.__mul__(other)
    }

    fn __neg__(&self) -> Self {
        (-*self.0).into()
    }

    fn __bool__(&self) -> bool {
        (!self.0.is_zero()).into()
    }

    fn __int__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        py.get_type::<PyInt>().call_method1("from_bytes", (self.to_bytes(py)?, "little"))
    }

    fn __eq__(&self, py: Python, other: &Bound<PyAny>) -> PyResult<bool> {
        match other.cast::<Self>() {
            Ok(other) => Ok(self.0 == other.get().0),
            Err(_) => Ok(other.is_instance_of::<PyInt>() && self.__int__(py)?.eq(other)?),
        }
    }

    fn __hash__(&self, py: Python) -> PyResult<isize> {
        self.__int__(py)?.hash()
    }

    fn __repr__(&self, py: Python) -> PyResult<String> {
        Ok(format!("<{} (hidden)>", py.get_type::<Self>().fully_qualified_name()?))
    }
}

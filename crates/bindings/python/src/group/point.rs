//! Points.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt};
use sha2::Sha256;

use super::rust;
use super::scalar::{Integer, Scalar};
use crate::errors::empty_tag;
use crate::input::{Data, exactly};

class!(
    /// An element of the group. It has +, -, and * by a Scalar or an int, in constant time.
    pub struct Point(pub rust::Point);
);
encoded!(Point);

#[pymethods]
impl Point {
    /// The neutral element.
    #[classattr]
    const IDENTITY: Self = Self(rust::Point::IDENTITY);

    /// The conventional generator.
    #[classattr]
    const GENERATOR: Self = Self(rust::Point::GENERATOR);

    /// A uniform element, from the operating system's generator.
    #[staticmethod]
    fn random(py: Python) -> PyResult<Self> {
        Ok(Self::mul_base(py, Integer(Scalar::random()?.0)))
    }

    /// GENERATOR * scalar, from a table.
    #[staticmethod]
    fn mul_base(py: Python, scalar: Integer) -> Self {
        Self(py.detach(|| rust::Point::mul_base(&scalar.0)))
    }

    /// Hashes to the group by RFC 9380's expand_message_xmd on SHA-256. The tag must not be empty.
    #[staticmethod]
    fn hash_with_tag(py: Python, data: Data, tag: Data) -> PyResult<Self> {
        py.detach(|| rust::Point::hash_with_tag::<Sha256>(&data, &tag))
            .map(Self)
            .ok_or_else(empty_tag)
    }

    /// The curve's map of one field element. One image is not uniform: to hash, use hash_with_tag.
    #[staticmethod]
    fn map_to_group(data: Data) -> PyResult<Self> {
        Ok(Self(rust::Point::map_to_group(exactly(&data)?)))
    }

    /// Whether this is the neutral element.
    fn is_identity(&self) -> bool {
        self.0.is_identity().into()
    }

    fn __add__(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }

    /// `sum()` starts from the int 0.
    fn __radd__(this: &Bound<Self>, other: &Bound<PyInt>) -> PyResult<Py<PyAny>> {
        if other.is_truthy()? {
            Ok(this.py().NotImplemented())
        } else {
            this.into_py_any(this.py())
        }
    }

    fn __sub__(&self, other: &Self) -> Self {
        Self(self.0 - other.0)
    }

    fn __neg__(&self) -> Self {
        Self(-self.0)
    }

    fn __mul__(&self, py: Python, scalar: Integer) -> Self {
        Self(py.detach(|| self.0 * *scalar.0))
    }

    fn __rmul__(&self, py: Python, scalar: Integer) -> Self {
        self.__mul__(py, scalar)
    }
}

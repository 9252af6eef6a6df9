//! Arrays of scalars.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes};

use super::scalar::{Integer, Scalar};
use super::{LENGTH, rust};
use crate::chunks::{Array, CHUNK, collect, generate, interruptibly};
use crate::errors::{at_index, value_error};
use crate::input::{Data, Items};

class!(
    /// An immutable array of scalars, made from an iterable of Scalars or ints. It is wiped when it is freed.
    pub struct ScalarArray(pub Array<rust::Scalar>);
);
sequence!(ScalarArray, Scalar);

/// The object if it is a `ScalarArray`, and else an array of its items.
pub fn as_array<'py>(object: &Bound<'py, PyAny>) -> PyResult<Bound<'py, ScalarArray>> {
    match object.cast::<ScalarArray>() {
        Ok(array) => Ok(array.clone()),
        Err(_) => Bound::new(object.py(), ScalarArray::new(object)?),
    }
}

#[pymethods]
impl ScalarArray {
    #[new]
    #[pyo3(signature = (scalars, /))]
    fn new(scalars: &Bound<PyAny>) -> PyResult<Self> {
        if scalars.is_instance_of::<PyBytes>() || scalars.is_instance_of::<PyByteArray>() {
            let advice = "expected scalars or ints, not bytes: use ScalarArray.from_bytes";
            return Err(pyo3::exceptions::PyTypeError::new_err(advice));
        }
        let integers = Items::of(scalars, |item| item.extract::<Integer>())?;
        let copy = |_, integers: &[Integer], scalars: &mut [_]| {
            scalars.iter_mut().zip(integers).for_each(|(scalar, integer)| *scalar = *integer.0);
            Ok(())
        };
        collect(scalars.py(), integers, |_| 0, copy).map(Self)
    }

    /// Reads encodings that are joined in a buffer, or are the items of an iterable.
    #[staticmethod]
    fn from_bytes(py: Python, data: &Bound<PyAny>) -> PyResult<Self> {
        let decode = |start, encodings: &[Data], scalars: &mut [_]| {
            for (i, (scalar, bytes)) in scalars.iter_mut().zip(encodings).enumerate() {
                let decoded = rust::Scalar::try_from(&bytes[..]);
                *scalar = decoded.map_err(|cause| at_index(py, start + i, value_error(cause)))?;
            }
            Ok(())
        };
        collect(py, Items::encodings(data, LENGTH)?, |bytes| bytes.len(), decode).map(Self)
    }

    /// That many uniform scalars, from the operating system's generator.
    #[staticmethod]
    fn random(py: Python, length: isize) -> PyResult<Self> {
        let length = usize::try_from(length).map_err(|_| value_error("the length is negative"))?;
        let iterator = Box::new((0..length).map(|_| Scalar::random()));
        let copy = |_, drawn: &[Scalar], scalars: &mut [_]| {
            scalars.iter_mut().zip(drawn).for_each(|(scalar, drawn)| *scalar = *drawn.0);
            Ok(())
        };
        collect(py, Items { expected: length, iterator }, |_| 0, copy).map(Self)
    }

    /// The encodings, joined.
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, self.0.len() * LENGTH, |joined| {
            let (encodings, _) = joined.as_chunks_mut();
            interruptibly(py, self.0.len(), CHUNK, |range| {
                range.for_each(|i| encodings[i] = self.0[i].to_bytes())
            })
        })
    }

    /// The inverse of each, with one inversion for hundreds. A 0 stays 0.
    fn invert(&self, py: Python) -> PyResult<Self> {
        let invert = |range, inverses: &mut [_]| {
            inverses.copy_from_slice(&self.0[range]);
            rust::Scalar::invert_batch_in_place(inverses);
        };
        generate(py, self.0.len(), invert).map(Self)
    }
}

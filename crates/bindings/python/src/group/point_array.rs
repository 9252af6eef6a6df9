//! Arrays of points. Every batch here is given slices of equal lengths, so its only error cannot occur.

use doubleodd_schemes::subtle::CtOption;
use ecgfp5::LengthMismatch;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use sha2::Sha256;

use super::point::Point;
use super::scalar::Integer;
use super::scalar_array::{ScalarArray, as_array};
use super::{LENGTH, rust};
use crate::chunks::{Array, CHUNK, collect, filled, generate, interruptibly};
use crate::errors::{at_index, check_lengths, empty_tag, value_error};
use crate::input::{Data, Items, exactly};

/// The terms of one variable-time sum. A longer one is a little faster for each, but cannot be interrupted.
const VARTIME_CHUNK: usize = 16_384;
const EQUAL_LENGTHS: &str = "the slices have one length";

class!(
    /// An immutable array of points, on which bulk work runs in SIMD lanes and without the GIL.
    ///
    /// It is made from an iterable of Points. array * k multiplies each point by one scalar, or by
    /// its own from a ScalarArray, in constant time.
    pub struct PointArray(Array<rust::Point>);
);
sequence!(PointArray, Point);

/// What an array is multiplied by.
enum Factor<'py> {
    One(Integer),
    Each(Bound<'py, ScalarArray>),
}

impl<'py> FromPyObject<'_, 'py> for Factor<'py> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        match object.cast::<ScalarArray>() {
            Ok(array) => Ok(Self::Each(array.to_owned())),
            Err(_) => object.extract().map(Self::One),
        }
    }
}

type Sum = fn(&[rust::Point], &[rust::Scalar]) -> Result<rust::Point, LengthMismatch>;

impl PointArray {
    fn sum_of_products(&self, scalars: &Bound<PyAny>, chunk: usize, sum: Sum) -> PyResult<Point> {
        let array = as_array(scalars)?;
        let (scalars, mut total) = (&array.get().0, rust::Point::IDENTITY);
        check_lengths(self.0.len(), scalars.len())?;
        interruptibly(array.py(), scalars.len(), chunk, |range| {
            total += sum(&self.0[range.clone()], &scalars[range]).expect(EQUAL_LENGTHS);
        })?;
        Ok(Point(total))
    }
}

#[pymethods]
impl PointArray {
    #[new]
    #[pyo3(signature = (points, /))]
    fn new(points: &Bound<PyAny>) -> PyResult<Self> {
        let items = Items::of(points, |item| Ok(item.cast::<Point>()?.get().0))?;
        let copy = |_, chunk: &[_], points: &mut [_]| {
            points.copy_from_slice(chunk);
            Ok(())
        };
        collect(points.py(), items, |_| 0, copy).map(Self)
    }

    /// Decodes encodings that are joined in a buffer, or are the items of an iterable.
    ///
    /// A bad one raises ValueError, with its index.
    #[staticmethod]
    fn from_bytes(py: Python, data: &Bound<PyAny>) -> PyResult<Self> {
        let decode = |start, items: &[Data], points: &mut [_]| {
            let mut encodings = filled(items.len(), [0; LENGTH])?;
            for (i, item) in items.iter().enumerate() {
                encodings[i] = *exactly(item).map_err(|error| at_index(py, start + i, error))?;
            }
            let mut decoded = filled(items.len(), CtOption::new(rust::Point::IDENTITY, 0.into()))?;
            py.detach(|| rust::Point::from_bytes_batch(&encodings, &mut decoded))
                .expect(EQUAL_LENGTHS);
            for (i, point) in decoded.into_iter().enumerate() {
                // Decoding a bad one by itself gives the cause.
                let point = point.into_option().map_or_else(|| items[i][..].try_into(), Ok);
                points[i] = point.map_err(|cause| at_index(py, start + i, value_error(cause)))?;
            }
            Ok(())
        };
        collect(py, Items::encodings(data, LENGTH)?, |bytes| bytes.len(), decode).map(Self)
    }

    /// Point.hash_with_tag of each item of an iterable of bytes, or of each row of a matrix.
    #[staticmethod]
    fn hash_with_tag(py: Python, items: &Bound<PyAny>, tag: Data) -> PyResult<Self> {
        if tag.is_empty() {
            return Err(empty_tag());
        }
        let hash = |_, items: &[Data], points: &mut [_]| {
            py.detach(|| rust::Point::hash_with_tag_batch::<Sha256>(items, &tag, points))
                .map_err(value_error)
        };
        collect(py, Items::messages(items)?, |item| item.len() + tag.len(), hash).map(Self)
    }

    /// Point.mul_base of each scalar.
    #[staticmethod]
    fn mul_base(py: Python, scalars: &Bound<PyAny>) -> PyResult<Self> {
        let array = as_array(scalars)?;
        let scalars = &array.get().0;
        let multiply = |range, products: &mut [_]| {
            rust::Point::mul_base_batch(&scalars[range], products).expect(EQUAL_LENGTHS)
        };
        generate(py, scalars.len(), multiply).map(Self)
    }

    /// The encodings, joined.
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, self.0.len() * LENGTH, |joined| {
            let (encodings, _) = joined.as_chunks_mut();
            interruptibly(py, self.0.len(), CHUNK, |range| {
                rust::Point::to_bytes_batch(&self.0[range.clone()], &mut encodings[range])
                    .expect(EQUAL_LENGTHS)
            })
        })
    }

    /// The sum of the points.
    fn sum(&self, py: Python) -> PyResult<Point> {
        let mut total = rust::Point::IDENTITY;
        interruptibly(py, self.0.len(), CHUNK, |range| {
            total += self.0[range].iter().sum::<rust::Point>()
        })?;
        Ok(Point(total))
    }

    /// The sum of each point times its scalar, in constant time.
    fn multiscalar_mul(&self, scalars: &Bound<PyAny>) -> PyResult<Point> {
        self.sum_of_products(scalars, CHUNK, rust::Point::multiscalar_mul)
    }

    /// The sum of each point times its scalar. It is faster, and only for public values.
    fn multiscalar_mul_vartime(&self, scalars: &Bound<PyAny>) -> PyResult<Point> {
        self.sum_of_products(scalars, VARTIME_CHUNK, rust::Point::multiscalar_mul_vartime)
    }

    fn __mul__(&self, py: Python, factor: Factor) -> PyResult<Self> {
        let products = match factor {
            Factor::One(Integer(scalar)) => generate(py, self.0.len(), |range, products| {
                rust::Point::scale_batch(&self.0[range], &scalar, products).expect(EQUAL_LENGTHS)
            }),
            Factor::Each(array) => {
                let scalars = &array.get().0;
                check_lengths(self.0.len(), scalars.len())?;
                generate(py, self.0.len(), |range, products| {
                    rust::Point::mul_batch(&self.0[range.clone()], &scalars[range], products)
                        .expect(EQUAL_LENGTHS)
                })
            }
        };
        products.map(Self)
    }

    fn __rmul__(&self, py: Python, factor: Factor) -> PyResult<Self> {
        self.__mul__(py, factor)
    }
}

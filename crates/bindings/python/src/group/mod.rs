//! A group's points and scalars, and arrays of each.

mod point;
mod point_array;
mod scalar;
mod scalar_array;

pub use point::Point;
use pyo3::prelude::*;

use super::rust;

/// The bytes of an encoded point, and of a scalar.
const LENGTH: usize = size_of::<rust::Scalar>();

pub fn add(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("ORDER", scalar::order(module.py())?)?;
    module.add_class::<scalar::Scalar>()?;
    module.add_class::<Point>()?;
    module.add_class::<scalar_array::ScalarArray>()?;
    module.add_class::<point_array::PointArray>()
}

//! Exceptions. Each names its cause, and none shows any part of an input.

use std::fmt::Display;

use pyo3::exceptions::{PyException, PyOSError, PyTypeError, PyValueError};
use pyo3::prelude::*;

pyo3::create_exception!(
    doubleodd,
    InvalidSignature,
    PyException,
    "The signature is malformed, or does not match the message and key."
);

pub fn invalid_signature(cause: impl Display) -> PyErr {
    InvalidSignature::new_err(cause.to_string())
}

pub fn value_error(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

pub fn no_randomness(cause: getrandom::Error) -> PyErr {
    PyOSError::new_err(format!("the operating system gave no randomness: {cause}"))
}

pub fn empty_tag() -> PyErr {
    value_error(ecgfp5::HashError::EmptyTag)
}

pub fn check_lengths(first: usize, second: usize) -> PyResult<()> {
    match first == second {
        true => Ok(()),
        false => Err(value_error(format!("the lengths differ: {first} and {second}"))),
    }
}

/// Says which item of an array was bad.
pub fn at_index(py: Python, index: usize, error: PyErr) -> PyErr {
    let message = format!("at index {index}: {}", error.value(py));
    if error.is_instance_of::<PyTypeError>(py) {
        PyTypeError::new_err(message)
    } else if error.is_instance_of::<PyValueError>(py) {
        PyValueError::new_err(message)
    } else {
        error
    }
}

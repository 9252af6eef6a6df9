//! Reading bytes from Python objects.
//!
//! Only a `bytes` is borrowed, since it cannot change. Python copies any other buffer first, so no other thread can
//! write to what Rust reads.

use std::ops::Deref;

use doubleodd_schemes::DecodeError;
use pyo3::buffer::PyBuffer;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyBytes, PyMemoryView, PyString};
use zeroize::Zeroizing;

use crate::errors::{at_index, value_error};

/// The contents of any buffer, in C order.
pub struct Data(PyBackedBytes);

impl Deref for Data {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl AsRef<[u8]> for Data {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl FromPyObject<'_, '_> for Data {
    type Error = PyErr;

    fn extract(object: Borrowed<PyAny>) -> PyResult<Self> {
        if let Ok(bytes) = object.cast::<PyBytes>() {
            return Ok(Self(bytes.to_owned().into()));
        }
        refuse_text(&object)?;
        match View::of(&object)? {
            Some(view) => view.contents(),
            None => Err(PyTypeError::new_err(format!(
                "expected bytes or another buffer of numbers, not {}",
                object.get_type().name()?
            ))),
        }
    }
}

/// Exactly N bytes. A `bytearray` is read with no copy on Python's heap, so that its owner can wipe the only one.
pub struct Secret<const N: usize>(pub Zeroizing<[u8; N]>);

impl<const N: usize> FromPyObject<'_, '_> for Secret<N> {
    type Error = PyErr;

    fn extract(object: Borrowed<PyAny>) -> PyResult<Self> {
        let mut secret = Zeroizing::new([0; N]);
        match PyBuffer::<u8>::get(&object) {
            Ok(buffer) if buffer.item_count() == N => {
                buffer.copy_to_slice(object.py(), &mut *secret)?
            }
            _ => *secret = *exactly(&object.extract::<Data>()?)?,
        }
        Ok(Self(secret))
    }
}

pub fn exactly<const N: usize>(bytes: &[u8]) -> PyResult<&[u8; N]> {
    let wrong = DecodeError::WrongLength { expected: N, found: bytes.len() };
    bytes.try_into().map_err(|_| value_error(wrong))
}

/// Unlike `PyBytes::new`, this raises MemoryError where that panics.
pub fn new_bytes<'py>(py: Python<'py>, bytes: &[u8]) -> PyResult<Bound<'py, PyBytes>> {
    PyBytes::new_with(py, bytes.len(), |contents| {
        contents.copy_from_slice(bytes);
        Ok(())
    })
}

fn text_error() -> PyErr {
    PyTypeError::new_err("expected bytes, not str: encode the text first, as with text.encode()")
}

fn refuse_text(object: &Bound<PyAny>) -> PyResult<()> {
    if object.is_instance_of::<PyString>() { Err(text_error()) } else { Ok(()) }
}

/// A buffer of plain values.
struct View<'py> {
    memory: Bound<'py, PyMemoryView>,
    holds_strings: bool,
}

impl<'py> View<'py> {
    /// `None` if the object is no buffer, or holds anything else, such as pointers.
    fn of(object: &Bound<'py, PyAny>) -> PyResult<Option<Self>> {
        let memory = match PyMemoryView::from(object) {
            Err(error) if error.is_instance_of::<PyTypeError>(object.py()) => return Ok(None),
            memory => memory?,
        };
        let format: String = memory.getattr("format")?.extract()?;
        // A structure's format has the names of its fields between colons.
        let kinds = String::from_iter(format.split(':').step_by(2));
        if kinds.contains(['u', 'w']) {
            return Err(text_error());
        }
        let is_plain = kinds
            .chars()
            .all(|kind| kind.is_ascii_digit() || "@=<>!T{}(), x?cbBhHiIlLqQnNefds".contains(kind));
        Ok(is_plain.then(|| Self { memory, holds_strings: kinds.ends_with('s') }))
    }

    fn contents(&self) -> PyResult<Data> {
        Ok(Data(self.memory.call_method0("tobytes")?.cast_into::<PyBytes>()?.into()))
    }

    /// The bytes of each row, if it is a matrix or holds strings.
    fn row_length(&self) -> PyResult<Option<usize>> {
        let shape: Vec<usize> = self.memory.getattr("shape")?.extract()?;
        let value_length: usize = self.memory.getattr("itemsize")?.extract()?;
        let has_rows = shape.len() > 1 || self.holds_strings;
        Ok(has_rows.then(|| shape.iter().skip(1).product::<usize>() * value_length))
    }
}

/// The items of an argument, and a guess at their number.
pub struct Items<'py, T> {
    pub expected: usize,
    pub iterator: Box<dyn Iterator<Item = PyResult<T>> + 'py>,
}

impl<'py, T> Items<'py, T> {
    /// What `read` makes of each item of an iterable.
    pub fn of(
        iterable: &Bound<'py, PyAny>,
        read: impl Fn(&Bound<'py, PyAny>) -> PyResult<T> + 'py,
    ) -> PyResult<Self> {
        let py = iterable.py();
        let read = move |(index, item): (usize, PyResult<_>)| {
            read(&item?).map_err(|error| at_index(py, index, error))
        };
        let iterator = Box::new(iterable.try_iter()?.enumerate().map(read));
        Ok(Self { expected: iterable.len().unwrap_or(0), iterator })
    }
}

impl<'py> Items<'py, Data> {
    /// Strings of any length: what iterating over the object gives.
    ///
    /// An array of fixed-width strings is refused. Nothing says whether the zeros at the end of one are data or padding.
    pub fn messages(object: &Bound<'py, PyAny>) -> PyResult<Self> {
        refuse_text(object)?;
        if let Some(view) = View::of(object)? {
            if view.holds_strings {
                return Err(PyTypeError::new_err(
                    "fixed-width strings are ambiguous: pass tolist() to drop their trailing zeros, or a matrix of uint8 to keep them",
                ));
            }
            // A memoryview cannot iterate over its own rows.
            if object.is_instance_of::<PyMemoryView>()
                && let Some(length) = view.row_length()?
            {
                return Self::rows(&view, object.len()?, length);
            }
        }
        Self::of(object, |item| item.extract())
    }

    /// Encodings of that length: joined in one buffer, or the items of an iterable. The caller checks an item's length.
    pub fn encodings(object: &Bound<'py, PyAny>, length: usize) -> PyResult<Self> {
        let Some(view) = View::of(object)? else { return Self::messages(object) };
        let total: usize = view.memory.getattr("nbytes")?.extract()?;
        match view.row_length()? {
            Some(row) if row != length && total > 0 => Err(value_error(format!(
                "wrong length: expected rows of {length} bytes, found {row}"
            ))),
            _ if !total.is_multiple_of(length) => Err(value_error(format!(
                "wrong length: expected a multiple of {length} bytes, found {total}"
            ))),
            _ => Self::rows(&view, total / length, length),
        }
    }

    fn rows(view: &View<'py>, count: usize, length: usize) -> PyResult<Self> {
        let (py, owner) = (view.memory.py(), view.memory.getattr("obj")?);
        let is_whole = view.memory.getattr("c_contiguous")?.is_truthy()?
            && owner.cast::<PyBytes>().is_ok_and(|bytes| bytes.as_bytes().len() == count * length);
        let joined = if is_whole { owner.extract()? } else { view.contents()? };
        let row = move |i: usize| {
            let row = joined.get(i * length..(i + 1) * length);
            Ok(Data(
                new_bytes(py, row.ok_or_else(|| value_error("the buffer changed size"))?)?.into(),
            ))
        };
        Ok(Self { expected: count, iterator: Box::new((0..count).map(row)) })
    }
}

//! The parts of Python's object protocols that several classes share. PyO3 takes no generic methods, so they are macros.

/// Defines `class!`, which makes a struct an immutable class of that Python module.
macro_rules! define_class {
    ($module:literal) => {
        macro_rules! class {
            ($definition:item) => {
                #[pyo3::pyclass(frozen, module = $module)]
                $definition
            };
        }
    };
}

/// `bytes()` and `copy`, for an immutable class with a `to_bytes`.
macro_rules! immutable {
    ($Class:ident) => {
        #[pymethods]
        impl $Class {
            fn __bytes__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
                self.to_bytes(py)
            }

            fn __copy__(this: Py<Self>) -> Py<Self> {
                this
            }

            #[pyo3(signature = (_memo, /))]
            fn __deepcopy__(this: Py<Self>, _memo: &Bound<PyAny>) -> Py<Self> {
                this
            }
        }
    };
}

/// That, and `pickle` by way of `to_bytes` and `from_bytes`.
macro_rules! picklable {
    ($Class:ident) => {
        immutable!($Class);

        #[pymethods]
        impl $Class {
            fn __reduce__<'py>(
                &self,
                py: Python<'py>,
            ) -> PyResult<(Bound<'py, PyAny>, (Bound<'py, PyBytes>,))> {
                Ok((py.get_type::<Self>().getattr("from_bytes")?, (self.to_bytes(py)?,)))
            }
        }
    };
}

/// The bytes, `==`, `hash` and `repr` of a class that wraps a Rust value with a canonical encoding.
macro_rules! encoded {
    ($Class:ident) => {
        picklable!($Class);

        #[pymethods]
        impl $Class {
            /// Decodes the canonical encoding. Any other bytes raise ValueError.
            #[staticmethod]
            fn from_bytes(data: $crate::input::Data) -> PyResult<Self> {
                data[..].try_into().map(Self).map_err($crate::errors::value_error)
            }

            /// The canonical encoding.
            fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
                $crate::input::new_bytes(py, &self.0.to_bytes())
            }

            fn __eq__(&self, other: &Self) -> bool {
                self.0 == other.0
            }

            fn __hash__(&self, py: Python) -> PyResult<isize> {
                self.to_bytes(py)?.hash()
            }

            fn __repr__(&self, py: Python) -> PyResult<String> {
                Ok(format!("<{} {}>", py.get_type::<Self>().fully_qualified_name()?, self.0))
            }
        }
    };
}

/// What every secret key has. It wraps a `Box` of the Rust key, so that moving it leaves no copy. `$public` is the
/// method that gives its public key.
macro_rules! secret_key {
    ($Class:ident, $Key:ty, $length:literal, $public:ident) => {
        immutable!($Class);

        #[pymethods]
        impl $Class {
            /// A new key, from the operating system's generator.
            #[staticmethod]
            fn generate() -> PyResult<Self> {
                let key = <$Key>::try_generate(&mut getrandom::SysRng);
                Ok(Self(Box::new(key.map_err($crate::errors::no_randomness)?)))
            }

            /// Reads what to_bytes wrote. Most random strings raise ValueError.
            #[staticmethod]
            fn from_bytes(data: $crate::input::Secret<$length>) -> PyResult<Self> {
                let key = <$Key>::from_bytes(&data.0);
                Ok(Self(Box::new(key.map_err($crate::errors::value_error)?)))
            }

            /// The secret, for storage. Python never wipes these bytes.
            fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
                $crate::input::new_bytes(py, &*zeroize::Zeroizing::new(self.0.to_bytes()))
            }

            fn __reduce__(&self) -> PyResult<()> {
                let advice = "a secret key cannot be pickled: store to_bytes() if you mean to";
                Err(pyo3::exceptions::PyTypeError::new_err(advice))
            }

            fn __eq__(&self, other: &Self) -> bool {
                self.0 == other.0
            }

            fn __hash__(&self, py: Python) -> PyResult<isize> {
                $crate::input::new_bytes(py, self.0.$public().as_bytes())?.hash()
            }

            fn __repr__(&self, py: Python) -> PyResult<String> {
                let class = py.get_type::<Self>().fully_qualified_name()?;
                Ok(format!("<{class} of public key {}>", self.0.$public()))
            }
        }
    };
}

/// The sequence protocol of a class that wraps an [`Array`](crate::chunks::Array) of what `$Item` wraps.
macro_rules! sequence {
    ($Class:ident, $Item:ident) => {
        picklable!($Class);

        #[pymethods]
        impl $Class {
            /// NumPy then leaves the operators to this class.
            #[classattr]
            fn __array_ufunc__() {}

            fn __len__(&self) -> usize {
                self.0.len()
            }

            fn __getitem__(&self, py: Python, index: &Bound<PyAny>) -> PyResult<Py<PyAny>> {
                match index.cast::<pyo3::types::PySlice>() {
                    Ok(slice) => Self($crate::chunks::slice(&self.0, slice)?).into_py_any(py),
                    Err(_) => $Item($crate::chunks::item(&self.0, index)?.into()).into_py_any(py),
                }
            }

            fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
                let builtins = this.py().import("builtins")?;
                let indices = builtins.call_method1("range", (this.get().0.len(),))?;
                builtins.call_method1("map", (this.getattr("__getitem__")?, indices))
            }

            fn __reversed__<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
                let builtins = this.py().import("builtins")?;
                let indices =
                    builtins.call_method1("range", (this.get().0.len() as isize - 1, -1, -1))?;
                builtins.call_method1("map", (this.getattr("__getitem__")?, indices))
            }

            fn __eq__(&self, py: Python, other: &Self) -> PyResult<bool> {
                let mut are_equal = self.0.len() == other.0.len();
                let length = if are_equal { self.0.len() } else { 0 };
                $crate::chunks::interruptibly(py, length, $crate::chunks::CHUNK, |range| {
                    range.for_each(|i| are_equal &= self.0[i] == other.0[i]);
                })?;
                Ok(are_equal)
            }

            fn __hash__(&self, py: Python) -> PyResult<isize> {
                self.to_bytes(py)?.hash()
            }

            fn __repr__(&self, py: Python) -> PyResult<String> {
                let class = py.get_type::<Self>().fully_qualified_name()?;
                Ok(format!("<{class} of length {}>", self.0.len()))
            }
        }
    };
}

//! The native module of the Python package `doubleodd`. It converts values, and holds no cryptography.
//!
//! A Python class cannot be generic. So each Python module compiles the same files, `group/` and `suite.rs`, against
//! its own `rust` module and its own `class!`.

#![cfg(feature = "extension")]
#![forbid(unsafe_code)]
#![allow(clippy::duplicate_mod, reason = "each Python module has classes of its own")]
#![allow(
    unexpected_cfgs,
    reason = "the macros of `inventory` name systems that later compilers know"
)]

mod chunks;
mod errors;
mod input;
mod message;
#[macro_use]
mod protocols;
mod verdicts;

use pyo3::prelude::*;

#[path = "."]
mod do255e {
    use doubleodd_schemes::do255e as rust;
    define_class!("doubleodd.do255e");
    pub mod group;
    pub mod suite;
}

#[path = "."]
mod do255s {
    use doubleodd_schemes::do255s as rust;
    define_class!("doubleodd.do255s");
    pub mod group;
    pub mod suite;
}

#[path = "."]
mod jq255e {
    use doubleodd_schemes::jq255e as rust;
    define_class!("doubleodd.jq255e");
    pub mod group;
    pub mod suite;
}

#[path = "."]
mod jq255s {
    use doubleodd_schemes::jq255s as rust;
    define_class!("doubleodd.jq255s");
    pub mod group;
    pub mod suite;
}

#[path = "."]
mod ecgfp5 {
    use ::ecgfp5 as rust;
    define_class!("doubleodd.ecgfp5");
    pub mod group;
}

mod lighter;

/// Adds classes and functions to a module.
type Contents = fn(&Bound<PyModule>) -> PyResult<()>;

fn add_module(parent: &Bound<PyModule>, name: &str, doc: &str, parts: &[Contents]) -> PyResult<()> {
    let (py, full_name) = (parent.py(), format!("doubleodd.{name}"));
    let module = PyModule::new(py, &full_name)?;
    module.setattr("__doc__", doc)?;
    parts.iter().try_for_each(|add| add(&module))?;
    // `import doubleodd.jq255e`, and so pickle, look there.
    py.import("sys")?.getattr("modules")?.set_item(full_name, &module)?;
    parent.add(name, module)
}

/// The field arithmetic that this CPU runs, such as "ifma", "avx2" or "portable64".
#[pyfunction]
fn active_backend() -> &'static str {
    ::do255e::active_backend()
}

#[pymodule(gil_used = false)]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("InvalidSignature", module.py().get_type::<errors::InvalidSignature>())?;
    module.add_function(wrap_pyfunction!(active_backend, module)?)?;

    let doc = "A group on 32 bytes, with signatures of 64 bytes and key exchange, on SHAKE256.";
    add_module(module, "do255e", doc, &[do255e::group::add, do255e::suite::add])?;
    add_module(module, "do255s", doc, &[do255s::group::add, do255s::suite::add])?;
    let doc = "A group on 32 bytes, with signatures of 48 bytes and key exchange, on BLAKE2s.";
    add_module(module, "jq255e", doc, &[jq255e::group::add, jq255e::suite::add])?;
    add_module(module, "jq255s", doc, &[jq255s::group::add, jq255s::suite::add])?;
    let doc = "A group on 40 bytes, for circuits over the Goldilocks prime.";
    add_module(module, "ecgfp5", doc, &[ecgfp5::group::add])?;
    let doc = "The Schnorr signatures of the Lighter exchange, which has deprecated their keys.";
    add_module(module, "lighter", doc, &[lighter::add])
}

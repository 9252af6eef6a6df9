//! What the integration tests share: readers for the vector files, and seeded inputs.

pub mod own;
pub mod public;

/// The examples in the manual.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/backends.md")]
#[doc = include_str!("../../docs/custom-curves.md")]
#[doc = include_str!("../../docs/lighter.md")]
#[doc = include_str!("../../docs/ristretto.md")]
struct Manual;

use std::io::Write;

use doubleodd_group::internal::Layout;
use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};

/// The tables that a curve's crate embeds.
pub fn tables(curve: &str) -> &'static [(&'static str, Layout)] {
    let all = &[("large", Layout::LARGE), ("small", Layout::SMALL), ("medium", Layout::MEDIUM)];
    if curve.starts_with("do255") { all } else { &all[..2] }
}

/// The file of one of those, for a curve's crate.
pub fn table_path(curve: &str, size: &str) -> String {
    format!("{}/../crates/{curve}/src/{size}_table.bin", env!("CARGO_MANIFEST_DIR"))
}

/// A generator that gives the same values on every run.
pub fn seeded(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// The next bytes of a generator.
pub fn random_bytes<const N: usize>(rng: &mut impl Rng) -> [u8; N] {
    let mut bytes = [0; N];
    rng.fill_bytes(&mut bytes);
    bytes
}

/// Says that the running test checks nothing here, in a way that the test harness does not hide.
pub fn report_skipped(reason: &str) {
    let line = format!("SKIPPED {}: {reason}\n", std::thread::current().name().unwrap_or("test"));
    std::io::stderr().write_all(line.as_bytes()).expect("stderr is open");
}

/// The fields of one test case.
#[derive(Debug)]
pub struct Case(Vec<String>);

impl Case {
    /// A field as it is written.
    pub fn text(&self, index: usize) -> &str {
        &self.0[index]
    }

    /// A field in hexadecimal, or `-` for no bytes.
    pub fn bytes(&self, index: usize) -> Vec<u8> {
        hex::decode(self.text(index).trim_start_matches('-')).expect("the field is hexadecimal")
    }

    /// A field of 32 bytes.
    pub fn block(&self, index: usize) -> [u8; 32] {
        self.bytes(index).try_into().expect("the field has 32 bytes")
    }

    /// A field that must decode.
    pub fn decoded<T: for<'a> TryFrom<&'a [u8]>>(&self, index: usize) -> T {
        let decoded = T::try_from(&self.bytes(index)).ok();
        decoded.unwrap_or_else(|| panic!("field {index} of {self:?} was refused"))
    }
}

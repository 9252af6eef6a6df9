//! The project's own vectors. `README.md` gives their format.

use crate::Case;

/// The cases of one kind in one file of `data/`. There is at least one.
pub fn cases(file: &str, kind: &str) -> Vec<Case> {
    let path = format!("{}/data/{file}.txt", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let cases: Vec<_> = text
        .lines()
        .filter_map(|line| line.strip_prefix(kind)?.strip_prefix(' '))
        .map(|fields| Case(fields.split(' ').map(String::from).collect()))
        .collect();
    assert!(!cases.is_empty(), "{file} has no case of kind {kind}");
    cases
}

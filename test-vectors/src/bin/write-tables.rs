//! Writes the generator's table of each curve crate, from the curve's parameters.

use doubleodd_group::backend::Auto;
use doubleodd_group::internal::base_table_bytes;

fn main() -> std::io::Result<()> {
    let tables = [
        ("do255e", base_table_bytes::<do255e::Do255e, Auto>()),
        ("do255s", base_table_bytes::<do255s::Do255s, Auto>()),
    ];
    tables.into_iter().try_for_each(|(curve, bytes)| {
        let crates = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates");
        std::fs::write(format!("{crates}/{curve}/src/base_table.bin"), bytes)
    })
}

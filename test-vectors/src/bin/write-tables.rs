//! Writes the generator's tables of each curve crate, from the curve's parameters.

use doubleodd_group::GroupParameters;
use doubleodd_group::internal::testing::base_table_bytes;
use doubleodd_test_vectors::{table_path, tables};

fn write<G: GroupParameters>(curve: &str) -> std::io::Result<()> {
    tables(curve).iter().try_for_each(|&(size, layout)| {
        std::fs::write(table_path(curve, size), base_table_bytes::<G, G::Backend>(layout))
    })
}

fn main() -> std::io::Result<()> {
    write::<do255e::Do255e>("do255e")?;
    write::<do255s::Do255s>("do255s")?;
    write::<ecgfp5::EcGFp5>("ecgfp5")
}

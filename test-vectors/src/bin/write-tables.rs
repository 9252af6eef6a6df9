//! Writes the generator's tables of each curve crate, from the curve's parameters.

use doubleodd_group::backend::Auto;
use doubleodd_group::internal::base_table_bytes;
use doubleodd_test_vectors::{TABLES, table_path};

fn main() -> std::io::Result<()> {
    TABLES.into_iter().try_for_each(|(size, layout)| {
        std::fs::write(table_path('e', size), base_table_bytes::<do255e::Do255e, Auto>(layout))?;
        std::fs::write(table_path('s', size), base_table_bytes::<do255s::Do255s, Auto>(layout))
    })
}

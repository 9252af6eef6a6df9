//! Writes the generator's tables of each curve crate, from the curve's parameters.

use doubleodd_group::backend::Auto;
use doubleodd_group::internal::testing::base_table_bytes;
use doubleodd_test_vectors::{TABLES, table_path};

fn main() -> std::io::Result<()> {
    TABLES.into_iter().try_for_each(|(size, layout)| {
        std::fs::write(
            table_path("do255e", size),
            base_table_bytes::<do255e::Do255e, Auto>(layout),
        )?;
        let ecgfp5 = base_table_bytes::<ecgfp5::EcGFp5, ecgfp5::backend::Auto>(layout);
        std::fs::write(table_path("ecgfp5", size), ecgfp5)?;
        std::fs::write(table_path("do255s", size), base_table_bytes::<do255s::Do255s, Auto>(layout))
    })
}

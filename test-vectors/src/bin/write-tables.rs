//! Writes the generator's table of each curve crate, from the curve's parameters.

fn main() -> std::io::Result<()> {
    let tables = [
        ("do255e", do255e::PointTable::new(&do255e::Point::GENERATOR).to_static_bytes()),
        ("do255s", do255s::PointTable::new(&do255s::Point::GENERATOR).to_static_bytes()),
    ];
    tables.into_iter().try_for_each(|(curve, bytes)| {
        let crates = concat!(env!("CARGO_MANIFEST_DIR"), "/../crates");
        std::fs::write(format!("{crates}/{curve}/src/base_table.bin"), bytes)
    })
}

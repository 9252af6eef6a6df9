//! Strategies that must not compile, beside ones that must.

/// Fits.
///
/// ```
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, ThreeModFour<Int<40>>>() }
/// ```
///
/// Fits.
///
/// ```
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, ThetaOnly<Int<73>, Int<64>>>() }
/// ```
///
/// `a` is not 0.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, AIsZero>() }
/// ```
///
/// `a` is not −1.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, AIsMinusOne>() }
/// ```
///
/// A wrong e.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, ThreeModFour<Int<41>>>() }
/// ```
///
/// A wrong k1.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, ThetaOnly<Int<74>, Int<64>>>() }
/// ```
///
/// A wrong k2.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "227");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<3, 5, ThetaOnly<Int<73>, Int<65>>>() }
/// ```
///
/// The root exists, but q is 1 mod 4.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "257");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<0, 8, ThreeModFour<Int<17>>>() }
/// ```
///
/// The roots exist, but q is 1 mod 8.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "257");
/// include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/double_on.rs"));
/// fn main() { double_on::<0, 8, ThetaOnly<Int<64>, Int<4>>>() }
/// ```
struct Misfits;

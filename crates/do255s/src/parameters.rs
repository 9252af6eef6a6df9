//! The constants of do255s.

use doubleodd_group::backend::Auto;
use doubleodd_group::internal::Table;
use doubleodd_group::{Constant, Curve, GroupParameters, PrimitiveRoot, doubling, prime};

prime!(
    /// 2²⁵⁵ − 3957.
    pub Q = "0x7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff08b"
);
prime!(
    /// 2²⁵⁴ + 56904135270672826811114353017034461895.
    pub R = "0x400000000000000000000000000000002acf567a912b7f03dcf2ac65396152c7"
);

/// The curve `y² = x(x² − x + ½)` over GF(2²⁵⁵ − 3957), as a parameter for generic code.
#[derive(Clone, Copy, Debug)]
pub enum Do255s {}

impl Curve for Do255s {
    type Prime = Q;
    const A: Constant<Q> = Constant::integer(-1);
    const B: Constant<Q> = Constant::ratio(1, 2).unwrap();
    type Doubling = doubling::AIsMinusOne;
}

impl GroupParameters for Do255s {
    type Order = R;
    const GENERATOR_X: Constant<Q> = Constant::parse(
        "26116555989003923291153849381583511726884321626891190016751861153053671511729",
    )
    .unwrap();
    const GENERATOR_W: Constant<Q> = Constant::ratio(1, 3).unwrap();
    type Backend = Auto;

    const BASE_TABLE: Option<Table<'static, Self>> =
        doubleodd_group::base_table!(4, 255, medium_on_wasm);
}

impl PrimitiveRoot for Do255s {
    const PRIMITIVE_ROOT: u64 = 7;
}

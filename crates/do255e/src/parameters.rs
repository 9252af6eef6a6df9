//! The constants of do255e.

use doubleodd_field::internal::Factor;
use doubleodd_group::backend::Auto;
use doubleodd_group::internal::{Endomorphism, Table};
use doubleodd_group::{Constant, Curve, GroupParameters, PrimitiveRoot, doubling, prime};

use crate::glv::split;

prime!(
    /// 2²⁵⁵ − 18651.
    pub Q = "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffb725"
);
prime!(
    /// 2²⁵⁴ − 131528281291764213006042413802501683931.
    pub R = "0x3fffffffffffffffffffffffffffffff9d0c930f54078c531f52c8ae74d84525"
);

/// η, the even root of −1.
pub(crate) const ETA: Factor = Factor::new(
    &const {
        Constant::<Q>::parse("0x10ed2db33c69b85fe414983fe53688e3a60d864fb30e6336d99e0f1baa938aee")
            .unwrap()
    },
);

/// The curve `y² = x(x² − 2)` over GF(2²⁵⁵ − 18651), as a parameter for generic code.
#[derive(Clone, Copy, Debug)]
pub enum Do255e {}

impl Curve for Do255e {
    type Prime = Q;
    const A: Constant<Q> = Constant::integer(0);
    const B: Constant<Q> = Constant::integer(-2);
    type Doubling = doubling::AIsZero;
}

impl GroupParameters for Do255e {
    type Order = R;
    const GENERATOR_X: Constant<Q> = Constant::integer(2);
    const GENERATOR_W: Constant<Q> = Constant::integer(1);
    type Backend = Auto;

    const ENDOMORPHISM: Option<Endomorphism<[u64; 4]>> = Some(Endomorphism { eta: ETA, split });

    const BASE_TABLE: Option<Table<'static, Self>> =
        doubleodd_group::base_table!(4, 255, medium_on_wasm);
}

impl PrimitiveRoot for Do255e {
    const PRIMITIVE_ROOT: u64 = 2;
}

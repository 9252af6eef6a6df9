//! The constants of ecGFp5.

use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_group::internal::Table;
use doubleodd_group::{Constant, Curve, GroupParameters, doubling};

use crate::backend::Auto;
use crate::order::R;

/// The curve `y² = x(x² + 2x + 263z)` over GF(p⁵), as a parameter for generic code.
#[derive(Clone, Copy, Debug)]
pub enum EcGFp5 {}

impl Curve for EcGFp5 {
    type Prime = Goldilocks5;
    const A: Constant<Goldilocks5> = Constant::integer(2);
    const B: Constant<Goldilocks5> = Constant::from_coefficients(&[0, 263]);
    /// The others need another a, or a field whose order is not 1 modulo 8.
    type Doubling = doubling::AnyCurve;
}

impl GroupParameters for EcGFp5 {
    type Order = R;
    const GENERATOR_X: Constant<Goldilocks5> = Constant::from_coefficients(&[
        12_883_135_586_176_881_569,
        4_356_519_642_755_055_268,
        5_248_930_565_894_896_907,
        2_165_973_894_480_315_022,
        2_448_410_071_095_648_785,
    ]);
    const GENERATOR_W: Constant<Goldilocks5> = Constant::integer(4);
    type Backend = Auto;

    const BASE_TABLE: Option<Table<'static, Self>> = doubleodd_group::base_table!(5, 319);
}

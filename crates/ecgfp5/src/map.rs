//! The constants of the map to the group, which is RFC 9380's simplified SWU with `Z = −4 − z`. Its steps are in
//! `kernel/swu.rs` of the group crate.

use doubleodd_field::Field;
use doubleodd_field::internal::Factor;
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_field_goldilocks::internal::{ROOT_OF_UNITY, hash_to_field};
use doubleodd_group::internal::{DualPoint, RootPowers, simplified_swu};
use doubleodd_group::zeroize::Zeroizing;
use doubleodd_group::{Constant, MapToCurve};

use crate::parameters::EcGFp5;

type Parameter = Constant<Goldilocks5>;

const Z_VALUE: Parameter = Parameter::from_coefficients(&[4, 1]).scaled(-1);
const Z: Factor = Factor::new(&Z_VALUE);

/// `√(Z/c)`, for `c = 7^(2³² − 1)`. `raise` replaces n with a v such that `n·v²` is 1 for a square, and c for a
/// non-square: see `norm::inverse_sqrt` in the field's crate.
const ROOT_OF_Z_OVER_C: Factor = Factor::new(
    &const {
        let root = Parameter::from_coefficients(&[
            2_780_916_776_106_683_170,
            1_217_424_442_604_199_813,
            17_360_558_393_911_506_133,
            1_640_613_214_777_496_824,
            685_836_757_999_349_767,
        ]);
        assert!(
            root.square().times(&Parameter::from_coefficients(&[ROOT_OF_UNITY])).equals(&Z_VALUE)
        );
        root
    },
);

impl MapToCurve for EcGFp5 {
    const ROOTS: usize = 1;

    fn map_to_dual<F: Field<Prime = Goldilocks5>>(
        u: F,
        raise: RootPowers<F>,
    ) -> DualPoint<Self, F> {
        simplified_swu::<Self, F>(u, raise, Z, ROOT_OF_Z_OVER_C)
    }

    fn hash_to_field(expand: impl FnOnce(&mut [u8])) -> [[u64; 5]; 2] {
        let mut bytes = Zeroizing::new([0; 240]);
        expand(&mut *bytes);
        hash_to_field(&bytes)
    }
}

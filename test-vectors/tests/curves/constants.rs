//! Arithmetic on a curve's constants, against integers modulo 257.

use doubleodd_group::Constant;

use crate::q257::Q;

#[test]
fn a_product_is_right_for_every_kind_of_factor() {
    let integers = [i32::MIN, -258, -257, -2, -1, 0, 1, 3, 256, 257, i32::MAX];
    let residue = |integer: i32| integer.rem_euclid(257) as u64;
    // An integer, a dyadic number, and one that is known as neither.
    let constants = [1, 4, 3].map(|over| integers.map(|n| Constant::<Q>::ratio(n, over).unwrap()));
    for left in constants.as_flattened() {
        for right in constants.as_flattened() {
            assert_eq!(left.times(right).words(), [left.words()[0] * right.words()[0] % 257]);
        }
        for factor in integers {
            assert_eq!(left.scaled(factor).words(), [left.words()[0] * residue(factor) % 257]);
        }
    }
}

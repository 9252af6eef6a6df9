//! Arithmetic modulo the order: each result is the right residue, and below r.

use doubleodd_field::Prime;
use doubleodd_group::internal::testing::near_2_254 as order;

use super::{Report, limbs, modulus, whole};
use crate::logic::{Integer, power_of_two};
use crate::models::Register;

pub fn arithmetic<R: Prime, const BITS: u32, const N: usize, const H: usize>(report: &mut Report) {
    let r = modulus::<R>();
    let scalar = || Integer::below(r.clone());
    let mut prove = |name: &str, claim: &dyn Fn(_, _) -> ([Register<BITS>; N], Integer)| {
        report.prove(format!("{name} on {BITS} bits"), || {
            let (result, expected) = claim(scalar(), scalar());
            whole(result).must_be_congruent(expected, &r);
            whole(result).must_be_below(r.clone());
        })
    };
    prove("add", &|a, b| (order::add::<R, _, N>(limbs(a), limbs(b)), a + b));
    prove("sub", &|a, b| (order::sub::<R, _, N>(limbs(a), limbs(b)), a - b));
    prove("mul", &|a, b| (order::mul::<R, _, N, H>(limbs(a), limbs(b)), a * b));
    prove("reduce", &|high, _| {
        let low = Integer::below(power_of_two(256));
        (order::reduce::<R, _, N, H>([limbs(low), limbs(high)]), low + high.shifted(256))
    });
    prove("reduce_short", &|_, _| {
        let (low, top) = (Integer::below(power_of_two(256)), Integer::below(1 << 16));
        (order::reduce_short::<R, _, N, H>(limbs(low), Register(top)), low + top.shifted(256))
    });
}

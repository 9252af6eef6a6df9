//! The ARM backends are the portable code on 32 bits, with another `mul_add`. Each must give exactly
//! what the proof of that code takes it to give.

use doubleodd_field::Prime;
use doubleodd_field::internal::tuned_offset;
use doubleodd_field_arm::testing as short;

use super::{Report, modulus};
use crate::logic::{Integer, power_of_two};
use crate::models::Register;
use crate::models::assembly::{Word, umaal};

const LIMB_BITS: u32 = 32;

/// Both sides are far below q, so to be congruent is to be equal.
fn gives_product_and_sum<P: Prime>(
    factor: Option<u16>,
    code: impl Fn([Register<32>; 4]) -> (Register<32>, Register<32>),
) {
    let [x, y, a, b] = [(); 4].map(|()| Integer::below(power_of_two(LIMB_BITS)));
    let y = factor.map_or(y, Integer::constant);
    let (low, high) = code([x, y, a, b].map(|operand| Register(operand.split(32).0)));
    Integer::from_limbs(&[low.0, high.0], 32).must_be_congruent(x * y + a + b, &modulus::<P>());
}

pub fn cortex_m4<P: Prime>(report: &mut Report) {
    report.prove("mul_add", || {
        gives_product_and_sum::<P>(None, |operands| {
            let [x, y, a, b] = operands.map(|limb| Word::new(limb.0));
            let (low, high) = umaal::mul_add(x, y, a, b);
            (Register(low.value()), Register(high.value()))
        })
    });
}

pub fn cortex_m0<P: Prime>(report: &mut Report) {
    report.prove("mul_add", || {
        gives_product_and_sum::<P>(None, |[x, y, a, b]| short::mul_add(x, y, a, b))
    });
    // The field code scales by a byte or by 2m.
    for factor in (0..=255).chain([2 * tuned_offset::<P>() as u16]) {
        report.prove(format!("scale_add by {factor}"), || {
            gives_product_and_sum::<P>(Some(factor), |[x, _, a, b]| {
                short::scale_add(x, factor, a, b)
            })
        });
    }
}

//! Field arithmetic on full limbs: any operands below 2²⁵⁶ give the right residue.

use doubleodd_field::Prime;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::testing as code;

use super::{Report, limbs, modulus, whole};
use crate::logic::{Integer, power_of_two};
use crate::models::Register;
use crate::models::assembly::{Word, mulx};
use crate::models::signed::Signed;

const OPERAND_BITS: u32 = 256;

/// Proves a claim for all pairs of operands. It gives two values that must be congruent.
fn for_all<P: Prime>(
    report: &mut Report,
    name: &str,
    claim: impl Fn(Integer, Integer) -> [Integer; 2],
) {
    report.prove(name, || {
        let [a, b] = [(); 2].map(|()| Integer::below(power_of_two(OPERAND_BITS)));
        let [result, expected] = claim(a, b);
        result.must_be_congruent(expected, &modulus::<P>());
    });
}

pub fn portable<P: Prime, const BITS: u32, const N: usize>(report: &mut Report) {
    type L<const BITS: u32> = Register<BITS>;
    let mut prove = |name: &str, claim: &dyn Fn(_, _) -> _| for_all::<P>(report, name, claim);
    prove("add", &|a, b| [whole(code::add::<P, L<BITS>, N>(limbs(a), limbs(b))), a + b]);
    prove("sub", &|a, b| [whole(code::sub::<P, L<BITS>, N>(limbs(a), limbs(b))), a - b]);
    prove("mul", &|a, b| [whole(code::mul::<P, L<BITS>, N>(limbs(a), limbs(b))), a * b]);
    prove("square", &|a, _| [whole(code::square::<P, L<BITS>, N>(limbs(a))), a * a]);
    prove("half", &|a, _| [whole(code::half::<P, L<BITS>, N>(limbs(a))).shifted(1), a]);
    prove("canonical", &|a, _| {
        let least = whole(code::canonical::<P, L<BITS>, N>(limbs(a)));
        least.must_be_below(modulus::<P>());
        [least, a]
    });
    for factor in 0..=u8::MAX {
        prove(&format!("mul_small by {factor}"), &|a, _| {
            let multiple = code::mul_small::<P, L<BITS>, N>(limbs(a), factor);
            [whole(multiple), a * Integer::constant(factor)]
        });
    }
}

/// `negate_if`, which all these backends share, is one subtraction of these operands.
pub fn negation<P: Prime255>(report: &mut Report) {
    for (mask, sign) in [(0, 1), (u64::MAX, -1)] {
        for_all::<P>(report, "negate_if", |a, _| {
            let operands =
                code::negation_operands::<P, _>(a.limbs(64).map(Signed::<64, 1>::of), mask.into());
            let [minuend, subtrahend] = operands
                .map(|words| whole(words.map(|word| Register::<64>(word.0.value().split(64).0))));
            [minuend - subtrahend, a * Integer::constant(sign)]
        });
    }
}

/// The backend takes `canonical` from the portable code on 64 bits.
pub fn adx<P: Prime>(report: &mut Report) {
    let words = |value: Integer| value.limbs(64).map(Word::new);
    let whole = |words: [Word; 4]| Integer::from_limbs(&words.map(Word::value), 64);
    let reduced = |words| {
        whole(words).must_be_below(power_of_two(255) + power_of_two(210));
        whole(words)
    };
    let mut prove = |name: &str, claim: &dyn Fn(_, _) -> _| for_all::<P>(report, name, claim);
    prove("add", &|a, b| [whole(mulx::add::<P>(&words(a), &words(b))), a + b]);
    prove("sub", &|a, b| [whole(mulx::sub::<P>(&words(a), &words(b))), a - b]);
    prove("double", &|a, _| [whole(mulx::double::<P>(&words(a))), a + a]);
    prove("half", &|a, _| [whole(mulx::half::<P>(&words(a))).shifted(1), a]);
    prove("mul", &|a, b| [reduced(mulx::mul::<P>(&words(a), &words(b))), a * b]);
    prove("square", &|a, _| [reduced(mulx::square::<P, false>(&words(a))), a * a]);
    prove("square alone", &|a, _| [reduced(mulx::square::<P, true>(&words(a))), a * a]);
    for factor in 0..=u8::MAX {
        prove(&format!("mul_small by {factor}"), &|a, _| {
            [whole(mulx::mul_small::<P>(&words(a), factor)), a * Integer::constant(factor)]
        });
    }
}

//! Symbolic integers, and claims about them that hold for all inputs.
//!
//! An [`Integer`] is exact: a model of a register must [`split`](Integer::split) off what does not
//! fit. Code that turns a bit into a mask is run once for each value of that bit.

mod bounds;
mod facts;
mod linear;
pub mod polynomial;
mod residue;

use std::cell::RefCell;
use std::ops::{Add, Mul, Sub};
use std::panic::{AssertUnwindSafe, catch_unwind};

use num_bigint::BigInt;

use facts::{Facts, Origin};
use linear::Linear;
pub use linear::power_of_two;

/// One run of the code.
#[derive(Default)]
struct Case {
    facts: Facts,
    integers: Vec<Linear>,
    /// The value of each bit that the run meets, and how many it has met.
    choices: Vec<bool>,
    chosen: usize,
    failure: Option<String>,
}

thread_local!(static CASE: RefCell<Case> = RefCell::default());

/// Runs `theorem` in every case, and gives the first claim that could not be shown.
pub fn prove(theorem: impl Fn()) -> Result<(), String> {
    let mut choices = Vec::new();
    loop {
        CASE.set(Case { choices, ..Case::default() });
        // A model panics on code that it does not allow, or does not know.
        catch_unwind(AssertUnwindSafe(&theorem))
            .map_err(|cause| cause.downcast::<String>().map_or("it panics".into(), |text| *text))?;
        let case = CASE.take();
        // Anything would follow from a contradiction.
        if case.facts.is_impossible() {
            return Err("no input leads to one of the cases".into());
        }
        case.failure.map_or(Ok(()), Err)?;
        choices = case.choices;
        let Some(last) = choices.iter().rposition(|choice| !choice) else { return Ok(()) };
        choices.truncate(last);
        choices.push(true);
    }
}

/// Fails the proof unless this holds.
pub fn require(holds: bool, otherwise: &str) {
    if !holds {
        CASE.with_borrow_mut(|case| _ = case.failure.get_or_insert(otherwise.into()));
    }
}

fn with_facts<R>(work: impl FnOnce(&mut Facts) -> R) -> R {
    CASE.with_borrow_mut(|case| work(&mut case.facts))
}

/// An expression in the inputs, by its index in the present case.
#[derive(Clone, Copy, PartialEq)]
pub struct Integer(u32);

impl Integer {
    fn new(expression: Linear) -> Self {
        CASE.with_borrow_mut(|case| {
            case.integers.push(expression);
            Self(case.integers.len() as u32 - 1)
        })
    }

    fn expression(self) -> Linear {
        CASE.with_borrow(|case| case.integers[self.0 as usize].clone())
    }

    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::new(Linear::constant(value.into()))
    }

    /// Any integer from 0 to `limit − 1`.
    pub fn below(limit: impl Into<BigInt>) -> Self {
        let range = [BigInt::ZERO, limit.into() - 1];
        Self::new(Linear::variable(with_facts(|facts| facts.declare(Origin::Input, range))))
    }

    /// Any integer from `−2^bits` to `2^bits`.
    pub fn signed(bits: u32) -> Self {
        let range = [-power_of_two(bits), power_of_two(bits)];
        Self::new(Linear::variable(with_facts(|facts| facts.declare(Origin::Input, range))))
    }

    pub fn shifted(self, bits: u32) -> Self {
        Self::new(self.expression().times(&power_of_two(bits)))
    }

    /// The remainder and the quotient by `2^bits`.
    pub fn split(self, bits: u32) -> (Self, Self) {
        let whole = self.expression();
        let (low, high) = with_facts(|facts| facts.split(&whole, bits));
        (Self::new(low), Self::new(high))
    }

    /// The remainder by `2^bits` of a difference, in which earlier overflows may cancel.
    pub fn remainder(self, bits: u32) -> Self {
        let whole = self.expression();
        let form = Self::new(with_facts(|facts| facts.congruent_form(&whole, bits)));
        let fits = |value: Self| value.range().map(|end| end >> bits) == [BigInt::ZERO; 2];
        if !fits(self) && fits(form) { form } else { self.split(bits).0 }
    }

    /// `N` limbs, without whatever lies above them.
    pub fn limbs<const N: usize>(mut self, bits: u32) -> [Self; N] {
        [(); N].map(|()| {
            let limb;
            (limb, self) = self.split(bits);
            limb
        })
    }

    pub fn from_limbs(limbs: &[Self], bits: u32) -> Self {
        limbs.iter().rfold(Self::constant(0), |upper, limb| upper.shifted(bits) + *limb)
    }

    fn range(self) -> [BigInt; 2] {
        let expression = self.expression();
        with_facts(|facts| facts.range(&expression))
    }

    /// The low 64 bits, if the value is constant.
    pub fn as_constant(self) -> Option<u64> {
        let [least, greatest] = self.range();
        (least == greatest).then(|| (least & BigInt::from(u64::MAX)).try_into().expect("a word"))
    }

    /// The value, if it is constant or a bit. A bit splits the proof into two cases.
    pub fn decide(self) -> Option<u64> {
        let ([least, greatest], expression) = (self.range(), self.expression());
        if least >= greatest {
            return least.try_into().ok();
        }
        if [least, greatest] != [0.into(), 1.into()] || expression.terms.len() != 1 {
            return None;
        }
        let (&variable, coefficient) = expression.terms.first_key_value()?;
        CASE.with_borrow_mut(|case| {
            if case.chosen == case.choices.len() {
                case.choices.push(false);
            }
            let bit = u64::from(case.choices[case.chosen]);
            case.chosen += 1;
            case.facts.assume(variable, (bit - expression.constant) / coefficient);
            Some(bit)
        })
    }

    pub fn is_multiple_of_power(self, bits: u32) -> bool {
        let rest = self.expression().take_multiples(bits).0;
        rest.terms.is_empty() && rest.constant % power_of_two(bits) == BigInt::ZERO
    }

    /// Whether it is known to be from 0 to `limit − 1`.
    pub fn is_below(self, limit: impl Into<BigInt>) -> bool {
        let ([least, greatest], limit, expression) =
            (self.range(), limit.into(), self.expression());
        least >= BigInt::ZERO
            && (greatest < limit || with_facts(|facts| facts.greatest(&expression)) < limit)
    }

    pub fn must_be_below(self, limit: impl Into<BigInt>) {
        require(self.is_below(limit), "a value may exceed its bound");
    }

    /// It must be from `−2^bits` to `2^bits − 1`.
    pub fn must_fit_signed(self, bits: u32) {
        let greatest = |expression: Linear| with_facts(|facts| facts.greatest(&expression));
        let (limit, opposite) = (power_of_two(bits), Self::constant(0) - self);
        let fits = greatest(self.expression()) < limit && greatest(opposite.expression()) <= limit;
        require(fits, "a value may exceed its bound");
    }

    /// Congruence modulo a number that is larger than the difference.
    pub fn must_equal(self, expected: Self) {
        let [least, greatest] = (self - expected).range();
        self.must_be_congruent(expected, &(2 * greatest.max(-least) + 3));
    }

    pub fn must_be_congruent(self, expected: Self, modulus: &BigInt) {
        let difference = (self - expected).expression();
        let holds = with_facts(|facts| facts.vanishes(&difference, modulus));
        require(holds, "the residue may be wrong");
    }
}

impl Add for Integer {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.expression().plus(&other.expression(), &1.into()))
    }
}

impl Sub for Integer {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.expression().plus(&other.expression(), &(-1).into()))
    }
}

impl Mul for Integer {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let (a, b) = (self.expression(), other.expression());
        Self::new(with_facts(|facts| facts.product(&a, &b)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_carry_that_one_input_in_2_to_the_128_loses_is_found() {
        let increment = |limit: BigInt| {
            prove(|| {
                let value = Integer::below(limit.clone());
                let ([low, high], one) = (value.limbs(64), Integer::constant(1));
                let (low, carry) = (low + one).split(64);
                let sum = Integer::from_limbs(&[low, (high + carry).split(64).0], 64);
                sum.must_be_congruent(value + one, &101.into());
            })
        };
        assert_eq!(increment(power_of_two(128) - 1), Ok(()));
        assert!(increment(power_of_two(128)).is_err());
    }

    #[test]
    fn every_value_of_every_bit_is_tried() {
        for wrong in 0..8 {
            let bit = || Integer::below(2).decide().unwrap();
            assert!(prove(|| require(4 * bit() + 2 * bit() + bit() != wrong, "found")).is_err());
        }
    }

    #[test]
    fn a_theorem_with_no_inputs_is_refused() {
        assert!(prove(|| _ = Integer::below(0)).is_err());
    }
}

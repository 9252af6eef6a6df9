//! Identities modulo a prime.
//!
//! Each split's equation replaces one of its two variables, so that an expression becomes a
//! polynomial in the inputs and the carries. A carry that the code loses stays in that polynomial.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use super::facts::{Facts, Origin};
use super::linear::{Linear, Variable, power_of_two};

/// The coefficient of each sorted product of variables.
type Polynomial = BTreeMap<Vec<Variable>, BigInt>;

fn reduced(terms: impl Iterator<Item = (Vec<Variable>, BigInt)>, modulus: &BigInt) -> Polynomial {
    let mut sum = Polynomial::new();
    for (monomial, coefficient) in terms {
        *sum.entry(monomial).or_default() += coefficient;
    }
    sum.retain(|_, coefficient| {
        *coefficient %= modulus;
        !coefficient.is_zero()
    });
    sum
}

fn expand(expression: &Linear, known: &[Polynomial], modulus: &BigInt) -> Polynomial {
    let terms = expression.terms.iter().flat_map(|(&variable, factor)| {
        known[variable].iter().map(move |(monomial, of_it)| (monomial.clone(), of_it * factor))
    });
    reduced(terms.chain([(vec![], expression.constant.clone())]), modulus)
}

fn multiply(a: &Polynomial, b: &Polynomial, modulus: &BigInt) -> Polynomial {
    let terms = a.iter().flat_map(|(x, of_x)| {
        b.iter().map(move |(y, of_y)| {
            let mut monomial = [x.as_slice(), y].concat();
            monomial.sort();
            (monomial, of_x * of_y)
        })
    });
    reduced(terms, modulus)
}

impl Facts {
    /// Whether the expression is a multiple of the modulus for all values of the variables.
    pub fn vanishes(&self, expression: &Linear, modulus: &BigInt) -> bool {
        let mut known: Vec<Polynomial> = Vec::new();
        for (variable, origin) in self.origins.iter().enumerate() {
            // Each variable first stands for itself.
            known.push([(vec![variable], 1.into())].into());
            match *origin {
                Origin::Product(x, y) => known[variable] = multiply(&known[x], &known[y], modulus),
                Origin::Split(index) if self.splits[index].high == variable => {
                    self.solve(index, &mut known, modulus)
                }
                _ => {}
            }
        }
        expand(expression, &known, modulus).is_empty()
    }

    fn solve(&self, index: usize, known: &mut [Polynomial], modulus: &BigInt) {
        let split = &self.splits[index];
        let constant = |value: &BigInt| Polynomial::from([(vec![], value.clone())]);
        let (mut unknown, mut inverse) = (split.low, BigInt::from(1));
        if let Some(high) = self.value_of(split.high) {
            known[split.high] = constant(high);
        } else if let Some(low) = self.value_of(split.low) {
            known[split.low] = constant(low);
            unknown = split.high;
            inverse = power_of_two(split.bits).modinv(modulus).expect("the modulus is odd");
        }
        known[unknown].clear();
        known[unknown] = expand(&split.equation().times(&inverse), known, modulus);
    }
}

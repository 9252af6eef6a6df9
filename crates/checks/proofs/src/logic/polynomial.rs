//! Polynomials in a few variables, over the integers with ½. An exponent may be negative.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

pub const VARIABLES: usize = 13;

/// The exponent of each variable.
pub type Monomial = [i16; VARIABLES];

/// The sum of the terms, over `2^halvings`. No coefficient is 0, and they are not all even unless `halvings` is 0.
/// So equal polynomials have equal fields.
#[derive(Clone, Default, PartialEq)]
pub struct Polynomial {
    pub terms: BTreeMap<Monomial, BigInt>,
    pub halvings: u64,
}

impl Polynomial {
    pub fn new(mut terms: BTreeMap<Monomial, BigInt>, halvings: u64) -> Self {
        terms.retain(|_, coefficient| !coefficient.is_zero());
        let common = terms.values().filter_map(BigInt::trailing_zeros).fold(halvings, u64::min);
        terms.values_mut().for_each(|coefficient| *coefficient >>= common);
        Self { terms, halvings: halvings - common }
    }

    /// `numerator / 2^halvings`.
    pub fn constant(numerator: i64, halvings: u64) -> Self {
        Self::new([([0; VARIABLES], numerator.into())].into(), halvings)
    }

    pub fn variable(index: usize) -> Self {
        Self::new([(std::array::from_fn(|i| (i == index).into()), 1.into())].into(), 0)
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn plus(&self, other: &Self) -> Self {
        let (mut terms, halvings) =
            (BTreeMap::<_, BigInt>::new(), self.halvings.max(other.halvings));
        for addend in [self, other] {
            for (monomial, coefficient) in &addend.terms {
                *terms.entry(*monomial).or_default() += coefficient << (halvings - addend.halvings);
            }
        }
        Self::new(terms, halvings)
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut terms = BTreeMap::<_, BigInt>::new();
        for (m, of_m) in &self.terms {
            for (n, of_n) in &other.terms {
                *terms.entry(std::array::from_fn(|i| m[i] + n[i])).or_default() += of_m * of_n;
            }
        }
        Self::new(terms, self.halvings + other.halvings)
    }

    pub fn scaled(&self, factor: i32) -> Self {
        self.times(&Self::constant(factor.into(), 0))
    }

    pub fn square(&self) -> Self {
        self.times(self)
    }

    /// The greatest term alone.
    pub fn leading_term(&self) -> Self {
        Self::new(
            self.terms.last_key_value().map(|(m, of_m)| (*m, of_m.clone())).into_iter().collect(),
            self.halvings,
        )
    }

    /// The inverse of a single term whose coefficient is ± a power of two, and which has none of these variables.
    pub fn inverse_of_term(&self, without: &[usize]) -> Option<Self> {
        let (monomial, coefficient) = self.terms.first_key_value()?;
        let twos = coefficient.trailing_zeros()?;
        let is_unit = self.terms.len() == 1 && coefficient.magnitude().count_ones() == 1;
        (is_unit && without.iter().all(|&variable| monomial[variable] == 0)).then(|| {
            Self::new(
                [(monomial.map(|exponent| -exponent), coefficient >> twos << self.halvings)].into(),
                twos,
            )
        })
    }

    /// Puts `square` in the place of the variable's square. No higher power of it may occur.
    pub fn reduced(self, variable: usize, square: &Self) -> Self {
        let (high, low): (BTreeMap<_, _>, _) =
            self.terms.into_iter().partition(|(m, _)| m[variable] >= 2);
        let divided = high.into_iter().map(|(mut monomial, coefficient)| {
            assert_eq!(monomial[variable], 2);
            monomial[variable] = 0;
            (monomial, coefficient)
        });
        Self::new(low, self.halvings)
            .plus(&Self::new(divided.collect(), self.halvings).times(square))
    }
}

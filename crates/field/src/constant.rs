//! Field arithmetic at compile time.

use core::marker::PhantomData;

use crate::Prime;
use crate::prime::{bit_length, parse};

/// The words of the widest prime, 4096 bits, and one to spare for carries.
const CAPACITY: usize = 65;

type Residue = [u64; CAPACITY];

/// A public element of GF(q) that `const` code can compute with: a curve's parameter.
///
/// It remembers when it is a small integer over a power of two, so that formulas multiply by it
/// with additions. q can have up to 4096 bits. Nothing here is constant-time.
#[derive(Clone, Copy, Debug)]
pub struct Constant<P> {
    residue: Residue,
    /// `(n, k)` if the value is known to be `n / 2^k`.
    dyadic: Option<(i32, u32)>,
    prime: PhantomData<P>,
}

impl<P: Prime> Constant<P> {
    const LENGTH: usize = {
        assert!(P::MODULUS.len() < CAPACITY, "constants need a prime of at most 4096 bits");
        P::MODULUS.len()
    };

    const fn large(residue: Residue) -> Self {
        Self { residue, dyadic: None, prime: PhantomData }
    }

    /// An integer.
    pub const fn integer(value: i32) -> Self {
        let mut one = [0; CAPACITY];
        one[0] = 1;
        Self::large(Self::signed_multiple(&one, value)).known_as(value as i128, 0)
    }

    /// An element of an extension field, from its first coefficients. Each must be below p.
    #[doc(hidden)]
    pub const fn from_coefficients(coefficients: &[u64]) -> Self {
        let mut residue = [0; CAPACITY];
        residue.split_at_mut(coefficients.len()).0.copy_from_slice(coefficients);
        Self::large(residue)
    }

    /// A decimal or `0x` hexadecimal number, which may have underscores. Gives `None` for any other
    /// text, and for a number that is not below the field's characteristic.
    pub const fn parse(text: &str) -> Option<Self> {
        match parse(text) {
            Some(value) if let Some(extension) = P::EXTENSION => {
                let is_coefficient =
                    bit_length(&value) <= 64 && value[0] < extension.characteristic;
                if is_coefficient { Some(Self::large(value)) } else { None }
            }
            Some(value)
                if bit_length(&value) <= P::BITS && Self::minus_modulus(&value).is_none() =>
            {
                Some(Self::large(value))
            }
            _ => None,
        }
    }

    /// `numerator / denominator`, or `None` if the denominator is 0 modulo q.
    pub const fn ratio(numerator: i32, denominator: u16) -> Option<Self> {
        if Self::integer(denominator as i32).is_zero() {
            return None;
        }
        if let Some(extension) = P::EXTENSION {
            let inverse = Self::from_coefficients(&[extension.invert(denominator as u64)]);
            return Some(inverse.scaled(numerator));
        }
        // Some `numerator + k·q` with k below the denominator is a multiple of it.
        let mut dividend = Self::integer(numerator).residue;
        let mut k = 0;
        while k < denominator {
            let (mut quotient, mut remainder) = ([0; CAPACITY], 0);
            let mut i = Self::LENGTH + 1;
            while i > 0 {
                i -= 1;
                let part = remainder << 64 | dividend[i] as u128;
                quotient[i] = (part / denominator as u128) as u64;
                remainder = part % denominator as u128;
            }
            if remainder == 0 && denominator.is_power_of_two() {
                return Some(
                    Self::large(quotient).known_as(numerator as i128, denominator.ilog2()),
                );
            } else if remainder == 0 {
                return Some(Self::large(quotient));
            }
            dividend = Self::integer_sum(&dividend, P::MODULUS);
            k += 1;
        }
        None
    }

    /// `self + other`.
    pub const fn plus(&self, other: &Self) -> Self {
        let sum = Self::large(Self::sum(&self.residue, &other.residue));
        match (self.dyadic, other.dyadic) {
            (Some((m, j)), Some((n, k))) => {
                sum.known_as(((m as i128) << k) + ((n as i128) << j), j + k)
            }
            _ => sum,
        }
    }

    /// `self · other`.
    pub const fn times(&self, other: &Self) -> Self {
        let product = Self::large(match (P::EXTENSION, other.dyadic) {
            (Some(extension), _) => extension.product(&self.residue, other.words()),
            // The residue of a negative integer has all the bits of q, and the compiler interprets a step for each.
            (None, Some((integer, 0))) => Self::signed_multiple(&self.residue, integer),
            (None, _) => Self::multiple(&self.residue, other.words()),
        });
        match (self.dyadic, other.dyadic) {
            (Some((m, j)), Some((n, k))) => product.known_as(m as i128 * n as i128, j + k),
            _ => product,
        }
    }

    /// `self · factor`.
    pub const fn scaled(&self, factor: i32) -> Self {
        self.times(&Self::integer(factor))
    }

    /// `self · self`.
    pub const fn square(&self) -> Self {
        self.times(self)
    }

    /// Whether this is 0.
    pub const fn is_zero(&self) -> bool {
        bit_length(self.words()) == 0
    }

    /// Whether the two are the same element.
    pub const fn equals(&self, other: &Self) -> bool {
        bit_length(&Self::sum(&self.residue, &Self::opposite(&other.residue))) == 0
    }

    /// The canonical [words](Prime).
    pub const fn words(&self) -> &[u64] {
        self.residue.split_at(Self::LENGTH).0
    }

    /// `(n, k)` if the value is known to be `n / 2^k`.
    #[doc(hidden)]
    pub const fn as_dyadic(&self) -> Option<(i32, u32)> {
        self.dyadic
    }

    /// The first `N` words.
    #[doc(hidden)]
    pub const fn to_array<const N: usize>(&self) -> [u64; N] {
        *self.residue.first_chunk().expect("the array is no wider than the prime")
    }

    const fn known_as(mut self, mut numerator: i128, mut halvings: u32) -> Self {
        while halvings > 0 && numerator % 2 == 0 {
            (numerator, halvings) = (numerator / 2, halvings - 1);
        }
        if self.is_zero() {
            self.dyadic = Some((0, 0));
        } else if numerator.unsigned_abs() < 1 << 31 && halvings <= 8 {
            self.dyadic = Some((numerator as i32, halvings));
        }
        self
    }

    const fn integer_sum(a: &Residue, b: &[u64]) -> Residue {
        let (mut sum, mut carry, mut i) = (*a, 0, 0);
        while i < Self::LENGTH {
            carry += a[i] as u128 + b[i] as u128;
            (sum[i], carry, i) = (carry as u64, carry >> 64, i + 1);
        }
        sum[i] += carry as u64;
        sum
    }

    /// `a − b` for a `b` of the modulus's length, unless that is negative.
    const fn integer_difference(a: &Residue, b: &[u64]) -> Option<Residue> {
        let (mut difference, mut borrow, mut i) = (*a, 0, 0);
        while i <= Self::LENGTH {
            borrow += a[i] as i128 - if i < Self::LENGTH { b[i] as i128 } else { 0 };
            (difference[i], borrow, i) = (borrow as u64, borrow >> 64, i + 1);
        }
        if borrow == 0 { Some(difference) } else { None }
    }

    const fn minus_modulus(value: &Residue) -> Option<Residue> {
        Self::integer_difference(value, P::MODULUS)
    }

    const fn sum(a: &Residue, b: &Residue) -> Residue {
        if let Some(extension) = P::EXTENSION {
            return extension.scale_add(a, 1, b);
        }
        let sum = Self::integer_sum(a, b);
        if let Some(reduced) = Self::minus_modulus(&sum) { reduced } else { sum }
    }

    const fn opposite(value: &Residue) -> Residue {
        if let Some(extension) = P::EXTENSION {
            return extension.scale_add(value, extension.characteristic - 1, &[0; CAPACITY]);
        }
        match Self::integer_difference(&Self::integer_sum(&[0; CAPACITY], P::MODULUS), value) {
            Some(difference) if bit_length(value) != 0 => difference,
            _ => *value,
        }
    }

    const fn signed_multiple(value: &Residue, multiplier: i32) -> Residue {
        let magnitude = Self::multiple(value, &[multiplier.unsigned_abs() as u64]);
        if multiplier < 0 { Self::opposite(&magnitude) } else { magnitude }
    }

    const fn multiple(value: &Residue, multiplier: &[u64]) -> Residue {
        let mut multiple = [0; CAPACITY];
        let mut bit = bit_length(multiplier);
        while bit > 0 {
            bit -= 1;
            multiple = Self::sum(&multiple, &multiple);
            if multiplier[bit / 64] >> (bit % 64) & 1 == 1 {
                multiple = Self::sum(&multiple, value);
            }
        }
        multiple
    }
}

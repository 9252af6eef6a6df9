//! Arithmetic on the words of scalars, which are plain integers below r.

use doubleodd_field::internal::{Words, add_words, select_words, sub_words, words_from_bytes};
use doubleodd_field::{Field, Flag, Prime, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus};
use doubleodd_field_portable::internal::scalars as tuned;

/// A way to reduce modulo `R`.
pub trait Reduction<R: Prime> {
    /// Any integer, modulo r.
    fn reduce(value: &R::Words) -> R::Words;
    /// `low + high · radix`, where `high` is below r and the radix is just above the largest `low`.
    fn reduce_wide(low: &R::Words, high: &R::Words) -> R::Words;
    /// `a + b`.
    fn add(a: &R::Words, b: &R::Words) -> R::Words;
    /// `a − b`.
    fn sub(a: &R::Words, b: &R::Words) -> R::Words;
    /// `a · b`.
    fn mul(a: &R::Words, b: &R::Words) -> R::Words;
    /// `1 / a`, or 0 for 0.
    fn invert(a: &R::Words) -> R::Words;
}

/// Montgomery's, on `crypto-bigint`.
pub(crate) enum AnyOrder {}

impl<R: Modulus> Reduction<R> for AnyOrder {
    fn reduce(value: &R::Words) -> R::Words {
        R::PRODUCT(value, &Words::ONE)
    }

    fn reduce_wide(low: &R::Words, high: &R::Words) -> R::Words {
        let largest = sub_words(&R::Words::ZERO, R::Words::ONE.as_ref()).0;
        let shifted = add::<R, Self>(&R::PRODUCT(&largest, high), high);
        add::<R, Self>(&shifted, &<Self as Reduction<R>>::reduce(low))
    }

    fn add(a: &R::Words, b: &R::Words) -> R::Words {
        let (sum, carry) = add_words(a, b.as_ref());
        let (reduced, borrow) = sub_words(&sum, R::MODULUS);
        select_words(&reduced, &sum, Flag::from_bit(borrow ^ carry))
    }

    fn sub(a: &R::Words, b: &R::Words) -> R::Words {
        let (difference, borrow) = sub_words(a, b.as_ref());
        select_words(&difference, &add_words(&difference, R::MODULUS).0, Flag::from_bit(borrow))
    }

    fn mul(a: &R::Words, b: &R::Words) -> R::Words {
        R::PRODUCT(a, b)
    }

    fn invert(a: &R::Words) -> R::Words {
        Fp::<R>::from_words(a).invert_or_zero().to_words()
    }
}

/// By folding, for the orders of the built-in groups.
pub enum Near254 {}

impl<R: Prime<Words = [u64; 4]>> Reduction<R> for Near254 {
    #[inline(always)]
    fn reduce(value: &R::Words) -> R::Words {
        tuned::reduce_short::<R>(value)
    }

    #[inline(always)]
    fn reduce_wide(low: &R::Words, high: &R::Words) -> R::Words {
        tuned::reduce::<R>(low, high)
    }

    #[inline(always)]
    fn add(a: &R::Words, b: &R::Words) -> R::Words {
        tuned::add::<R>(a, b)
    }

    #[inline(always)]
    fn sub(a: &R::Words, b: &R::Words) -> R::Words {
        tuned::sub::<R>(a, b)
    }

    #[inline(always)]
    fn mul(a: &R::Words, b: &R::Words) -> R::Words {
        tuned::mul::<R>(a, b)
    }

    #[inline(always)]
    fn invert(a: &R::Words) -> R::Words {
        tuned::invert::<R>(a)
    }
}

/// `a + b`.
#[inline(always)]
pub fn add<R: Prime, X: Reduction<R>>(a: &R::Words, b: &R::Words) -> R::Words {
    X::add(a, b)
}

/// `a − b`.
#[inline(always)]
pub fn sub<R: Prime, X: Reduction<R>>(a: &R::Words, b: &R::Words) -> R::Words {
    X::sub(a, b)
}

/// `a · b`.
#[inline(always)]
pub fn mul<R: Prime, X: Reduction<R>>(a: &R::Words, b: &R::Words) -> R::Words {
    X::mul(a, b)
}

/// A little-endian integer of any length, modulo r.
#[inline(always)]
pub fn reduce<R: Prime, X: Reduction<R>>(bytes: &[u8]) -> R::Words {
    let size = size_of::<R::Words>();
    let (mut rest, top) = bytes.split_at(bytes.len().saturating_sub(1) / size * size);
    let mut sum = X::reduce(&words_from_bytes(top));
    while let Some(start) = rest.len().checked_sub(size) {
        sum = X::reduce_wide(&words_from_bytes(&rest[start..]), &sum);
        rest = &rest[..start];
    }
    sum
}

/// See [`Reduction::reduce_wide`].
#[inline(always)]
pub fn reduce_words<R: Prime, X: Reduction<R>>(low: &R::Words, high: &R::Words) -> R::Words {
    X::reduce_wide(low, high)
}

/// `1 / a`, or 0 for 0.
#[inline(always)]
pub fn invert<R: Prime, X: Reduction<R>>(a: &R::Words) -> R::Words {
    X::invert(a)
}

/// The even root, and whether there is one.
pub fn sqrt<R: Modulus, X>(a: &R::Words) -> (R::Words, Flag) {
    let (root, exists) = Fp::<R>::from_words(a).sqrt();
    (root.to_words(), exists)
}

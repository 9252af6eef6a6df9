//! Arithmetic on the words of scalars, which are plain integers below r. It is constant-time.
//!
//! An order near 2²⁵⁴, as do255e and do255s have, takes [`near_2_254`] on this target's limbs. Any other
//! takes Montgomery multiplication from `crypto-bigint`, as every square root does. No field backend is involved.

use doubleodd_field::internal::{
    OutlinerGuard, Words, add_words, resize, select_words, sub_words, words_from_bytes,
};
use doubleodd_field::{Field, Flag, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus};
use doubleodd_field_portable::internal::integer::wide_product;
use doubleodd_field_portable::internal::{
    Machine, NATIVE_LIMBS as N, NativeLimb as L, Schoolbook, safegcd_invert,
};

use super::near_2_254::{self, fits};

const H: usize = N / 2;

#[inline(always)]
fn limbs(words: &impl Words) -> [L; N] {
    L::split(&resize(words.as_ref()))
}

#[inline(always)]
fn words<W: Words>(limbs: [L; N]) -> W {
    resize(&L::join(limbs))
}

/// `a + b`.
#[inline(never)]
pub fn add<R: Modulus>(a: &R::Words, b: &R::Words) -> R::Words {
    let _guard = OutlinerGuard;
    if const { fits::<R>() } {
        return words(near_2_254::add::<R, L, N>(limbs(a), limbs(b)));
    }
    let (sum, carry) = add_words(a, b.as_ref());
    let (reduced, borrow) = sub_words(&sum, R::MODULUS);
    select_words(&reduced, &sum, Flag::from_bit(borrow ^ carry))
}

/// `a − b`.
#[inline(never)]
pub fn sub<R: Modulus>(a: &R::Words, b: &R::Words) -> R::Words {
    let _guard = OutlinerGuard;
    if const { fits::<R>() } {
        return words(near_2_254::sub::<R, L, N>(limbs(a), limbs(b)));
    }
    let (difference, borrow) = sub_words(a, b.as_ref());
    select_words(&difference, &add_words(&difference, R::MODULUS).0, Flag::from_bit(borrow))
}

/// `a · b`.
#[inline(never)]
pub fn mul<R: Modulus>(a: &R::Words, b: &R::Words) -> R::Words {
    let _guard = OutlinerGuard;
    if const { !fits::<R>() } {
        R::PRODUCT(a, b)
    } else if const { N == 4 } {
        words(near_2_254::mul::<R, L, N, H>(limbs(a), limbs(b)))
    } else {
        // On narrow limbs the same two steps are long, and so are shared with their other callers.
        let [low, high] = wide_product(&resize(a.as_ref()), &resize(b.as_ref()));
        reduce_wide::<R>(&resize(&low), &resize(&high))
    }
}

/// Any words, modulo r.
#[inline(always)]
fn reduce<R: Modulus>(value: &R::Words) -> R::Words {
    if const { fits::<R>() } {
        words(near_2_254::reduce_short::<R, L, N, H>(limbs(value), limbs(&[0; 4])[0]))
    } else if const { R::BITS + 1 >= 8 * size_of::<R::Words>() } {
        // The value is below 4r.
        (0..3).fold(*value, |value, _| {
            let (reduced, borrow) = sub_words(&value, R::MODULUS);
            select_words(&reduced, &value, Flag::from_bit(borrow))
        })
    } else {
        R::PRODUCT(value, &Words::ONE)
    }
}

/// `low + high · 2^(64n)` modulo r, for n words. `high` is below r, and `low` need not be.
#[inline(never)]
pub fn reduce_wide<R: Modulus>(low: &R::Words, high: &R::Words) -> R::Words {
    let _guard = OutlinerGuard;
    if const { fits::<R>() } {
        return words(near_2_254::reduce::<R, L, N, H>([limbs(low), limbs(high)]));
    }
    let all_ones = sub_words(&R::Words::ZERO, R::Words::ONE.as_ref()).0;
    let shifted = add::<R>(&R::PRODUCT(&all_ones, high), high);
    add::<R>(&shifted, &reduce::<R>(low))
}

/// A little-endian integer of any length, modulo r, by Horner's rule from the top.
#[inline(never)]
pub fn reduce_bytes<R: Modulus>(bytes: &[u8]) -> R::Words {
    let (_guard, size) = (OutlinerGuard, size_of::<R::Words>());
    let (mut rest, top) = bytes.split_at(bytes.len().saturating_sub(1) / size * size);
    let mut sum = reduce::<R>(&words_from_bytes(top));
    while let Some(start) = rest.len().checked_sub(size) {
        sum = reduce_wide::<R>(&words_from_bytes(&rest[start..]), &sum);
        rest = &rest[..start];
    }
    sum
}

/// `1 / a`, or 0 for 0.
#[inline(never)]
pub fn invert<R: Modulus>(a: &R::Words) -> R::Words {
    if const { fits::<R>() } {
        let (low, top) = safegcd_invert::<R, Schoolbook<L, N>>(&resize(a.as_ref()));
        return reduce_wide::<R>(&resize(&low), &resize(&[top]));
    }
    Fp::<R>::from_words(a).invert_or_zero().to_words()
}

/// The even root, and whether there is one. Only the `ff` traits take it.
#[cfg(any(feature = "ff", feature = "group-013"))]
#[inline(never)]
pub fn sqrt<R: Modulus>(a: &R::Words) -> (R::Words, Flag) {
    let (root, exists) = Fp::<R>::from_words(a).sqrt();
    (root.to_words(), exists)
}

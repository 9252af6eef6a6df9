//! The GLV decomposition: a scalar k as `k0 + μ·k1` modulo r, with k0 and k1 of half the length.
//!
//! The method is that of Gallant, Lambert and Vanstone, "Faster point multiplication on elliptic
//! curves with efficient endomorphisms". With η the even root of −1 modulo q, the endomorphism
//! `(x, w) → (−x, −η·w)` multiplies each element of the group by a root of −1 modulo r:
//!
//! ```text
//! μ = 23076176648693837106500022901799924463072024427516564762134831823525232195341
//! ```
//!
//! # The lattice
//!
//! The pairs (a, b) with a + μ·b ≡ 0 (mod r) form a lattice of determinant r. Here r = S² + T², so
//! S/T is a root of −1 modulo r, and it is the root μ. Then
//!
//! ```text
//! v1 = (S, −T)    has    S − μ·T ≡ 0,
//! v2 = (T, S)     has    T + μ·S ≡ (T² + S²)/T ≡ 0.
//! ```
//!
//! Both are in the lattice, and their determinant is r, so they are a basis. They are orthogonal,
//! and of length √r.
//!
//! # Babai rounding
//!
//! 1. Over the rationals, `(k, 0) = (k·S/r)·v1 + (k·T/r)·v2`.
//! 2. Round those coefficients to integers: d ≈ k·S/r and c ≈ k·T/r.
//! 3. Subtract the lattice vector d·v1 + c·v2, which leaves a + μ·b as it is modulo r:
//!
//! ```text
//! k0 = k − d·S − c·T,      k1 = d·T − c·S.
//! ```
//!
//! So k ≡ k0 + μ·k1 for any c and d. The rounding decides only the lengths.
//!
//! # Bounds
//!
//! Step 2 multiplies by S/r and T/r in fixed point, with 320 fractional bits. Each fraction is too
//! small by less than 2⁻³²⁰, so its product with k < r < 2²⁵⁴ is too small by less than 2⁻⁶⁶.
//! Rounding adds at most ½. The errors ε1 = k·S/r − d and ε2 = k·T/r − c are thus at most ½ + 2⁻⁶⁶
//! in magnitude, and (k0, k1) = ε1·v1 + ε2·v2 gives
//!
//! ```text
//! |k0|, |k1| ≤ (½ + 2⁻⁶⁶)(S + T) < 2^126.25.
//! ```
//!
//! Step 3 can therefore work modulo 2²⁵⁶: whatever wraps on the way, an integer this small is its
//! own residue, read in two's complement.
//!
//! # Cost
//!
//! Six products of four words by four, two additions and three subtractions, in constant time. No
//! scalar is exceptional.

use crypto_bigint::U512;
use doubleodd_field_portable::internal::Limb;
use doubleodd_field_portable::internal::integer::{accumulate, constant, deduct, wide_product};

type Words = [u64; 4];

/// `r = S² + T²`.
const S: u128 = 34978546233976132960203755786038370577;
const T: u128 = 166506827525740345966246169588540045182;

const fn words(value: u128) -> Words {
    [value as u64, (value >> 64) as u64, 0, 0]
}

/// `⌊numerator · 2³²⁰ / r⌋`, which is below 2¹⁹³ for S and T.
const fn over_r(numerator: u128) -> Words {
    let (s, t) = (U512::from_u128(S), U512::from_u128(T));
    let r = s.wrapping_square().wrapping_add(&t.wrapping_square());
    let quotient = U512::from_u128(numerator)
        .shl_vartime(320)
        .wrapping_div_vartime(&r.to_nz().expect_copied("r is not 0"))
        .to_le_bytes();
    let chunks = quotient.as_slice().as_chunks().0;
    [
        u64::from_le_bytes(chunks[0]),
        u64::from_le_bytes(chunks[1]),
        u64::from_le_bytes(chunks[2]),
        u64::from_le_bytes(chunks[3]),
    ]
}

/// `[k0, k1]` with `k ≡ k0 + μ·k1`, for a k below r. Both are in two's complement, and below 2¹²⁷
/// in magnitude.
#[inline(never)]
pub(crate) fn split(k: &Words) -> [Words; 2] {
    split_limbs(k, wide_product)
}

/// The same on limbs of 64 bits, which in the proofs are symbols. `product` gives both halves of a product.
#[inline(always)]
pub fn split_limbs<L: Limb>(
    k: &[L; 4],
    product: impl Fn(&[L; 4], &[L; 4]) -> [[L; 4]; 2],
) -> [[L; 4]; 2] {
    // `k · fraction / 2³²⁰`, rounded to the nearest integer. It is at most T, so it fits two words.
    let rounded_product = |fraction: &Words| {
        // The high half of the product starts at bit 256: add 2³¹⁹, and keep the bits from 320 up.
        let [_, mut high] = product(k, &constant(fraction));
        accumulate(&mut high, &constant(&[1 << 63, 0, 0, 0]));
        [high[1], high[2], L::zero(), L::zero()]
    };
    let (c, d) = (rounded_product(&const { over_r(T) }), rounded_product(&const { over_r(S) }));
    let times = |a: &[L; 4], factor| product(a, &constant(&words(factor)))[0];
    let (mut k0, mut k1) = (*k, times(&d, T));
    deduct(&mut k1, &times(&c, S));
    deduct(&mut k0, &times(&d, S));
    deduct(&mut k0, &times(&c, T));
    [k0, k1]
}

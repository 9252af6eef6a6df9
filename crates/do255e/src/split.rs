//! The split of Gallant, Lambert and Vanstone: a scalar as two of half the length.

use crypto_bigint::{U256, U512};

/// `r = S² + T²`.
const S: u128 = 34978546233976132960203755786038370577;
const T: u128 = 166506827525740345966246169588540045182;

/// The fractional bits of [`over_r`].
const PRECISION: u32 = 320;

/// `⌊numerator · 2³²⁰ / r⌋`.
const fn over_r(numerator: u128) -> U256 {
    let (s, t) = (U512::from_u128(S), U512::from_u128(T));
    let r = s.wrapping_square().wrapping_add(&t.wrapping_square());
    U512::from_u128(numerator)
        .shl_vartime(PRECISION)
        .wrapping_div_vartime(&r.to_nz().expect_copied("r is not 0"))
        .resize()
}

/// `k · fraction`, rounded. It is within `½ + 2⁻⁶⁶` of the exact quotient.
fn rounded_product(k: &U256, fraction: &U256) -> u128 {
    let halves = k.widening_mul(fraction).1.shr_vartime(PRECISION - 256 - 1);
    let rounded = halves.wrapping_add(&U256::ONE).shr_vartime(1);
    u128::from(rounded.resize::<{ crypto_bigint::U128::LIMBS }>())
}

/// `[k0, k1]` with `k ≡ k0 + μ·k1`, in constant time.
///
/// Both are at most `(½ + 2⁻⁶⁶)(S + T) < 2¹²⁷` in magnitude, so arithmetic modulo 2¹²⁸ finds them.
pub(crate) fn split(words: &[u64; 4]) -> [i128; 2] {
    let k = U256::from_le_slice(words.map(u64::to_le_bytes).as_flattened());
    let c = rounded_product(&k, &const { over_r(T) });
    let d = rounded_product(&k, &const { over_r(S) });
    let low = u128::from(words[1]) << 64 | u128::from(words[0]);
    let k0 = low.wrapping_sub(d.wrapping_mul(S)).wrapping_sub(c.wrapping_mul(T));
    let k1 = d.wrapping_mul(T).wrapping_sub(c.wrapping_mul(S));
    [k0 as i128, k1 as i128]
}

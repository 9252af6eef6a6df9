//! The long powers: the inverse, Euler's criterion and the square root in GF(p). All are constant-time.
//!
//! `p − 1 = 2³²·t` with `t = 2³² − 1`, so each exponent is made of runs of ones.

use doubleodd_field::{Field, with_cpu_features};

use crate::prime::{Goldilocks, P};

/// `g = 7^t`, which has order 2³², since 7 generates the multiplicative group.
pub const ROOT_OF_UNITY: u64 = 1_753_635_133_440_165_772;

/// `x^(2ⁿ)`.
pub(crate) fn square_n<F: Field>(mut x: F, n: u32) -> F {
    with_cpu_features!(F, {
        for _ in 0..n {
            x = x.square();
        }
        x
    })
}

/// `x^(2ⁿ) · y`.
fn square_n_times<F: Field>(x: F, n: u32, y: F) -> F {
    let power = square_n(x, n);
    with_cpu_features!(F, power * y)
}

/// `x^(2³¹ − 1)`, in 30S+7M. `ones_k` is `x^(2^k − 1)`.
fn ones_31<F: Field>(x: F) -> F {
    let ones_2 = square_n_times(x, 1, x);
    let ones_3 = square_n_times(ones_2, 1, x);
    let ones_6 = square_n_times(ones_3, 3, ones_3);
    let ones_12 = square_n_times(ones_6, 6, ones_6);
    let ones_24 = square_n_times(ones_12, 12, ones_12);
    square_n_times(square_n_times(ones_24, 6, ones_6), 1, x)
}

/// The Legendre symbol `x^((p − 1)/2)`, which is `x^(2³¹·t)`.
pub(crate) fn euler<F: Field<Prime = Goldilocks>>(x: F) -> F {
    square_n(square_n_times(ones_31(x), 1, x), 31)
}

/// `x^(p − 2)`, which is `1/x`, or 0 for 0. The exponent is `(2³¹ − 1)·2³³ + t`.
pub(crate) fn invert<F: Field<Prime = Goldilocks>>(x: F) -> F {
    let ones_31 = ones_31(x);
    square_n_times(ones_31, 33, square_n_times(ones_31, 1, x))
}

/// `gⁿ`, for the g of [`ROOT_OF_UNITY`].
const fn power_of_g(n: u32) -> u64 {
    let (mut power, mut bit) = (1, 32);
    while bit > 0 {
        bit -= 1;
        power = power * power % P as u128
            * if n >> bit & 1 == 1 { ROOT_OF_UNITY as u128 } else { 1 }
            % P as u128;
    }
    power as u64
}

/// Row k has `g^−⌊d·16^k / divisor⌋` for each digit d.
const fn corrections(divisor: u32) -> [[u64; 16]; 8] {
    let (mut rows, mut i) = ([[0; 16]; 8], 0);
    while i < 128 {
        rows[i / 16][i % 16] =
            power_of_g((((i as u32 % 16) << (i / 16 * 4)) / divisor).wrapping_neg());
        i += 1;
    }
    rows
}

/// A y with `x·y² = 1` if x is a square other than 0, and with `x·y² = g` if it is no square. It is 0 for 0.
/// `constant` makes an element of a public word below p.
///
/// This is Tonelli and Shanks's method, with Sarkar's tables (IACR ePrint 2020/1407). For `y = x^((t − 1)/2)`, the
/// *excess* `x·y² = x^t` is some `gᵉ`, and e is even exactly if x is a square. So the result is `y·g^−⌊e/2⌋`.
///
/// 1. Keep the eight powers `excess^(16^i)`.
/// 2. Find e in digits of four bits, from the lowest. Once the digits below j are removed, power `7 − j` is
///    `g^(d·2²⁸)` for digit j, and is compared with all 16 such values.
/// 3. Remove that digit from the powers that are still to be read, and half of it from y. Every entry of a table is
///    read, under a mask.
///
/// It takes 59 squarings and 44 products.
#[inline(always)]
pub(crate) fn inverse_sqrt<F: Field<Prime = Goldilocks>>(x: F, constant: impl Fn(u64) -> F) -> F {
    static OF_POWERS: [[u64; 16]; 8] = corrections(1);
    static OF_ROOT: [[u64; 16]; 8] = corrections(2);
    let mut y = ones_31(x);
    with_cpu_features!(F, {
        let mut powers = [x * y.square(); 8];
        for i in 1..8 {
            powers[i] = powers[i - 1].square().square().square().square();
        }
        for j in 0..8 {
            // `g^(d·2²⁸)` is the correction for the digit 16 − d.
            // The mask for the digit 0 is never read.
            let mut is_digit = [x.is_zero(); 16];
            for d in 1..16 {
                is_digit[d] = powers[7 - j].equals(constant(OF_POWERS[7][16 - d]));
            }
            for i in (0..7 - j).rev() {
                powers[i] = powers[i] * lookup(&OF_POWERS[i + j], &is_digit, &constant);
            }
            y = y * lookup(&OF_ROOT[j], &is_digit, &constant);
        }
        y
    })
}

/// The entry whose mask is set, or entry 0 if no other's is.
#[inline(always)]
fn lookup<F: Field>(row: &[u64; 16], masks: &[F::Mask; 16], constant: &impl Fn(u64) -> F) -> F {
    let mut entry = constant(row[0]);
    for d in 1..16 {
        entry = F::select(entry, constant(row[d]), masks[d]);
    }
    entry
}

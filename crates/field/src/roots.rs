//! Square roots for every odd prime, in constant time.

use crate::field::product;
use crate::prime::{leading_ones, two_adicity};
use crate::{Field, Mask, Prime, routine};

/// `value^(2^n)`.
fn square_n<F: Field>(value: &F, n: usize) -> F {
    routine!(F, {
        let mut power = value.carried();
        for _ in 0..n {
            power = power.square_alone().carried();
        }
        power
    })
}

/// `base^⌊q / 2^shift⌋`. Every exponent that a root or a Legendre symbol needs has this form.
///
/// The addition chain doubles its way through the leading run of ones, in units of three, and takes
/// the rest two bits at a time. For 2²⁵⁵ − m about 13 multiplications are enough.
pub fn pow_shifted_modulus<F: Field>(base: F, shift: usize) -> F {
    let bit = |i: usize| F::Prime::MODULUS[(i + shift) / 64] >> ((i + shift) % 64) & 1 == 1;
    let length = F::Prime::BITS.saturating_sub(shift);
    if length == 0 {
        return F::one();
    }
    let units = length.min(const { leading_ones::<F::Prime>() }) / 3;
    let append = |power: &F, bits: usize, low: &F| product(&square_n(power, bits), low);
    let cube = append(&base, 1, &base);
    let unit = append(&cube, 1, &base);

    // `power` is base^(2^ones − 1).
    let (mut power, mut ones) = if units == 0 { (base, 1) } else { (unit, 3) };
    for step in (0..units.checked_ilog2().unwrap_or(0)).rev() {
        power = append(&power, ones, &power);
        ones *= 2;
        if units >> step & 1 == 1 {
            power = append(&power, 3, &unit);
            ones += 3;
        }
    }

    let mut left = length - ones;
    while let Some(next) = (0..left).rev().find(|&i| bit(i)) {
        let (last, window) =
            if next > 0 && bit(next - 1) { (next - 1, &cube) } else { (next, &base) };
        power = append(&power, left - last, window);
        left = last;
    }
    square_n(&power, left)
}

/// Whichever of `value` and `−value` is even.
#[inline(always)]
pub fn even<F: Field>(value: F) -> F {
    value.negate_if(value.is_odd())
}

pub(crate) fn sqrt<F: Field>(value: F) -> (F, F::Mask) {
    let root = if const { F::Prime::MODULUS[0] % 4 == 3 } {
        product(&pow_shifted_modulus(value, 2), &value)
    } else if const { F::Prime::MODULUS[0] % 8 == 5 } {
        // Atkin: 2 is not a square, so (2·value)^((q − 1)/4) is a root of −1.
        let power = pow_shifted_modulus(value.double(), 3);
        let scaled = product(&value, &power);
        product(&scaled, &(product(&scaled, &power).double() - F::one()))
    } else {
        tonelli_shanks(value)
    };
    (even(root), square_n(&root, 1).equals(value))
}

/// With `q − 1 = 2^s · t` and t odd, clears the order of `value^t` one bit at a time.
fn tonelli_shanks<F: Field>(value: F) -> F {
    let two_adicity = two_adicity::<F::Prime>();
    // The search is over public values. Its limit only keeps a composite modulus from hanging it.
    let non_square = (3..3 + 2 * F::Prime::BITS.pow(2) as u64)
        .map(F::from_u64)
        .find(|candidate| !candidate.is_square().lane(0).to_bool_vartime())
        .unwrap_or(F::one());
    let mut root_of_unity = pow_shifted_modulus(non_square, two_adicity);

    // Throughout, root² = value · excess.
    let power = pow_shifted_modulus(value, two_adicity + 1);
    let mut root = power * value;
    let mut excess = root * power;
    for order_bits in (1..two_adicity).rev() {
        let needs_fix = !square_n(&excess, order_bits - 1).equals(F::one());
        root = F::select(root, root * root_of_unity, needs_fix);
        root_of_unity = root_of_unity.square();
        excess = F::select(excess, excess * root_of_unity, needs_fix);
    }
    root
}

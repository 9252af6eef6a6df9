//! The inverse, the Legendre symbol and the square root in GF(p⁵), each from the same in GF(p).
//!
//! The Frobenius map `x → x^p` multiplies coefficient i by ωⁱ, where `ω = 3^((p−1)/5)`, and so is cheap. The
//! *norm* of x is the product of its five conjugates: `N(x) = x^s` with `s = 1 + p + p² + p³ + p⁴`. It lies in
//! GF(p), and is 0 only for 0. The method is from Thomas Pornin, *EcGFp5: a Specialized Elliptic Curve*, IACR
//! ePrint 2022/274; that for the inverse is Itoh and Tsujii's.
//!
//! | cost | in GF(p⁵) | Frobenius maps, of 5 products in GF(p) | in GF(p) |
//! |---|---|--:|---|
//! | inverse | 2M | 3 | a dot product, an inverse, and 5M |
//! | symbol | 2M | 3 | a dot product, and a symbol |
//! | inverse root | 63S + 5M | 3 | a dot product, an inverse root, and 5M |
//!
//! `powers.rs` has those of the last column.

use doubleodd_field::{Field, unrolled, with_cpu_features};

use crate::arithmetic::{MaskOf, WordArithmetic};
use crate::base::Base;
use crate::powers;
use crate::prime::P;
use crate::product::product;

/// An element of GF(p⁵).
type Polynomial<A> = [Base<A>; 5];

const OMEGA: u64 = 1_041_288_259_238_279_555;

/// `ω⁰` to `ω⁴`. The next is 1 again.
const OMEGA_POWERS: [u64; 5] = {
    let (mut powers, mut i) = ([1; 5], 1);
    while i < 5 {
        (powers[i], i) = ((powers[i - 1] as u128 * OMEGA as u128 % P as u128) as u64, i + 1);
    }
    powers
};

/// `a · b`, with one copy of the code for all of this file.
pub(crate) fn times<A: WordArithmetic>(a: Polynomial<A>, b: Polynomial<A>) -> Polynomial<A> {
    with_cpu_features!(Base<A>, product(a, b))
}

/// `a · b`, where that is known to lie in GF(p).
fn product_in_base_field<A: WordArithmetic>(a: Polynomial<A>, b: Polynomial<A>) -> Base<A> {
    // The other four dot products are dead code.
    with_cpu_features!(Base<A>, product(a, b)[0])
}

/// Each coefficient times its own factor.
fn times_each<A: WordArithmetic>(mut x: Polynomial<A>, factors: [Base<A>; 5]) -> Polynomial<A> {
    with_cpu_features!(Base<A>, {
        unrolled!(i in 0..5 => x[i] = x[i] * factors[i]);
        x
    })
}

/// `x^(p^k)`.
fn frobenius<A: WordArithmetic>(x: Polynomial<A>, k: usize) -> Polynomial<A> {
    times_each(x, core::array::from_fn(|i| Base::constant(OMEGA_POWERS[i * k % 5])))
}

/// `x^(s − 1)`, the product of the other four conjugates; and the norm.
fn conjugates_and_norm<A: WordArithmetic>(x: Polynomial<A>) -> (Polynomial<A>, Base<A>) {
    let first = frobenius(x, 1);
    let two = times(first, frobenius(first, 1));
    let four = times(two, frobenius(two, 2));
    (four, product_in_base_field(x, four))
}

/// `1/x = x^(s − 1) / N(x)`, or 0 for 0.
pub(crate) fn invert<A: WordArithmetic>(x: Polynomial<A>) -> Polynomial<A> {
    let (conjugates, norm) = conjugates_and_norm(x);
    times_each(conjugates, [powers::invert(norm); 5])
}

/// `x^((p⁵ − 1)/2) = N(x)^((p − 1)/2)`, so x is a square exactly if its norm is. 0 counts as one.
pub(crate) fn is_square<A: WordArithmetic>(x: Polynomial<A>) -> MaskOf<A> {
    conjugates_and_norm(x).1.is_square()
}

/// A y with `x·y² = 1` if x is a square other than 0, and with `x·y² = 7^(2³² − 1)` if it is no square. It is 0 for
/// 0. The caller supplies `v = x^(2³¹)` and `w = x^(2⁶³)`.
///
/// s is odd, so `e = x^((s−1)/2)` has `x·e² = N(x)`, which lies in GF(p). Then `y = e/√(x·e²)`, and a factor of GF(p)
/// in e cancels. Now `(s − 1)/2 = (p + p³)·(p + 1)/2`, and `x^((p+1)/2) = x·w/v`. Up to the factor N(v), the divisor
/// `v^(p + p³)` may be replaced by a product with the other three conjugates of v. That leaves
/// `e = v·(x·w·v^p)^(p + p³)`.
pub(crate) fn inverse_sqrt<A: WordArithmetic>(
    x: Polynomial<A>,
    v: Polynomial<A>,
    w: Polynomial<A>,
) -> Polynomial<A> {
    let d = times(times(x, w), frobenius(v, 1));
    let e = times(v, frobenius(times(d, frobenius(d, 2)), 1));
    times_each(e, [product_in_base_field(times(x, e), e).inverse_sqrt(); 5])
}

//! Products of polynomials modulo `z⁵ − 3`.
//!
//! Coefficient k of `a·b` is `Σ aᵢ·b(k−i)`, where an index below 0 wraps around and takes a factor of 3. Each is
//! one dot product, and so takes one reduction.

use crate::arithmetic::WordArithmetic;
use crate::base::Base;

/// 25 products, 5 reductions and 8 additions. `tᵢ` is `3·bᵢ`.
#[inline(always)]
pub fn product<A: WordArithmetic>(
    a: [Base<A>; 5],
    [b0, b1, b2, b3, b4]: [Base<A>; 5],
) -> [Base<A>; 5] {
    let [t1, t2, t3, t4] = [b1 + b1 + b1, b2 + b2 + b2, b3 + b3 + b3, b4 + b4 + b4];
    [
        Base::dot(a, [b0, t4, t3, t2, t1]),
        Base::dot(a, [b1, b0, t4, t3, t2]),
        Base::dot(a, [b2, b1, b0, t4, t3]),
        Base::dot(a, [b3, b2, b1, b0, t4]),
        Base::dot(a, [b4, b3, b2, b1, b0]),
    ]
}

/// 15 products, 5 reductions and 6 additions. `dᵢ` is `2·aᵢ`, and `tᵢ` is `3·aᵢ`.
#[inline(always)]
pub fn square<A: WordArithmetic>([a0, a1, a2, a3, a4]: [Base<A>; 5]) -> [Base<A>; 5] {
    let [d1, d2, d3, d4] = [a1 + a1, a2 + a2, a3 + a3, a4 + a4];
    let [t3, t4] = [d3 + a3, d4 + a4];
    [
        Base::dot([a0, d1, d2], [a0, t4, t3]),
        Base::dot([a0, d2, a3], [d1, t4, t3]),
        Base::dot([a0, a1, d3], [d2, a1, t4]),
        Base::dot([a0, d1, a4], [d3, a2, t4]),
        Base::dot([a0, d1, a2], [d4, a3, a2]),
    ]
}

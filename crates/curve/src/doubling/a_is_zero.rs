//! Doublings where a = 0, as chains of isogenies. No step changes a sign.
//!
//! One round is `ψ_½ ∘ ψ_1`, which takes P to 2P on the curve, through `(X̂ : Ŵ : Ẑ)` on the dual:
//!
//! ```text
//! ψ_1     X̂  = W⁴       Ŵ  = W² − 2X       Ẑ  = WZ
//! ψ_½     X' = Ŵ⁴       W' = Ŵ² − 2X̂       Z' = 2ŴẐ = 2·(WŴ)·Z
//! ```
//!
//! It costs 1M+5S: W², W⁴, Ŵ², Ŵ⁴, WŴ from `(W + Ŵ)²`, and the multiplication by Z. Neither X' nor
//! W' depends on Z, so the factors 2 of all the rounds are applied to Z at once, beforehand.
//!
//! `2ⁿ·P + N` is n − 1 rounds, then ψ_1 (1M+2S) and θ_½ (4S), which lands in G.

use doubleodd_field::Field;

use crate::four_way_doubling::FourWayDoubling;
use crate::isogeny::{Half, One};
use crate::parameters::Doubling;
use crate::{Curve, Extended, Jacobian};

/// n(1M+5S)+1S for n doublings, where a = 0.
#[derive(Clone, Copy, Debug)]
pub enum AIsZero {}

/// `value · 2^exponent`, by factors that fit a `u8`.
#[inline(always)]
fn times_power_of_two<F: Field>(mut value: F, mut exponent: u32) -> F {
    while exponent > 0 {
        let step = exponent.min(7);
        (value, exponent) = (value.mul_small(1 << step).carried(), exponent - step);
    }
    value
}

/// `2ⁿ·P` on the curve: n rounds of `ψ_½ ∘ ψ_1`. The caller has already multiplied Z by 2ⁿ.
#[inline(always)]
fn rounds<C: Curve, F: Field<Prime = C::Prime>>(
    [mut x, mut w, mut z]: [F; 3],
    n: u32,
) -> Jacobian<C, F> {
    for _ in 0..n {
        w = w.carried();
        let ww = w.square();
        let dual_w = ww - x.double();
        let dual_x = ww.square();
        let dual_ww = dual_w.square();
        let two_dual_x = dual_x.double();
        // W·Ŵ: the dual point's Z is never formed.
        let w_dual_w = F::product_given_squares(w, dual_w, ww, dual_ww);
        x = dual_ww.square();
        w = dual_ww - two_dual_x;
        z = w_dual_w * z;
    }
    Jacobian::new(x, w, z)
}

/// `(p, q, r, s) → (q, p, q + r, q + s)`.
const BUTTERFLY: [[i32; 4]; 4] = [[0, 1, 0, 0], [1, 0, 0, 0], [0, 1, 1, 0], [0, 1, 0, 1]];

impl<C: Curve> Doubling<C> for AIsZero {
    const FITS: () = assert!(C::A.is_zero(), "AIsZero needs a = 0");

    // The lanes after each step, from (E, Z, U, T) of P:
    //
    //   entry       (E,         Z,          E − U,     E + U)
    //   square      (E²,        Z²,         (E − U)²,  (E + U)²)
    //   middle[0]   (2E²,       4Z² − 2E²,  −4EU,      4EU)       = (F, W, −J, J)
    //   middle[1]   (W,         F,          W − J,     W + J)
    //   square      (W²,        X,          (W − J)²,  (W + J)²)
    //   exit        (8X − 4W²,  4W²,        4WJ,       4J²)       = (E', Z', U', T')
    // or, in place of exit,
    //   link[0]     (Z',        E',         −U',       U')
    //   link[1]     (E',        Z',         E' − U',   E' + U')
    //
    // With X = F², (X : W : J) is 2P in Jacobian coordinates: (E⁴ : 2Z² − E² : 2EU), scaled by 2.
    // That is step 1 of `via_jacobian.rs` plus N, which takes (x, w) to (b/x, −w).
    // (E', Z', U', T') is the same point in extended ones: 4·(2X − W², W², WJ, J²).
    const FOUR_WAY: Option<FourWayDoubling> = Some(FourWayDoubling {
        entry: [[1, 0, 0, 0], [0, 1, 0, 0], [1, 0, -1, 0], [1, 0, 1, 0]],
        middle: [[[2, 0, 0, 0], [-2, 4, 0, 0], [0, 0, 1, -1], [0, 0, -1, 1]], BUTTERFLY],
        exit: [[-4, 8, 0, 0], [4, 0, 0, 0], [0, 0, -1, 1], [-4, 0, 2, 2]],
        link: [[[4, 0, 0, 0], [-4, 8, 0, 0], [0, 0, 1, -1], [0, 0, -1, 1]], BUTTERFLY],
    });

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>([x, w, z]: [F; 3], n: u32) -> [F; 3] {
        let z = times_power_of_two(z, n.saturating_sub(1));
        rounds::<C, F>([x, w, z], n.saturating_sub(1))
            .psi::<One>()
            .theta::<Half>()
            .cast::<C>()
            .to_array()
    }

    /// 2P is `(E⁴ : 2Z² − E² : 2EU)` in Jacobian coordinates (1M+3S). Then come n − 1 rounds and
    /// the conversion (3S). The result is `2ⁿ·P` without N, so no θ is needed.
    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>([e, z, u, _]: [F; 4], n: u32) -> [F; 4] {
        let ee = e.square();
        let (zz, eu, x) = (z.square(), e * u, ee.square());
        let doubled = [x, zz.double() - ee, times_power_of_two(eu, n)];
        Extended::from(rounds::<C, F>(doubled, n.saturating_sub(1))).to_array()
    }
}

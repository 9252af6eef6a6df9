//! `2ⁿ·P + N` as n times `θ_½ ∘ θ_1`, where q ≡ 3 or 5 mod 8. No step changes a sign.
//!
//! There 2 is not a square, so `k1 = √(B/2)` and `k2 = √(2b)` exist. The X of a θ is `B·Z⁴` (θ_1)
//! or `16b·Z⁴` (θ_½), so it is 2F² with `F = k1·Z²` or `F = 2k2·Z²`, and the chain keeps F in place
//! of X. The next θ reads X only in `p = 2X − W² = (2F + W)(2F − W)`, so either root serves.
//!
//! ```text
//! first         θ_1   (F, W, Z) ← (k1·Z²,  2X + aZ² − W², WZ)      1M+2S
//! n − 1 times   θ_½   (F, W, Z) ← (2k2·Z², p − 2aZ²,      2WZ)     2M+1S
//!               θ_1   (F, W, Z) ← (k1·Z²,  p + aZ²,       WZ)      2M+1S
//! last          θ_½   (X, W, Z) ← (16b·Z⁴, p − 2aZ²,      2WZ)     2M+2S
//! ```
//!
//! The total is the published n(4M+2S)+1M, with two of the M done as S. The code computes each F
//! at the start of the step that reads it, from the `zz` of the step before.

use core::marker::PhantomData;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, Prime};

use crate::parameters::{Coefficients, Doubling, discriminant};
use crate::{Curve, Jacobian, Parameter};

/// n(4M+2S)+1M for n doublings, where q ≡ 3 or 5 mod 8. `K1` and `K2` are roots of `k1² = B/2` and
/// `k2² = 2b`.
#[derive(Clone, Copy, Debug)]
pub struct ThetaOnly<K1, K2>(PhantomData<(K1, K2)>);

/// `2X − W² = (2F + W)(2F − W)`. 1M.
#[inline(always)]
fn two_x_minus_ww<F: Field>(f: F, w: F) -> F {
    let two_f = f.double();
    (two_f + w) * (two_f - w)
}

impl<C: Curve, K1: Parameter<C::Prime>, K2: Parameter<C::Prime>> Doubling<C> for ThetaOnly<K1, K2> {
    const FITS: () = {
        assert!(matches!(C::Prime::MODULUS[0] % 8, 3 | 5), "ThetaOnly needs q ≡ 3 or 5 mod 8");
        assert!(
            K1::VALUE.square().scaled(2).equals(&discriminant::<C>()),
            "ThetaOnly needs k1² = B/2"
        );
        assert!(K2::VALUE.square().equals(&C::B.scaled(2)), "ThetaOnly needs k2² = 2b");
    };

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>([x, w, z]: [F; 3], n: u32) -> [F; 3] {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let (k1, k2) = const { (Factor::new(&K1::VALUE), Factor::new(&K2::VALUE)) };

        // θ_1, to the dual curve.
        let mut zz = z.square();
        let (mut w, mut z) = (Jacobian::<C, F>::d(x.double(), w.square(), zz), w * z);
        let mut left = n;
        loop {
            // θ_½, back to the curve.
            let f = k1 * zz;
            zz = z.square();
            (w, z) = (two_x_minus_ww(f, w).plus(-2 * a, zz), (w * z).double());
            if left <= 1 {
                return [16 * b * zz.square(), w, z];
            }
            left -= 1;

            // θ_1 again.
            let f = 2 * k2 * zz;
            zz = z.square();
            (w, z) = (two_x_minus_ww(f, w).plus(a, zz), w * z);
        }
    }

    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(point: [F; 4], n: u32) -> [F; 4] {
        super::via_jacobian::double_extended::<C, Self, F>(point, n)
    }
}

//! The doubling `P → 2P + N` where q ≡ 3 mod 4, with no change of sign.
//!
//! Neither −1 nor B is a square, so there is an e with `e² = −B`. Either root serves.
//!
//! ```text
//! W², Z², WZ from (W + Z)², and (WZ)²               4S
//! Z' = 2WZ·D                                        1M     D = 2X + aZ² − W²
//! X' = 16b·((WZ)²)²                                 1S
//! W' = 2e·(WZ)² − (W² + e·Z²)² = B·Z⁴ − W⁴          1S
//! ```

use core::marker::PhantomData;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, Prime};

use crate::parameters::{Coefficients, Doubling, discriminant};
use crate::{Curve, Jacobian, Parameter};

/// 1M+6S for each doubling, where q ≡ 3 mod 4. `E` is a root e of `e² = −B`.
#[derive(Clone, Copy, Debug)]
pub struct ThreeModFour<E>(PhantomData<E>);

impl<C: Curve, E: Parameter<C::Prime>> Doubling<C> for ThreeModFour<E> {
    const FITS: () = {
        assert!(C::Prime::MODULUS[0] % 4 == 3, "ThreeModFour needs q ≡ 3 mod 4");
        assert!(
            E::VALUE.square().plus(&discriminant::<C>()).is_zero(),
            "ThreeModFour needs e² = −B"
        );
    };

    #[inline(always)]
    fn double_jacobian<F: Field<Prime = C::Prime>>(
        [mut x, mut w, mut z]: [F; 3],
        n: u32,
    ) -> [F; 3] {
        let (b, e) = (Coefficients::of::<C>().b, const { Factor::new(&E::VALUE) });
        for _ in 0..n {
            let (ww, zz) = (w.square(), z.square());
            let wz = F::product_given_squares(w, z, ww, zz);
            let wwzz = wz.square();
            z = wz.double() * Jacobian::<C, F>::d(x.double(), ww, zz);
            x = 16 * b * wwzz.square();
            // The published formula has (Z² + eW²)², which is right only if e² = 1.
            w = 2 * e * wwzz - ww.plus(e, zz).square();
        }
        [x, w, z]
    }

    #[inline(always)]
    fn double_extended<F: Field<Prime = C::Prime>>(point: [F; 4], n: u32) -> [F; 4] {
        super::via_jacobian::double_extended::<C, Self, F>(point, n)
    }
}

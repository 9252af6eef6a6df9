use core::marker::PhantomData;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, Prime};

use crate::parameters::{Coefficients, Doubling, Sealed, discriminant};
use crate::{Curve, Jacobian, Parameter};

/// n(4M+2S)+1M for n doublings, where q ≡ 3 or 5 mod 8. `K1` and `K2` are roots of `k1² = B/2` and
/// `k2² = 2b`.
///
/// Every step is a θ, whose X is twice a square: `X = 2F²`. The chain keeps F in place of X.
#[derive(Clone, Copy, Debug)]
pub struct ThetaOnly<K1, K2>(PhantomData<(K1, K2)>);

impl<K1, K2> Sealed for ThetaOnly<K1, K2> {}

/// `2X − W²`, as a difference of squares.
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

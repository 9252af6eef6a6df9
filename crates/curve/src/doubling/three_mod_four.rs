use core::marker::PhantomData;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, Prime};

use super::{Doubling, Sealed};
use crate::parameters::{Coefficients, discriminant};
use crate::{Curve, Jacobian, Parameter};

/// 1M+6S for each doubling, where q ≡ 3 mod 4. `E` is a root e of `e² = −B`.
#[derive(Clone, Copy, Debug)]
pub struct ThreeModFour<E>(PhantomData<E>);

impl<E> Sealed for ThreeModFour<E> {}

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
        point: &Jacobian<C, F>,
        n: u32,
    ) -> Jacobian<C, F> {
        let (b, e) = (Coefficients::of::<C>().b, const { Factor::new(&E::VALUE) });
        let Jacobian { mut x, mut w, mut z, .. } = *point;
        for _ in 0..n {
            let (ww, zz) = (w.square(), z.square());
            let wz = F::product_given_squares(w, z, ww, zz);
            let wwzz = wz.square();
            z = wz.double() * Jacobian::<C, F>::d(x.double(), ww, zz);
            x = 16 * b * wwzz.square();
            // The published formula has (Z² + eW²)², which is right only if e² = 1.
            w = 2 * e * wwzz - ww.plus(e, zz).square();
        }
        Jacobian::new(x, w, z)
    }
}

//! `+`, `-` and `==` on the coordinate types.
//!
//! `+` is the type's own `add`: the law of G, but on [`Extended`] that of the curve. The affine types have
//! no `+`, since a sum may have no such form. `==` says whether two values are the same point of the curve.
//! It takes the same time for all points.

use core::ops::{Add, Sub};

use doubleodd_field::{Field, PrimeField};

use crate::{
    Affine, Chudnovsky, Curve, Extended, ExtendedAffine, Fractional, Jacobian, Weierstrass,
};

macro_rules! sum_and_difference {
    ($($Point:ident),+) => {$(
        sum_and_difference!(@operands $Point, $Point<C, F>, $Point<C, F>);
        sum_and_difference!(@operands $Point, $Point<C, F>, &$Point<C, F>);
        sum_and_difference!(@operands $Point, &$Point<C, F>, $Point<C, F>);
        sum_and_difference!(@operands $Point, &$Point<C, F>, &$Point<C, F>);
    )+};
    (@operands $Point:ident, $Left:ty, $Right:ty) => {
        impl<C: Curve, F: Field<Prime = C::Prime>> Add<$Right> for $Left {
            type Output = $Point<C, F>;

            #[inline(always)]
            fn add(self, other: $Right) -> $Point<C, F> {
                $Point::<C, F>::add(&self, &other)
            }
        }

        impl<C: Curve, F: Field<Prime = C::Prime>> Sub<$Right> for $Left {
            type Output = $Point<C, F>;

            #[inline(always)]
            fn sub(self, other: $Right) -> $Point<C, F> {
                $Point::<C, F>::add(&self, &-$Point::<C, F>::clone(&other))
            }
        }
    };
}

sum_and_difference!(Jacobian, Chudnovsky, Extended, Fractional);

macro_rules! equality {
    ($Point:ident, |$p:ident, $q:ident| $are_equal:expr) => {
        impl<C: Curve, F: PrimeField<Prime = C::Prime>> PartialEq for $Point<C, F> {
            fn eq(&self, other: &Self) -> bool {
                let ($p, $q) = (self, other);
                $are_equal.to_bool_vartime()
            }
        }

        impl<C: Curve, F: PrimeField<Prime = C::Prime>> Eq for $Point<C, F> {}
    };
}

equality!(Jacobian, |p, q| p.equals(q));
equality!(Chudnovsky, |p, q| p.point.equals(&q.point));
equality!(Extended, |p, q| (p.e * q.z).equals(q.e * p.z) & (p.u * q.z).equals(q.u * p.z));
equality!(Fractional, |p, q| (p.x * q.z).equals(q.x * p.z) & (p.u * q.t).equals(q.u * p.t));
equality!(Affine, |p, q| p.x.equals(q.x) & p.w.equals(q.w));
equality!(ExtendedAffine, |p, q| p.e.equals(q.e) & p.u.equals(q.u));
equality!(Weierstrass, |p, q| p.x.equals(q.x) & p.y.equals(q.y));

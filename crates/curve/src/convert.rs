//! Conversions among the coordinate systems. Each keeps the point of the curve as it is.

use doubleodd_field::{Field, PrimeField};
use subtle::CtOption;

use crate::parameters::Coefficients;
use crate::{
    Affine, Chudnovsky, Curve, Extended, ExtendedAffine, Fractional, Jacobian, Weierstrass,
};

impl<C: Curve, F: Field<Prime = C::Prime>> From<Affine<C, F>> for Jacobian<C, F> {
    #[inline(always)]
    fn from(point: Affine<C, F>) -> Self {
        Self::new(point.x, point.w, F::one())
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Weierstrass<C, F>> for Jacobian<C, F> {
    fn from(Weierstrass { x, y, .. }: Weierstrass<C, F>) -> Self {
        Self::new(x.square() * x, F::select(y, F::one(), x.is_zero()), x)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Chudnovsky<C, F>> for Jacobian<C, F> {
    #[inline(always)]
    fn from(point: Chudnovsky<C, F>) -> Self {
        point.point
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Extended<C, F>> for Jacobian<C, F> {
    #[inline(always)]
    fn from(point: Extended<C, F>) -> Self {
        // U² = TZ.
        Self::new((point.z * point.twice_xt()).half(), point.z, point.u)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Jacobian<C, F>> for Chudnovsky<C, F> {
    #[inline(always)]
    fn from(point: Jacobian<C, F>) -> Self {
        Self { point, zz: point.z.square() }
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Jacobian<C, F>> for Extended<C, F> {
    /// `(2X + aZ² − W² : W² : WZ : Z²)`. 3S.
    #[inline(always)]
    fn from(Jacobian { x, w, z, .. }: Jacobian<C, F>) -> Self {
        let (ww, zz) = (w.square(), z.square());
        let wz = F::product_given_squares(w, z, ww, zz);
        Self::new(Jacobian::<C, F>::d(x.double(), ww, zz), ww, wz, zz)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<ExtendedAffine<C, F>> for Extended<C, F> {
    #[inline(always)]
    fn from(point: ExtendedAffine<C, F>) -> Self {
        Self::new(point.e, F::one(), point.u, point.t)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Affine<C, F>> for Extended<C, F> {
    #[inline(always)]
    fn from(Affine { x, w, .. }: Affine<C, F>) -> Self {
        let ww = w.square();
        Self::new(Jacobian::<C, F>::d(x.double(), ww, F::one()), ww, w, F::one())
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Fractional<C, F>> for Extended<C, F> {
    /// `u² = x/(x² + ax + b)`, and `e = (x² − b)/(x² + ax + b)`.
    #[inline(always)]
    fn from(Fractional { x, z, u, t, .. }: Fractional<C, F>) -> Self {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let xz = x * z;
        let (sum, difference) = x.square().plus_and_minus(b, z.square());
        let d = sum.plus(a, xz);
        Self::new(difference * t, d * t, d * u, xz * t)
    }
}

/// Any point but that at infinity, which has no x.
impl<C: Curve, F: Field<Prime = C::Prime>> From<Extended<C, F>> for Fractional<C, F> {
    /// `2b·u²/x = 1 − a·u² − e`.
    #[inline(always)]
    fn from(Extended { e, z, u, t, .. }: Extended<C, F>) -> Self {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        Self::new(2 * b * t, (z - e).plus(-a, t), u, z)
    }
}

/// The point `(x, y)`. 1S, since `y² = x·Z`.
#[inline(always)]
pub fn extended_from_xy<C: Curve, F: Field<Prime = C::Prime>>(x: F, y: F) -> Extended<C, F> {
    let Coefficients { a, b, .. } = Coefficients::of::<C>();
    let (sum, difference) = x.square().plus_and_minus(b, F::one());
    Extended::new(difference, sum.plus(a, x), y, x)
}

/// `[x, y]` of a point, given `1/T`. Where that is taken as 0, both are 0.
#[inline(always)]
pub fn xy_from_extended<C: Curve, F: Field<Prime = C::Prime>>(
    point: &Extended<C, F>,
    inverse: F,
) -> [F; 2] {
    let x = point.twice_xt().half() * inverse;
    [x, x * (point.u * inverse)]
}

/// The point `(x, y)`, where each is `[numerator, denominator]`. A zero in any of the four gives N. 5M+2S.
#[inline(always)]
pub fn from_fractions<C: Curve, F: Field<Prime = C::Prime>>(
    [xn, xd]: [F; 2],
    [yn, yd]: [F; 2],
) -> Jacobian<C, F> {
    // With `Z = xn·xd·yd`, these give `X/Z² = xn/xd` and `W/Z = y/x`.
    let xn_yd = xn * yd;
    let point = Jacobian::<C, F>::new(xn * xd * xn_yd.square(), yn * xd.square(), xn_yd * xd);
    Jacobian::select(&point, &Jacobian::neutral(), point.w.is_zero() | point.z.is_zero())
}

impl<C: Curve, F: Field<Prime = C::Prime>> Extended<C, F> {
    /// `2x·T`, since `2x = (e + 1)/u² − a`.
    #[inline(always)]
    fn twice_xt(&self) -> F {
        (self.e + self.z).plus(-Coefficients::of::<C>().a, self.t)
    }
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Extended<C, F> {
    /// The same point with Z = 1. One inversion.
    pub fn to_affine(&self) -> ExtendedAffine<C, F> {
        let inverse = self.z.invert_or_zero();
        ExtendedAffine::new(self.e * inverse, self.u * inverse, self.t * inverse)
    }
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Jacobian<C, F> {
    /// `(x, w)`, or none for N and the point at infinity. One inversion.
    pub fn to_affine(&self) -> CtOption<Affine<C, F>> {
        CtOption::new(self.normalized(), (!self.z.is_zero()).into())
    }

    /// `(x, y)`, or none for the point at infinity. One inversion.
    pub fn to_weierstrass(&self) -> CtOption<Weierstrass<C, F>> {
        CtOption::new(self.normalized().into(), (!self.z.is_zero() | self.x.is_zero()).into())
    }

    /// `(x, w)`, or `(0, 0)` where Z is 0.
    fn normalized(&self) -> Affine<C, F> {
        let inverse = self.z.invert_or_zero();
        Affine::new(self.x * inverse.square(), self.w * inverse)
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> From<Affine<C, F>> for Weierstrass<C, F> {
    fn from(point: Affine<C, F>) -> Self {
        Self::new(point.x, point.x * point.w)
    }
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Weierstrass<C, F> {
    /// `(x, w)`, or none for N. One inversion.
    pub fn to_affine(&self) -> CtOption<Affine<C, F>> {
        Jacobian::from(*self).to_affine()
    }
}

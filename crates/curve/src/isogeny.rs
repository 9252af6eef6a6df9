//! The isogenies of degree 2, of which every doubling is made.
//!
//! For any π but 0, two maps lead from `E(a, b)` to its [`Dual`], `E(−2aπ², π⁴B)`:
//!
//! ```text
//! ψ(x, w) = (π²w²,   −π(x − b/x)/w)     into the points of odd order
//! θ(x, w) = (π²B/w²,  π(x − b/x)/w)     into the dual curve's G
//! ```
//!
//! If `2ππ' = 1`, the dual of the dual is the curve itself, and [`Jacobian::cast`] says so to the
//! compiler. Then `ψ_π' ∘ ψ_π` doubles on the curve, and `θ_½ ∘ ψ_1` and `θ_½ ∘ θ_1` double in G.
//!
//! In Jacobian coordinates, with `D = 2X + aZ² − W²`:
//!
//! ```text
//! ψ(X : W : Z) = (π²W⁴   : −πD : WZ)
//! θ(X : W : Z) = (π²B·Z⁴ :  πD : WZ)
//! ```
//!
//! Both are complete, since D is never 0. It is `(x² − b)·Z²/x`, and b is not a square; or where Z = 0, it is `±W²`.
//!
//! The formulas are from Thomas Pornin, *Double-Odd Elliptic Curves*, IACR ePrint 2020/1558.

use core::marker::PhantomData;

use doubleodd_field::internal::Factor;
use doubleodd_field::{Constant, Field, Prime, PrimeField};

use crate::doubling::any_curve::AnyCurve;
use crate::parameters::{Coefficients, discriminant};
use crate::{Affine, Curve, Jacobian, Parameter};

/// The constant 1.
#[derive(Clone, Copy, Debug)]
pub enum One {}

/// The constant ½.
#[derive(Clone, Copy, Debug)]
pub enum Half {}

impl<P: Prime> Parameter<P> for One {
    const VALUE: Constant<P> = Constant::integer(1);
}

impl<P: Prime> Parameter<P> for Half {
    const VALUE: Constant<P> = Constant::ratio(1, 2).expect("the prime is odd");
}

/// The curve `E(−2aπ², π⁴B)` that ψ and θ lead to from `C`. π = 0 does not compile.
#[derive(Clone, Copy, Debug)]
pub struct Dual<C, Pi>(PhantomData<(C, Pi)>);

impl<C: Curve, Pi: Parameter<C::Prime>> Curve for Dual<C, Pi> {
    type Prime = C::Prime;
    const A: Constant<C::Prime> = C::A.scaled(-2).times(&Self::PI_SQUARED);
    const B: Constant<C::Prime> = discriminant::<C>().times(&Self::PI_SQUARED.square());
    type Doubling = AnyCurve;
}

impl<C: Curve, Pi: Parameter<C::Prime>> Dual<C, Pi> {
    const PI_SQUARED: Constant<C::Prime> = {
        assert!(!Pi::VALUE.is_zero(), "an isogeny needs π ≠ 0");
        Pi::VALUE.square()
    };
    const PI: Factor = Factor::new(&Pi::VALUE);
    const PSI_FACTOR: Factor = Factor::new(&Self::PI_SQUARED);
    const THETA_FACTOR: Factor =
        Factor::new(&const { discriminant::<C>().times(&Self::PI_SQUARED) });
}

impl<C: Curve, F: Field<Prime = C::Prime>> Jacobian<C, F> {
    /// `ψ_π`, complete: N and the point at infinity go to infinity. 4S, or 1M+2S if a = 0.
    #[inline(always)]
    pub fn psi<Pi: Parameter<C::Prime>>(&self) -> Jacobian<Dual<C, Pi>, F> {
        let Self { x, w, z, .. } = *self;
        let ww = w.square();
        let (d, wz) = if const { C::A.is_zero() } {
            (x.double() - ww, w * z)
        } else {
            let zz = z.square();
            (Self::d(x.double(), ww, zz), F::product_given_squares(w, z, ww, zz))
        };
        Jacobian::new(Dual::<C, Pi>::PSI_FACTOR * ww.square(), -Dual::<C, Pi>::PI * d, wz)
    }

    /// `θ_π`, complete: N and the point at infinity go to N. 4S.
    #[inline(always)]
    pub fn theta<Pi: Parameter<C::Prime>>(&self) -> Jacobian<Dual<C, Pi>, F> {
        let Self { x, w, z, .. } = *self;
        let (ww, zz) = (w.square(), z.square());
        Jacobian::new(
            Dual::<C, Pi>::THETA_FACTOR * zz.square(),
            Dual::<C, Pi>::PI * Self::d(x.double(), ww, zz),
            F::product_given_squares(w, z, ww, zz),
        )
    }

    /// The same point, on another type for the same curve. Other coefficients do not compile.
    #[inline(always)]
    pub fn cast<D: Curve<Prime = C::Prime>>(&self) -> Jacobian<D, F> {
        const { assert!(C::A.equals(&D::A) && C::B.equals(&D::B), "the two curves differ") };
        Jacobian::new(self.x, self.w, self.z)
    }
}

impl<C: Curve, F: PrimeField<Prime = C::Prime>> Affine<C, F> {
    /// `ψ_π`. The image of an affine point is affine. One inversion.
    pub fn psi<Pi: Parameter<C::Prime>>(&self) -> Affine<Dual<C, Pi>, F> {
        let (_, image_w) = self.u_and_image_w();
        Affine::new(Dual::<C, Pi>::PSI_FACTOR * self.w.square(), -Dual::<C, Pi>::PI * image_w)
    }

    /// `θ_π`. The image of an affine point is affine. One inversion.
    pub fn theta<Pi: Parameter<C::Prime>>(&self) -> Affine<Dual<C, Pi>, F> {
        let (u, image_w) = self.u_and_image_w();
        Affine::new(Dual::<C, Pi>::THETA_FACTOR * u.square(), Dual::<C, Pi>::PI * image_w)
    }

    /// The same point, on another type for the same curve. Other coefficients do not compile.
    pub fn cast<D: Curve<Prime = C::Prime>>(&self) -> Affine<D, F> {
        let Jacobian { x, w, .. } = Jacobian::from(*self).cast::<D>();
        Affine::new(x, w)
    }

    /// `u = 1/w`, and `(x − b/x)/w`, which is the w of θ_1(P).
    fn u_and_image_w(&self) -> (F, F) {
        let u = self.w.invert_or_zero();
        let a = Coefficients::of::<C>().a;
        (u, self.x.double().plus(a, F::one()) * u - self.w)
    }
}

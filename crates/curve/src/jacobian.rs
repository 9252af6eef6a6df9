//! Jacobian `(X : W : Z)` coordinates.
//!
//! The formulas are from Thomas Pornin, *Double-Odd Elliptic Curves*, IACR ePrint 2020/1558.
//! The addition in G, `P1 + P2 + N`, is
//!
//! ```text
//! Z1², Z2², zz = Z1·Z2 from (Z1 + Z2)², and zz²                 4S
//! xx = X1·X2      ww = W1·W2                                    2M
//! wz = W1·Z2 + W2·Z1   = (W1 + Z1)(W2 + Z2) − ww − zz           1M
//! xz = X1·Z2² + X2·Z1² = (X1 + Z1²)(X2 + Z2²) − xx − zz²        1M
//! X3 = b·xx·wz⁴                                                 1M+2S
//! W3 = −(ww + a·zz)(xx + b·zz²) − 2b·zz·xz                      2M
//! Z3 = (xx − b·zz²)·wz                                          1M
//! ```
//!
//! The only exceptional operand in G is N, which gives `(0 : 0 : 0)`. `add` mends that with two
//! conditional copies, and so is complete. For any other two operands, `x1·x2` is
//! a product of non-squares, hence a square and not b, so `xx − b·zz²` is not 0. Thus Z3 = 0 only
//! if `wz = 0`, that is `w2 = −w1`. The curve's equation gives
//! `(x1 − x2)(x1·x2 − b) = x1·x2·(w1² − w2²)`, so that means `P2 = −P1`. Then X3 = 0 and `W3 = zz³·(x1² − b)²/x1` is not 0, so the
//! result is a valid N. Equal operands need no special case.

use core::marker::PhantomData;
use core::ops::Neg;

use doubleodd_field::Field;
use doubleodd_field::internal::{Factor, Lanes, Words};

use crate::coordinates::{Coordinates, WordsOf, load_four, store_four};
use crate::parameters::{Coefficients, Doubling};
use crate::{Affine, Curve};

/// Any point of the curve, with `x = X/Z²` and `w = W/Z`.
///
/// N is `(0 : W : 0)` and the point at infinity is `(W² : W : 0)`, for any W but 0. Addition is
/// that of G, `P1 + P2 + N`, and takes elements of G. Doubling takes any P and gives `2P + N`.
#[derive(Clone, Copy, Debug)]
pub struct Jacobian<C, F> {
    /// X.
    pub x: F,
    /// W.
    pub w: F,
    /// Z.
    pub z: F,
    curve: PhantomData<C>,
}

/// The products of two points' coordinates, which are the first half of an addition.
pub(crate) struct Products<F> {
    /// `X1·X2`.
    xx: F,
    /// `W1·W2`.
    ww: F,
    /// `Z1·Z2`.
    zz: F,
    /// `(Z1·Z2)²`.
    zz_squared: F,
    /// `W1·Z2 + W2·Z1`.
    wz: F,
    /// `X1·Z2² + X2·Z1²`.
    xz: F,
}

impl<F: Field> Products<F> {
    /// 4M+2S, given `Z1²` and `Z2²`.
    #[inline(always)]
    pub(crate) fn new<C>(p: &Jacobian<C, F>, pzz: F, q: &Jacobian<C, F>, qzz: F) -> Self {
        let (xx, ww) = (p.x * q.x, p.w * q.w);
        let zz = F::product_given_squares(p.z, q.z, pzz, qzz);
        let zz_squared = zz.square();
        let wz = (p.w + p.z) * (q.w + q.z) - (ww + zz);
        let xz = (p.x + pzz) * (q.x + qzz) - (xx + zz_squared);
        Self { xx, ww, zz, zz_squared, wz, xz }
    }

    /// The second half: `(X3 : W3 : Z3)`, for 4M+2S.
    #[inline(always)]
    pub(crate) fn finish_addition<C: Curve<Prime = F::Prime>>(self) -> Jacobian<C, F> {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let Self { xx, ww, zz, zz_squared, wz, xz } = self;
        let bzz = b * zz_squared;
        Jacobian::new(
            b * (xx * wz.square().square()),
            -(ww.plus(a, zz) * (xx + bzz)).plus(2 * b, zz * xz),
            (xx - bzz) * wz,
        )
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> Jacobian<C, F> {
    /// Takes the coordinates on trust; see [`is_on_curve`](Self::is_on_curve).
    #[inline(always)]
    pub fn new(x: F, w: F, z: F) -> Self {
        Self { x, w, z, curve: PhantomData }
    }

    /// N, the point of order 2 and the neutral of G.
    #[inline(always)]
    pub fn neutral() -> Self {
        Self::new(F::zero(), F::one(), F::zero())
    }

    /// The point at infinity, which is not in G.
    pub fn infinity() -> Self {
        Self::new(F::one(), F::one(), F::zero())
    }

    /// Whether the coordinates stand for a point of the curve.
    pub fn is_on_curve(&self) -> F::Mask {
        let Coefficients { a, b, .. } = Coefficients::of::<C>();
        let Self { x, w, z, .. } = *self;
        let zz = z.square();
        (w.square() * x).equals(x.square().plus(a, x * zz).plus(b, zz.square())) & !w.is_zero()
    }

    /// Whether the two are the same point of the curve.
    pub fn equals(&self, other: &Self) -> F::Mask {
        // W is never 0, so 1/w and x/w² are defined everywhere.
        (self.z * other.w).equals(other.z * self.w)
            & (self.x * other.w.square()).equals(other.x * self.w.square())
    }

    /// The unified addition, 8M+6S. Neither operand may be N; they may be equal or opposite.
    #[inline(always)]
    pub fn add_unified(&self, other: &Self) -> Self {
        Products::new(self, self.z.square(), other, other.z.square()).finish_addition()
    }

    /// The complete addition: [`add_unified`](Self::add_unified) and two conditional copies.
    #[inline(always)]
    pub fn add(&self, other: &Self) -> Self {
        self.add_unified(other).completed(self, other)
    }

    /// Replaces the result of a unified addition by q if p is N, and by p if q is N.
    #[inline(always)]
    pub(crate) fn completed(&self, p: &Self, q: &Self) -> Self {
        Self::select(&Self::select(self, q, p.z.is_zero()), p, q.z.is_zero())
    }

    /// `q` where the mask is set, and `p` elsewhere.
    #[inline(always)]
    pub(crate) fn select(p: &Self, q: &Self, mask: F::Mask) -> Self {
        Self::new(F::select(p.x, q.x, mask), F::select(p.w, q.w, mask), F::select(p.z, q.z, mask))
    }

    #[inline(always)]
    pub(crate) fn to_array(self) -> [F; 3] {
        [self.x, self.w, self.z]
    }

    /// The complete addition of an affine element, 8M+3S. Only `self` can be N.
    #[inline(always)]
    pub fn add_affine(&self, other: &Affine<C, F>) -> Self {
        let zz_squared = self.z.square();
        let products = Products {
            xx: self.x * other.x,
            ww: self.w * other.w,
            zz: self.z,
            zz_squared,
            wz: self.w + other.w * self.z,
            xz: self.x + other.x * zz_squared,
        };
        Self::select(&products.finish_addition(), &Self::from(*other), self.z.is_zero())
    }

    /// The complete doubling, by the curve's strategy.
    #[inline(always)]
    pub fn double(&self) -> Self {
        self.double_n(1)
    }

    /// n doublings, by the curve's strategy. If n is 0, the point stays as it is.
    #[inline(always)]
    pub fn double_n(&self, n: u32) -> Self {
        self.double_n_with::<C::Doubling>(n)
    }

    /// n doublings, by any strategy that fits the curve.
    #[inline(always)]
    pub fn double_n_with<S: Doubling<C>>(&self, n: u32) -> Self {
        let () = S::FITS;
        let [x, w, z] =
            if n == 0 { self.to_array() } else { S::double_jacobian(self.to_array(), n) };
        Self::new(x, w, z)
    }

    /// `D = 2X + aZ² − W²`, which is `(x − b/x)·Z²`.
    #[inline(always)]
    pub(crate) fn d(two_x: F, ww: F, zz: F) -> F {
        two_x.plus(Coefficients::of::<C>().a, zz) - ww
    }
}

impl<C: Curve, F: Field<Prime = C::Prime>> Neg for Jacobian<C, F> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { w: -self.w, ..self }
    }
}

impl<C: Curve, L: Lanes<Prime = C::Prime>> Coordinates for Jacobian<C, L> {
    type Field = L;

    const NEUTRAL: [WordsOf<Self>; 4] = [Words::ZERO, Words::ONE, Words::ZERO, Words::ZERO];

    #[inline(always)]
    fn load<'a>(of_point: impl Fn(usize) -> &'a [WordsOf<Self>; 4]) -> Self {
        let [x, w, z, _] = load_four(of_point);
        Self::new(x, w, z)
    }

    #[inline(always)]
    fn store(&self, write: impl FnMut(usize, usize, WordsOf<Self>)) {
        store_four([self.x, self.w, self.z, L::zero()], write);
    }

    #[inline(always)]
    fn add_and_double(&self, other: Option<&Self>, n: u32) -> Self {
        if let Some(other) = other { self.add(other) } else { *self }.double_n(n)
    }

    #[inline(always)]
    fn negate_if(&mut self, mask: L::Mask) {
        self.w = self.w.negate_if(mask);
    }

    #[inline(always)]
    fn apply_endomorphism(&mut self, eta: Factor) {
        self.z = eta * self.z;
    }
}

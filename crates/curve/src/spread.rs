//! One extended point in four lanes.
//!
//! These are the formulas of [`Extended`](crate::Extended), arranged as rounds of four products with
//! a small matrix between rounds. A doubling takes two rounds and a sum three.

use core::marker::PhantomData;

use doubleodd_field::Constant;
use doubleodd_field::internal::{Factor, Mix, Quad};

use crate::Curve;
use crate::coordinates::Coordinates;
use crate::parameters::discriminant;

const NONE: [i32; 4] = [0; 4];

/// The lanes `(E, Z, U, T)` of a point.
#[derive(Clone, Copy)]
pub struct Spread<C, Q> {
    /// The lanes.
    pub lanes: Q,
    curve: PhantomData<C>,
}

const fn small_integer<P: doubleodd_field::Prime>(constant: &Constant<P>) -> Option<i32> {
    match constant.as_dyadic() {
        Some((value @ -32..=32, 0)) => Some(value),
        _ => None,
    }
}

impl<C: Curve, Q: Quad<Prime = C::Prime>> Spread<C, Q> {
    /// Whether a and B are small integers, as the matrices need. If not, do not use this type.
    pub const FITS: bool =
        small_integer(&C::A).is_some() && small_integer(&discriminant::<C>()).is_some();

    const A: i32 = if let Some(a) = small_integer(&C::A) { a } else { 0 };
    const BIG_B: i32 =
        if let Some(big_b) = small_integer(&discriminant::<C>()) { big_b } else { 0 };

    /// The point with these lanes.
    #[inline(always)]
    pub fn new(lanes: Q) -> Self {
        Self { lanes, curve: PhantomData }
    }
}

impl<C: Curve, Q: Quad<Prime = C::Prime>> Coordinates for Spread<C, Q> {
    type Field = Q;

    #[inline(always)]
    fn neutral() -> Self {
        Self::new(Q::one().blend(Q::zero(), [false, false, true, true]))
    }

    #[inline(always)]
    fn sum(&self, other: &Self) -> Self {
        const LAST: [bool; 4] = [false, false, false, true];
        let (p, q) = (self.lanes, other.lanes);
        // (ee, zz, uu, tt)
        let direct = p * q;
        // (h, zz + B·tt, uu, ee − 2a·uu), with h = zz − B·tt
        let factors = direct.mix(
            &const {
                Mix::new([
                    [0, 1, 0, -Self::BIG_B],
                    [0, 1, 0, Self::BIG_B],
                    [0, 0, 1, 0],
                    [1, 0, -2 * Self::A, 0],
                ])
            },
        );

        // (E1·U2, (Z1 + T1)(Z2 + T2), U1·E2, (ee − 2a·uu)(zz + B·tt))
        let left = p.mix(&const { Mix::new([[1, 0, 0, 0], [0, 1, 0, 1], [0, 0, 1, 0], NONE]) });
        let right = q.mix(&const { Mix::new([[0, 0, 1, 0], [0, 1, 0, 1], [1, 0, 0, 0], NONE]) });
        let zz_plus_btt = factors.mix(&const { Mix::new([NONE, NONE, NONE, [0, 1, 0, 0]]) });
        let cross = left.blend(factors, LAST) * (right + zz_plus_btt);

        // (tz, h, eu, uu)
        let terms = cross.mix(&const { Mix::new([[0, 1, 0, 0], NONE, [1, 0, 1, 0], NONE]) })
            + direct.mix(&const { Mix::new([[0, -1, 0, -1], NONE, NONE, NONE]) })
            + factors.mix(&const { Mix::new([NONE, [1, 0, 0, 0], NONE, [0, 0, 1, 0]]) });
        // (tz·uu, h², h·eu, eu²)
        let last = terms.permute([0, 1, 1, 2]) * terms.permute([3, 1, 2, 2]);

        let scaled =
            last.mix(
                &const {
                    Mix::new([[2 * Self::BIG_B, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
                },
            );
        Self::new(scaled + cross.mix(&const { Mix::new([[0, 0, 0, 1], NONE, NONE, NONE]) }))
    }

    #[inline(always)]
    fn doubled(&self, n: u32) -> Self {
        let mut p = self.lanes;
        for _ in 0..n {
            // (E², Z², U², EU)
            let first = p.permute([0, 1, 2, 0]) * p.permute([0, 1, 2, 2]);
            // The Jacobian point (X : W : J) of 2P, as (√X, W, W, J).
            let jacobian = first.mix(
                &const {
                    let w = [-1, 2, -2 * Self::A, 0];
                    Mix::new([[1, 0, 0, 0], w, w, [0, 0, 0, 2]])
                },
            );
            // (X, W², WJ, J²)
            let second = jacobian * jacobian.permute([0, 1, 3, 3]);
            p = second.mix(&const {
                Mix::new([[2, -1, 0, Self::A], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
            });
        }
        Self::new(p)
    }

    #[inline(always)]
    fn negate_if(&self, mask: Q::Mask) -> Self {
        Self::new(self.lanes.blend(self.lanes.negate_if(mask), [false, false, true, false]))
    }

    #[inline(always)]
    fn select(p: &Self, q: &Self, mask: Q::Mask) -> Self {
        Self::new(Q::select(p.lanes, q.lanes, mask))
    }

    #[inline(always)]
    fn rotate(&self, eta: Factor) -> Self {
        let with_u = self.lanes.blend(eta * self.lanes, [false, false, true, false]);
        Self::new(with_u.blend(-self.lanes, [false, false, false, true]))
    }
}

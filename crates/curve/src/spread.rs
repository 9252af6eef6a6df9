//! One extended point in four lanes. Eight lanes hold two points.
//!
//! These are the formulas of [`Extended`](crate::Extended), arranged as rounds of four products with
//! a small matrix between rounds. Each round waits for the one before, so the aim is few rounds, and
//! squarings where they can serve: a sum takes two rounds, and a doubling two rounds of squarings.

use core::marker::PhantomData;

use doubleodd_field::internal::{Factor, Mix, Quad};
use doubleodd_field::{Constant, Prime};

use crate::Curve;
use crate::coordinates::Coordinates;
use crate::doubling::Doubling;
use crate::parameters::discriminant;

type Matrix = [[i32; 4]; 4];

const NONE: [i32; 4] = [0; 4];
/// The rows that take one lane as it is.
const LANE: Matrix = Squarings::IDENTITY;

/// Multiplies lanes by matrices that are known at compile time.
macro_rules! mix {
    ($lanes:expr, $($matrix:expr),+) => {
        $lanes$(.mix(&const { Mix::new($matrix) }))+
    };
}

/// A doubling as two rounds that square every lane. A product of two values comes from the squares
/// of their sum and their difference.
///
/// Two sparse matrices in a row are faster than one full one.
#[derive(Clone, Copy)]
pub struct Squarings {
    /// From `(E, Z, U, T)` to the first round.
    pub(crate) entry: Matrix,
    /// From the first round to the second.
    pub(crate) middle: [Matrix; 2],
    /// From the second round to `(E, Z, U, T)`.
    pub(crate) exit: Matrix,
    /// `exit` and then `entry`, up to a factor and the sign of each lane.
    pub(crate) link: [Matrix; 2],
}

impl Squarings {
    pub(crate) const IDENTITY: Matrix = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];
}

/// The lanes `(E, Z, U, T)` of a point.
#[derive(Clone, Copy)]
pub struct Spread<C, Q> {
    /// The lanes.
    pub lanes: Q,
    curve: PhantomData<C>,
}

/// The constant, if it is 0 or a small power of two of either sign.
const fn small_power<P: Prime>(constant: &Constant<P>) -> Option<i32> {
    match constant.as_dyadic() {
        Some((value @ -32..=32, 0)) if value.unsigned_abs().count_ones() <= 1 => Some(value),
        _ => None,
    }
}

impl<C: Curve, Q: Quad<Prime = C::Prime>> Spread<C, Q> {
    /// Whether the curve has the matrices that this type needs. If not, do not use it.
    pub const FITS: bool = C::Doubling::SQUARINGS.is_some()
        && small_power(&C::A).is_some()
        && small_power(&discriminant::<C>()).is_some();

    const A: i32 = if let Some(a) = small_power(&C::A) { a } else { 0 };
    const BIG_B: i32 = if let Some(big_b) = small_power(&discriminant::<C>()) { big_b } else { 0 };
    /// E, from the second round of a sum.
    const E_OF_SUM: [i32; 4] = [1, 0, 0, 2 * Self::BIG_B];
    const SQUARINGS: Squarings = match C::Doubling::SQUARINGS {
        Some(squarings) => squarings,
        None => Squarings {
            entry: [NONE; 4],
            middle: [[NONE; 4]; 2],
            exit: [NONE; 4],
            link: [[NONE; 4]; 2],
        },
    };

    /// The point with these lanes.
    #[inline(always)]
    pub fn new(lanes: Q) -> Self {
        Self { lanes, curve: PhantomData }
    }

    /// The first round of a sum, which gives the operands of the second. With `h = zz − B·tt`, they
    /// are `(zz + B·tt, g, h, uu)` and `(ee − 2a·uu, g, eu, tz)`. g is h, or `h + eu` on request.
    #[inline(always)]
    fn factors_of_sum<const WITH_EU: bool>(&self, other: &Self) -> [Q; 2] {
        let (p, q) = (self.lanes.carried(), other.lanes.carried());
        // (ee, zz, uu, tt) and (E1·U2, Z1·T2, U1·E2, T1·Z2)
        let (direct, cross) = (p * q, p * q.permute([2, 3, 0, 1]));
        // (eu, tz, eu, tz)
        let sums = cross + cross.permute([2, 3, 0, 1]);
        let mut left = mix!(direct, {
            let h = [0, 1, 0, -Self::BIG_B];
            [[0, 1, 0, Self::BIG_B], h, h, LANE[2]]
        });
        if WITH_EU {
            left = left + mix!(sums, [NONE, LANE[0], NONE, NONE]);
        }
        let first = mix!(direct, [[1, 0, -2 * Self::A, 0], LANE[1], LANE[2], LANE[3]]);
        let right = first.blend(sums, [false, false, true, true]);
        [left, right.blend(left, [false, true, false, false])]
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
        let [left, right] = self.factors_of_sum::<false>(other);
        let e_z_and_u = mix!(left * right, [Self::E_OF_SUM, LANE[1], LANE[2], LANE[3]]);
        let t = right.square().permute([1, 0, 3, 2]);
        Self::new(e_z_and_u.blend(t, [false, false, false, true]))
    }

    /// A doubling reads T only in `Z + T`, if at all, and `Z + T = (h + eu)² − 2U`. With that in the
    /// place of Z, four products are enough.
    #[inline(always)]
    fn sum_doubled(&self, other: &Self, n: u32) -> Self {
        if n == 0 {
            return self.sum(other);
        }
        let lanes = if const { C::Doubling::READS_T } {
            let [left, right] = self.factors_of_sum::<true>(other);
            mix!(left * right, [Self::E_OF_SUM, [0, 1, -2, 0], LANE[2], NONE])
        } else {
            let [left, right] = self.factors_of_sum::<false>(other);
            mix!(left * right, [Self::E_OF_SUM, LANE[1], LANE[2], LANE[3]])
        };
        Self::new(lanes).doubled(n)
    }

    #[inline(always)]
    fn doubled(&self, n: u32) -> Self {
        if n == 0 {
            return *self;
        }
        let (mut lanes, mut left) = (mix!(self.lanes, Self::SQUARINGS.entry).carried(), n);
        loop {
            let squares =
                mix!(lanes.square(), Self::SQUARINGS.middle[0], Self::SQUARINGS.middle[1]).square();
            left -= 1;
            if left == 0 {
                return Self::new(mix!(squares, Self::SQUARINGS.exit));
            }
            lanes = mix!(squares, Self::SQUARINGS.link[0], Self::SQUARINGS.link[1]).carried();
        }
    }

    #[inline(always)]
    fn negate_if(&mut self, mask: Q::Mask) {
        self.lanes = self.lanes.blend(self.lanes.negate_if(mask), [false, false, true, false]);
    }

    #[inline(always)]
    fn select(p: &Self, q: &Self, mask: Q::Mask) -> Self {
        Self::new(Q::select(p.lanes, q.lanes, mask))
    }

    #[inline(always)]
    fn rotate(&mut self, eta: Factor) {
        let with_u = self.lanes.blend(eta * self.lanes, [false, false, true, false]);
        self.lanes = with_u.blend(-self.lanes, [false, false, false, true]);
    }
}

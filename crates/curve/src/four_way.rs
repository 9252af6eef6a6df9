//! 4-way parallel formulas: one extended point in four SIMD lanes. Eight lanes hold two points.
//!
//! The idea of running the field multiplications of one point operation four at a time is from
//! Hisil, Wong, Carter and Dawson, "Twisted Edwards Curves Revisited", ASIACRYPT 2008. Here it is
//! applied to the formulas of [`Extended`](crate::Extended), which stay complete:
//! the Z of a sum is the same h², and that of a double is the square of the Jacobian W.
//!
//! A tuple lists lanes 0 to 3, and **M** and **S** are a multiplication and a squaring of all four.
//! Between them come linear steps: permutations, blends and small integer matrices. Each round of
//! multiplications waits for the one before, so the aim is few rounds, and squarings if possible.
//!
//! No step has a precondition on the size of limbs. The lane field tracks a bound for each value,
//! and carries an operand whose bound is too high. A call of `carried` only chooses where.
//!
//! # Addition
//!
//! The operands are `p = (E1, Z1, U1, T1)` and `q = (E2, Z2, U2, T2)`. Write `ee = E1·E2`, and
//! likewise zz, uu and tt; `eu = E1·U2 + E2·U1`; `tz = T1·Z2 + T2·Z1`; and `h = zz − B·tt`.
//!
//! ```text
//! 1. M  direct   = p·q                        = (ee,           zz,     uu,     tt)
//!    M  cross    = p·(U2, T2, E2, Z2)         = (E1·U2,        Z1·T2,  U1·E2,  T1·Z2)
//! 2.    sums     = cross + its halves swapped = (eu,           tz,     eu,     tz)
//!       left                                  = (zz + B·tt,    h,      h,      uu)
//!       right                                 = (ee − 2a·uu,   h,      eu,     tz)
//! 3. M  products = left·right                 = (L,            h²,     h·eu,   uu·tz)
//!    S  right²                                = (unused,       unused, eu²,    unused)
//! 4.    (E3, Z3, U3, T3)                      = (L + 2B·uu·tz, h²,     h·eu,   eu²)
//! ```
//!
//! where `L = (zz + B·tt)(ee − 2a·uu)`. That is 3**M** + 1**S**, in two rounds: the two operations
//! of step 1 are independent, as are those of step 3.
//!
//! The squaring serves only T3, and is left out when a doubling follows, for a cost of 3**M**:
//!
//! - If the doubling does not read T, lane 3 is left at `uu·tz`.
//! - If it does (`READS_T`), it reads Z and T only as `Z + T`. Lane 1 of `left` and `right` is then
//!   `h + eu`, and since `(h + eu)² − 2h·eu = Z3 + T3`, step 4 gives `(E3, Z3 + T3, U3, 0)`.
//!
//! # Doubling
//!
//! Each doubling costs 2**S**, in two rounds. The matrices are a [`FourWayDoubling`], and depend on
//! the curve: `doubling/a_is_zero.rs` and `doubling/a_is_minus_one.rs` give the lanes at each step.
//!
//! ```text
//! 1.    entry    from (E, Z, U, T) of P to four linear forms in them
//! 2. S  square
//! 3.    middle   to four linear forms in (F, W, J), where (X : W : J) are Jacobian coordinates
//!                of 2P or 2P + N, and X is F² or 2F²; J is the Jacobian Z, whose letter is taken
//! 4. S  square
//! 5.    exit     to (E, Z, U, T) of 2P; or, if another doubling follows,
//!       link     to the linear forms of step 1 for 2P, and back to step 2
//! ```

use core::marker::PhantomData;

use doubleodd_field::internal::{Factor, FourWayLanes, Matrix, Mix, Words};
use doubleodd_field::precondition;
use doubleodd_field::{Constant, Prime};

use crate::coordinates::{Coordinates, WordsOf};
use crate::four_way_doubling::{FourWayDoubling, Rows};
use crate::parameters::{Curve, Doubling, discriminant};

const NONE: [i32; 4] = [0; 4];
/// The rows that take one lane as it is.
const LANE: Rows = FourWayDoubling::IDENTITY;

/// Applies matrices to the lanes, in the order given. They are known at compile time, and may
/// depend on the curve `C`.
macro_rules! mix {
    ($lanes:expr, $($rows:expr),+) => {{
        let lanes = $lanes;
        $(let lanes = {
            struct Given<C>(PhantomData<C>);
            impl<C: Curve> Matrix for Given<C> {
                const MIX: Mix = Mix::new($rows);
            }
            lanes.mix::<Given<C>>()
        };)+
        lanes
    }};
}

/// The lanes `(E, Z, U, T)` of a point.
#[derive(Clone, Copy)]
pub struct FourWay<C, Q> {
    lanes: Q,
    curve: PhantomData<C>,
}

/// The constant, if it is 0 or ±2ᵏ with k ≤ 5.
const fn small_power<P: Prime>(constant: &Constant<P>) -> Option<i32> {
    match constant.as_dyadic() {
        Some((value @ -32..=32, 0)) if value.unsigned_abs().count_ones() <= 1 => Some(value),
        _ => None,
    }
}

/// Whether the curve has the matrices that [`FourWay`] needs. If not, do not use that type.
pub const fn has_four_way_formulas<C: Curve>() -> bool {
    C::Doubling::FOUR_WAY.is_some()
        && small_power(&C::A).is_some()
        && small_power(&discriminant::<C>()).is_some()
}

/// What the matrices of a curve are made of.
struct Entries<C>(PhantomData<C>);

impl<C: Curve> Entries<C> {
    const A: i32 = if let Some(a) = small_power(&C::A) { a } else { 0 };
    const BIG_B: i32 = if let Some(big_b) = small_power(&discriminant::<C>()) { big_b } else { 0 };
    /// The row that gives E3 in step 4 of an addition.
    const E3_ROW: [i32; 4] = [1, 0, 0, 2 * Self::BIG_B];
    const FOUR_WAY: FourWayDoubling = match C::Doubling::FOUR_WAY {
        Some(squarings) => squarings,
        None => FourWayDoubling {
            entry: [NONE; 4],
            middle: [[NONE; 4]; 2],
            exit: [NONE; 4],
            link: [[NONE; 4]; 2],
        },
    };
}

impl<C: Curve, Q: FourWayLanes<Prime = C::Prime>> FourWay<C, Q> {
    #[inline(always)]
    fn new(lanes: Q) -> Self {
        Self { lanes, curve: PhantomData }
    }

    /// Steps 1 and 2 of an addition, which give `[left, right]`. Lane 1 of both is h, or `h + eu`
    /// if `with_eu` is set.
    #[inline(always)]
    fn addition_operands(&self, other: &Self, with_eu: bool) -> [Q; 2] {
        let (p, q) = (self.lanes.carried(), other.lanes.carried());
        let (direct, cross) = (p * q, p * q.permute([2, 3, 0, 1]));
        let sums = cross + cross.permute([2, 3, 0, 1]);
        let mut left = mix!(direct, {
            let h = [0, 1, 0, -Entries::<C>::BIG_B];
            [[0, 1, 0, Entries::<C>::BIG_B], h, h, LANE[2]]
        });
        if with_eu {
            left = left + mix!(sums, [NONE, LANE[0], NONE, NONE]);
        }
        // (ee − 2a·uu, zz, uu, tt), of which only lane 0 is kept.
        let first = mix!(direct, [[1, 0, -2 * Entries::<C>::A, 0], LANE[1], LANE[2], LANE[3]]);
        let right = first.blend(sums, [false, false, true, true]);
        [left, right.blend(left, [false, true, false, false])]
    }

    /// The addition. If `before_doubling` is set, the result is valid only as input to a doubling.
    #[inline(always)]
    fn add(&self, other: &Self, before_doubling: bool) -> Self {
        let with_eu = const { C::Doubling::READS_T } && before_doubling;
        let [left, right] = self.addition_operands(other, with_eu);
        let products = left * right;
        if with_eu {
            return Self::new(mix!(products, [Entries::<C>::E3_ROW, [0, 1, -2, 0], LANE[2], NONE]));
        }
        let e_z_and_u = mix!(products, [Entries::<C>::E3_ROW, LANE[1], LANE[2], LANE[3]]);
        if before_doubling {
            return Self::new(e_z_and_u);
        }
        Self::new(
            e_z_and_u.blend(right.square().permute([1, 0, 3, 2]), [false, false, false, true]),
        )
    }

    /// `2ⁿ·P` on the curve.
    #[inline(always)]
    fn double_n(&self, n: u32) -> Self {
        if n == 0 {
            return *self;
        }
        let (mut lanes, mut left) = (mix!(self.lanes, Entries::<C>::FOUR_WAY.entry).carried(), n);
        loop {
            let squares = mix!(
                lanes.square(),
                Entries::<C>::FOUR_WAY.middle[0],
                Entries::<C>::FOUR_WAY.middle[1]
            )
            .square();
            left -= 1;
            if left == 0 {
                return Self::new(mix!(squares, Entries::<C>::FOUR_WAY.exit));
            }
            lanes = mix!(squares, Entries::<C>::FOUR_WAY.link[0], Entries::<C>::FOUR_WAY.link[1])
                .carried();
        }
    }
}

impl<C: Curve, Q: FourWayLanes<Prime = C::Prime>> Coordinates for FourWay<C, Q> {
    type Field = Q;

    const LANES_PER_POINT: usize = 4;
    const NEUTRAL: [WordsOf<Self>; 4] = [Words::ONE, Words::ONE, Words::ZERO, Words::ZERO];

    #[inline(always)]
    fn load<'a>(of_point: impl Fn(usize) -> &'a [WordsOf<Self>; 4]) -> Self {
        precondition!(const { has_four_way_formulas::<C>() });
        Self::new(Q::load(|lane| &of_point(lane / 4)[lane % 4]))
    }

    #[inline(always)]
    fn store(&self, mut write: impl FnMut(usize, usize, WordsOf<Self>)) {
        self.lanes.store(|lane, words| write(lane / 4, lane % 4, words));
    }

    #[inline(always)]
    fn add_and_double(&self, other: Option<&Self>, n: u32) -> Self {
        if let Some(other) = other { self.add(other, n > 0) } else { *self }.double_n(n)
    }

    #[inline(always)]
    fn negate_if(&mut self, mask: Q::Mask) {
        self.lanes = self.lanes.blend(self.lanes.negate_if(mask), [false, false, true, false]);
    }

    #[inline(always)]
    fn apply_endomorphism(&mut self, eta: Factor) {
        let with_u = self.lanes.blend(eta * self.lanes, [false, false, true, false]);
        self.lanes = with_u.blend(-self.lanes, [false, false, false, true]);
    }
}

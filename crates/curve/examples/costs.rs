//! Prints the counted cost of each formula beside its published one.

use std::cell::Cell;

use doubleodd_curve::doubling::{
    AIsMinusOne, AIsZero, AnyCurve, Doubling, ThetaOnly, ThreeModFour,
};
use doubleodd_curve::isogeny::One;
use doubleodd_curve::{
    Affine, Chudnovsky, Constant, Curve, Extended, ExtendedAffine, Fractional, Jacobian, Parameter,
    ladder,
};
use doubleodd_field::{Counted, Field, Operation, Tally};
use doubleodd_field_bigint::{Fp, prime};

// The formulas have no branches, so a cost depends on neither the field nor the point.
prime!(Q = "283");

#[derive(Clone, Copy, Debug)]
enum Toy<const A: i32, const TWICE_B: i32> {}

impl<const A: i32, const TWICE_B: i32> Curve for Toy<A, TWICE_B> {
    type Prime = Q;
    const A: Constant<Q> = Constant::integer(A);
    const B: Constant<Q> = Constant::ratio(TWICE_B, 2).unwrap();
    type Doubling = AnyCurve;
}

#[derive(Clone, Copy, Debug)]
enum Integer<const N: i32> {}

impl<const N: i32> Parameter<Q> for Integer<N> {
    const VALUE: Constant<Q> = Constant::integer(N);
}

/// A curve with no special coefficient, and the roots that its strategies need.
type General = Toy<3, 10>;
type OneM6S = ThreeModFour<Integer<119>>;
type FourM2S = ThetaOnly<Integer<57>, Integer<24>>;

/// Multiplications, squarings, and multiplications by curve constants.
type Cost = [u32; 3];

thread_local!(static COST: Cell<Cost> = const { Cell::new([0; 3]) });

#[derive(Clone, Copy)]
enum Meter {}

impl Tally for Meter {
    fn record(operation: Operation) {
        let mut cost = COST.get();
        cost[match operation {
            Operation::Multiplication => 0,
            Operation::Squaring => 1,
            Operation::ConstantMultiplication => 2,
            _ => return,
        }] += 1;
        COST.set(cost);
    }
}

type F = Counted<Fp<Q>, Meter>;

struct Row {
    formula: String,
    counted: Cost,
    published: [u32; 2],
}

fn row<T>(formula: &str, published: [u32; 2], run: impl FnOnce() -> T) -> Row {
    COST.set([0; 3]);
    run();
    Row { formula: formula.into(), counted: COST.get(), published }
}

/// n doublings, which are published as `n · each + once`.
fn chain<C: Curve<Prime = Q>, S: Doubling<C>>(
    name: &str,
    n: u32,
    each: [u32; 2],
    once: [u32; 2],
) -> Row {
    let published = [0, 1].map(|i| n * each[i] + once[i]);
    row(&format!("doubling, {name}, n = {n}"), published, || {
        Jacobian::<C, F>::neutral().double_n_with::<S>(n)
    })
}

fn rows(chain_lengths: &[u32]) -> Vec<Row> {
    let (one, jacobian) = (F::one(), Jacobian::<General, F>::neutral());
    let (chudnovsky, extended) = (Chudnovsky::from(jacobian), Extended::from(jacobian));
    let fractional = Fractional::<General, F>::neutral();
    let mut rows = vec![
        row("addition, Jacobian", [8, 6], || jacobian.add(&jacobian)),
        row("addition, Chudnovsky", [8, 5], || chudnovsky.add(&chudnovsky)),
        row("mixed addition, Jacobian", [8, 3], || jacobian.add_affine(&Affine::new(one, one))),
        row("addition, extended", [8, 3], || extended.add(&extended)),
        row("mixed addition, extended", [7, 3], || {
            extended.add_affine(&ExtendedAffine::new(one, one, one))
        }),
        row("addition, fractional", [10, 0], || fractional.add(&fractional)),
        row("mixed addition, fractional", [8, 0], || fractional.add_affine(one, one)),
        row("doubling, fractional", [3, 6], || fractional.double()),
        // One more multiplication ends it, after an inversion.
        row("ladder, 8 bits", [8 * 8 + 1, 8 * 2], || ladder::multiply::<General, F>(one, &[0])),
        row("isogeny psi, a = 0", [1, 2], || Jacobian::<Toy<0, 4>, F>::neutral().psi::<One>()),
        row("isogeny theta", [0, 4], || jacobian.theta::<One>()),
    ];
    for &n in chain_lengths {
        rows.extend([
            chain::<General, AnyCurve>("AnyCurve", n, [2, 5], [0, 0]),
            chain::<General, OneM6S>("ThreeModFour", n, [1, 6], [0, 0]),
            chain::<Toy<-1, 1>, AIsMinusOne>("AIsMinusOne", n, [2, 4], [0, 0]),
            chain::<Toy<0, 4>, AIsZero>("AIsZero", n, [1, 5], [0, 1]),
            chain::<General, FourM2S>("ThetaOnly", n, [4, 2], [1, 0]),
        ]);
    }
    rows
}

fn main() {
    println!("{:<32}{:<10}{:<12}by constants", "formula", "counted", "published");
    for Row { formula, counted: [m, s, constants], published: [pm, ps] } in rows(&[1, 5]) {
        println!(
            "{formula:<32}{:<10}{:<12}{constants}",
            format!("{m}M+{s}S"),
            format!("{pm}M+{ps}S")
        );
    }
}

/// A count meets its cost if it has no more products in all, and no more M.
#[test]
fn every_formula_meets_its_published_cost() {
    for Row { formula, counted: [m, s, _], published: [pm, ps] } in rows(&[0, 1, 2, 3, 5, 8, 100]) {
        assert!(m <= pm && m + s <= pm + ps, "{formula} takes {m}M+{s}S");
    }
    for Row { formula, counted: [m, s, _], published: [pm, ps] } in rows(&[1, 9]) {
        assert_eq!(m + s, pm + ps, "the count of {formula} misses a product");
    }
    assert_eq!(rows(&[])[0].counted, [8, 6, 4]);
}

#[test]
fn a_weierstrass_addition_takes_1m_1s_after_its_slope() {
    use doubleodd_curve::internal::{add_along, chord};
    let point = doubleodd_curve::Weierstrass::<General, F>::new(F::one(), F::one());
    let sum = row("", [1, 1], || add_along(&point, chord(&point, &point)[0], F::one()));
    assert_eq!(sum.counted[..2], sum.published);
}

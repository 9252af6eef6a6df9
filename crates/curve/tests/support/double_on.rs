// The body of the compile tests in `src/doubling/misfits.rs`. Each declares its own `Q`.

use doubleodd_curve::doubling::*;
use doubleodd_curve::{Constant, Curve, Jacobian, Parameter};

#[derive(Clone, Copy, Debug)]
struct Int<const N: i32>;

impl<const N: i32> Parameter<Q> for Int<N> {
    const VALUE: Constant<Q> = Constant::integer(N);
}

#[derive(Clone, Copy, Debug)]
struct Toy<const A: i32, const B: i32>;

impl<const A: i32, const B: i32> Curve for Toy<A, B> {
    type Prime = Q;
    const A: Constant<Q> = Constant::integer(A);
    const B: Constant<Q> = Constant::integer(B);
    type Doubling = AnyCurve;
}

fn double_on<const A: i32, const B: i32, S: Doubling<Toy<A, B>>>() {
    let neutral = Jacobian::<Toy<A, B>, doubleodd_field_bigint::Fp<Q>>::neutral();
    assert!(neutral.double_n_with::<S>(1).equals(&neutral).to_bool_vartime());
}

//! The doubling strategies, on the portable field.

use doubleodd_curve::doubling::{
    AIsMinusOne, AIsZero, AnyCurve, Doubling, ThetaOnly, ThreeModFour,
};
use doubleodd_curve::isogeny::One;
use doubleodd_curve::{Constant, Curve, Jacobian, Parameter};
use doubleodd_field::{Field, Prime};
use doubleodd_field_portable::Fp64;
use rand_core::Rng;

use crate::{Registry, Workload};

const RUN: u32 = 100;

type PrimeOf<C> = <C as Curve>::Prime;

/// k1 of do255s, a root of −½.
#[derive(Clone, Copy, Debug)]
enum RootOfMinusHalf {}

impl Parameter<PrimeOf<do255s::Do255s>> for RootOfMinusHalf {
    const VALUE: Constant<PrimeOf<do255s::Do255s>> =
        Constant::parse("0x720228b132bcd82b916fd3a5c0dfd214414a079bae1bad3ee4b02171db272123")
            .unwrap();
}

pub fn register(all: &mut Vec<Workload>) {
    let mut on = Registry { all, implementation: "do255s".into() };
    strategy::<do255s::Do255s, AnyCurve>(&mut on, "2M+5S");
    strategy::<do255s::Do255s, ThreeModFour<One>>(&mut on, "1M+6S");
    strategy::<do255s::Do255s, AIsMinusOne>(&mut on, "2M+4S");
    strategy::<do255s::Do255s, ThetaOnly<RootOfMinusHalf, One>>(&mut on, "4M+2S");
    on.implementation = "do255e".into();
    strategy::<do255e::Do255e, AnyCurve>(&mut on, "2M+5S");
    strategy::<do255e::Do255e, AIsZero>(&mut on, "1M+5S");
}

/// The time does not depend on the coordinates, so any will do.
fn strategy<C: Curve<Prime: Prime<Words = [u64; 4]>>, S: Doubling<C>>(
    on: &mut Registry,
    cost: &str,
) {
    on.bulk(&format!("doubling/{cost}"), RUN as usize, |rng| {
        let [x, w, z] = [(); 3].map(|()| Fp64::from_words(&[(); 4].map(|()| rng.next_u64())));
        let mut point = Jacobian::<C, _>::new(x, w, z);
        move || {
            point = point.double_n_with::<S>(RUN);
            point
        }
    });
}

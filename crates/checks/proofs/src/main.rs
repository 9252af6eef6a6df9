//! Proves the arithmetic and the formulas for all inputs: `doubleodd-proofs [CODE...]`, or all of it.
//!
//! The shipped code is generic over its words or its field, and here it runs on symbols. [`logic`] reasons about
//! those, [`models`] says what each instruction does, [`theorems`] states the claims, and [`hardware`] tests the
//! models. It needs an x86-64 CPU with AVX2. `recoding.py` proves the recodings, which are not generic.

mod hardware;
mod logic;
mod models;
mod processor;
mod theorems;

use std::process::ExitCode;
use std::sync::Mutex;

use do255e::Do255e;
use do255s::Do255s;
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::Lanes29;
use doubleodd_field_x86::testing::{Avx2Words, IfmaWords, Lanes51, Lanes52};
use doubleodd_group::GroupParameters;

use models::{Lane, Ymm};
use theorems::formulas::{self, Family, MinusOneAndHalf, ZeroAWithB};
use theorems::{Report, arm, four_way, glv, goldilocks, lanes, safegcd, saturated, scalars};

/// The name of a body of code, and what proves it.
type Theorems = (&'static str, fn(&mut Report));

/// `C` is the curve `G` over symbols.
fn of_curve<G: GroupParameters<Prime: Prime255>, C: Family>() -> Vec<Theorems> {
    assert_eq!([G::A.as_dyadic(), G::B.as_dyadic()], [C::A.as_dyadic(), C::B.as_dyadic()]);
    vec![
        ("portable64", saturated::portable::<G::Prime, 64, 4>),
        ("portable32", saturated::portable::<G::Prime, 32, 8>),
        ("adx", saturated::adx::<G::Prime>),
        ("negation", saturated::negation::<G::Prime>),
        ("avx2", |report| lanes::arithmetic(report, drop::<Lanes29<G::Prime, Ymm>>)),
        // WebAssembly, with or without simd128.
        ("radix29", |report| lanes::arithmetic(report, drop::<Lanes29<G::Prime, Lane>>)),
        // IFMA has both.
        ("radix51", |report| lanes::arithmetic(report, drop::<Lanes51<G::Prime, Lane>>)),
        ("radix52", |report| lanes::arithmetic(report, drop::<Lanes52<G::Prime, Lane>>)),
        ("mix", four_way::linear_steps::<G::Prime, C>),
        ("cortex-m4", arm::cortex_m4::<G::Prime>),
        ("cortex-m0", arm::cortex_m0::<G::Prime>),
        ("scalars", |report| {
            scalars::arithmetic::<G::Order, 64, 4, 2>(report);
            scalars::arithmetic::<G::Order, 32, 8, 4>(report);
        }),
        ("safegcd", |report| {
            safegcd::portable::<G::Prime>(report);
            safegcd::portable::<G::Order>(report);
        }),
    ]
}

const GOLDILOCKS: [Theorems; 5] = [
    ("goldilocks-portable", goldilocks::base_field::<goldilocks::OneWord<false>>),
    ("goldilocks-mulx", goldilocks::base_field::<goldilocks::OneWord<true>>),
    ("goldilocks-avx2", goldilocks::base_field::<Avx2Words<Lane>>),
    ("goldilocks-ifma", goldilocks::base_field::<IfmaWords<Lane>>),
    ("quintic", goldilocks::extension),
];

fn main() -> ExitCode {
    let subjects: [(&str, Vec<Theorems>); 7] = [
        ("do255e", of_curve::<Do255e, ZeroAWithB<8>>()),
        ("do255e", vec![("glv", glv::decomposition)]),
        ("do255s", of_curve::<Do255s, MinusOneAndHalf>()),
        ("ecgfp5", GOLDILOCKS.into()),
        ("any curve", formulas::ALL.into()),
        ("any curve", vec![("four_way", formulas::four_way), ("divsteps", safegcd::assembly)]),
        (
            "this CPU",
            vec![("instructions", hardware::instructions), ("registers", hardware::registers)],
        ),
    ];
    let mut tasks = Vec::from_iter(
        subjects.iter().flat_map(|(on, all)| all.iter().map(move |task| (*on, *task))),
    );
    let wanted = Vec::from_iter(std::env::args().skip(1));
    if let Some(unknown) =
        wanted.iter().find(|name| !tasks.iter().any(|(_, (code, _))| code == name))
    {
        eprintln!("{unknown} is not among the names that a whole run prints");
        return ExitCode::from(2);
    }
    tasks.retain(|(_, (code, _))| wanted.is_empty() || wanted.iter().any(|name| name == code));

    let (tasks, status) = (Mutex::new(tasks.into_iter()), Mutex::new(ExitCode::SUCCESS));
    let work = || {
        while let Some((on, (code, theorems))) = { tasks.lock().expect("no panic").next() } {
            let mut report = Report::default();
            theorems(&mut report);
            match report.failure {
                None => println!("{code} on {on}: {} claims hold", report.proved),
                Some(failure) => {
                    println!("{code} on {on}: FAILED {failure}");
                    *status.lock().expect("no panic") = ExitCode::FAILURE;
                }
            }
        }
    };
    std::thread::scope(|scope| {
        (0..std::thread::available_parallelism().map_or(1, usize::from))
            .for_each(|_| _ = scope.spawn(work));
    });
    status.into_inner().expect("no panic")
}

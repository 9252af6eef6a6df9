//! One batch of division steps, at each of its three levels: the code computes what `safegcd/mod.rs` says, and
//! nothing overflows.
//!
//! These facts about the steps themselves join the levels. They are Bernstein and Yang's, and are not proved here:
//!
//! - n steps depend only on δ and the low n bits of f and g.
//! - They multiply `(f, g)` by a matrix over 2ⁿ, exactly. The magnitudes in each row add up to 2ⁿ at most.
//!
//! Nor are these, which the shipped comments argue:
//!
//! - A step acts on each field of a packed word as it does on f and g, and no field disturbs another.
//! - ζ stays within 16 bits, and the cofactors within 261.
//!
//! The changes of the Jacobi symbol's sign are not followed.

use std::array::from_fn;
use std::cell::Cell;
use std::num::Wrapping;

use doubleodd_field::Prime;
use doubleodd_field_portable::internal::testing::{
    Transition, batch, is_square, limbs, low_words, transform,
};
use doubleodd_field_portable::internal::{DivisionSteps, Packed, SignedWord, safegcd_invert};

use super::{Report, modulus};
use crate::logic::{Integer, power_of_two, require};
use crate::models::assembly::divsteps;
use crate::models::signed::{DROPPED, Signed};

const STEPS_64: usize = <Wrapping<i64>>::STEPS;
const STEPS_32: usize = <Wrapping<i32>>::STEPS;

/// The portable code.
enum Portable<const BITS: u32, const STEPS: usize> {}

impl<const BITS: u32, const STEPS: usize> DivisionSteps for Portable<BITS, STEPS> {
    type Word = Signed<BITS, STEPS>;
}

fn any_word<const BITS: u32, const STEPS: usize>() -> Signed<BITS, STEPS> {
    Signed::of(Integer::signed(BITS))
}

/// Level 1. On packed words of up to `3·STEPS + 7` bits, the body of the loop is a division step, and the larger
/// word does not grow.
fn step<const BITS: u32>(
    report: &mut Report,
    name: &str,
    steps: usize,
    code: fn(Packed<Signed<BITS, 1>>) -> Packed<Signed<BITS, 1>>,
) {
    let (one, bits) = (|| Integer::constant(1), 3 * steps as u32 + 7);
    for case in 0..16 {
        let [delta_is_positive, g_is_odd, f_is_negative, g_is_negative] =
            from_fn(|i| case >> i & 1 == 1);
        report.prove(format!("a step of {name}, case {case}"), || {
            let any = |bits, is_negative| match is_negative {
                true => Integer::constant(-1) - Integer::below(power_of_two(bits)),
                false => Integer::below(power_of_two(bits)),
            };
            // ζ is −(δ + ½).
            let zeta = any(16, delta_is_positive);
            let f = any(bits - 1, f_is_negative).shifted(1) + one();
            let g = any(bits - 1, g_is_negative).shifted(1) + Integer::constant(g_is_odd as u8);
            let (new_zeta, new_f, twice_new_g) = match (delta_is_positive, g_is_odd) {
                (true, true) => (Integer::constant(-2) - zeta, g, g - f),
                (false, true) => (zeta - one(), f, g + f),
                (_, false) => (zeta - one(), f, g),
            };
            twice_new_g.must_fit_signed((bits + 1).min(BITS - 1));
            let [zeta, f, g] = [zeta, f, g].map(Signed::of);
            let result = code(Packed { zeta, f, g, rises: any_word(), divisors: any_word() });
            result.zeta.0.value().must_be_congruent(new_zeta, &power_of_two(BITS));
            // Between two steps the assembly holds half of f. The model's left shift does not wrap, so this
            // modulus checks all the bits of that half.
            result.f.0.value().must_be_congruent(new_f, &power_of_two(BITS + 1));
            result.g.0.value().shifted(1).must_be_congruent(twice_new_g, &power_of_two(BITS + 1));
        });
    }
}

/// ζ, f and g in full, and the transition matrix so far.
#[derive(Clone, Copy)]
struct Progress {
    zeta: Integer,
    pair: [Integer; 2],
    matrix: [[Integer; 2]; 2],
}

thread_local!(static PROGRESS: Cell<Option<Progress>> = const { Cell::new(None) });

/// Stands in for level 1. It checks the words that it is given, and returns any that the steps could.
enum AnySteps<const BITS: u32, const STEPS: usize> {}

impl<const BITS: u32, const STEPS: usize> DivisionSteps for AnySteps<BITS, STEPS> {
    type Word = Signed<BITS, STEPS>;

    fn divsteps<const SYMBOL: bool>(state: Packed<Self::Word>) -> Packed<Self::Word> {
        let (Progress { zeta, pair, matrix }, s) = (PROGRESS.get().expect("a batch"), STEPS as u32);
        let pack = |low: Integer, [first, second]: [Integer; 2]| {
            low + first.shifted(s + 4) + second.shifted(2 * s + 7)
        };
        state.zeta.exact().must_equal(zeta);
        for (i, word) in [state.f, state.g].into_iter().enumerate() {
            let low = pair[i].split(s + 2).0 - Integer::constant(power_of_two(s + 2));
            word.exact()
                .must_equal(pack(low, from_fn(|j| Integer::constant(u32::from(i == j) << s))));
            word.exact().must_fit_signed(3 * s + 7);
        }

        let rows = [(); 2].map(|()| [(); 2].map(|()| Integer::signed(s)));
        let zeta = Integer::signed(16);
        let pair = rows.map(|[u, v]| (u * pair[0] + v * pair[1]).split(s).1);
        let matrix = rows.map(|[u, v]| from_fn(|j| u * matrix[0][j] + v * matrix[1][j]));
        PROGRESS.set(Some(Progress { zeta, pair, matrix }));
        let [f, g] = rows.map(|row| Signed::of(pack(Integer::signed(s + 2), row)));
        Packed { zeta: Signed::of(zeta), f, g, rises: any_word(), divisors: any_word() }
    }
}

/// Any signed limbs of an integer below 2²⁶¹ in magnitude.
fn any_limbs<const BITS: u32, const STEPS: usize>() -> [Signed<BITS, STEPS>; 10] {
    let (bits, top) = (Signed::<BITS, STEPS>::BATCH as u32, limbs::<Signed<BITS, STEPS>>() - 1);
    from_fn(|i| match i < top {
        true => Signed::of(Integer::below(power_of_two(bits))),
        false => Signed::of(Integer::signed(261 - bits * top as u32)),
    })
}

/// The integer. All its limbs but the top one must be within their bits.
fn whole<const BITS: u32, const STEPS: usize>(integer: [Signed<BITS, STEPS>; 10]) -> Integer {
    let (bits, top) = (Signed::<BITS, STEPS>::BATCH as u32, limbs::<Signed<BITS, STEPS>>() - 1);
    integer[..top].iter().for_each(|limb| limb.exact().must_be_below(power_of_two(bits)));
    Integer::from_limbs(&integer.map(Signed::exact)[..=top], bits)
}

/// Level 2. Each run of steps gets the true low bits of f and g, and the batch's matrix is the product of the runs'.
/// By the bound on its rows, that fits a word.
fn runs<const BITS: u32, const STEPS: usize, const SYMBOL: bool>() {
    let (integers, zeta) = ([any_limbs::<BITS, STEPS>(), any_limbs()], Integer::signed(16));
    let matrix = [[1, 0], [0, 1]].map(|row| row.map(Integer::constant));
    let words = low_words(&integers);
    (0..2).for_each(|i| {
        words[i].0.value().must_be_congruent(whole(integers[i]), &power_of_two(BITS))
    });
    // The words may stand for any integers that have their bits.
    let pair = [(); 2].map(|()| Integer::signed(261));
    PROGRESS.set(Some(Progress { zeta, pair, matrix }));

    let mut zeta = Signed::of(zeta);
    let Transition(found) =
        batch::<_, AnySteps<BITS, STEPS>, SYMBOL>(&mut zeta, pair.map(Signed::of), &mut any_word());
    let expected = PROGRESS.get().expect("a batch");
    zeta.exact().must_equal(expected.zeta);
    for (found, expected) in found.as_flattened().iter().zip(expected.matrix.as_flattened()) {
        found.0.value().must_be_congruent(*expected, &power_of_two(BITS));
    }
}

/// Level 3. f and g become `⌊(u·f + v·g)/2^BATCH⌋`, and the cofactors `(u·d + v·e)/2^BATCH` modulo q.
fn update<P: Prime, const BITS: u32, const STEPS: usize, const MODULAR: bool>() {
    let bits = Signed::<BITS, STEPS>::BATCH as u32;
    let rows = [(); 2].map(|()| [(); 2].map(|()| Integer::signed(bits)));
    let mut pair = [any_limbs::<BITS, STEPS>(), any_limbs()];
    let [a, b] = pair.map(whole);
    DROPPED.take();
    transform::<P, _, Portable<BITS, STEPS>, MODULAR>(
        &Transition(rows.map(|row| row.map(Signed::of))),
        &mut pair,
    );
    // The first two shifts drop limb 0 of each row. The others drop the limbs that are stored.
    let dropped = DROPPED.take();
    for (([u, v], result), dropped) in rows.into_iter().zip(pair).zip([dropped[0], dropped[1]]) {
        let rest = u * a + v * b - whole(result).shifted(bits);
        dropped.must_be_below(power_of_two(bits));
        if MODULAR {
            dropped.must_be_congruent(Integer::constant(0), &power_of_two(bits));
            rest.must_be_congruent(dropped, &modulus::<P>());
        } else {
            rest.must_equal(dropped);
        }
    }
}

thread_local!(static RUNS: Cell<usize> = const { Cell::new(0) });

/// Counts the runs of steps, on real words.
struct Counting<W>(W);

impl<W: SignedWord> DivisionSteps for Counting<W> {
    type Word = W;

    fn divsteps<const SYMBOL: bool>(state: Packed<W>) -> Packed<W> {
        RUNS.set(RUNS.get() + 1);
        state
    }
}

/// The code is constant-time, so one input shows how many steps all take. The published bound is 590.
fn takes_enough_steps<P: Prime, W: SignedWord>() {
    let operations: [fn(); 2] = [
        || _ = safegcd_invert::<P, Counting<W>>(&[1, 0, 0, 0]),
        || _ = is_square::<P, Counting<W>>(&[1, 0, 0, 0]),
    ];
    for operation in operations {
        RUNS.set(0);
        operation();
        require(RUNS.get() * W::STEPS >= 590, "there are too few steps");
    }
}

pub fn portable<P: Prime>(report: &mut Report) {
    fn on_words<P: Prime, const BITS: u32, const STEPS: usize>(report: &mut Report) {
        step::<BITS>(report, &format!("{BITS} bits"), STEPS, Portable::<BITS, 1>::divsteps::<true>);
        report.prove(format!("a batch on {BITS} bits"), runs::<BITS, STEPS, false>);
        report.prove(format!("a batch with the symbol on {BITS} bits"), runs::<BITS, STEPS, true>);
        report.prove(format!("updating f and g on {BITS} bits"), update::<P, BITS, STEPS, false>);
        report.prove(
            format!("updating the cofactors on {BITS} bits"),
            update::<P, BITS, STEPS, true>,
        );
    }
    on_words::<P, 64, STEPS_64>(report);
    on_words::<P, 32, STEPS_32>(report);
    report.prove("the count on 64 bits", takes_enough_steps::<P, Wrapping<i64>>);
    report.prove("the count on 32 bits", takes_enough_steps::<P, Wrapping<i32>>);
}

pub fn assembly(report: &mut Report) {
    step::<64>(report, "an inversion", STEPS_64, divsteps::run::<false>);
    step::<64>(report, "a symbol", STEPS_64, divsteps::run::<true>);
}

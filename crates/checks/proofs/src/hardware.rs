//! Compares each model with the real thing, on extreme and random operands. This is a test, and not a proof.
//!
//! The models run on constants here. The real things are the instructions of the assembly, and each backend's
//! `Vector` and `Limb`. ARM's `UMAAL` and WebAssembly's `simd128` need other processors, and are left out.

use std::array::from_fn;

use doubleodd_field_goldilocks::internal::SubMod;
use doubleodd_field_portable::internal::lanes::{Model, Mul32, Shuffle, Vector};
use doubleodd_field_portable::internal::{GenericMultiplier, Limb, Narrow};
use doubleodd_field_x86::testing::{Mul52, VectorKernel, with_vectors};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::logic::{Integer, require};
use crate::models::{Block, Group, Lane, Register};
use crate::processor::{INSTRUCTIONS, State};
use crate::theorems::Report;

/// Runs a comparison many times. Half of the words that it draws are at or beside a power of two, or its opposite.
fn compare(report: &mut Report, name: &str, agrees: impl Fn(&mut dyn FnMut() -> u64) -> bool) {
    report.prove(name, || {
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        let mut word = || {
            let (random, choice) = (rng.next_u64(), rng.next_u32() as usize);
            let edge =
                [0, 1 << 29, 1 << 31, 1 << 32, 1 << 51, 1 << 52, 1 << 63, 1u64 << (random % 64)]
                    [choice % 8];
            [random, random, random, edge, edge.wrapping_sub(1), edge.wrapping_neg()]
                [choice / 8 % 6]
        };
        require((0..500).all(|_| agrees(&mut word)), "the model differs from the processor");
    });
}

pub fn instructions(report: &mut Report) {
    // The bits of CF, OF and ZF.
    const FLAGS: [u32; 3] = [0, 11, 6];
    if !(is_x86_feature_detected!("adx")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("avx2"))
    {
        return println!("SKIPPED the instructions of the assembly: this CPU lacks some");
    }
    for (text, run) in INSTRUCTIONS {
        compare(report, text, |word| {
            let mut state: State = from_fn(|_| word());
            state[4] = FLAGS.iter().map(|bit| u64::from(word().count_ones() % 2) << bit).sum();
            let names = if text.starts_with('v') {
                &["ymm0", "ymm1", "ymm2"][..]
            } else {
                &["a", "b", "c", "rdx"]
            };
            let mut block = Block::default();
            for (name, value) in names.iter().zip(state) {
                block.set_register(name, Integer::constant(value));
                block.declare_output(name);
            }
            block.lend_readable("memory", 8, &[Integer::constant(state[1])]);
            let [carry, overflow, zero] = FLAGS.map(|bit| state[4] >> bit & 1);
            (block.flags.carry, block.flags.overflow) =
                (Some(Integer::constant(carry)), Some(Integer::constant(overflow)));
            block.flags.zero = Some(zero == 1);
            block.append(text);
            block.run(&[]);
            run(&mut state);

            let flags =
                [block.flags.carry, block.flags.overflow, block.flags.zero.map(Integer::constant)];
            names
                .iter()
                .zip(state)
                .all(|(name, value)| block.register(name).as_constant() == Some(value))
                && flags.iter().zip(FLAGS).all(|(flag, bit)| {
                    flag.is_none_or(|flag| flag.as_constant() == Some(state[4] >> bit & 1))
                })
        });
    }
}

/// Compares an expression in three vectors, and a shift count, on `$Real` and on `$Model`.
macro_rules! compare_vectors {
    ($report:expr, $Real:ty, $Model:ty, |$a:ident, $b:ident, $c:ident, $count:ident| $($expression:expr),+) => {$(
        let name = format!("{} on {}", stringify!($expression), std::any::type_name::<$Real>());
        #[allow(unused_variables)]
        compare($report, &name, |word| {
            let (words, $count): ([[u64; 8]; 3], _) = (from_fn(|_| from_fn(|_| word())), word() as u32 % 64);
            let [$a, $b, $c] = words.map(|words| <$Real>::from_fn(|lane| words[lane]));
            let real = $expression;
            // A model of one lane takes each in turn.
            (0..<$Real>::WIDTH).step_by(<$Model>::WIDTH).all(|first| {
                let [$a, $b, $c] = words.map(|words| <$Model>::from_fn(|lane| words[first + lane]));
                let model = $expression;
                (0..<$Model>::WIDTH.min(<$Real>::WIDTH)).all(|lane| model.lane(lane) == real.lane(first + lane))
            })
        });
    )+};
}

fn like<V: Vector>(_: V, value: u64) -> V {
    V::splat(value)
}

/// Each word of each integer goes to its lane, and comes back.
fn gathers_and_scatters<V: Vector>(word: &mut dyn FnMut() -> u64) -> bool {
    let (integers, mut found): ([[u64; 4]; 8], _) =
        (from_fn(|_| from_fn(|_| word())), vec![[0; 4]; V::WIDTH]);
    let words = V::gather(|lane| &integers[lane]);
    V::scatter(words, |lane, integer| found[lane] = integer);
    (0..V::WIDTH)
        .all(|lane| [words.map(|word| word.lane(lane)), found[lane]] == [integers[lane]; 2])
}

fn compare_any<V: Vector>(report: &mut Report) {
    compare(report, "gather and scatter", gathers_and_scatters::<V>);
    compare_vectors!(
        report,
        V,
        Lane,
        |a, b, c, count| a.add(b),
        a.sub(b),
        a.and(b),
        a.xor(b),
        a.shl(count),
        a.shr(count),
        a.low_bits(count),
        a.low_bits(count).or(b.shl(count)),
        a.equals(b),
        a.replace(b, c.low_bits(1).equals(like(a, 1))),
        a.opaque().in_order()
    );
}

impl VectorKernel for Report {
    fn avx2<V: Mul32>(&mut self) {
        compare_any::<V>(self);
        compare_vectors!(self, V, Lane, |a, b, c, count| a.mul32(b));
    }

    fn ifma<V: Mul52 + Shuffle>(&mut self) {
        compare_any::<V>(self);
        compare_vectors!(
            self,
            V,
            Lane,
            |a, b, c, count| a.add_low_product(b, c),
            a.add_high_product(b, c)
        );
        compare_vectors!(
            self,
            V,
            Group<8>,
            |a, b, c, count| a.permute(b.low_bits(V::WIDTH.ilog2())),
            a.shl_each(b.low_bits(7)),
            a.pinned()
        );
    }

    fn goldilocks<V: SubMod>(&mut self) {
        compare_vectors!(self, V, Lane, |a, b, c, count| a.sub_mod(b, c));
    }
}

fn compare_limbs<L: Limb, const BITS: u32>(report: &mut Report, value: fn(L) -> u64) {
    fn results<L: Limb>(words: [u64; 4]) -> [(L, L); 7] {
        let ([a, b, c, d], bit) = (words.map(L::constant), L::constant(words[3] & 1));
        let carry = if L::BITS == 32 { c } else { bit };
        [
            a.add_carry(b, carry),
            a.sub_borrow(b, carry),
            a.mul_add(b, c, d),
            a.scale_add(words[1] as u16, c, d),
            a.split_at(words[3] as u32 % L::BITS),
            (a.times_bit(bit), a.opaque()),
            (a.plus(b), a.mul_low(b)),
        ]
    }
    compare(report, &format!("limbs of {BITS} bits"), |word| {
        let words = from_fn(|_| word());
        results::<L>(words).map(|(low, high)| [low, high].map(|limb| Some(value(limb))))
            == results::<Register<BITS>>(words)
                .map(|(low, high)| [low, high].map(|limb| limb.0.as_constant()))
    });
}

pub fn registers(report: &mut Report) {
    compare_limbs::<u64, 64>(report, |limb| limb);
    compare_limbs::<Narrow<GenericMultiplier>, 32>(report, |limb| limb.get().into());
    report.avx2::<doubleodd_field_wasm::testing::Word>();
    // The tests run on this software model where the CPU lacks a backend.
    report.avx2::<Model<4>>();
    report.ifma::<Model<8>>();
    if !with_vectors(report) {
        println!("SKIPPED the registers of IFMA: this CPU lacks it");
    }
}

//! The work that is timed. The criterion benchmarks and the ratio table share it.

mod ecgfp5;
mod formulas;
mod inner_product;
mod ours;
mod peers;

use std::hint::black_box;
use std::rc::Rc;

use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};

/// The size of a batch, and the number of inputs that a single operation cycles through.
const BATCH: usize = 64;
/// What is signed and hashed.
const MESSAGE: &[u8] = &[0x5a; 32];

/// Does one piece of work each time that it is called.
pub type Runner = Box<dyn FnMut()>;

/// One operation of one implementation.
#[derive(Clone)]
pub struct Workload {
    /// `operation/implementation`.
    pub name: String,
    /// The points, terms or signatures that one call handles.
    pub items: usize,
    /// Makes the inputs, which can take long.
    pub prepare: Rc<dyn Fn() -> Runner>,
}

/// Every workload that this CPU runs.
pub fn workloads() -> Vec<Workload> {
    let mut all = Vec::new();
    ours::register(&mut all);
    ecgfp5::register(&mut all);
    formulas::register(&mut all);
    inner_product::register(&mut all);
    peers::register(&mut all);
    all
}

/// Adds the workloads of one implementation to a list.
struct Registry<'a> {
    all: &'a mut Vec<Workload>,
    implementation: String,
}

impl Registry<'_> {
    /// An operation that takes a different input each time, so that no branch history helps it.
    fn single<I: 'static, O>(
        &mut self,
        operation: &str,
        input: impl Fn(&mut ChaCha8Rng) -> I + 'static,
        work: impl Fn(&I) -> O + Copy + 'static,
    ) {
        self.bulk(operation, 1, move |rng| {
            let (inputs, mut next) = (several(BATCH, rng, &input), 0);
            move || {
                next = (next + 1) % BATCH;
                work(black_box(&inputs[next]))
            }
        });
    }

    fn bulk<O, W: FnMut() -> O + 'static>(
        &mut self,
        operation: &str,
        items: usize,
        prepare: impl Fn(&mut ChaCha8Rng) -> W + 'static,
    ) {
        let prepare = Rc::new(move || -> Runner {
            let mut work = prepare(&mut ChaCha8Rng::seed_from_u64(0));
            Box::new(move || drop(black_box(work())))
        });
        let name = format!("{operation}/{}", self.implementation);
        self.all.push(Workload { name, items, prepare });
    }
}

fn several<T>(count: usize, rng: &mut ChaCha8Rng, one: impl Fn(&mut ChaCha8Rng) -> T) -> Vec<T> {
    (0..count).map(|_| one(rng)).collect()
}

fn bytes<const N: usize>(rng: &mut ChaCha8Rng) -> [u8; N] {
    let mut bytes = [0; N];
    rng.fill_bytes(&mut bytes);
    bytes
}

/// The numbers of terms in multi-scalar products: around the switches of method, and then large.
const TERMS: [usize; 30] = [
    1, 2, 3, 4, 5, 6, 8, 10, 12, 13, 16, 24, 32, 33, 40, 47, 48, 56, 64, 96, 128, 147, 256, 512,
    1024, 4096, 32_768, 65_536, 100_000, 1_000_000,
];

//! What the operations allocate.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use doubleodd_schemes::Message;
use doubleodd_schemes::generic::{
    Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_test_vectors::seeded;
use subtle::CtOption;

use crate::batches::terms;

on_every_backend!(suites: single_operations_and_batches_never_allocate);

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HEAP: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Metered;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

fn record(change: isize) {
    let (held, peak) = HEAP.get();
    HEAP.set((held + change, peak.max(held + change)));
}

#[allow(unsafe_code)]
// SAFETY: every call goes unchanged to the system allocator, and `record` never allocates.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(layout.size() as isize);
        // SAFETY: the caller upholds the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(-(layout.size() as isize));
        // SAFETY: the caller upholds the same contract.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn peak_bytes<T>(work: impl FnOnce() -> T) -> usize {
    HEAP.set((0, 0));
    black_box(work());
    HEAP.get().1 as usize
}

fn single_operations_and_batches_never_allocate<S: Suite>() {
    const N: usize = 40;
    let (points, scalars) = terms::<S>(N);
    let (p, k, message, rng) = (points[0], scalars[0], Message::raw(b"data"), &mut seeded(5));
    let peak = peak_bytes(|| {
        let (mut outputs, mut encodings) = ([p; N], [[0; 32]; N]);
        let mut decoded = [CtOption::new(p, 1.into()); N];
        let mut inverses = [CtOption::new(k, 1.into()); N];
        let single = (p * k + Point::<S>::mul_base(&k) - p.mul_add_base_vartime(&k, &k)).double();
        assert!(bool::from(Point::<S>::from_bytes(&single.to_bytes()).unwrap().is_identity()));
        Point::<S>::mul_batch(&points, &scalars, &mut outputs).unwrap();
        Point::<S>::mul_base_batch(&scalars, &mut outputs).unwrap();
        Point::<S>::to_bytes_batch(&outputs, &mut encodings).unwrap();
        Point::<S>::from_bytes_batch(&encodings, &mut decoded).unwrap();
        Scalar::<S>::invert_batch(&scalars, &mut inverses).unwrap();
        let sum = Point::<S>::multiscalar_mul(&points, &scalars).unwrap();

        let key = SecretKey::<S, Signing>::generate(rng);
        let (public, signature) = (key.verifying_key(), key.sign_message(message));
        public.verify_message(message, &signature).unwrap();
        PublicKey::verify_batch(&[public; N], &[message; N], &[signature; N], &mut [false; N])
            .unwrap();
        let secret = SecretKey::<S, Exchange>::generate(rng).diffie_hellman(public.as_bytes());
        (decoded, inverses, sum, secret, hash_to_group::<S>(message))
    });
    assert_eq!(peak, 0);
    assert_eq!(peak_bytes(|| vec![0u8; 100]), 100, "the meter is broken");
}

/// With `rayon`, other threads would do the work and this thread's meter would miss it.
#[test]
fn large_products_stay_within_their_scratch_space() {
    type S = doubleodd_schemes::do255s::Suite;
    let (points, scalars) = terms::<S>(100);
    let one_cycle = Point::<S>::multiscalar_mul(&points, &scalars).unwrap();
    let [_, large, tenfold] = [10, 1000, 10_000].map(|cycles| {
        let (points, scalars) = (points.repeat(cycles), scalars.repeat(cycles));
        let mut sum = Point::<S>::IDENTITY;
        let peak =
            peak_bytes(|| sum = Point::<S>::multiscalar_mul_vartime(&points, &scalars).unwrap());
        assert_eq!(sum, one_cycle * Scalar::<S>::from(cycles as u64));
        assert!(peak <= (2 << 20) + 224 * points.len(), "{peak} bytes for {}", points.len());
        peak
    });
    assert!(tenfold <= 10 * large, "{large} bytes grew to {tenfold}");
    assert!(tenfold <= 44 << 20, "{tenfold} bytes");
}

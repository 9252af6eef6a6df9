//! What the operations allocate.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use doubleodd_group::{GroupParameters, MultiscalarTable, PointTable};
use doubleodd_schemes::Message;
use doubleodd_schemes::generic::{
    BatchVerifier, Exchange, Point, PublicKey, Scalar, SecretKey, Signing, Suite, hash_to_group,
};
use doubleodd_test_vectors::seeded;
use subtle::CtOption;

use crate::batches::terms;

on_every_backend!(suites: single_operations_and_batches_never_allocate);

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HEAP: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
    /// An allocation fails if the thread would then hold more than this.
    static LIMIT: Cell<isize> = const { Cell::new(isize::MAX) };
}

struct Metered;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

fn record(change: isize) {
    let (held, peak) = HEAP.get();
    HEAP.set((held + change, peak.max(held + change)));
}

#[allow(unsafe_code)]
// SAFETY: every call either fails or goes unchanged to the system allocator, and `record` never allocates.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if HEAP.get().0 + layout.size() as isize > LIMIT.get() {
            return std::ptr::null_mut();
        }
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
        Point::<S>::scale_batch(&points, &k, &mut outputs).unwrap();
        Point::<S>::from_uniform_bytes_batch(&[[1; 64]; N], &mut outputs).unwrap();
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

#[test]
fn lighter_never_allocates() {
    use doubleodd_schemes::lighter::{MessageHash, Point, Scalar, SigningKey, VerifyingKey};
    let peak = peak_bytes(|| {
        let (key, hash) =
            (SigningKey::generate(&mut seeded(6)), MessageHash::from_elements(&[1; 16]).unwrap());
        let (public, signature) = (key.verifying_key(), key.sign_hash(&hash));
        VerifyingKey::from_bytes(&public.to_bytes())
            .unwrap()
            .verify_hash(&hash, &signature)
            .unwrap();

        VerifyingKey::verify_batch(&[public; 20], &[hash; 20], &[signature; 20], &mut [false; 20])
            .unwrap();
        Point::multiscalar_mul(&[public.to_point(); 20], &[-Scalar::ONE; 20])
    });
    assert_eq!(peak, 0);
}

/// With `rayon`, other threads would do the work and this thread's meter would miss it.
#[test]
fn large_sums_stay_within_their_scratch_space() {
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

/// The limits stop each allocation of each method in turn.
#[test]
fn sums_make_do_with_any_amount_of_memory() {
    type S = doubleodd_schemes::do255e::Suite;
    for count in [30, 300] {
        let (points, scalars) = terms::<S>(count);
        let expected = Point::<S>::multiscalar_mul(&points, &scalars).unwrap();
        let table = MultiscalarTable::new(&points);
        let limits = std::iter::successors(Some(1000), |limit| Some(limit + limit / 16));
        for limit in limits.take_while(|limit| *limit < 1 << 20).chain([0]) {
            let pairs = || scalars.iter().zip(&points);
            HEAP.set((0, 0));
            LIMIT.set(limit);
            let sums = [
                Point::<S>::multiscalar_mul_vartime(&points, &scalars).ok(),
                table.mul_vartime(&scalars).ok(),
                Some(Point::<S>::sum_of_products_vartime(pairs())),
                Point::<S>::try_sum_of_products_vartime(pairs().map(|(k, p)| (k, Some(*p)))),
            ];
            LIMIT.set(isize::MAX);
            assert_eq!(sums, [Some(expected); 4], "{count} terms in {limit} bytes");
        }
    }
}

/// One term past a power of two is the worst length for a vector that grows.
#[test]
fn iterators_are_collected_in_bounded_blocks() {
    type S = doubleodd_schemes::do255e::Suite;
    let ((points, scalars), count) = (terms::<S>(3), (1 << 19) + 1);
    let terms = scalars.iter().zip(&points).map(|(k, p)| (*k, Some(*p))).cycle().take(count);
    let mut sum = None;
    let peak = peak_bytes(|| sum = Point::<S>::try_sum_of_products_vartime(terms));
    let one_cycle = Point::<S>::multiscalar_mul(&points, &scalars).unwrap();
    assert_eq!(sum, Some(one_cycle * Scalar::<S>::from(count as u64 / 3)));
    assert!(peak <= (40 + 44) << 20, "{peak} bytes");
}

#[test]
fn tables_stay_within_their_size() {
    fn check<G: GroupParameters>(point_table: usize) {
        for (count, limit) in [(1, 16 << 10), (15, 15 << 14), (100, 100 << 14), (1024, 4 << 20)] {
            let (points, mut table) = (vec![doubleodd_group::Point::<G>::generator(); count], None);
            let peak = peak_bytes(|| table = Some(MultiscalarTable::new(&points)));
            assert!((1..=limit).contains(&HEAP.get().0), "{} bytes for {count}", HEAP.get().0);
            assert!(
                peak <= limit as usize + (256 << 10) + 160 * count,
                "a peak of {peak} bytes for {count}"
            );
            let sum = table.unwrap().mul_vartime(&vec![-doubleodd_group::Scalar::ONE; count]);
            assert_eq!(sum, Ok(-points.iter().sum::<doubleodd_group::Point<G>>()));
        }
        let mut table = None;
        let peak =
            peak_bytes(|| table = Some(PointTable::new(&doubleodd_group::Point::<G>::generator())));
        assert_eq!([HEAP.get().0 as usize, peak], [point_table << 10, (3 * point_table) << 10]);
    }
    check::<do255e::Do255e>(51);
    check::<do255s::Do255s>(51);
    check::<ecgfp5::EcGFp5>(80);
}

/// Its table is made on the heap, so that a small stack and a collection can hold many.
#[test]
fn a_prepared_key_is_on_the_heap() {
    let key = doubleodd_schemes::lighter::SigningKey::generate(&mut seeded(7)).verifying_key();
    assert!((80 << 10..81 << 10).contains(&peak_bytes(|| key.prepare())));
    let work =
        move || std::collections::BTreeMap::from_iter((0..20).map(|i| (i, key.prepare()))).len();
    assert_eq!(
        std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap(),
        20
    );
}

/// One signature past a power of two is the worst length for a vector that grows.
#[test]
fn a_batch_verifier_stays_within_its_size() {
    type S = doubleodd_schemes::do255e::Suite;
    let (count, message, mut batch) = (1025, Message::raw(&[1; 32]), BatchVerifier::new());
    let signed = Vec::from_iter((0..count as u64).map(|i| {
        let key = SecretKey::<S, Signing>::generate(&mut seeded(i));
        (key.verifying_key().to_bytes(), key.sign_message(message))
    }));
    let peak = peak_bytes(|| {
        signed.iter().for_each(|(key, signature)| batch.push(key, message, signature))
    });
    assert!(HEAP.get().0 as usize <= 2 * (120 + 32) * count && peak <= 3 * (120 + 32) * count);
    assert!(peak_bytes(|| batch.verify().unwrap()) <= 1024 * count + (2 << 20));
}

#[test]
fn a_batch_verifier_takes_memory_in_proportion() {
    fn check<S: Suite>() {
        let message = Message::raw(b"data");
        let signed = Vec::from_iter((0..100_000u32).map(|i| {
            let mut seed = [0; 32];
            seed[..4].copy_from_slice(&i.to_le_bytes());
            let key = SecretKey::<S, Signing>::from_seed(&seed);
            (key.verifying_key().to_bytes(), key.sign_message(message))
        }));
        let [large, tenfold] = [10_000, 100_000].map(|count| {
            peak_bytes(|| {
                let mut batch = BatchVerifier::new();
                signed[..count]
                    .iter()
                    .for_each(|(key, signature)| batch.push(key, message, signature));
                batch.verify().unwrap()
            })
        });
        assert!(tenfold <= 10 * large, "{large} bytes grew to {tenfold}");
    }
    check::<doubleodd_schemes::do255e::Suite>();
    check::<doubleodd_schemes::jq255e::Suite>();
}

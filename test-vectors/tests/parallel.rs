//! With `rayon`, any number of threads gives what one thread gives.

use std::fmt::Debug;

use do255e::Scalar;
use do255e::jq::{Point, PointTable};
use doubleodd_schemes::Message;
use doubleodd_schemes::jq255e::{SigningKey, VerifyingKey};
use doubleodd_test_vectors::seeded;
use subtle::CtOption;

/// Both sides of each length at which work is first shared, and lengths that no share divides.
const LENGTHS: [usize; 9] = [0, 1, 127, 128, 129, 200, 1023, 1024, LONGEST];
const LONGEST: usize = 1033;

fn check<T: PartialEq + Debug + Send>(work: impl Fn(usize) -> T + Sync) {
    check_on(&LENGTHS, work);
}

fn check_on<T: PartialEq + Debug + Send>(lengths: &[usize], work: impl Fn(usize) -> T + Sync) {
    let pools = [1, 2, 7].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads));
    let [alone, shared @ ..] = pools.map(|pool| pool.build().unwrap());
    for &length in lengths {
        let expected = alone.install(|| work(length));
        for pool in &shared {
            assert!(pool.install(|| work(length)) == expected, "{length} items on {pool:?}");
        }
    }
}

fn terms() -> (Vec<Point>, Vec<Scalar>) {
    let rng = &mut seeded(20);
    (0..LONGEST).map(|_| (Point::random(rng), Scalar::random(rng))).unzip()
}

#[test]
fn batches() {
    let (p, k) = terms();
    let table = PointTable::new(&p[0]);
    check(|n| {
        let [mut a, mut b, mut c, mut d, mut e, mut f] =
            [(); 6].map(|()| vec![Point::GENERATOR; n]);
        Point::mul_batch(&p[..n], &k[..n], &mut a).unwrap();
        Point::mul_base_batch(&k[..n], &mut b).unwrap();
        table.mul_batch(&k[..n], &mut c).unwrap();
        Point::mul_add_base_batch_vartime(&p[..n], &k[..n], &k[LONGEST - n..], &mut d).unwrap();
        Point::scale_batch(&p[..n], &k[0], &mut e).unwrap();
        let inputs = Vec::from_iter((0..n).map(|i| std::array::from_fn(|j| (i >> (j % 16)) as u8)));
        Point::from_uniform_bytes_batch(&inputs, &mut f).unwrap();
        [a, b, c, d, e, f]
    });
}

#[test]
fn codecs() {
    let points = terms().0.repeat(8);
    check_on(&[0, 1023, 1024, 1033, 8191, 8192, 8201], |n| {
        let mut encodings = vec![[1; 32]; n];
        Point::to_bytes_batch(&points[..n], &mut encodings).unwrap();
        encodings.iter_mut().step_by(5).for_each(|bytes| bytes[0] ^= 1);
        let mut decoded = vec![CtOption::new(Point::GENERATOR, 1.into()); n];
        Point::from_bytes_batch(&encodings, &mut decoded).unwrap();
        (encodings, Vec::from_iter(decoded.into_iter().map(CtOption::into_option)))
    });
}

#[test]
fn sums() {
    let (p, k) = terms();
    check(|n| Point::multiscalar_mul(&p[..n], &k[..n]));
    // On one thread, the longest takes three blocks of terms.
    let (p, k) = (p.repeat(64), k[1..].repeat(64));
    check_on(&[0, 1, 1023, 1024, 1537, 3601, 65_539], |n| {
        Point::multiscalar_mul_vartime(&p[..n], &k[..n])
    });
}

#[test]
fn verdicts() {
    let rng = &mut seeded(21);
    let messages = vec![Message::raw(b"data"); LONGEST];
    let is_genuine = |i: usize| !i.is_multiple_of(11);
    let (keys, signatures): (Vec<_>, Vec<_>) = (0..LONGEST)
        .map(|i| {
            let key = SigningKey::generate(rng);
            let data = if is_genuine(i) { b"data" } else { b"else" };
            (key.verifying_key(), key.sign_message(Message::raw(data)))
        })
        .unzip();
    check(|n| {
        let mut verdicts = vec![true; n];
        let outcome =
            VerifyingKey::verify_batch(&keys[..n], &messages[..n], &signatures[..n], &mut verdicts);
        assert!(verdicts.into_iter().eq((0..n).map(is_genuine)));
        outcome
    });
}

/// Runs again as a child that can start no thread, since no stack can be as large as it asks.
#[test]
fn work_stays_on_the_calling_thread_if_no_pool_starts() {
    const NAME: &str = "work_stays_on_the_calling_thread_if_no_pool_starts";
    if std::env::var_os("RUST_MIN_STACK").is_none() {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child
            .args([NAME, "--exact", "--test-threads=1"])
            .env("RUST_MIN_STACK", (1u64 << 62).to_string());
        let output = child.env("RAYON_NUM_THREADS", "2").output().unwrap();
        return assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
    }
    assert!(std::thread::Builder::new().spawn(|| ()).is_err());
    let (p, k) = terms();
    let mut products = p.clone();
    Point::mul_batch(&p, &k, &mut products).unwrap();
    let sums = [Point::multiscalar_mul(&p, &k), Point::multiscalar_mul_vartime(&p, &k)];
    assert_eq!(sums, [Ok(products.iter().sum()); 2]);
}

/// The child has a copy of the global pool, and none of its threads.
#[cfg(unix)]
#[test]
fn work_stays_on_the_calling_thread_after_a_fork() {
    check_after_a_fork(|work| work());
}

/// Runs again as a process of its own, in which only a worker has called the library.
#[cfg(unix)]
#[test]
fn a_call_from_a_worker_counts_for_a_later_fork() {
    if std::env::var_os("IS_ALONE").is_none() {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child.arg("a_call_from_a_worker").env("IS_ALONE", "1").env("RAYON_NUM_THREADS", "2");
        let output = child.output().unwrap();
        return assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
    }
    check_after_a_fork(|work| rayon::scope(|_| work()));
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn check_after_a_fork(before: fn(&mut (dyn FnMut() + Send))) {
    let (p, k) = terms();
    let (mut expected, mut products) = (p.clone(), p.clone());
    before(&mut || Point::mul_batch(&p, &k, &mut expected).unwrap());
    // SAFETY: the child takes no lock that another thread may hold, since a batch allocates nothing, and
    // it ends without running any destructor.
    let status = unsafe {
        let (child, mut status) = (libc::fork(), -1);
        if child == 0 {
            libc::alarm(20);
            let is_right = Point::mul_batch(&p, &k, &mut products).is_ok() && products == expected;
            libc::_exit((!is_right).into());
        }
        libc::waitpid(child, &mut status, 0);
        status
    };
    assert_eq!(status, 0, "14 is the alarm of a child that hung");
}

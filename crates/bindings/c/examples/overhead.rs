//! The time of a call through the C interface, over that of the Rust call that it wraps.
//!
//! `cargo run --release -p doubleodd-c --example overhead`

#![allow(unsafe_code, reason = "it calls the C interface")]

use std::ffi::c_int;
use std::hint::black_box;
use std::time::Instant;

use doubleodd as _;
use doubleodd_schemes::jq255e::{Point, Scalar, SigningKey, default_message};

const BATCH: usize = 256;
type Opaque = [u64; 16];

unsafe extern "C" {
    fn doubleodd_jq255e_point_generator(point: *mut Opaque) -> c_int;
    fn doubleodd_jq255e_point_mul(product: *mut Opaque, p: *const Opaque, k: *const u8) -> c_int;
    fn doubleodd_jq255e_point_mul_batch(
        products: *mut Opaque,
        points: *const Opaque,
        scalars: *const u8,
        count: usize,
    ) -> c_int;
    fn doubleodd_jq255e_signing_key_from_seed(key: *mut [u64; 40], seed: *const u8) -> c_int;
    fn doubleodd_jq255e_sign(
        signature: *mut u8,
        key: *const [u64; 40],
        data: *const u8,
        length: usize,
    ) -> c_int;
}

/// The two sides take turns, and the result is the median of the rounds' ratios.
fn compare(name: &str, calls: usize, mut c: impl FnMut() -> c_int, mut rust: impl FnMut()) {
    let time = |call: &mut dyn FnMut()| {
        let start = Instant::now();
        (0..calls).for_each(|_| call());
        start.elapsed().as_secs_f64()
    };
    let mut ratios = [(); 301].map(|()| time(&mut || assert_eq!(c(), 0)) / time(&mut rust));
    ratios.sort_by(f64::total_cmp);
    println!("{name}: {:.3}", ratios[150]);
}

fn main() {
    let (k, seed) = (Scalar::from_bytes_reduced(&[7; 64]), [7; 32]);
    let (points, scalars, mut products) =
        (vec![Point::GENERATOR; BATCH], vec![k; BATCH], vec![Point::IDENTITY; BATCH]);
    let (key, scalar_bytes) = (SigningKey::from_seed(&seed), k.to_bytes().repeat(BATCH));
    let (mut c_point, mut c_key, mut signature) = ([0; 16], [0; 40], [0; 48]);

    // SAFETY: every pointer is to as many values as the header asks for.
    unsafe {
        assert_eq!(doubleodd_jq255e_point_generator(&mut c_point), 0);
        assert_eq!(doubleodd_jq255e_signing_key_from_seed(&mut c_key, seed.as_ptr()), 0);
        let (c_points, mut c_products) = (vec![c_point; BATCH], vec![c_point; BATCH]);
        let (inputs, outputs) = (c_points.as_ptr(), c_products.as_mut_ptr());
        compare(
            "multiplication",
            50,
            || doubleodd_jq255e_point_mul(outputs, inputs, scalar_bytes.as_ptr()),
            || _ = black_box(black_box(points[0]) * black_box(k)),
        );
        compare(
            "signature",
            100,
            || doubleodd_jq255e_sign(signature.as_mut_ptr(), &c_key, seed.as_ptr(), 32),
            || _ = black_box(key.sign_message(default_message(black_box(&seed))).to_bytes()),
        );
        compare(
            "batch of 256",
            1,
            || doubleodd_jq255e_point_mul_batch(outputs, inputs, scalar_bytes.as_ptr(), BATCH),
            || _ = black_box(Point::mul_batch(&points, &scalars, black_box(&mut products))),
        );
    }
}

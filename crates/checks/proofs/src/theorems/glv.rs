//! do255e's decomposition: for every k below r, the parts have `k ≡ k0 + μ·k1`, and fit 128 bits with their sign.

use std::cell::RefCell;

use do255e::testing::split_limbs;
use doubleodd_field_portable::internal::integer::product;
use doubleodd_group::GroupParameters;
use num_bigint::BigInt;

use super::{Report, limbs, modulus, whole};
use crate::logic::{Integer, power_of_two};
use crate::models::Register;

/// The eigenvalue of the endomorphism, as `do255e/src/glv.rs` states it. Every test of a scalar multiplication
/// checks that it belongs to η.
const MU: &str = "23076176648693837106500022901799924463072024427516564762134831823525232195341";

fn product_is_exact<const BITS: u32, const N: usize>() {
    let [a, b] = [(); 2].map(|()| Integer::below(power_of_two(256)));
    let [low, high] = product::<Register<BITS>, N, N>(&limbs(a), &limbs(b));
    (whole(low) + whole(high).shifted(256)).must_equal(a * b);
}

pub fn decomposition(report: &mut Report) {
    report.prove("product on 64 bits", product_is_exact::<64, 4>);
    report.prove("product on 32 bits", product_is_exact::<32, 8>);
    report.prove("split", || {
        let r = modulus::<<do255e::Do255e as GroupParameters>::Order>();
        let (k, products) = (Integer::below(r.clone()), RefCell::new(vec![]));
        let words = split_limbs::<Register<64>>(&limbs(k), |a, b| {
            products.borrow_mut().push(whole(*a) * whole(*b));
            product(a, b)
        });
        // The code computes the parts modulo 2²⁵⁶. These are the integers, and being short, they are what its words
        // stand for in two's complement.
        let [_, _, dt, cs, ds, ct] = products.take()[..] else { panic!("there are six products") };
        let parts = [k - ds - ct, dt - cs];
        for (words, part) in words.into_iter().zip(parts) {
            whole(words).must_be_congruent(part, &power_of_two(256));
            part.must_fit_signed(127);
        }
        let mu = Integer::constant(MU.parse::<BigInt>().expect("a number"));
        (parts[0] + mu * parts[1]).must_be_congruent(k, &r);
    });
}

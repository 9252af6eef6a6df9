//! The choice of backend at run time.

use do255s::backend::{Adx, Avx2, Backend, Ifma};
use do255s::{Do255s, Point, Scalar};
use doubleodd_group::Curve;

type Q = <Do255s as Curve>::Prime;

/// By the standard library's detection, which shares no code with ours.
fn best_for_this_cpu() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512ifma") && is_x86_feature_detected!("avx512vl") {
        return "ifma";
    } else if is_x86_feature_detected!("avx2") {
        return "avx2";
    }
    if usize::BITS == 64 { "portable64" } else { "portable32" }
}

/// A run on an emulated CPU sets `EXPECTED_BACKEND`, to show that the emulation took effect.
#[test]
fn the_default_is_the_best_that_the_cpu_has() {
    let expected = std::env::var("EXPECTED_BACKEND").unwrap_or(best_for_this_cpu().into());
    assert_eq!([do255s::active_backend(), do255e::active_backend()], [&expected; 2]);
}

#[test]
fn a_pinned_backend_works_whether_or_not_the_cpu_has_it() {
    fn check<B: Backend<Q>>(name: &str) {
        assert_eq!(B::name() == name, B::is_available());
        let (points, scalars) = ([Point::GENERATOR.with_backend::<B>(); 20], [-Scalar::ONE; 20]);
        let sum = do255s::PointOn::<B>::multiscalar_mul(&points, &scalars).unwrap();
        assert_eq!((sum * scalars[0]).to_bytes(), Point::mul_base(&20.into()).to_bytes());
    }
    check::<Adx>("adx");
    check::<Avx2>("avx2");
    check::<Ifma>("ifma");
}

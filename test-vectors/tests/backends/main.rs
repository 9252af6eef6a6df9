//! The tests that run on every backend.

/// Turns functions that are generic over a backend into one test for each backend and group.
///
/// `suites:` passes a `Suite`, `curves:` a curve and a backend, and `backends:` only the backend.
macro_rules! on_every_backend {
    ($kind:ident: $($test:ident),+) => {$(
        mod $test {
            #[cfg(feature = "every-backend")]
            on_every_backend!(@backend $kind $test bigint doubleodd_group::backend::Bigint);
            #[cfg(feature = "every-backend")]
            on_every_backend!(@backend $kind $test portable32 doubleodd_group::backend::Portable32);
            #[cfg(feature = "every-backend")]
            on_every_backend!(@backend $kind $test portable64 doubleodd_group::backend::Portable64);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $kind $test adx doubleodd_group::backend::Adx);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $kind $test avx2 doubleodd_group::backend::Avx2);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $kind $test ifma doubleodd_group::backend::Ifma);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $kind $test ifma_model doubleodd_field_x86::testing::IfmaModel);
            #[cfg(all(feature = "every-backend", target_arch = "x86_64"))]
            on_every_backend!(@backend $kind $test avx2_model doubleodd_field_x86::testing::Avx2Model);
            #[cfg(feature = "every-backend")]
            on_every_backend!(@backend $kind $test wasm doubleodd_field_wasm::Wasm);
            on_every_backend!(@backend $kind $test auto doubleodd_group::backend::Auto);
        }
    )+};
    (@backend $kind:ident $test:ident $name:ident $backend:ty) => {
        #[test]
        fn $name() {
            if crate::runs_here::<$backend>() {
                on_every_backend!(@$kind $test $backend);
            }
        }
    };
    (@suites $test:ident $backend:ty) => {
        super::$test::<doubleodd_schemes::do255e::Suite<$backend>>();
        super::$test::<doubleodd_schemes::do255s::Suite<$backend>>();
        super::$test::<doubleodd_schemes::jq255e::Suite<$backend>>();
        super::$test::<doubleodd_schemes::jq255s::Suite<$backend>>();
    };
    (@backends $test:ident $backend:ty) => {
        super::$test::<$backend>();
    };
    (@curves $test:ident $backend:ty) => {
        super::$test::<do255e::Do255e, $backend>();
        super::$test::<do255s::Do255s, $backend>();
    };
}

mod batches;
mod custom_curve;
mod dispatch;
mod field;
mod memory;
mod multiscalar;
mod own_vectors;
mod public_vectors;
mod verifiers;

use doubleodd_field::{Backend, Prime};
use doubleodd_group::{Curve, GroupParameters};

/// do255e or do255s.
trait Named: GroupParameters<Prime: Prime<Words = [u64; 4], Bytes = [u8; 32]>> {
    const LETTER: char;
}

impl Named for do255e::Do255e {
    const LETTER: char = 'e';
}

impl Named for do255s::Do255s {
    const LETTER: char = 's';
}

fn runs_here<B: Backend<<do255s::Do255s as Curve>::Prime>>() -> bool {
    if !B::is_available() {
        doubleodd_test_vectors::report_skipped("this CPU lacks the backend's instructions");
    }
    B::is_available()
}

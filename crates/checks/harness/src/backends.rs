//! The checks, on each backend that this CPU runs.

use doubleodd_group::backend::{self, Backend};
use doubleodd_operations::{List, Operation};
use doubleodd_schemes::{do255e, do255s, jq255e, jq255s};

use crate::{Check, dead_stack};

type Prime = <::do255s::Do255s as doubleodd_group::Curve>::Prime;

/// Runs the body with `B` as each backend.
macro_rules! on_each_backend {
    ($body:expr) => {
        on_each_backend!($body, Auto);
        #[cfg(feature = "pinned")]
        on_each_backend!($body, Portable32 Portable64 Bigint Adx Avx2 Ifma);
    };
    ($body:expr, $($backend:ident)+) => {$({
        type B = backend::$backend;
        if <B as Backend<Prime>>::is_available() {
            $body(stringify!($backend));
        } else {
            println!("SKIPPED {}: not available here", stringify!($backend));
        }
    })+};
}

/// The same for ecGFp5.
macro_rules! on_each_ecgfp5_backend {
    ($body:expr) => {
        on_each_ecgfp5_backend!($body, Auto);
        #[cfg(feature = "pinned")]
        on_each_ecgfp5_backend!($body, Portable Adx Avx2 Ifma);
    };
    ($body:expr, $($backend:ident)+) => {$({
        type B = ecgfp5::backend::$backend;
        if B::is_available() {
            $body(stringify!($backend));
        } else {
            println!("SKIPPED {} of ecgfp5: not available here", stringify!($backend));
        }
    })+};
}

pub fn operations() -> Vec<Operation> {
    let mut list = List::default();
    on_each_backend!(|_| list.add_backend::<B>());
    on_each_ecgfp5_backend!(|_| list.add_ecgfp5::<B>());
    list.add_scalars();

    list.operations
}

pub fn dead_stack_checks() -> Vec<Check> {
    let mut checks = Vec::new();
    on_each_backend!(|name: &str| {
        let name = name.to_lowercase();
        checks.extend(dead_stack::suites::checks::<do255e::Suite<B>>(&name));
        checks.extend(dead_stack::suites::checks::<do255s::Suite<B>>(&name));
        checks.extend(dead_stack::suites::checks::<jq255e::Suite<B>>(&name));
        checks.extend(dead_stack::suites::checks::<jq255s::Suite<B>>(&name));
    });
    on_each_ecgfp5_backend!(
        |name: &str| checks.extend(dead_stack::lighter::checks::<B>(&name.to_lowercase()))
    );
    checks
}

//! Measures how deep an operation goes into its stack.

use doubleodd_operations::{Operation, Secrets};

use crate::Outcome;
use crate::painted::{PaintedStack, stack_pointer};

/// Allows `STACK_KIB` KiB, or 48. In an optimized build, ecGFp5 may take 24 more. `mul_with` is compiled in the
/// caller's crate, and so has the limit of a dev build if that is one.
pub fn check(operation: &Operation) -> Outcome {
    let limit = std::env::var("STACK_KIB").ok().and_then(|text| text.parse().ok()).unwrap_or(48);
    let limit = limit + if limit < 256 && operation.name.contains("ecgfp5") { 24 } else { 0 };
    let is_unoptimized = cfg!(debug_assertions) && operation.name.contains("mul_with");
    let limit = if is_unoptimized { limit.max(256) } else { limit };
    let mut work = (operation.prepare)(Secrets::new(std::array::from_fn(|i| (i * i) as u8)));
    let used = PaintedStack::new().left_by(&mut || {
        work();
        stack_pointer()
    });
    let bytes = size_of_val(&*used);
    Outcome::new(bytes <= limit << 10, format!("{bytes} bytes"))
}

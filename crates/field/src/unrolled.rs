//! Loops that the compiler need not unroll.

/// `for i in 0..n`, for a constant n of at most 10, as straight-line code in which `i` is a constant.
///
/// Limbs stay in registers only in straight-line code. The optimizer unrolls no loop at opt-level
/// `s`, and at 3 it gives up on large bodies.
#[doc(hidden)]
#[macro_export]
macro_rules! unrolled {
    // The commonest lengths leave the compiler no dead copies to check.
    ($index:ident in 0..2 => $body:expr) => {
        $crate::unrolled!(@each [0 1] $index, 2, $body)
    };
    ($index:ident in 0..4 => $body:expr) => {
        $crate::unrolled!(@each [0 1 2 3] $index, 4, $body)
    };
    ($index:ident in 0..5 => $body:expr) => {
        $crate::unrolled!(@each [0 1 2 3 4] $index, 5, $body)
    };
    ($index:ident in 0..8 => $body:expr) => {
        $crate::unrolled!(@each [0 1 2 3 4 5 6 7] $index, 8, $body)
    };
    ($index:ident in 0..$count:expr => $body:expr) => {
        $crate::unrolled!(@each [0 1 2 3 4 5 6 7 8 9] $index, $count, $body)
    };
    (@each [$($value:literal)+] $index:ident, $count:expr, $body:expr) => {{
        const { assert!($count <= 10) };
        $(#[allow(non_upper_case_globals, unconditional_panic, unused, clippy::all)]
        {
            const $index: usize = $value;
            if const { $index < $count } {
                $body;
            }
        })+
    }};
}

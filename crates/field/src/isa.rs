//! The instruction set that a backend's code is compiled for.

use crate::outliner::OutlinerGuard;

/// A set of CPU features. Code between one of these calls and an intrinsic must be inlined, or each instruction
/// becomes a call.
pub trait Isa: Copy {
    /// Runs `body` as a function of its own, compiled with these features.
    fn outlined<R>(body: impl FnOnce() -> R) -> R;

    /// Runs `body` as a function that has these features, and that another such function may inline.
    ///
    /// The compiler optimizes it once, and then copies it into each formula. An unoptimized build
    /// leaves it a call, which keeps stack frames small.
    fn inlinable<R>(body: impl FnOnce() -> R) -> R;
}

/// The features that the whole build has.
#[derive(Clone, Copy)]
pub enum Baseline {}

impl Isa for Baseline {
    #[inline(never)]
    fn outlined<R>(body: impl FnOnce() -> R) -> R {
        let _guard = OutlinerGuard;
        body()
    }

    #[inline]
    fn inlinable<R>(body: impl FnOnce() -> R) -> R {
        let _guard = OutlinerGuard;
        body()
    }
}

//! Multiplication. This code decides what to add and when to double, and leaves the arithmetic to
//! the routines of [`engine`](crate::engine), so one copy of it serves every instruction set.
//!
//! The operations are in [`single`], [`batch`] and [`sums`]. They choose among these methods:
//!
//! | module | for | time |
//! |---|---|---|
//! | [`product`] | one point, or one in each lane | constant, or variable on request |
//! | [`gaussian`] | one point, with the endomorphism | constant |
//! | [`windowed`] | a sum, on one lane | constant |
//! | [`fixed_base`] | a point that has a table | constant, or variable on request |
//! | [`across`] | a sum, with a window in each lane | constant, or variable on request |
//! | [`sliding`] | a sum of a few terms | variable |
//! | `multiples` | a sum of tens of terms, on `piles` | variable |
//! | `buckets` | a sum of more, on `piles` | variable |
//!
//! They share [`tables`] of small multiples, and a [`chain`] of sums and doublings.

mod across;
pub mod batch;
#[cfg(feature = "alloc")]
mod buckets;
mod chain;
mod fixed_base;
mod gaussian;
#[cfg(feature = "alloc")]
mod multiples;
mod multiplier;
#[cfg(feature = "alloc")]
mod piles;
pub(crate) mod product;
pub mod single;
mod sliding;
pub mod sums;
mod tables;
mod windowed;

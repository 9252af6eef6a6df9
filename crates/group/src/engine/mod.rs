//! The code that has a copy for each instruction set: the routines on points.
//!
//! Each takes plain words, and loads them into a backend's fields. Everything that decides which
//! routine to call is in [`mul`](crate::mul), and has one copy.

/// Defines `name::<G, B>`, which calls a function on the fields that the backend `B` has on this CPU:
/// `F` for one element, and `L` for as many as run side by side.
macro_rules! on_backend {
    ($(#[$doc:meta])* fn $name:ident<G: $bound:path>($($argument:ident: $type:ty),*) -> $result:ty = $function:expr) => {
        $(#[$doc])*
        #[inline]
        pub fn $name<G: $bound, B: doubleodd_field::Backend<G::Prime>>($($argument: $type),*) -> $result {
            use doubleodd_field::{PrimeField, internal::{Kernel, Lanes}};
            struct Choice<G>(core::marker::PhantomData<G>);
            impl<G: $bound> Kernel<G::Prime> for Choice<G> {
                type Output = fn($($type),*) -> $result;
                #[inline]
                fn run<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) -> Self::Output {
                    $function
                }
            }
            B::dispatch(Choice::<G>(core::marker::PhantomData))($($argument),*)
        }
    };
}

pub(crate) mod accumulator;
#[cfg(feature = "alloc")]
pub(crate) mod chords;
pub mod codec;
pub(crate) mod endomorphism;
pub mod law;
pub(crate) mod map;
pub(crate) mod normalize;
pub(crate) mod table_sum;

on_backend! {
    /// How many elements the backend computes on side by side.
    fn lanes<G: doubleodd_curve::Curve>() -> usize = || L::WIDTH
}

//! Declaring a prime.

use core::fmt::Debug;

use doubleodd_field::{Prime, PrimeField};
use zeroize::Zeroize;

/// A [`Prime`] together with its field type. [`prime!`](crate::prime) implements it.
pub trait Modulus: Prime {
    /// The field, also written [`Fp<Self>`](crate::Fp).
    type Field: PrimeField<Prime = Self> + Debug + Eq + Zeroize + Send + Sync + 'static;

    /// `a · b`, for a canonical `b`.
    #[doc(hidden)]
    const PRODUCT: fn(&Self::Words, &Self::Words) -> Self::Words;
}

/// Declares a type for an odd prime of any width, written in decimal or as `0x` hexadecimal.
///
/// ```
/// doubleodd_field_bigint::prime!(pub Q = "0xffffffff_ffffffff_ffffffff_ffffffff_ffffffd1");
/// ```
///
/// An even number does not compile. That the number is prime is not checked here;
/// `doubleodd_group::validate` checks it.
///
/// ```compile_fail,E0080
/// doubleodd_field_bigint::prime!(Q = "256");
/// ```
///
/// Attributes go on the type. If a `cfg` among them is false, nothing is declared.
///
/// ```
/// doubleodd_field_bigint::prime!(
///     /// Left out.
///     #[cfg(any())]
///     Q = "227"
/// );
/// doubleodd_field_bigint::prime!(#[cfg_attr(all(), cfg(any()))] Q = "229");
/// doubleodd_field_bigint::prime!(#[derive(Hash)] #[cfg(all())] Q = "233");
/// assert_eq!(<Q as doubleodd_field::Prime>::TEXT, "233");
/// ```
#[macro_export]
macro_rules! prime {
    ($(#[$($attribute:tt)*])* $visibility:vis $name:ident = $text:literal) => {
        $(#[$($attribute)*])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        $visibility struct $name;

        $crate::prime!(@impls $name $text $([$($attribute)*])*);
    };
    // The impls take the type's conditions, and none of its other attributes.
    (@impls $name:ident $text:literal [cfg $condition:tt] $($rest:tt)*) => {
        #[cfg $condition]
        $crate::prime!(@impls $name $text $($rest)*);
    };
    (@impls $name:ident $text:literal [cfg_attr($test:meta, cfg $condition:tt)] $($rest:tt)*) => {
        #[cfg_attr($test, cfg $condition)]
        $crate::prime!(@impls $name $text $($rest)*);
    };
    // Four lines at a time, so that a long comment stays within the recursion limit.
    (@impls $name:ident $text:literal [doc = $a:expr] [doc = $b:expr] [doc = $c:expr] [doc = $d:expr] $($rest:tt)*) => {
        $crate::prime!(@impls $name $text $($rest)*);
    };
    (@impls $name:ident $text:literal $other:tt $($rest:tt)*) => {
        $crate::prime!(@impls $name $text $($rest)*);
    };
    (@impls $name:ident $text:literal) => {
        const _: () = {
            use $crate::internal as bigint;

            const BITS: usize = bigint::bit_length(
                &bigint::parse::<{ $text.len() / 16 + 1 }>($text)
                    .expect("a prime is written in decimal or as 0x hexadecimal"),
            );
            const WORDS: [u64; BITS.div_ceil(64)] = bigint::parse($text).unwrap();
            assert!(BITS > 1 && WORDS[0] % 2 == 1, "the modulus must be an odd prime");

            impl bigint::Prime for $name {
                type Words = [u64; BITS.div_ceil(64)];
                type Bytes = [u8; BITS.div_ceil(8)];
                const MODULUS: &'static [u64] = &WORDS;
                const TEXT: &'static str = $text;
                const OPTIMIZATION: bigint::Optimization = bigint::Optimization::of_crate(
                    ::core::option_env!("DOUBLEODD_BUILD"),
                    ::core::cfg!(debug_assertions),
                );
            }

            impl $crate::Modulus for $name {
                type Field = bigint::Montgomery<$name, { bigint::nlimbs(64 * WORDS.len() as u32) }>;
                const PRODUCT: fn(&Self::Words, &Self::Words) -> Self::Words =
                    Self::Field::plain_product;
            }
        };
    };
}

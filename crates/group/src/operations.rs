//! The list of heavy operations. To add one, write its function and give it a line here.
//!
//! Each is a function on plain words that is generic over the curve and the backend, and so would be
//! compiled in the user's crate. [`compile_once!`] wraps each in one that is not generic, which is
//! compiled in the curve's crate instead.
//!
//! A table of these functions exists only at compile time. A caller reads one entry in a `const`
//! block, which leaves a direct call, and the linker drops the functions that nothing calls.

use doubleodd_curve::Curve;
use doubleodd_field::Flag;

use crate::stored::{FieldBytes, Items, Layout, Output, Row, Stored, Table, Terms};

/// Hands the list to a macro, after its own arguments. `$G` is the curve and `$K` a scalar's words.
#[doc(hidden)]
#[macro_export]
macro_rules! point_operations {
    ($G:ty, $K:ty, $($expand:tt)::+ !($($arguments:tt)*)) => { $($expand)::+! { [$($arguments)*]
        add(p: &Stored<$G>, q: &Stored<$G>) -> Stored<$G> = law::add;
        negate(p: &Stored<$G>) -> Stored<$G> = law::negate;
        equals(p: &Stored<$G>, q: &Stored<$G>) -> Flag = law::equals;
        odd_member(p: &Stored<$G>) -> Stored<$G> = law::odd_member;
        double(p: &Stored<$G>, n: u32) -> Stored<$G> = single::double;

        decode(is_xw: bool, bytes: &FieldBytes<$G>) -> (Stored<$G>, Flag) = codec::decode;
        decode_batch(
            is_xw: bool, is_public: bool, bytes: &[FieldBytes<$G>], points: Output<(Stored<$G>, Flag)>
        ) -> () = codec::decode_batch;
        encode(is_xw: bool, points: Items<Stored<$G>>, bytes: &mut [FieldBytes<$G>]) -> ()
            = codec::encode;
        canonical(is_xw: bool, p: &Stored<$G>) -> (Stored<$G>, FieldBytes<$G>) = codec::canonical;

        mul(p: &Stored<$G>, k: &$K) -> Stored<$G> = single::mul;
        mul_table(table: Table<$G>, k: &$K) -> Stored<$G> = single::mul_table;
        mul_add_base_vartime(p: &Stored<$G>, a: &$K, b: &$K) -> Stored<$G>
            = single::mul_add_base_vartime;

        mul_batch(terms: &Terms<$G, $K>, products: Output<Stored<$G>>) -> () = batch::mul;
        mul_table_batch(table: Table<$G>, k: Items<$K>, count: usize, products: Output<Stored<$G>>)
            -> () = batch::mul_table;
        mul_add_base_batch_vartime(terms: &Terms<$G, $K>, b: Items<$K>, sums: Output<Stored<$G>>)
            -> () = batch::mul_add_base_vartime;
        fill_table(p: &Stored<$G>, layout: Layout, scratch: &mut [Stored<$G>], rows: &mut [Row<$G>])
            -> () = batch::fill_table;

        sum(terms: &Terms<$G, $K>) -> Stored<$G> = sums::sum;
        sum_vartime(terms: &Terms<$G, $K>) -> Stored<$G> = sums::sum_vartime;
        sum_is_base_multiple_vartime(terms: &Terms<$G, $K>, b: &$K) -> bool
            = sums::sum_is_base_multiple_vartime;
    }};
}

/// The same for scalars, which have no backend. Operands and results are below r, but for `low`.
#[doc(hidden)]
#[macro_export]
macro_rules! scalar_operations {
    ($K:ty, $($expand:tt)::+ !($($arguments:tt)*)) => { $($expand)::+! { [$($arguments)*]
        add(a: &$K, b: &$K) -> $K = scalars::add;
        sub(a: &$K, b: &$K) -> $K = scalars::sub;
        mul(a: &$K, b: &$K) -> $K = scalars::mul;
        reduce(bytes: &[u8]) -> $K = scalars::reduce;
        reduce_words(low: &$K, high: &$K) -> $K = scalars::reduce_words;
        invert(a: &$K) -> $K = scalars::invert;
        sqrt(a: &$K) -> ($K, Flag) = scalars::sqrt;
    }};
}

/// The type of a table of operations.
#[doc(hidden)]
#[macro_export]
macro_rules! declare_table {
    ([$($head:tt)*] $($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $module:ident::$function:ident;)*) => {
        #[allow(missing_docs, clippy::type_complexity)]
        #[derive(Clone, Copy)]
        pub struct $($head)* {
            $(pub $name: fn($($type),*) -> $result,)*
        }
    };
}

point_operations!(G, K, declare_table!(PointOperations<G: Curve, K>));
scalar_operations!(K, declare_table!(ScalarOperations<K>));

/// A function with these type arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! instance {
    ($module:ident::$function:ident [$($type:ty),+]) => { $module::$function::<$($type),+> };
}

/// A table of the generic functions, with these type arguments.
#[doc(hidden)]
#[macro_export]
macro_rules! generic_table {
    ([$table:ident $generics:tt] $($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $module:ident::$function:ident;)*) => {
        $table { $($name: $crate::instance!($module::$function $generics),)* }
    };
}

/// A table of functions that are not generic, and call the generic ones.
#[doc(hidden)]
#[macro_export]
macro_rules! compiled_table {
    ([$table:ident $generics:tt] $($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $module:ident::$function:ident;)*) => {{
        $(#[inline(never)]
        fn $name($($argument: $type),*) -> $result {
            $crate::instance!($module::$function $generics)($($argument),*)
        })*
        $table { $($name,)* }
    }};
}

/// The value of `GroupParameters::COMPILED` for a built-in curve: every operation on the default
/// backend, compiled in the crate that expands this.
#[doc(hidden)]
#[macro_export]
macro_rules! compile_once {
    ($G:ty) => {{
        use $crate::backend::Auto;
        use $crate::internal::operations::*;
        type Order = <$G as $crate::GroupParameters>::Order;
        Some((
            $crate::point_operations!($G, [u64; 4], compiled_table!(PointOperations [$G, Auto])),
            $crate::scalar_operations!([u64; 4], compiled_table!(ScalarOperations [Order, Near254])),
        ))
    }};
}

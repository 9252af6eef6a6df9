//! Operators on values and on references.

/// Implements a binary operator for all four mixes of value and reference, and its assigning form
/// for both, from a function of two references.
macro_rules! operator {
    (
        [$($generics:tt)*] $left:ty, $right:ty,
        $Operator:ident::$operate:ident, $Assign:ident::$assign:ident,
        $function:expr
    ) => {
        $crate::operators::operator!([$($generics)*] $left, $right, $Operator::$operate -> $left, $function);

        impl<$($generics)*> core::ops::$Assign<&$right> for $left {
            #[inline]
            fn $assign(&mut self, other: &$right) {
                *self = core::ops::$Operator::$operate(&*self, other);
            }
        }

        impl<$($generics)*> core::ops::$Assign<$right> for $left {
            #[inline]
            fn $assign(&mut self, other: $right) {
                self.$assign(&other);
            }
        }
    };
    ([$($generics:tt)*] $left:ty, $right:ty, $Operator:ident::$operate:ident -> $output:ty, $function:expr) => {
        $crate::operators::operator!(@one [$($generics)*] $left, $right, $Operator::$operate, $output, $function);
        $crate::operators::operator!(@one [$($generics)*] &$left, $right, $Operator::$operate, $output, $function);
        $crate::operators::operator!(@one [$($generics)*] $left, &$right, $Operator::$operate, $output, $function);
        $crate::operators::operator!(@one [$($generics)*] &$left, &$right, $Operator::$operate, $output, $function);
    };
    (@one [$($generics:tt)*] $left:ty, $right:ty, $Operator:ident::$operate:ident, $output:ty, $function:expr) => {
        impl<$($generics)*> core::ops::$Operator<$right> for $left {
            type Output = $output;
            #[inline]
            fn $operate(self, other: $right) -> $output {
                $function(&self, &other)
            }
        }
    };
}
pub(crate) use operator;

//! Operators that never apply. They exist to give a short error for a common mistake.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::Point;
use crate::GroupParameters;
use crate::encoding::{Eu, Xw};

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "these points have different encodings",
    label = "one is a do255 `Point` and the other a `jq::Point`",
    note = "convert one with `Point::from` or `jq::Point::from`"
)]
pub trait MixesEncodings {
    fn never<T>() -> T;
}

macro_rules! mixed {
    ($left:ty, $right:ty) => {
        mixed!(Add::add, AddAssign::add_assign, $left, $right);
        mixed!(Sub::sub, SubAssign::sub_assign, $left, $right);
    };
    ($Operator:ident::$operate:ident, $Assign:ident::$assign:ident, $left:ty, $right:ty) => {
        #[doc(hidden)]
        impl<G: GroupParameters + MixesEncodings, B> $Operator<Point<G, $right, B>>
            for Point<G, $left, B>
        {
            type Output = Self;
            fn $operate(self, _: Point<G, $right, B>) -> Self {
                G::never()
            }
        }

        #[doc(hidden)]
        impl<G: GroupParameters + MixesEncodings, B> $Assign<Point<G, $right, B>>
            for Point<G, $left, B>
        {
            fn $assign(&mut self, _: Point<G, $right, B>) {
                G::never()
            }
        }
    };
}

mixed!(Xw, Eu);
mixed!(Eu, Xw);

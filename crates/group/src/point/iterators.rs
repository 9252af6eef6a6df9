//! Sums of products over iterators.

use core::borrow::Borrow;

use doubleodd_field::Backend;
use doubleodd_field::internal::IS_SMALL_TARGET;
use zeroize::Zeroizing;

use super::Point;
use crate::encoding::Encoding;
use crate::{GroupParameters, Scalar};

/// The terms that are copied to the stack at once.
const AT_ONCE: usize = if IS_SMALL_TARGET { 8 } else { 24 };

/// A pair of a `K` and a `P`: `(k, p)`, `&(k, p)`, or either with references inside.
#[diagnostic::on_unimplemented(
    message = "a term is a pair `(scalar, point)`, by value or by reference"
)]
pub trait Term<K, P> {
    fn parts(&self) -> (&K, &P);
}

impl<K, P, A: Borrow<K>, B: Borrow<P>> Term<K, P> for (A, B) {
    fn parts(&self) -> (&K, &P) {
        (self.0.borrow(), self.1.borrow())
    }
}

impl<K, P, T: Term<K, P>> Term<K, P> for &T {
    fn parts(&self) -> (&K, &P) {
        T::parts(self)
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The sum of `scalar · point` over pairs, by value or by reference, in constant time and with no
    /// allocation.
    pub fn sum_of_products(terms: impl IntoIterator<Item: Term<Scalar<G>, Self>>) -> Self {
        Self::sum_in_chunks(terms.into_iter(), Self::sum_slices)
    }

    /// The same in variable time. With the `alloc` feature it collects the terms, and is as fast as
    /// [`multiscalar_mul_vartime`](Self::multiscalar_mul_vartime).
    pub fn sum_of_products_vartime(terms: impl IntoIterator<Item: Term<Scalar<G>, Self>>) -> Self {
        #[cfg(feature = "alloc")]
        {
            let copied = terms.into_iter().map(|term| (*term.parts().0, *term.parts().1));
            let (scalars, points): (alloc::vec::Vec<_>, alloc::vec::Vec<_>) = copied.unzip();
            Self::sum_slices_vartime(&points, &scalars)
        }
        #[cfg(not(feature = "alloc"))]
        Self::sum_in_chunks(terms.into_iter(), Self::sum_slices_vartime)
    }

    /// The same with points that may be missing, as when they fail to decode. It gives `None` if one is,
    /// and reads no further.
    #[doc(alias = "optional_multiscalar_mul")]
    pub fn try_sum_of_products_vartime(
        terms: impl IntoIterator<Item: Term<Scalar<G>, Option<Self>>>,
    ) -> Option<Self> {
        let mut is_whole = true;
        let present = terms.into_iter().map_while(|term| {
            let (scalar, point) = term.parts();
            is_whole = point.is_some();
            Some((*scalar, (*point)?))
        });
        let sum = Self::sum_of_products_vartime(present);
        is_whole.then_some(sum)
    }

    fn sum_in_chunks(
        mut terms: impl Iterator<Item: Term<Scalar<G>, Self>>,
        sum: fn(&[Self], &[Scalar<G>]) -> Self,
    ) -> Self {
        let mut points = Zeroizing::new([Self::IDENTITY; AT_ONCE]);
        let (mut scalars, mut total) = (Zeroizing::new([Scalar::ZERO; AT_ONCE]), Self::IDENTITY);
        loop {
            let mut count = 0;
            for term in terms.by_ref().take(AT_ONCE) {
                (scalars[count], points[count]) = (*term.parts().0, *term.parts().1);
                count += 1;
            }
            total += sum(&points[..count], &scalars[..count]);
            if count < AT_ONCE {
                return total;
            }
        }
    }
}

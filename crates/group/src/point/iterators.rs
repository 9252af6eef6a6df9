//! Multi-scalar multiplication over iterators.

use core::borrow::Borrow;

use doubleodd_field::Backend;
use doubleodd_field::internal::IS_SMALL_TARGET;
use zeroize::Zeroizing;

use super::Point;
use crate::encoding::Encoding;
use crate::{GroupParameters, Scalar};

/// The terms that are copied to the stack at once.
const CHUNK: usize = if IS_SMALL_TARGET { 8 } else { 24 };
/// The same on the heap, in bytes. For a 255-bit curve that is as many terms as Pippenger's method takes.
#[cfg(feature = "alloc")]
const MAX_BLOCK_BYTES: usize = 40 << 20;

/// A term of [`Point::sum_of_products`]: a pair of a `K` and a `P`, as `(k, p)`, `&(k, p)`, or either with
/// references inside. Use it as a bound.
#[diagnostic::on_unimplemented(
    message = "a term is a pair `(scalar, point)`, by value or by reference"
)]
pub trait Term<K, P> {
    #[doc(hidden)]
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
    ///
    /// **Do not make the pairs with `zip`,** unless you have compared the lengths: it drops the extra terms,
    /// and a verifier would then accept what it should not. [`multiscalar_mul`](Self::multiscalar_mul)
    /// compares them, and so does `zip_eq` of the `itertools` crate.
    pub fn sum_of_products(terms: impl IntoIterator<Item: Term<Scalar<G>, Self>>) -> Self {
        Self::multiscalar_in_chunks(terms.into_iter(), Self::multiscalar_slices)
    }

    /// The same in variable time. With the `alloc` feature it collects the terms, up to 40 MiB of them
    /// at a time, and is as fast as [`multiscalar_mul_vartime`](Self::multiscalar_mul_vartime). Like that,
    /// it makes do with the memory that it can get. Heed the warning about `zip` at
    /// [`sum_of_products`](Self::sum_of_products).
    pub fn sum_of_products_vartime(terms: impl IntoIterator<Item: Term<Scalar<G>, Self>>) -> Self {
        #[cfg(feature = "alloc")]
        return Self::multiscalar_in_blocks_vartime(terms.into_iter());
        #[cfg(not(feature = "alloc"))]
        Self::multiscalar_in_chunks(terms.into_iter(), Self::multiscalar_slices_vartime)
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

    /// Collects terms until the block can grow no more, adds it up, and fills it again.
    #[cfg(feature = "alloc")]
    fn multiscalar_in_blocks_vartime(terms: impl Iterator<Item: Term<Scalar<G>, Self>>) -> Self {
        let sum = |block: &[(Scalar<G>, Self)]| {
            Self::multiscalar_vartime(block.len(), &|i| &block[i].1.raw, &|i| &block[i].0.0)
        };
        let max_terms = MAX_BLOCK_BYTES / size_of::<(Scalar<G>, Self)>();
        let (mut block, mut total) = (alloc::vec::Vec::new(), Self::IDENTITY);
        // If this fails, the block grows step by step.
        let _ = block.try_reserve_exact(terms.size_hint().0.min(max_terms));
        for term in terms {
            let term = (*term.parts().0, *term.parts().1);
            if block.len() == block.capacity() {
                // Growing by a quarter wastes less than doubling.
                let growth =
                    (block.len() / 4).max(CHUNK).min(max_terms.saturating_sub(block.len()));
                if growth == 0 || block.try_reserve_exact(growth).is_err() {
                    total += sum(&block);
                    block.clear();
                }
            }
            if block.capacity() > 0 { block.push(term) } else { total += sum(&[term]) }
        }
        total + sum(&block)
    }

    fn multiscalar_in_chunks(
        mut terms: impl Iterator<Item: Term<Scalar<G>, Self>>,
        sum: fn(&[Self], &[Scalar<G>]) -> Self,
    ) -> Self {
        let mut points = Zeroizing::new([Self::IDENTITY; CHUNK]);
        let (mut scalars, mut total) = (Zeroizing::new([Scalar::ZERO; CHUNK]), Self::IDENTITY);
        loop {
            let mut count = 0;
            for term in terms.by_ref().take(CHUNK) {
                (scalars[count], points[count]) = (*term.parts().0, *term.parts().1);
                count += 1;
            }
            total += sum(&points[..count], &scalars[..count]);
            if count < CHUNK {
                return total;
            }
        }
    }
}

//! [Lane-parallel Straus](crate::scalar_mul::straus_lanes) on public terms. It needs no heap.
//!
//! It reads only the wanted table entry, and a term takes no step above the length of its scalar.
//!
//! The method multiplies each 2P by half of its scalar, and halving an odd scalar modulo r makes it long. So a short
//! odd k is split as `k·P = ((k − 1)/2)·2P + P`, which costs one more addition.

use doubleodd_field::internal::{Words, sub_words};
use doubleodd_field::{Backend, Prime};

use super::lookup::lookup_affine;
use crate::kernel::law;
use crate::parameters::{GroupParameters, ScalarWords};
use crate::raw::RawPoint;
use crate::scalar_mul::Terms;
use crate::scalar_mul::glv::Decomposition;
use crate::scalar_mul::recode::{SignedScalar, halve};
use crate::scalar_mul::straus::in_blocks;
use crate::scalar_mul::straus_lanes::{MAX_TERMS, Split, multiscalar_of_doubles};

/// `Σ kᵢ·Pᵢ`.
pub(super) fn multiscalar_mul<G: GroupParameters, B: Backend<G::Prime>>(
    terms: &Terms<G>,
) -> RawPoint<G> {
    let split: Split<G> = |scalar, parts| {
        let even = match is_short_and_odd::<G>(scalar) {
            true => sub_words(scalar, ScalarWords::<G>::ONE.as_ref()).0,
            false => *scalar,
        };
        Decomposition::full::<G>().split_vartime::<G>(&halve::<G::Order>(&even), parts);
        parts.each_ref().map(|part| part.bits_vartime() as u16)
    };
    let sum = in_blocks::<G, B>(terms, MAX_TERMS, &|block| {
        multiscalar_of_doubles::<G, B>(block, split, lookup_affine::<G>)
    });
    let left_over = (0..terms.len()).filter(|&i| is_short_and_odd::<G>(terms.scalar(i)));
    left_over.fold(sum, |sum, i| law::add::<G, B>(&sum, terms.point(i)))
}

/// Whether the scalar, as the integer nearest to 0, is odd and short. It is then not 0, so subtracting 1 does not wrap.
///
/// Any bound gives the right sum. Three quarters of r's bits parts a batch verifier's weights from random scalars.
fn is_short_and_odd<G: GroupParameters>(scalar: &ScalarWords<G>) -> bool {
    let centered = SignedScalar::centered::<G::Order>(scalar);
    centered.bits_from(0) % 2 == 1 && 4 * centered.bits_vartime() <= 3 * G::Order::BITS
}

//! The hash H, and what is signed.

use core::fmt;

use doubleodd_field::internal::{bytes_from_words, read_canonical, words_from_bytes};
use doubleodd_field_goldilocks::{Goldilocks, Goldilocks5};
use doubleodd_group::DecodeError;
use ecgfp5::Scalar;

use super::poseidon2::permute;
use super::text::parse;
use crate::Error;
use crate::forms::public_forms;

/// What a signature signs: five elements of GF(p), which are usually a value of Poseidon2's H.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MessageHash([u64; 5]);

impl MessageHash {
    /// H of elements that are each below `p = 2⁶⁴ − 2³² + 1`. A larger one is refused: for signed or
    /// larger fields, use [`from_elements_reduced`](Self::from_elements_reduced).
    ///
    /// H has no padding: `[]` gives zeros, and `[1]` the same as `[1, 0]`. So each use must fix its length.
    pub fn from_elements(elements: &[u64]) -> Result<Self, Error> {
        let is_canonical = |element: &u64| read_canonical::<Goldilocks>(&element.to_le_bytes()).1;
        if elements.iter().all(|element| is_canonical(element).to_bool_vartime()) {
            Ok(Self(sponge(elements)))
        } else {
            Err(DecodeError::NonCanonical.into())
        }
    }

    /// H of any words, each taken modulo p, as the exchange's signer takes them.
    ///
    /// Pass a signed field as `x as u64`. So −1 is hashed as `2³² − 2`, and not as `p − 1`.
    ///
    /// ```
    /// use doubleodd_schemes::lighter::MessageHash;
    ///
    /// let hash = MessageHash::from_elements_reduced(&[7, -1i64 as u64]);
    /// assert_eq!(Ok(hash), MessageHash::from_elements(&[7, (1 << 32) - 2]));
    /// ```
    pub fn from_elements_reduced(elements: &[u64]) -> Self {
        Self(sponge(elements))
    }

    /// The five elements, to hash them again.
    pub fn to_elements(&self) -> [u64; 5] {
        self.0
    }

    /// A hash that was computed elsewhere: five little-endian words, each below p.
    pub fn from_bytes(bytes: &[u8; 40]) -> Result<Self, Error> {
        let (words, is_canonical) = read_canonical::<Goldilocks5>(bytes);
        if is_canonical.to_bool_vartime() {
            Ok(Self(words))
        } else {
            Err(DecodeError::NonCanonical.into())
        }
    }

    /// The five words, little-endian.
    pub fn to_bytes(&self) -> [u8; 40] {
        bytes_from_words(&self.0)
    }

    /// `e = H(R ‖ m) mod r`, from the encoding of R.
    pub(super) fn challenge(&self, commitment: &[u8; 40]) -> Scalar {
        let elements = [words_from_bytes(commitment), self.0];
        Scalar::from_bytes_reduced(&Self(sponge(elements.as_flattened())).to_bytes())
    }
}

public_forms!([] MessageHash, [u8; 40], parse);

impl fmt::Debug for MessageHash {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "MessageHash({self})")
    }
}

/// From a state of zeros, each eight elements *overwrite* its front before a permutation. The result is its
/// first five. The permutation reduces each word modulo p.
fn sponge(elements: &[u64]) -> [u64; 5] {
    let mut state = [0; 12];
    for block in elements.chunks(8) {
        state[..block.len()].copy_from_slice(block);
        permute(&mut state);
    }
    core::array::from_fn(|i| state[i])
}

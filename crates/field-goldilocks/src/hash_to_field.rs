//! RFC 9380's `hash_to_field` for GF(p⁵), with `L = 24`, in constant time.

use doubleodd_field::{Field, PrimeField};

use crate::Fp;
use crate::prime::EPSILON;

/// Two elements from uniform bytes. Each coefficient is a big-endian integer of 24 bytes, modulo p.
pub fn hash_to_field(bytes: &[u8; 240]) -> [[u64; 5]; 2] {
    let mut elements = [[0; 5]; 2];
    for (coefficient, integer) in elements.as_flattened_mut().iter_mut().zip(bytes.chunks(24)) {
        let words =
            integer.as_chunks().0.iter().map(|&word| Fp::from_u64(u64::from_be_bytes(word)));
        // `2⁶⁴ ≡ ε`.
        [*coefficient] =
            words.fold(Fp::zero(), |high, low| high * Fp::from_u64(EPSILON) + low).to_words();
    }
    elements
}

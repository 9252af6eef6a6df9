//! Sixteen lookups in a table of sixteen entries, by byte shuffles.
//!
//! After a transposition, a half of a register holds the same byte of every entry. One shuffle picks
//! that byte for all the lookups, and another transposition gives entries again. No address depends on a
//! number, and this takes about half the time of sixteen scans.

use core::arch::x86_64::*;
use core::mem::transmute;

use doubleodd_field::unrolled;

type Entries<const K: usize> = [[[u64; 4]; K]; 16];

/// Byte j of row i goes to byte i of row j, in each half. Each round turns the eight bits of `(i, j)` by one.
#[target_feature(enable = "avx2")]
#[inline]
fn transpose(rows: &mut [__m256i; 16]) {
    unrolled!(round in 0..4 => {
        let before = *rows;
        unrolled!(i in 0..8 => {
            rows[2 * i] = _mm256_unpacklo_epi8(before[i], before[i + 8]);
            rows[2 * i + 1] = _mm256_unpackhi_epi8(before[i], before[i + 8]);
        });
    });
}

/// See `Field::scan_many`.
#[target_feature(enable = "avx2")]
#[inline(never)]
pub(super) fn scan_sixteen<const K: usize>(
    found: &mut Entries<K>,
    table: &Entries<K>,
    numbers: &[u8; 16],
) {
    // SAFETY: every value is valid for the types on both sides, here and below.
    let numbers = _mm256_broadcastsi128_si256(unsafe { transmute::<[u8; 16], __m128i>(*numbers) });
    // The number 0 gives a negative index, for which the shuffle writes zero.
    let indices = _mm256_sub_epi8(numbers, _mm256_set1_epi8(1));
    for k in 0..K {
        let mut rows = [indices; 16];
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => {
            // SAFETY: as above.
            rows[2 * i + j] = unsafe { transmute::<[u64; 4], __m256i>(table[2 * i + j][k]) };
        }));
        transpose(&mut rows);
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => rows[2 * i + j] = _mm256_shuffle_epi8(rows[2 * i + j], indices)));
        transpose(&mut rows);
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => {
            // SAFETY: as above.
            found[2 * i + j][k] = unsafe { transmute::<__m256i, [u64; 4]>(rows[2 * i + j]) };
        }));
    }
}

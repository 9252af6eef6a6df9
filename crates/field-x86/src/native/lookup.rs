//! Constant-time table lookup on AVX2. No address or branch depends on an index.

use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::transmute;

use doubleodd_field::{precondition, unrolled};
use doubleodd_field_portable::internal::lanes::Vector;

use super::isa::Avx2Isa;
use super::ymm::Ymm;

/// K coordinates of N words.
type Entry<const N: usize, const K: usize> = [[u64; N]; K];

/// The most registers that an entry takes.
const MAX_REGISTERS: usize = 5;

/// The word at which register i of an entry starts. The last one ends with the entry, and so may overlap the
/// one before.
const fn start(words: usize, i: usize) -> usize {
    if 4 * (i + 1) <= words { 4 * i } else { words - 4 }
}

/// See `Backend::lookup`.
///
/// # Safety
///
/// The CPU must have AVX2.
#[inline(always)]
pub(super) unsafe fn lookup<const N: usize, const K: usize>(
    found: &mut [Entry<N, K>],
    table: &[Entry<N, K>],
    indices: &[u8],
) {
    precondition!(indices.iter().all(|&index| usize::from(index) <= table.len()));
    if let (Ok(found), Ok(table), Ok(indices)) =
        (found.try_into(), table.try_into(), indices.try_into())
    {
        // SAFETY: the caller vouches for AVX2.
        return unsafe { by_shuffles(found, table, indices) };
    }
    for (found, &index) in found.iter_mut().zip(indices) {
        // SAFETY: as above.
        unsafe { by_blends(found, table, index) }
    }
}

/// One lookup. Each entry replaces the one before, for as long as a counter that starts at `−index` is
/// negative.
#[target_feature(enable = "avx2")]
#[inline(never)]
fn by_blends<const N: usize, const K: usize>(
    found: &mut Entry<N, K>,
    table: &[Entry<N, K>],
    index: u8,
) {
    type V = Ymm<Avx2Isa>;
    let (groups, []) = table.as_chunks::<4>() else {
        panic!("a table has a multiple of 4 entries")
    };
    const { assert!(4 <= N * K && N * K <= 4 * MAX_REGISTERS) };
    let (mut kept, one) = ([V::splat(0); MAX_REGISTERS], V::splat(1).opaque());
    let mut counter = V::splat(u64::from(index).wrapping_neg());
    for entries in groups {
        unrolled!(i in 0..4 => {
            unrolled!(k in 0..(N * K).div_ceil(4) => {
                // The compiler could make this a masked load, whose cache traffic follows the mask.
                // SAFETY: this reads 32 bytes of `entries`, with AVX.
                unsafe {
                    asm!(
                        "vblendvpd {kept}, {kept}, [{entries} + {offset}], {counter}",
                        kept = inout(ymm_reg) kept[k % MAX_REGISTERS].0, counter = in(ymm_reg) counter.0,
                        entries = in(reg) entries, offset = const 8 * (i * N * K + start(N * K, k)),
                        options(pure, readonly, nostack, preserves_flags),
                    );
                }
            });
            counter = counter.add(one).opaque();
        });
    }
    let words = found.as_flattened_mut();
    unrolled!(k in 0..(N * K).div_ceil(4) => {
        words[start(N * K, k)..][..4].copy_from_slice(&kept[k % MAX_REGISTERS].to_words())
    });
}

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

/// Sixteen lookups in a table of sixteen entries, in about half the time of sixteen by blends.
///
/// After a transposition, a half of a register holds the same byte of every entry. One byte shuffle picks
/// that byte for all the lookups, and another transposition gives entries again.
#[target_feature(enable = "avx2")]
#[inline(never)]
fn by_shuffles<const N: usize, const K: usize>(
    found: &mut [Entry<N, K>; 16],
    table: &[Entry<N, K>; 16],
    indices: &[u8; 16],
) {
    // SAFETY: every value is valid for the types on both sides, here and below.
    let indices = _mm256_broadcastsi128_si256(unsafe { transmute::<[u8; 16], __m128i>(*indices) });
    // The index 0 gives a negative position, for which the shuffle writes zero.
    let positions = _mm256_sub_epi8(indices, _mm256_set1_epi8(1));
    for k in 0..(N * K).div_ceil(4) {
        let words = start(N * K, k)..start(N * K, k) + 4;
        let mut rows = [positions; 16];
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => {
            let mut row = [0; 4];
            row.copy_from_slice(&table[2 * i + j].as_flattened()[words.clone()]);
            // SAFETY: as above.
            rows[2 * i + j] = unsafe { transmute::<[u64; 4], __m256i>(row) };
        }));
        transpose(&mut rows);
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => rows[2 * i + j] = _mm256_shuffle_epi8(rows[2 * i + j], positions)));
        transpose(&mut rows);
        unrolled!(i in 0..8 => unrolled!(j in 0..2 => {
            // SAFETY: as above.
            let row = unsafe { transmute::<__m256i, [u64; 4]>(rows[2 * i + j]) };
            found[2 * i + j].as_flattened_mut()[words.clone()].copy_from_slice(&row);
        }));
    }
}

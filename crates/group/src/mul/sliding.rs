//! Straus's method with signed sliding windows, in variable time.

use doubleodd_field::Backend;
use doubleodd_field::internal::{MAX_LANES, Words};

use super::chain::Chain;
use super::multiplier::{Shape, Signed, no_multiplier};
use super::tables;
use crate::engine::accumulator::{Accumulator, SINGLE, accumulate};
use crate::parameters::{GroupParameters, GroupTerms};
use crate::stored::{Aligned, Stored, groups, stored_neutral};

const WIDTH: usize = 5;
/// `P, 3P, …, 15P`.
const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

/// An odd digit, worth `digit · 2^(height − 1)`. A height of 0 says that no digit is left.
#[derive(Clone, Copy, Default)]
struct Window {
    height: usize,
    digit: i32,
    /// The bits below this one are still to be read.
    bits_left: usize,
}

/// The highest non-zero window in the low `bits` bits. On average there is one in `WIDTH + 1` bits.
fn next_window<K: Words>(integer: &Signed<K>, bits: usize) -> Window {
    let Some((bits_left, digit)) = integer.top_window_vartime(bits, WIDTH) else {
        return Window::default();
    };
    let zeros = digit.trailing_zeros() as usize;
    Window { height: bits_left + zeros + 1, digit: digit >> zeros, bits_left }
}

/// Leaves the sum of at most `N` terms in the accumulator.
fn sum_chunk<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    sum: &mut dyn Accumulator<G>,
    terms: &GroupTerms<G>,
) {
    let (shape, count) = (Shape::fitting_vartime::<G>(terms), terms.range.len());
    let Aligned(tables) = &mut const { Aligned([[[Words::ZERO; 4]; ODD_MULTIPLES]; N]) };
    let mut multipliers = [const { no_multiplier() }; N];
    for (i, index) in terms.range.clone().enumerate() {
        shape.cut_vartime::<G>((terms.scalars)(index), &mut multipliers[i]);
        tables[i][0] = *(terms.points)(index);
    }
    tables::fill_all::<G, B, ODD_MULTIPLES>(&mut tables[..count], tables::fill_odd);
    // Part p of term i is at `i · parts + p`. Its key is its window's height, and below that its index.
    let part = |index: usize| &multipliers[index >> (shape.parts - 1)][index & (shape.parts - 1)];
    let (mut windows, mut keys) = ([[Window::default(); 2]; N], [[0; 2]; N]);
    let (windows, keys) =
        (windows.as_flattened_mut(), &mut keys.as_flattened_mut()[..shape.parts * count]);
    let key = |window: &Window, index: usize| (window.height << 8 | index) as i32;
    for index in 0..keys.len() {
        windows[index] = next_window(part(index), shape.bits);
        keys[index] = key(&windows[index], index);
    }

    let highest_below = |keys: &[i32], limit| {
        keys.iter().fold(0, |top, &key| top.max(if key < limit { key } else { 0 }))
    };
    let mut top = highest_below(keys, i32::MAX) as usize;
    if top >> 8 == 0 {
        return sum.set(&[&stored_neutral::<G>(); MAX_LANES], 0);
    }
    Chain::run(sum, |chain| {
        while top >> 8 > 0 {
            let index = top % 256;
            let Window { height, digit, bits_left } = windows[index];
            windows[index] = next_window(part(index), bits_left);
            // Reading all the keys just after writing one would stall.
            let others = highest_below(keys, top as i32);
            keys[index] = key(&windows[index], index);
            top = others.max(keys[index]) as usize;
            let multiple = &tables[index >> (shape.parts - 1)][digit.unsigned_abs() as usize / 2];
            let doublings = (height - (top >> 8).max(1)) as u32;
            chain.add_point(multiple, digit < 0, index & (shape.parts - 1) == 1, doublings);
        }
    });
}

/// The sum of the terms, of which `N` at a time share their doublings.
#[inline(never)]
pub(super) fn sum<G: GroupParameters, B: Backend<G::Prime>, const N: usize>(
    terms: &GroupTerms<G>,
) -> Stored<G> {
    accumulate::<G, B, SINGLE>(&mut |sum| {
        for chunk in groups(terms.range.clone(), N) {
            let earlier = (chunk.start > terms.range.start).then(|| sum.first_lane());
            sum_chunk::<G, B, N>(sum, &terms.over(chunk));
            if let Some(earlier) = earlier {
                sum.add(&[&earlier; MAX_LANES], 0);
            }
        }
    })
}

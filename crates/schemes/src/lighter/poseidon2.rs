//! The Poseidon2 permutation of Grassi, Khovratovich and Schofnegger (IACR ePrint 2023/323), on 12 elements of
//! GF(p).
//!
//! 1. Mix the state by the external matrix.
//! 2. Four *full rounds*: add a constant to each element, raise each to the 7th power, and mix.
//! 3. 22 *partial rounds*: the same to element 0 alone, and then the internal matrix.
//! 4. Four more full rounds.
//!
//! That is 736 products. It is constant-time.

use doubleodd_field::internal::Kernel;
use doubleodd_field::{Field, PrimeField, unrolled, with_cpu_features};
use doubleodd_field_goldilocks::Goldilocks;
use ecgfp5::internal::dispatch_base_field;

use super::constants::{DIAGONAL, FULL_ROUNDS, PARTIAL_ROUNDS};

/// Takes any words, and leaves each below p.
#[inline(never)]
pub fn permute(state: &mut [u64; 12]) {
    dispatch_base_field(Permutation(state));
}

struct Permutation<'a>(&'a mut [u64; 12]);

/// Three blocks of four.
type State<F> = [[F; 4]; 3];

/// Runs the body for element j of block i, in straight-line code.
macro_rules! each {
    ($i:ident, $j:ident => $body:expr) => {
        unrolled!($i in 0..3 => unrolled!($j in 0..4 => $body))
    };
}

impl Kernel<Goldilocks> for Permutation<'_> {
    type Output = ();

    fn run<F: PrimeField<Prime = Goldilocks>>(self) {
        let mut state = [[F::zero(); 4]; 3];
        with_cpu_features!(F, {
            each!(i, j => state[i][j] = F::from_u64(self.0[4 * i + j]));
            mix_external(&mut state);
        });
        full_rounds(&mut state, &FULL_ROUNDS[..4]);
        partial_rounds(&mut state);
        full_rounds(&mut state, &FULL_ROUNDS[4..]);
        for (word, element) in self.0.iter_mut().zip(state.as_flattened()) {
            [*word] = element.to_words();
        }
    }
}

/// `x⁷` of each, in a chain three products deep. The chains advance together, so that the processor overlaps them.
#[inline(always)]
fn s_boxes<F: Field, const N: usize>(x: &mut [F; N]) {
    let mut squares = *x;
    unrolled!(i in 0..N => squares[i] = x[i].square());
    unrolled!(i in 0..N => (x[i], squares[i]) = (x[i] * squares[i], squares[i].square()));
    unrolled!(i in 0..N => x[i] = x[i] * squares[i]);
}

/// Each block is multiplied by the circulant matrix with first row (2, 3, 1, 1). Then each element gains the
/// sum of the three that have its place in a block.
#[inline(always)]
fn mix_external<F: Field>(state: &mut State<F>) {
    unrolled!(i in 0..3 => {
        let [a, b, c, d] = state[i];
        let (ab, cd) = (a + b, c + d);
        let all = ab + cd;
        let (all_and_b, all_and_d) = (all + b, all + d);
        state[i] = [all_and_b + ab, all_and_b + c.double(), all_and_d + cd, all_and_d + a.double()];
    });
    unrolled!(j in 0..4 => {
        let column = state[0][j] + state[1][j] + state[2][j];
        unrolled!(i in 0..3 => state[i][j] = state[i][j] + column);
    });
}

fn full_rounds<F: Field>(state: &mut State<F>, rounds: &[[u64; 12]]) {
    with_cpu_features!(F, {
        for constants in rounds {
            each!(i, j => state[i][j] = state[i][j] + F::from_u64(constants[4 * i + j]));
            unrolled!(i in 0..3 => s_boxes(&mut state[i]));
            mix_external(state);
        }
    })
}

/// The internal matrix takes each element to the sum of all, plus its own multiple by the diagonal.
fn partial_rounds<F: Field>(state: &mut State<F>) {
    with_cpu_features!(F, {
        let (mut elements, mut diagonal) = (*state, *state);
        each!(i, j => diagonal[i][j] = F::from_u64(DIAGONAL[4 * i + j]));
        for constant in PARTIAL_ROUNDS {
            let [[a, b, c, d], [e, f, g, h], [k, l, m, n]] = elements;
            let mut first = [a + F::from_u64(constant)];
            s_boxes(&mut first);
            // The rest need not wait for element 0, so it comes last.
            let others = (((k + l) + (m + n)) + ((e + f) + (g + h))) + ((c + d) + b);
            elements[0][0] = first[0];
            each!(i, j => elements[i][j] = elements[i][j] * diagonal[i][j]);
            let sum = others + first[0];
            each!(i, j => elements[i][j] = elements[i][j] + sum);
        }
        *state = elements;
    })
}

//! The map onto the dual curve `y² = g(x) = x³ + 8x`.

use doubleodd_field::PrimeField;
use doubleodd_group::MapToGroup;
use doubleodd_group::backend::Auto;
use doubleodd_group::internal::{Fractions, Stored, map};

use crate::parameters::{Do255e, ETA, Q};

#[inline(never)]
fn compiled_map(value: &[u64; 4]) -> Stored<Do255e> {
    map::<Do255e, Auto>(value)
}

impl MapToGroup for Do255e {
    const COMPILED_MAP: fn(&[u64; 4]) -> Stored<Self> = compiled_map;

    /// The candidates are `x1 = (4f² − 7)/4f`, `x2 = η(4f² + 7)/4f` and `x1·x2`. Since
    /// `g(x1·x2) = g(x1)·g(x2)`, one of the three is on the curve.
    fn map_to_dual<F: PrimeField<Prime = Q>>(f: F) -> Fractions<F> {
        let (ff, seven) = (f.square(), F::from_u64(7));
        let (x1, x2) = (ff.mul_small(4) - seven, ETA * (ff.mul_small(4) + seven));
        let (x_denominator, d) = (f.mul_small(4), ff.mul_small(8));
        // d²·g(x), given the numerator of x.
        let radicand = |x: F| f * x * (x.square() + ff.mul_small(128));
        let (n1, n2) = (radicand(x1), radicand(x2));

        let (first_fits, second_fits) = (n1.is_square(), n2.is_square());
        let choose = |first, second, third| {
            F::select(F::select(third, second, second_fits), first, first_fits)
        };
        Fractions {
            x: [
                choose(x1, x2, x1 * x2),
                choose(x_denominator, x_denominator, x_denominator.square()),
            ],
            y: [choose(n1, n2, n1 * n2).sqrt().0, choose(d, d, d.square())],
        }
    }
}

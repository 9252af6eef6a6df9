//! RFC 9380's simplified SWU map (section 6.6.2), on the short Weierstrass form `Y² = g(X) = X³ + A·X + B`, in
//! constant time. The input is u, and Z is the non-square `−4 − z`.
//!
//! 1. With `s = Z·u²` and `t = s² + s`, take `X1 = −B·(t + 1)/(A·t)` and `X2 = s·X1`. Then `g(X2) = s³·g(X1)`, so
//!    one of the two is a square.
//! 2. Write `g(X1) = U/V`. One inverse root of `U·V` gives `√g(X1)` if that exists, and otherwise `√g(X2)`, both
//!    with no denominator.
//! 3. Take X1 if it has a root, and else X2. Give Y the `sgn0` of u.
//! 4. Move to the curve's own form by `x = X − a/3`, and to the dual curve by ψ_1.
//!
//! The caller's ψ_½ completes a doubling, which clears the cofactor.
//!
//! Only u = 0 gives t = 0, since −1/Z is no square. Then `X1 = B/(Z·A)`; Z was chosen so that g is a square there. If
//! `g(X1) = 0`, the point is N, and its double the neutral.
//!
//! The cost is one root and about 25 products. There is no inversion, and no Legendre symbol.

use doubleodd_curve::isogeny::One;
use doubleodd_field::internal::Factor;
use doubleodd_field::{Field, PrimeField};
use doubleodd_field_goldilocks::{Fp, Goldilocks5};
use doubleodd_group::internal::{DualPoint, RootPowers, from_fractions};
use doubleodd_group::zeroize::Zeroizing;
use doubleodd_group::{Constant, Curve, MapToCurve};

use crate::parameters::EcGFp5;

type Parameter = Constant<Goldilocks5>;

/// `9·A = 9b − 3a²`. The map works on 3·X, since these multiples of A and B have small coefficients.
const A9: Factor = Factor::new(&const { EcGFp5::B.scaled(9).plus(&EcGFp5::A.square().scaled(-3)) });
/// `27·B = a·(2a² − 9b)`.
const B27: Factor = Factor::new(
    &const { EcGFp5::A.times(&EcGFp5::A.square().scaled(2).plus(&EcGFp5::B.scaled(-9))) },
);
const Z_VALUE: Parameter = Parameter::from_coefficients(&[4, 1]).scaled(-1);
const Z: Factor = Factor::new(&Z_VALUE);

/// `√(Z/c)`, for `c = 7^(2³² − 1)`. `raise` replaces n with a v such that `n·v²` is 1 for a square, and c for a
/// non-square: see `norm::inverse_sqrt` in the field's crate.
const ROOT_OF_Z_OVER_C: Factor = Factor::new(
    &const {
        let root = Parameter::from_coefficients(&[
            2_780_916_776_106_683_170,
            1_217_424_442_604_199_813,
            17_360_558_393_911_506_133,
            1_640_613_214_777_496_824,
            685_836_757_999_349_767,
        ]);
        assert!(
            root.square()
                .times(&Parameter::from_coefficients(&[1_753_635_133_440_165_772]))
                .equals(&Z_VALUE)
        );
        root
    },
);

impl MapToCurve for EcGFp5 {
    const ROOTS: usize = 1;

    fn map_to_dual<F: Field<Prime = Goldilocks5>>(
        u: F,
        raise: RootPowers<F>,
    ) -> DualPoint<Self, F> {
        // Step 1: `3·X1 = xn/xd`.
        let s = Z * u.square();
        let t = s.square() + s;
        let (xn, xd) = (B27 * (t + F::one()), A9 * F::select(-t, Z * F::one(), t.is_zero()));

        // Step 2. For `v = 1/√(U·V)`, `U·v` is a root of U/V. For a non-square it is a root of `c·U/V`.
        let xd_squared = xd.square();
        let xd_cubed = xd_squared * xd;
        let g_numerator = (xn.square() + A9 * xd_squared) * xn + B27 * xd_cubed;
        let g_denominator = xd_cubed.mul_small(27);
        let mut power = [g_numerator * g_denominator];
        raise(&mut power);
        let root = g_numerator * power[0];

        // Step 3. `√g(X2) = s·u·√(Z·g(X1))`.
        let first_fits = (root.square() * g_denominator).equals(g_numerator);
        let xn = F::select(s * xn, xn, first_fits);
        let y = F::select(ROOT_OF_Z_OVER_C * (s * u * root), root, first_fits);
        let y = y.negate_if(u.is_odd() & !y.is_odd() | !u.is_odd() & y.is_odd());

        // Step 4: `x = (xn − a·xd)/(3·xd)`, with a = 2.
        from_fractions::<Self, F>([xn - xd.double(), xd.mul_small(3)], [y, F::one()]).psi::<One>()
    }

    /// The RFC's `hash_to_field` with `L = 24`: ten big-endian integers modulo p.
    fn hash_to_field(expand: impl FnOnce(&mut [u8])) -> [[u64; 5]; 2] {
        let (mut bytes, mut elements) = (Zeroizing::new([0; 240]), [[0; 5]; 2]);
        expand(&mut *bytes);
        for (coefficient, integer) in elements.as_flattened_mut().iter_mut().zip(bytes.chunks(24)) {
            let words =
                integer.as_chunks().0.iter().map(|&word| Fp::from_u64(u64::from_be_bytes(word)));
            // `2⁶⁴ ≡ 2³² − 1`.
            [*coefficient] = words
                .fold(Fp::zero(), |high, low| high * Fp::from_u64(u32::MAX.into()) + low)
                .to_words();
        }
        elements
    }
}

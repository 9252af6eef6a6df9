//! The field on which the curve formulas run: rational functions in a curve's parameters and in the
//! coordinates of two generic points. An identity in it holds on every curve of the family, at every point where
//! it is defined.
//!
//! The points are `(X1, W1)` and `(X2, W2)`. The curve's equation, `x² = (w² − a)·x − b`, replaces each square of an
//! x. That leaves one form for each polynomial, so one is 0 on the curve exactly if it has no terms.
//!
//! A formula gets a curve's constants as numbers, which `const` code has computed. So each parameter also has a
//! random value modulo [`Q`], and a number is recognized as the polynomial in the parameters that has its value.
//! Two different polynomials of such low degree agree at a random point with a probability below 2⁻¹²⁰.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

use doubleodd_field::{Constant, Field, Flag, Prime, PrimeField};
use num_bigint::BigInt;

use crate::logic::polynomial::Polynomial;

doubleodd_group::prime!(
    /// It is 3 modulo 8, which every strategy accepts.
    pub Q = "0x7ffffffffffffffffffffffffffffecb"
);

/// The first five are parameters: s and t, which are free; k, with `2k² = s² − 2t²`; an isogeny's π; and η, with
/// `η² = −1`. The last four scale projective coordinates.
#[derive(Clone, Copy)]
pub enum Variable {
    S,
    T,
    K,
    Pi,
    Eta,
    X1,
    W1,
    X2,
    W2,
    Lambda1,
    Lambda2,
    Mu1,
    Mu2,
}

use Variable::*;

impl Variable {
    /// The number that stands for a parameter. Those of s, t and k satisfy their equation.
    pub const fn number(self) -> Constant<Q> {
        let numbers = [
            "0x66b09f18d8f16adf91b7584a2265b1f5",
            "0xf17f5c4414c343c1027c4d1c386bbc4",
            "0xbc09c73073a077b4003e46fb3e76225",
            "0x3c7288307311d8a3c2ce6f447ed4d57b",
            "0x1adfcc96c9e9c616612e7696a6cecc1b",
        ];
        Constant::parse(numbers[self as usize]).unwrap()
    }

    pub fn polynomial(self) -> Polynomial {
        Polynomial::variable(self as usize)
    }
}

fn integer(words: &[u64]) -> BigInt {
    BigInt::from(words[0]) + (BigInt::from(words[1]) << 64)
}

/// The value of a polynomial in the parameters.
fn number(polynomial: &Polynomial) -> BigInt {
    let (q, numbers) =
        (integer(Q::MODULUS), [S, T, K, Pi, Eta].map(|x| integer(x.number().words())));
    let terms = polynomial.terms.iter().map(|(monomial, coefficient)| {
        (0..5).map(|i| numbers[i].pow(monomial[i] as u32)).product::<BigInt>() * coefficient
    });
    let half: BigInt = (&q + 1) / 2;
    (terms.sum::<BigInt>() * half.pow(polynomial.halvings as u32) % &q + &q) % &q
}

/// A numerator and a denominator, which is not 0.
type Fraction = [Polynomial; 2];

#[derive(Default)]
struct Context {
    values: Vec<Rc<Fraction>>,
    /// A variable, and what replaces its square.
    equations: Rc<[(Variable, Polynomial)]>,
    /// The constants that a formula may ask for, up to a sign and a power of two, and their numbers.
    constants: Vec<(Polynomial, BigInt)>,
    root: Option<u32>,
}

thread_local!(static CONTEXT: RefCell<Context> = RefCell::default());

/// Starts again, on the curve with this a and b.
pub fn begin(a: &Polynomial, b: &Polynomial) {
    let [s, t, k, pi, eta] = [S, T, K, Pi, Eta].map(Variable::polynomial);
    let on_curve = |x: Variable, w: Variable| {
        (x, w.polynomial().square().plus(&a.scaled(-1)).times(&x.polynomial()).plus(&b.scaled(-1)))
    };
    let kk = s.square().times(&Polynomial::constant(1, 1)).plus(&t.square().scaled(-1));
    let equations =
        [(K, kk), (Eta, Polynomial::constant(-1, 0)), on_curve(X1, W1), on_curve(X2, W2)].into();

    let (big_b, pi2) = (a.square().plus(&b.scaled(-4)), pi.square());
    let mut constants =
        vec![b.scaled(2).plus(&a.scaled(-1)), a.plus(&Polynomial::constant(-2, 0)), t, k, pi, eta];
    for factor in [Polynomial::constant(1, 0), pi2.square(), pi2.clone()] {
        constants.extend([a, b, &big_b].map(|constant| constant.times(&factor)));
    }
    constants.push(pi2);
    let constants =
        constants.into_iter().map(|constant| (constant.clone(), number(&constant))).collect();
    CONTEXT.set(Context { equations, constants, ..Context::default() });
}

fn recognize(value: &BigInt) -> Polynomial {
    let q = integer(Q::MODULUS);
    CONTEXT.with_borrow(|context| {
        let factors = (0..=12).flat_map(|twos| [1 << twos, -1 << twos]);
        let mut multiples =
            factors.flat_map(|factor| context.constants.iter().map(move |known| (known, factor)));
        let ((constant, _), factor) = multiples
            .find(|((_, number), factor)| (number * factor - (value << 6)) % &q == BigInt::ZERO)
            .expect("a constant is a known polynomial in the parameters");
        constant.times(&Polynomial::constant(factor, 6))
    })
}

fn product(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let equations = CONTEXT.with_borrow(|context| context.equations.clone());
    equations
        .iter()
        .fold(a.times(b), |product, (variable, square)| product.reduced(*variable as usize, square))
}

/// A rational function, by its index. `SQUARES` is its `PREFERS_SQUARES`, so that both sides of that choice run.
#[derive(Clone, Copy)]
pub struct Symbol<const SQUARES: bool>(u32);

impl<const SQUARES: bool> Symbol<SQUARES> {
    fn new([numerator, denominator]: Fraction) -> Self {
        assert!(!denominator.is_zero(), "a denominator is 0");
        // A denominator of one term moves into the numerator, which keeps both short.
        let fraction = match denominator.inverse_of_term(&[K, Eta, X1, X2].map(|x| x as usize)) {
            Some(inverse) => [numerator.times(&inverse), Polynomial::constant(1, 0)],
            None => [numerator, denominator],
        };
        CONTEXT.with_borrow_mut(|context| {
            context.values.push(fraction.into());
            Self(context.values.len() as u32 - 1)
        })
    }

    pub fn of(polynomial: Polynomial) -> Self {
        Self::new([polynomial, Polynomial::constant(1, 0)])
    }

    fn fraction(self) -> Rc<Fraction> {
        CONTEXT.with_borrow(|context| context.values[self.0 as usize].clone())
    }

    pub fn vanishes(self) -> bool {
        self.fraction()[0].is_zero()
    }

    /// Whether the two differ by ± a power of two, and by powers of variables that are never 0: the w of a point
    /// and the scales.
    pub fn is_unit_multiple_of(self, other: Self) -> bool {
        let ([n, d], [m, e]) = (&*self.fraction(), &*other.fraction());
        let (left, right) = (product(n, e), product(m, d));
        let ratio = [left.leading_term(), right.leading_term()];
        let [(top, of_top), (bottom, of_bottom)] =
            ratio.each_ref().map(|term| term.terms.first_key_value().expect("neither is 0"));
        let odd_part = |n: &BigInt| n.magnitude() >> n.trailing_zeros().unwrap_or(0);
        left.times(&ratio[1]) == right.times(&ratio[0])
            && odd_part(of_top) == odd_part(of_bottom)
            && [S, T, K, Pi, X1, X2].iter().all(|&x| top[x as usize] == bottom[x as usize])
    }

    /// Makes this the one value that `sqrt` tries.
    pub fn offer_as_root(self) {
        CONTEXT.with_borrow_mut(|context| context.root = Some(self.0));
    }
}

impl<const SQUARES: bool> PartialEq for Symbol<SQUARES> {
    fn eq(&self, other: &Self) -> bool {
        let ([n, d], [m, e]) = (&*self.fraction(), &*other.fraction());
        // Often the two fractions differ by a single term, above and below. That is far quicker to see.
        let (of_d, of_e) = (d.leading_term(), e.leading_term());
        (d.times(&of_e) == e.times(&of_d) && n.times(&of_e) == m.times(&of_d))
            || product(n, e) == product(m, d)
    }
}

impl<const SQUARES: bool> Add for Symbol<SQUARES> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let ([n, d], [m, e]) = (&*self.fraction(), &*other.fraction());
        Self::new(if d == e {
            [n.plus(m), d.clone()]
        } else {
            [product(n, e).plus(&product(m, d)), product(d, e)]
        })
    }
}

impl<const SQUARES: bool> Mul for Symbol<SQUARES> {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let ([n, d], [m, e]) = (&*self.fraction(), &*other.fraction());
        Self::new([product(n, m), product(d, e)])
    }
}

impl<const SQUARES: bool> Div for Symbol<SQUARES> {
    type Output = Self;

    #[inline(never)]
    fn div(self, other: Self) -> Self {
        let ([n, d], [m, e]) = (&*self.fraction(), &*other.fraction());
        Self::new([product(n, e), product(d, m)])
    }
}

impl<const SQUARES: bool> Neg for Symbol<SQUARES> {
    type Output = Self;

    #[inline(never)]
    fn neg(self) -> Self {
        self * Self::of(Polynomial::constant(-1, 0))
    }
}

impl<const SQUARES: bool> Sub for Symbol<SQUARES> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// A condition has the value that it takes at a generic point. The theorems run the special points too.
impl<const SQUARES: bool> Field for Symbol<SQUARES> {
    type Prime = Q;
    type Mask = Flag;

    const PREFERS_SQUARES: bool = SQUARES;

    /// The words of a symbol are its index, and a word that no number has. Formulas only move them.
    #[inline(never)]
    fn from_words(words: &[u64; 2]) -> Self {
        match *words {
            [index, u64::MAX] => Self(index as u32),
            [small @ 0..=0xffff_ffff, 0] => Self::of(Polynomial::constant(small as i64, 0)),
            _ => Self::of(recognize(&integer(words))),
        }
    }

    fn square(self) -> Self {
        self * self
    }

    #[inline(never)]
    fn half(self) -> Self {
        self * Self::of(Polynomial::constant(1, 1))
    }

    fn select(if_clear: Self, if_set: Self, mask: Flag) -> Self {
        if mask.to_bool_vartime() { if_set } else { if_clear }
    }

    fn is_zero(self) -> Flag {
        Flag::from_bit(self.vanishes().into())
    }

    fn is_odd(self) -> Flag {
        panic!("a rational function has no parity")
    }

    fn is_square(self) -> Flag {
        self.sqrt().1
    }

    fn sqrt(self) -> (Self, Flag) {
        let root = Self(CONTEXT.with_borrow(|context| context.root).expect("a root is on offer"));
        (root, root.square().equals(self))
    }
}

impl<const SQUARES: bool> PrimeField for Symbol<SQUARES> {
    fn to_words(self) -> [u64; 2] {
        [self.0.into(), u64::MAX]
    }

    fn invert_or_zero(self) -> Self {
        if self.vanishes() { self } else { Self::one() / self }
    }
}

//! The specification: the chord-and-tangent law, and what each coordinate system stands for.

use doubleodd_curve::internal::Coordinates;
use doubleodd_field::{Field, PrimeField};

use super::Family;
use crate::logic::require;
use crate::models::field::{Q, Symbol, Variable};

/// A point of `y² = x(x² + ax + b)`.
#[derive(Clone, Copy, PartialEq)]
pub enum Point<F> {
    Infinity,
    N,
    /// With `w = y/x`.
    Finite {
        x: F,
        w: F,
    },
}

use Point::*;

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Jacobian,
    Chudnovsky,
    Extended,
    Fractional,
}

/// A curve, and two generic points on it.
#[derive(Clone, Copy)]
pub struct Law<const S: bool> {
    pub a: Symbol<S>,
    pub b: Symbol<S>,
    pub p: Point<Symbol<S>>,
    pub q: Point<Symbol<S>>,
}

pub fn symbol<const S: bool>(variable: Variable) -> Symbol<S> {
    Symbol::of(variable.polynomial())
}

impl<F: Field> Point<F> {
    pub fn opposite(self) -> Self {
        if let Finite { x, w } = self { Finite { x, w: -w } } else { self }
    }

    pub fn xw(self) -> [F; 2] {
        let Finite { x, w } = self else { panic!("N and the point at infinity have no w") };
        [x, w]
    }

    pub fn xy(self) -> [F; 2] {
        if let N = self { [F::zero(); 2] } else { [self.xw()[0], self.xw()[0] * self.xw()[1]] }
    }
}

impl<const S: bool> Point<Symbol<S>> {
    pub fn from_xy(x: Symbol<S>, y: Symbol<S>) -> Self {
        if x.vanishes() && y.vanishes() { N } else { Finite { x, w: y / x } }
    }

    pub fn must_be(self, expected: Self) {
        require(self == expected, "the point is wrong");
    }
}

impl<const S: bool> Law<S> {
    pub fn begin<C: Family>() -> Self {
        C::begin();
        let [a, b] = C::coefficients().map(Symbol::of);
        let point = |x, w| Finite { x: symbol(x), w: symbol(w) };
        Self { a, b, p: point(Variable::X1, Variable::W1), q: point(Variable::X2, Variable::W2) }
    }

    /// `B = a² − 4b`.
    pub fn big_b(self) -> Symbol<S> {
        self.a.square() - self.b.mul_small(4)
    }

    /// The sum on the curve.
    pub fn add(self, p: Point<Symbol<S>>, q: Point<Symbol<S>>) -> Point<Symbol<S>> {
        let ([x1, y1], [x2, y2]) = match (p, q) {
            (Infinity, other) | (other, Infinity) => return other,
            _ if p == q.opposite() => return Infinity,
            _ => (p.xy(), q.xy()),
        };
        let slope = match p == q {
            true => (x1.square().mul_small(3) + (self.a * x1).double() + self.b) / y1.double(),
            false => (y2 - y1) / (x2 - x1),
        };
        let x3 = slope.square() - self.a - x1 - x2;
        Point::from_xy(x3, slope * (x1 - x3) - y1)
    }

    /// `P + N`, in a short form. A theorem shows that it is [`add`](Self::add)'s.
    pub fn plus_n(self, p: Point<Symbol<S>>) -> Point<Symbol<S>> {
        match p {
            Infinity => N,
            N => Infinity,
            Finite { x, w } => Finite { x: self.b / x, w: -w },
        }
    }

    /// The sum by the law of a coordinate system: that of the curve for `Extended`, and otherwise that of G.
    pub fn add_in(
        self,
        system: System,
        p: Point<Symbol<S>>,
        q: Point<Symbol<S>>,
    ) -> Point<Symbol<S>> {
        if system == System::Extended { self.add(p, q) } else { self.plus_n(self.add(p, q)) }
    }

    /// Generic, equal, opposite and neutral operands. `Extended` takes any point, and the others elements of G.
    pub fn pairs(self, system: System) -> Vec<[Point<Symbol<S>>; 2]> {
        let Self { p, q, .. } = self;
        let mut pairs = vec![[p, q], [p, p], [p, p.opposite()], [p, N], [N, p], [N, N]];
        if system == System::Extended {
            pairs.extend([[p, Infinity], [Infinity, p], [N, Infinity], [Infinity; 2]]);
            pairs.extend([p, p.opposite()].map(|other| [p, self.plus_n(other)]));
        }
        pairs
    }

    /// The coordinates of a point, under a generic scale.
    pub fn write(self, system: System, point: Point<Symbol<S>>, scale: Variable) -> [Symbol<S>; 4] {
        let (zero, one, l) = (Symbol::zero(), Symbol::one(), symbol::<S>(scale));
        // `x = X/Z²` and `w = W/Z`.
        let [x, w, z] = match point {
            Infinity => [one, one, zero],
            N => [zero, one, zero],
            Finite { x, w } => [x, w, one],
        };
        match system {
            System::Jacobian => [l * l * x, l * w, l * z, zero],
            System::Chudnovsky => [l * l * x, l * w, l * z, l * l * z],
            // `u = 1/w`, and `e = u²·(x − b/x) = u²·(2x + a − w²)`.
            System::Extended => [x.double() + self.a * z - w * w, w * w, w * z, z].map(|c| l * c),
            System::Fractional => {
                let m = symbol::<S>(if let Variable::Lambda1 = scale {
                    Variable::Mu1
                } else {
                    Variable::Mu2
                });
                [l * x, l, m * z, m * w]
            }
        }
    }

    /// The point that coordinates stand for. They must be valid.
    pub fn read(self, system: System, coordinates: [Symbol<S>; 4]) -> Point<Symbol<S>> {
        let special = |is_n: bool, is_infinity: bool| {
            require(is_n != is_infinity, "the coordinates stand for no point");
            if is_n { N } else { Infinity }
        };
        match (system, coordinates) {
            (System::Jacobian | System::Chudnovsky, [x, w, z, zz]) => {
                require(system == System::Jacobian || zz == z * z, "Z² is wrong");
                if z.vanishes() {
                    special(x.vanishes(), x == w * w)
                } else {
                    Finite { x: x / (z * z), w: w / z }
                }
            }
            (System::Extended, [e, z, u, t]) => {
                require(u * u == t * z && !z.vanishes(), "T or Z is wrong");
                if u.vanishes() {
                    special(e == -z, e == z)
                } else {
                    Finite { x: ((e + z) / t - self.a).half(), w: z / u }
                }
            }
            (System::Fractional, [x, z, u, t]) => {
                require(!z.vanishes() && !t.vanishes(), "a denominator is 0");
                if u.vanishes() {
                    special(x.vanishes(), false)
                } else {
                    Finite { x: x / z, w: t / u }
                }
            }
        }
    }
}

pub fn load<P: Coordinates<Field: Field<Prime = Q>>, const S: bool>(
    coordinates: [Symbol<S>; 4],
) -> P {
    let words = coordinates.map(Symbol::to_words);
    P::load(|_| &words)
}

pub fn store<P: Coordinates<Field: Field<Prime = Q>>, const S: bool>(point: P) -> [Symbol<S>; 4] {
    let mut coordinates = [None; 4];
    point.store(|_, i, words| coordinates[i] = Some(Symbol::from_words(&words)));
    coordinates.map(|coordinate| coordinate.expect("every coordinate is stored"))
}

/// The shipped type of a system, as the scalar multiplications use it.
pub trait Form: Coordinates<Field: Field<Prime = Q>> {
    const SYSTEM: System;

    fn of<const S: bool>(law: Law<S>, point: Point<Symbol<S>>) -> Self {
        load(law.write(Self::SYSTEM, point, Variable::Lambda1))
    }

    /// The same under another scale.
    fn second<const S: bool>(law: Law<S>, point: Point<Symbol<S>>) -> Self {
        load(law.write(Self::SYSTEM, point, Variable::Lambda2))
    }

    fn must_be<const S: bool>(self, law: Law<S>, expected: Point<Symbol<S>>) {
        law.read(Self::SYSTEM, store(self)).must_be(expected);
    }
}

macro_rules! forms {
    ($($System:ident),+) => {$(
        impl<C: Family, const S: bool> Form for doubleodd_curve::$System<C, Symbol<S>> {
            const SYSTEM: System = System::$System;
        }
    )+};
}

forms!(Jacobian, Chudnovsky, Extended, Fractional);

impl<C: Family> Form for doubleodd_curve::internal::FourWay<C, crate::models::quad::Quad<()>> {
    const SYSTEM: System = System::Extended;
}

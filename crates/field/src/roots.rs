//! Square roots for every odd prime, in constant time.
//!
//! The method depends on q. Each gives a root of v if v is a square, and [`sqrt`] squares the
//! result to find out whether it is.
//!
//! 1. q ≡ 3 (mod 4). The root is v^((q + 1)/4), whose square is v·v^((q − 1)/2) = v.
//! 2. q ≡ 5 (mod 8), by Atkin's method. Let p = (2v)^((q − 5)/8) and i = 2v·p² = (2v)^((q − 1)/4).
//!    Since 2 is not a square, neither is 2v, and i² = −1. The root is v·p·(i − 1), whose square is
//!    v²·p²·(−2i) = −i²·v = v.
//! 3. q ≡ 1 (mod 8), by [`tonelli_shanks`].
//!
//! For v = 0, the factor v in each formula gives the root 0.
//!
//! The first two cases cost one exponentiation and a few multiplications. Every exponent is q
//! without some of its low bits, so it is public, and one [`AdditionChain`] serves them all.

use core::marker::PhantomData;

use crate::prime::{leading_ones, two_adicity};
use crate::{Field, Mask, Prime, with_cpu_features};

/// What a step of an addition chain multiplies by, after its squarings.
#[derive(Clone, Copy)]
enum Multiplicand {
    Base,
    Cube,
    /// The base to the seventh: three ones.
    Unit,
    /// The power before the squarings.
    Itself,
    Nothing,
}

/// The addition chain for `⌊q / 2^shift⌋`, from the top bit down. Each item is a number of
/// squarings and what to multiply by after them. With x the base, and a unit three ones of the
/// exponent:
///
/// 1. Two steps of square-and-multiply give x³ and x⁷, which is one unit.
/// 2. The leading run of ones is built by the binary method on its number of units. From
///    `y = x^(2^(3u) − 1)`, which is u units, 3u squarings and a multiplication by y give 2u units;
///    three squarings and a multiplication by x⁷ give u + 1.
/// 3. The rest is a sliding window of two bits, which multiplies by x³ for `11` and by x for a lone
///    `1`. Trailing zeros are only squarings.
///
/// If the exponent starts with fewer than three ones, all of it is plain square-and-multiply.
///
/// Each bit after the first costs one squaring. 2²⁵⁵ − m needs about 13 multiplications.
struct AdditionChain<P> {
    shift: usize,
    /// The units in the leading run.
    units: usize,
    /// The bits of the exponent that are done, and those that are left.
    done: usize,
    left: usize,
    prime: PhantomData<P>,
}

impl<P: Prime> Iterator for AdditionChain<P> {
    type Item = (usize, Multiplicand);

    #[inline]
    fn next(&mut self) -> Option<(usize, Multiplicand)> {
        let bit = |i: usize| P::MODULUS[(i + self.shift) / 64] >> ((i + self.shift) % 64) & 1 == 1;
        let units_done = self.done / 3;
        let step = if self.left == 0 {
            return None;
        } else if self.done < 3 && self.units > 0 {
            (1, Multiplicand::Base)
        } else if units_done < self.units {
            // The units that are done are the leading bits of their whole number, or one short.
            let goal = self.units >> (units_done.leading_zeros() - self.units.leading_zeros());
            if units_done < goal {
                (3, Multiplicand::Unit)
            } else {
                (self.done, Multiplicand::Itself)
            }
        } else {
            match (0..self.left).rfind(|&i| bit(i)) {
                Some(next) if self.units > 0 && next > 0 && bit(next - 1) => {
                    (self.left - next + 1, Multiplicand::Cube)
                }
                Some(next) => (self.left - next, Multiplicand::Base),
                None => (self.left, Multiplicand::Nothing),
            }
        };
        (self.done, self.left) = (self.done + step.0, self.left - step.0);
        Some(step)
    }
}

impl<P: Prime> AdditionChain<P> {
    /// The chain for an exponent that is not 0.
    #[inline(always)]
    fn new(shift: usize) -> Self {
        let left = P::BITS - shift - 1;
        let units = (left + 1).min(const { leading_ones::<P>() }) / 3;
        Self { shift, units, done: 1, left, prime: PhantomData }
    }

    /// Raises the base, by that square and product.
    #[inline(always)]
    fn raise<T: Copy>(self, base: T, square: impl Fn(T) -> T, mul: impl Fn(T, &T) -> T) -> T {
        let (mut power, mut multiplicands) = (base, [base; 4]);
        for (index, (squarings, multiplicand)) in self.enumerate() {
            multiplicands[Multiplicand::Itself as usize] = power;
            for _ in 0..squarings {
                power = square(power);
            }
            if let Some(multiplicand) = multiplicands.get(multiplicand as usize) {
                power = mul(power, multiplicand);
            }
            // With any unit, the first two steps give the cube and that.
            if index < 2 {
                multiplicands[index + 1] = power;
            }
        }
        power
    }
}

/// `base^⌊q / 2^shift⌋`. Every exponent that a root or a Legendre symbol needs has this form.
pub fn pow_shifted_modulus<F: Field>(base: F, shift: usize) -> F {
    if shift >= F::Prime::BITS {
        return F::one();
    }
    let chain = AdditionChain::<F::Prime>::new(shift);
    with_cpu_features!(
        F,
        chain.raise(
            base.carried(),
            #[inline(always)]
            |x| square(x),
            #[inline(always)]
            |x, y| mul(x, y)
        )
    )
}

/// The same for two bases. They take turns, so that no squaring waits for the one before it.
pub(crate) fn pow_pair<F: Field>([a, b]: [F; 2], shift: usize) -> [F; 2] {
    with_cpu_features!(F, {
        AdditionChain::<F::Prime>::new(shift).raise(
            [a.carried(), b.carried()],
            #[inline(always)]
            |[a, b]| [square(a), square(b)],
            #[inline(always)]
            |[a, b], [c, d]| [mul(a, c), mul(b, d)],
        )
    })
}

/// This and [`mul`] give a loop the same limb bounds on every pass.
#[inline(always)]
fn square<F: Field>(x: F) -> F {
    x.square_alone().carried()
}

#[inline(always)]
fn mul<F: Field>(x: F, y: &F) -> F {
    (x * y.carried()).carried()
}

/// The shift for the long power of cases 1 and 2.
pub(crate) const fn root_shift<P: Prime>() -> usize {
    if P::MODULUS[0] % 4 == 3 { 2 } else { 3 }
}

/// Whichever of `value` and `−value` is even.
#[inline(always)]
pub fn even<F: Field>(value: F) -> F {
    value.negate_if(value.is_odd())
}

/// The even root, and whether `value` is a square. If it is not, the first result is no root.
pub(crate) fn sqrt<F: Field>(value: F) -> (F, F::Mask) {
    let root = if const { F::Prime::MODULUS[0] % 4 == 3 } {
        value.root_power() * value
    } else if const { F::Prime::MODULUS[0] % 8 == 5 } {
        // Atkin's method: `power` is p, and `scaled · 2p` is i.
        let power = value.double().root_power();
        let scaled = value * power;
        scaled * (scaled * power.double() - F::one())
    } else {
        tonelli_shanks(value)
    };
    (even(root), root.square().equals(value))
}

/// The Tonelli–Shanks algorithm, with a fixed number of rounds. Let `q − 1 = 2^s · t` with t odd.
///
/// 1. Raise a non-square to the power t, for a root of unity z of order 2^s.
/// 2. Start from `root = value^((t + 1)/2)` and `excess = value^t`. If `value` is a square other
///    than 0, the order of `excess` divides 2^(s − 1).
/// 3. For k from s − 1 down to 1, z has order 2^(k + 1) and the order of `excess` divides 2^k. If
///    it is exactly 2^k, multiply `root` by z and `excess` by z², which lowers it: both `excess`
///    and z² are −1 when raised to 2^(k − 1). Then square z.
/// 4. Now `excess` is 1, so `root² = value`.
///
/// After the search for a non-square, it costs two exponentiations, s(s − 1)/2 squarings and 2s
/// multiplications.
fn tonelli_shanks<F: Field>(value: F) -> F {
    let two_adicity = two_adicity::<F::Prime>();
    // The search is over public values. Its limit only keeps a composite modulus from hanging it.
    let non_square = (3..3 + 2 * F::Prime::BITS.pow(2) as u64)
        .map(F::from_u64)
        .find(|candidate| !candidate.is_square().lane(0).to_bool_vartime())
        .unwrap_or(F::one());
    let mut root_of_unity = pow_shifted_modulus(non_square, two_adicity);

    // Throughout, root² = value · excess.
    let power = pow_shifted_modulus(value, two_adicity + 1);
    let mut root = power * value;
    let mut excess = root * power;
    for order_bits in (1..two_adicity).rev() {
        let needs_fix = !(1..order_bits).fold(excess, |power, _| power.square()).equals(F::one());
        root = F::select(root, root * root_of_unity, needs_fix);
        root_of_unity = root_of_unity.square();
        excess = F::select(excess, excess * root_of_unity, needs_fix);
    }
    root
}

//! Lane arithmetic with every limb at its bound, against the bigint backend.

use doubleodd_field::internal::{FourWayLanes, Lanes, Matrix, Mix};
use doubleodd_field::{Field, Mask, PrimeField};
use doubleodd_field_bigint::{Fp, Modulus, prime};
use doubleodd_field_portable::Prime255;
use doubleodd_field_portable::internal::lanes::{
    LaneElement, MAX_BOUND, Model, Radix, Radix29, Vector,
};

use crate::ifma::{Radix51, Radix52};

prime!(Least = "0x7fffffffffffffff_ffffffffffffffff_ffffffffffffffff_ffffffffffffffed");
// Not prime, which ring operations do not need: it has the largest m that is allowed.
prime!(Greatest = "0x7fffffffffffffff_ffffffffffffffff_ffffffffffffffff_ffffffffffff8001");

type Four<P, R, const N: usize> = LaneElement<P, Model<4>, R, N>;

enum Heavy {}

impl Matrix for Heavy {
    const MIX: Mix = Mix::new([[64, 0, 0, 1], [-64, 0, 0, -1], [0, 3, -5, 0], [0; 4]]);
}

const BOUNDS: [u32; 16] = [1, 2, 3, 4, 6, 7, 11, 13, 14, 16, 64, 512, 513, 1024, 1025, MAX_BOUND];

/// The lanes hold: every limb at the bound, none, the even limbs, and low bits that are all ones.
fn extreme<P: Prime255, R: Radix<Model<4>, N>, const N: usize>(bound: u32) -> Four<P, R, N> {
    let limit = u64::from(bound) * R::UNIT;
    let ones = (limit + 1) / (1 << R::BITS) * (1 << R::BITS) - 1;
    let limb = |i| Model::from_fn(|lane| [limit, 0, limit * (i as u64 % 2), ones][lane]);
    LaneElement::new(core::array::from_fn(limb), bound)
}

fn values<P: Prime255 + Modulus, R: Radix<Model<4>, N>, const N: usize>(
    element: Four<P, R, N>,
) -> [Fp<P>; 4] {
    let radix = Fp::<P>::from_u64(1 << R::BITS);
    core::array::from_fn(|lane| {
        let digits = element.limbs.iter().rev().map(|limb| Fp::<P>::from_u64(limb.lane(lane)));
        digits.fold(Fp::<P>::zero(), |value, digit| value * radix + digit)
    })
}

fn check_at_bounds<P: Prime255 + Modulus, R: Radix<Model<4>, N>, const N: usize>() {
    for bound in BOUNDS {
        let a = extreme::<P, R, N>(bound);
        let x = values(a);
        assert_eq!(values(a.square()), x.map(Field::square));
        assert_eq!(values(a.square_alone()), x.map(Field::square));
        assert_eq!(values(a.half()), x.map(Field::half));
        assert_eq!(values(-a), x.map(|x| -x));
        for factor in [0, 1, 3, 8, 255] {
            assert_eq!(values(a.mul_small(factor)), x.map(|x| x.mul_small(factor)));
        }
        a.store(|lane, words| assert_eq!(Fp::<P>::from_words(&words), x[lane]));
        for (value, expected) in [(a, x), (-a + a, [Field::zero(); 4])] {
            value.store(|lane, mut words| {
                Four::<P, R, N>::make_canonical_vartime(&mut words);
                assert_eq!(words, expected[lane].to_words());
            });
        }
        for lane in 0..4 {
            assert_eq!(a.is_odd().lane(lane).to_bool_vartime(), x[lane].to_words()[0] % 2 == 1);
            assert!((-a + a).is_zero().lane(lane).to_bool_vartime());
        }
        let mixed = a.mix::<Heavy>();
        let heavy = x[0].mul_small(64) + x[3];
        let light = x[1].mul_small(3) - x[2].mul_small(5);
        assert_eq!(values(mixed), [heavy, -heavy, light, Fp::<P>::zero()]);

        for other_bound in BOUNDS {
            for turn in 0..4 {
                let mut b = extreme::<P, R, N>(other_bound);
                b.limbs = b.limbs.map(|limb| Model::from_fn(|lane| limb.lane((lane + turn) % 4)));
                let y = values(b);
                assert_eq!(values(a + b), [0, 1, 2, 3].map(|i| x[i] + y[i]));
                assert_eq!(values(a - b), [0, 1, 2, 3].map(|i| x[i] - y[i]));
                assert_eq!(values(a * b), [0, 1, 2, 3].map(|i| x[i] * y[i]));
            }
        }
    }
}

#[test]
fn radix29_is_exact_at_its_bounds() {
    check_at_bounds::<Least, Radix29, 9>();
    check_at_bounds::<Greatest, Radix29, 9>();
}

#[test]
fn radix51_is_exact_at_its_bounds() {
    check_at_bounds::<Least, Radix51, 5>();
    check_at_bounds::<Greatest, Radix51, 5>();
}

#[test]
fn radix52_is_exact_at_its_bounds() {
    check_at_bounds::<Least, Radix52, 5>();
    check_at_bounds::<Greatest, Radix52, 5>();
}

#[test]
#[should_panic(expected = "a limb exceeds its bound")]
fn a_limb_past_its_bound_is_caught() {
    let past = 1 << 52;
    Four::<Least, Radix52, 5>::new([Model::splat(past); 5], 1);
}

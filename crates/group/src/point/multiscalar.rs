//! Sums of many products.

use core::ops::Range;

use doubleodd_field::Backend;

use super::Point;
use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Stored, Wide};
use crate::mul::switches::Switches;
use crate::mul::{Terms, sliding, sum_lanes, windowed};
use crate::{GroupParameters, LengthMismatch, Scalar, parallel};

/// The terms that share their doublings in a sliding-window sum. Their tables live on the stack.
const SLIDING_AT_ONCE: usize = 16;

struct SecretSum<'a, G: GroupParameters>(Terms<'a, G>, Range<usize>);

impl<G: GroupParameters> Operation<G> for SecretSum<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let Self(terms, range) = self;
        if range.len() < Switches::of::<X::Lanes>().secret_terms {
            windowed::sum_terms::<G, X::Single>(terms, range).first_lane()
        } else {
            sum_lanes::<G, Wide<G, X>, X::Single>(&windowed::sum_terms(terms, range)).first_lane()
        }
    }
}

struct PublicSum<'a, G: GroupParameters>(Terms<'a, G>);

impl<G: GroupParameters> Operation<G> for PublicSum<'_, G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let count = self.0.scalars.len();
        #[cfg(feature = "alloc")]
        if count >= Switches::of::<X::Lanes>().public_terms {
            return crate::mul::pippenger::sum_terms::<G, X>(self.0).first_lane();
        }
        sliding::sum_terms::<G, X::Single, SLIDING_AT_ONCE>(self.0, 0..count).first_lane()
    }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// The sum of `scalars[i] · points[i]`, in constant time and with no allocation.
    pub fn multiscalar_mul(points: &[Self], scalars: &[Scalar<G>]) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        let terms = Terms { points: &|i| &points[i].stored, scalars };
        Ok(parallel::sum(points.len(), parallel::MULTIPLICATIONS, |range| {
            Self::new(SecretSum(terms, range).on::<B>())
        }))
    }

    /// The sum of `scalars[i] · points[i]`, in variable time.
    ///
    /// Many terms take Pippenger's method, which needs the `alloc` feature. For a 255-bit curve its
    /// scratch space is at most 224 bytes for each term, and 2 MiB more for each thread.
    pub fn multiscalar_mul_vartime(
        points: &[Self],
        scalars: &[Scalar<G>],
    ) -> Result<Self, LengthMismatch> {
        LengthMismatch::check([points.len(), scalars.len()])?;
        Ok(Self::new(PublicSum(Terms { points: &|i| &points[i].stored, scalars }).on::<B>()))
    }
}

//! Precomputation for a multi-scalar multiplication on fixed points.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use doubleodd_field::internal::Words;
use doubleodd_field::{Backend, Prime};

use super::{Layout, Table};
use crate::encoding::{Encoding, Xw};
use crate::kernel::lane_count;
use crate::raw::RawAffine;
use crate::scalar_mul::fixed_base::fill_table;
use crate::scalar_mul::vartime::{bgmw, fixed_base};
use crate::thresholds::Thresholds;
use crate::{GroupParameters, LengthMismatch, Point, Scalar, parallel};

/// Multiples of fixed public points, such as a proof system's generators, which make
/// [`Point::multiscalar_mul_vartime`] on them faster.
///
/// On a built-in curve it takes at most 16 KiB of heap for each point, and 4 MiB for 1,024. Any points will
/// do: equal, opposite or neutral. Everything here takes variable time.
#[doc(alias = "VartimePrecomputedMultiscalarMul", alias = "VartimeRistrettoPrecomputation")]
#[derive(Clone)]
pub struct MultiscalarTable<G: GroupParameters, E = Xw, B = <G as GroupParameters>::Backend> {
    points: Vec<Point<G, E, B>>,
    multiples: Multiples<G>,
}

/// The precomputed multiples, point after point, in the form that one of two methods takes.
#[derive(Clone)]
enum Multiples<G: GroupParameters> {
    /// For a few points: the entries of a [`Table`], whose layout is [`layout`].
    FixedBase(Vec<RawAffine<G>>),
    /// For many: what the bucket method of [`bgmw`] takes, with windows of this width.
    Bgmw(Vec<bgmw::Multiple<G>>, usize),
}

/// Windows of 6 bits, in the fewest rounds that fit 15 KiB.
const fn layout<G: GroupParameters>() -> Layout {
    let one_round = Layout { width: 6, rounds: 1 };
    let blocks = (15 << 10) / (one_round.multiples() * size_of::<RawAffine<G>>());
    let rounds = one_round.blocks(G::Order::BITS).div_ceil(if blocks > 0 { blocks } else { 1 });
    Layout { rounds, ..one_round }
}

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> MultiscalarTable<G, E, B> {
    /// Computes the multiples.
    pub fn new(points: &[Point<G, E, B>]) -> Self {
        // A table's law is complete only on G, so it starts from the member of odd order. The buckets' chord law
        // takes either member, and keeps points of odd order so.
        let multiples = if points.len() < Thresholds::for_lanes(lane_count::<G, B>()).bgmw {
            let length = layout::<G>().entries(G::Order::BITS);
            let mut scratch = vec![[Words::ZERO; 4]; length];
            let mut entries = vec![[Words::ZERO; 2]; points.len() * length];
            for (point, entries) in points.iter().zip(entries.chunks_mut(length)) {
                fill_table::<G, B>(&point.of_odd_order(), layout::<G>(), &mut scratch, entries);
            }
            Multiples::FixedBase(entries)
        } else {
            let width = bgmw::best_width(points.len(), G::Order::BITS);
            let raw = Vec::from_iter(points.iter().map(|point| point.raw));
            Multiples::Bgmw(bgmw::multiples::<G, B>(&raw, width), width)
        };
        Self { points: points.to_vec(), multiples }
    }

    /// The sum of `scalars[i]` times point i of the table. There must be a scalar for each point.
    #[doc(alias = "vartime_multiscalar_mul")]
    pub fn mul_vartime(&self, scalars: &[Scalar<G>]) -> Result<Point<G, E, B>, LengthMismatch> {
        LengthMismatch::check([self.points.len(), scalars.len()])?;
        Ok(match &self.multiples {
            _ if scalars.is_empty() => Point::IDENTITY,
            Multiples::FixedBase(entries) => {
                let (layout, length) =
                    const { (layout::<G>(), layout::<G>().entries(G::Order::BITS)) };
                let table = |i: usize| Table { entries: &entries[i * length..][..length], layout };
                Point::new(fixed_base::multiscalar_mul::<G, B>(scalars.len(), &|i| {
                    (table(i), &scalars[i].0)
                }))
            }
            &Multiples::Bgmw(ref multiples, width) => {
                parallel::sum(scalars.len(), (parallel::LIGHT_ITEMS, 1), |range| {
                    let windows = bgmw::windows::<G>(width);
                    let multiples = &multiples[range.start * windows..range.end * windows];
                    let (points, scalars) = (&self.points[range.clone()], &scalars[range]);
                    match bgmw::multiscalar_mul::<G, B>(multiples, width, &|i| &scalars[i].0) {
                        Ok(sum) => Point::new(sum),
                        // There is no memory for the buckets. The sum without a table can do with less.
                        Err(_) => Point::multiscalar_slices_vartime(points, scalars),
                    }
                })
            }
        })
    }

    /// The same, plus the sum of `other_scalars[i] · other_points[i]`.
    #[doc(alias = "vartime_mixed_multiscalar_mul")]
    pub fn mul_add_vartime(
        &self,
        scalars: &[Scalar<G>],
        other_points: &[Point<G, E, B>],
        other_scalars: &[Scalar<G>],
    ) -> Result<Point<G, E, B>, LengthMismatch> {
        Ok(self.mul_vartime(scalars)?
            + Point::multiscalar_mul_vartime(other_points, other_scalars)?)
    }
}

impl<G: GroupParameters, E, B> fmt::Debug for MultiscalarTable<G, E, B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "MultiscalarTable({} points)", self.points.len())
    }
}

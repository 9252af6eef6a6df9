//! Adding up affine table entries, with a sum in each lane.
//!
//! The entries are `[x, u]` of members of G, and the sums are in fractional coordinates, where a mixed
//! addition costs 8M. That law is complete on G, N included: see [`Fractional`].

use doubleodd_curve::{Curve, Extended, Fractional};
use doubleodd_field::internal::{Kernel, Lanes, MAX_LANES, Words};
use doubleodd_field::{Mask, PrimeField, with_cpu_features};

use super::accumulator::Accumulator;
use crate::parameters::GroupParameters;
use crate::raw::{Aligned, RawAffine, RawPoint};

/// The kernel that adds up the entries of some steps. It asks for them as it goes, so that no step waits for its lookup.
pub(crate) struct AffineSum<'a, G: Curve> {
    pub steps: usize,
    /// For each step in order, writes the entry of each lane, and gives a bit for each lane that takes its opposite.
    pub entries: &'a mut dyn FnMut(usize, &mut [RawAffine<G>]) -> u32,
    /// Each lane that has a place here writes its result, as the member of odd order.
    pub sums: &'a mut [RawPoint<G>],
}

impl<G: GroupParameters> Kernel<G::Prime> for AffineSum<'_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        self.run_on_lanes::<F, F>();
    }

    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        self.sum_and_store::<L>();
    }
}

/// One step's entries and signs.
type Addend<G> = (Aligned<[RawAffine<G>; MAX_LANES]>, u32);

impl<G: GroupParameters> AffineSum<'_, G> {
    /// In one function, the conversion knows the bounds of the sum's limbs. The two parts are only `#[inline]`: an
    /// optimized build inlines them, and any other has just one of their frames on the stack.
    #[inline(never)]
    fn sum_and_store<L: Lanes<Prime = G::Prime>>(mut self) {
        let sums = with_cpu_features!(L, to_extended(self.add_up::<L>()));
        // Stores the lanes as consecutive points.
        Accumulator::<G>::get(&sums, self.sums, 1);
    }

    /// With no steps, the addend stays zeros, which is the neutral.
    #[inline]
    fn add_up<L: Lanes<Prime = G::Prime>>(&mut self) -> Fractional<G, L> {
        let mut addends = [(Aligned([[Words::ZERO; 2]; MAX_LANES]), 0); 2];
        self.fetch(0, L::WIDTH, &mut addends[0]);
        self.fetch(1, L::WIDTH, &mut addends[1]);
        let mut sum = Fractional::<G, L>::neutral();
        [sum.x, sum.u] = load::<G, L>(&addends[0]);
        sum = sum.carried();
        for step in 1..self.steps {
            // The lookup runs one step ahead, so that the addition does not wait for it.
            self.fetch(step + 1, L::WIDTH, &mut addends[(step + 1) % 2]);
            let [x, u] = load::<G, L>(&addends[step % 2]);
            sum = sum.add_affine(x, u).carried();
        }
        sum
    }

    #[inline(never)]
    fn fetch(&mut self, step: usize, lanes: usize, (Aligned(entries), signs): &mut Addend<G>) {
        if step < self.steps {
            *signs = (self.entries)(step, &mut entries[..lanes]);
        }
    }
}

#[inline(always)]
fn load<G: Curve, L: Lanes<Prime = G::Prime>>((Aligned(entries), signs): &Addend<G>) -> [L; 2] {
    let u = L::load(|lane| &entries[lane][1]).negate_if(Mask::from_bits(*signs));
    [L::load(|lane| &entries[lane][0]), u]
}

/// A member of G plus N has odd order.
#[inline]
fn to_extended<G: Curve, L: Lanes<Prime = G::Prime>>(sum: Fractional<G, L>) -> Extended<G, L> {
    Extended::from(sum).add_n()
}

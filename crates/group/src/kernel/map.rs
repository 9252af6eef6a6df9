//! Mapping field elements into the group.
//!
//! 1. The curve's crate names the one or two values whose square roots its map may need.
//! 2. Each is raised to the long power that a root takes. Enough of them share the lanes.
//! 3. From those powers, the curve's crate gives a point of the dual curve.
//! 4. A 2-isogeny takes that to a point of odd order on the curve.

use doubleodd_curve::isogeny::{Dual, Half, One};
use doubleodd_curve::{Extended, Jacobian};
use doubleodd_field::internal::{Kernel, Lanes, Words, root_power, words_from_bytes};
use doubleodd_field::{Backend, Prime, PrimeField, precondition, with_cpu_features};

use super::law::{add, store};
use crate::parameters::{Fractions, MapToGroup};
use crate::raw::{FieldWords, RawPoint, neutral};
use crate::thresholds::Thresholds;

/// The sum of the images of one or two little-endian integers, taken modulo q.
#[inline(never)]
pub fn map<G: MapToGroup, B: Backend<G::Prime>>(inputs: &[&[u8]]) -> RawPoint<G> {
    precondition!(matches!(inputs.len(), 1 | 2));
    let mut images = [neutral::<G>(); 2];
    B::dispatch(Map::<G> { inputs, images: &mut images });
    if inputs.len() == 1 { images[0] } else { add::<G, B>(&images[0], &images[1]) }
}

struct Map<'a, G: MapToGroup> {
    inputs: &'a [&'a [u8]],
    images: &'a mut [RawPoint<G>; 2],
}

impl<G: MapToGroup> Kernel<G::Prime> for Map<'_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        self.run_on_lanes::<F, F>();
    }

    #[inline(never)]
    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        // Input i has the `ROOTS` places from `i · ROOTS`.
        let mut powers = [Words::ZERO; 4];
        for (i, input) in self.inputs.iter().enumerate() {
            powers[i * G::ROOTS..][..2].copy_from_slice(&radicands::<G, F>(input));
        }
        let used = &mut powers[..self.inputs.len() * G::ROOTS];
        if used.len() >= Thresholds::for_lanes(L::WIDTH).roots {
            raise::<L>(used);
        } else {
            raise::<F>(used);
        }
        for (i, (input, output)) in self.inputs.iter().zip(self.images).enumerate() {
            *output = image::<G, F>(input, &powers[i * G::ROOTS..]);
        }
    }
}

#[inline(never)]
fn radicands<G: MapToGroup, F: PrimeField<Prime = G::Prime>>(input: &[u8]) -> [FieldWords<G>; 2] {
    G::radicands(F::from_words(&words_from_bytes(input))).map(F::to_loose_words)
}

#[inline(never)]
fn raise<L: Lanes>(values: &mut [<L::Prime as Prime>::Words]) {
    for chunk in values.chunks_mut(L::WIDTH) {
        let bases = with_cpu_features!(L, L::load(|lane| chunk.get(lane).unwrap_or(&chunk[0])));
        let powers = root_power(bases);
        with_cpu_features!(L, {
            powers.store(|lane, words| {
                if let Some(power) = chunk.get_mut(lane) {
                    *power = words;
                }
            })
        });
    }
}

#[inline(never)]
fn image<G: MapToGroup, F: PrimeField<Prime = G::Prime>>(
    input: &[u8],
    powers: &[FieldWords<G>],
) -> RawPoint<G> {
    let powers = [F::from_words(&powers[0]), F::from_words(&powers[1])];
    let Fractions { x: [xn, xd], y: [yn, yd] } =
        G::map_to_dual(F::from_words(&words_from_bytes(input)), powers);
    // With `Z = xn·xd·yd`, these give `X/Z² = xn/xd` and `W/Z = y/x`.
    let xn_yd = xn * yd;
    let dual =
        Jacobian::<Dual<G, One>, F>::new(xn * xd * xn_yd.square(), yn * xd.square(), xn_yd * xd);
    let dual = Jacobian::select(&dual, &Jacobian::neutral(), dual.w.is_zero() | dual.z.is_zero());
    // The specification applies θ. ψ gives the same element, as its member of odd order.
    with_cpu_features!(F, store(Extended::from(dual.psi::<Half>().cast::<G>())))
}

//! Mapping field elements into the group, in constant time.
//!
//! 1. The curve's crate maps the element to a point of the dual curve. On the way it asks for one or two long powers,
//!    from which it gets its square roots.
//! 2. The isogeny ψ_½ takes that to a point of odd order on the curve. The do255 specification applies θ_½, which
//!    gives the other member of the same element.
//!
//! A hash is the sum of two such images. One hash puts only its powers on the lanes, if it has enough of them, as
//! do255e does. A batch has an input in each lane, from start to end, and asks for the powers of its two images in
//! pairs. Spare lanes compute on zeros or on earlier inputs, and their results are dropped.

use doubleodd_curve::Extended;
use doubleodd_curve::isogeny::Half;
use doubleodd_field::internal::{Kernel, Lanes, MAX_LANES, Words};
use doubleodd_field::{Backend, Field, PrimeField, precondition, with_cpu_features};

use super::accumulator::{Accumulator, addends};
use super::lane_count;
use super::law::{add, store};
use crate::parameters::{MapToCurve, RootPowers};
use crate::raw::{FieldWords, Outputs, RawPoint, chunks, neutral};
use crate::thresholds::Thresholds;

/// Steps 1 and 2.
#[inline(never)]
fn image<G: MapToCurve, F: Field<Prime = G::Prime>>(f: F, raise: RootPowers<F>) -> Extended<G, F> {
    let dual = with_cpu_features!(F, G::map_to_dual(f, raise));
    with_cpu_features!(F, Extended::from(dual.psi::<Half>().cast::<G>()))
}

/// [`image`], where each power is computed as it is asked for.
fn image_alone<G: MapToCurve, F: Field<Prime = G::Prime>>(f: F) -> Extended<G, F> {
    image::<G, F>(f, &mut |radicands| radicands.iter_mut().for_each(|n| *n = n.root_power()))
}

/// The [`image`] of two elements, where `raise` gets the radicands of both at once.
///
/// A map asks for its powers once. So the second runs while the first waits for them.
#[inline(always)]
fn two_images<G: MapToCurve, F: Field<Prime = G::Prime>>(
    [first, second]: [F; 2],
    raise: impl Fn(&mut [F], &mut [F]),
) -> [Extended<G, F>; 2] {
    let mut of_second = Extended::infinity();
    let of_first = image::<G, F>(first, &mut |waiting| {
        of_second = image::<G, F>(second, &mut |radicands| raise(waiting, radicands));
    });
    [of_first, of_second]
}

/// The sum of the images of one or two field elements.
#[inline(never)]
pub fn map<G: MapToCurve, B: Backend<G::Prime>>(inputs: &[FieldWords<G>]) -> RawPoint<G> {
    precondition!(matches!(inputs.len(), 1 | 2));
    let mut images = [neutral::<G>(); 2];
    B::dispatch(Map::<G> { inputs, images: &mut images });
    if inputs.len() == 1 { images[0] } else { add::<G, B>(&images[0], &images[1]) }
}

struct Map<'a, G: MapToCurve> {
    inputs: &'a [FieldWords<G>],
    images: &'a mut [RawPoint<G>; 2],
}

impl<G: MapToCurve> Kernel<G::Prime> for Map<'_, G> {
    type Output = ();

    #[inline(never)]
    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        for (input, output) in self.inputs.iter().zip(self.images) {
            *output = store(image_alone::<G, F>(F::from_words(input)));
        }
    }

    #[inline(never)]
    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        let are_worth_lanes = const { 2 * G::ROOTS >= Thresholds::for_lanes(L::WIDTH).roots };
        let (true, [first, second]) = (are_worth_lanes, self.inputs) else {
            return self.run::<F>();
        };
        let inputs = [F::from_words(first), F::from_words(second)];
        *self.images = two_images::<G, F>(inputs, raise::<F, L>).map(store);
    }
}

/// Replaces the values of both slices with their root powers, on the lanes.
#[inline(never)]
fn raise<F: PrimeField, L: Lanes<Prime = F::Prime>>(first: &mut [F], second: &mut [F]) {
    // Two maps, of at most two roots each.
    let mut words = [Words::ZERO; 4];
    let words = &mut words[..first.len() + second.len()];
    words
        .iter_mut()
        .zip(first.iter().chain(&*second))
        .for_each(|(words, n)| *words = n.to_loose_words());
    for chunk in words.chunks_mut(L::WIDTH) {
        let radicands = with_cpu_features!(L, L::load(|lane| chunk.get(lane).unwrap_or(&chunk[0])));
        let powers = radicands.root_power();
        with_cpu_features!(L, {
            powers.store(|lane, words| {
                if let Some(power) = chunk.get_mut(lane) {
                    *power = words;
                }
            })
        });
    }
    first
        .iter_mut()
        .chain(second)
        .zip(words)
        .for_each(|(power, words)| *power = F::from_words(words));
}

/// [`map`] of `count` inputs. Input i is the first `summands` of `input(i)`.
#[inline(never)]
pub fn map_batch<G: MapToCurve, B: Backend<G::Prime>>(
    count: usize,
    summands: usize,
    input: &dyn Fn(usize) -> [FieldWords<G>; 2],
    outputs: Outputs<RawPoint<G>>,
) {
    let lanes = lane_count::<G, B>();
    let (mut inputs, mut sums) = ([[Words::ZERO; 2]; MAX_LANES], [neutral::<G>(); MAX_LANES]);
    for chunk in chunks(0..count, lanes) {
        if const { MAX_LANES > 1 } && chunk.len() >= Thresholds::for_lanes(lanes).variable_base {
            chunk.clone().zip(&mut inputs).for_each(|(i, words)| *words = input(i));
            B::dispatch(MapPerLane::<G> { inputs: &inputs, summands, sums: &mut sums });
            chunk.zip(&sums).for_each(|(i, sum)| outputs(i, sum));
        } else {
            chunk.for_each(|i| outputs(i, &map::<G, B>(&input(i)[..summands])));
        }
    }
}

struct MapPerLane<'a, G: MapToCurve> {
    inputs: &'a [[FieldWords<G>; 2]; MAX_LANES],
    summands: usize,
    sums: &'a mut [RawPoint<G>; MAX_LANES],
}

impl<G: MapToCurve> Kernel<G::Prime> for MapPerLane<'_, G> {
    type Output = ();

    fn run<F: PrimeField<Prime = G::Prime>>(self) {
        unreachable!("no chunk reaches the threshold of a backend with one lane")
    }

    #[inline(never)]
    fn run_on_lanes<F: PrimeField<Prime = G::Prime>, L: Lanes<Prime = G::Prime>>(self) {
        let input = |summand| with_cpu_features!(L, L::load(|lane| &self.inputs[lane][summand]));
        if self.summands == 1 {
            return Accumulator::<G>::get(&image_alone::<G, L>(input(0)), self.sums, 1);
        }
        let [first, second] = &mut two_images::<G, L>([input(0), input(1)], |first, second| {
            first.iter_mut().zip(second).for_each(|(m, n)| [*m, *n] = L::root_power_pair([*m, *n]));
        });
        // As an accumulator, the sum shares its code with the multiplications.
        Accumulator::<G>::get(first, self.sums, 1);
        let sums: &mut dyn Accumulator<G> = second;
        sums.add(&addends(L::WIDTH, |lane| &self.sums[lane]), 0);
        sums.get(self.sums, 1);
    }
}

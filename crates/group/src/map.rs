//! Mapping a field element into the group.

use core::marker::PhantomData;

use doubleodd_curve::internal::Coordinates;
use doubleodd_curve::isogeny::{Dual, Half, One};
use doubleodd_curve::{Extended, Jacobian};
use doubleodd_field::internal::words_from_bytes;
use doubleodd_field::{Backend, Field, PrimeField, routine};

use crate::encoding::Encoding;
use crate::engine::{Engine, Form, Operation, Stored};
use crate::parameters::{FieldBytes, FieldWords};
use crate::{GroupParameters, Point};

/// A group that has [`Point::map_to_group`]. do255e and do255s implement it; other crates cannot.
pub trait MapToGroup: GroupParameters {
    /// A point of the dual curve `y² = x³ − 2a·x² + B·x`, in constant time.
    #[doc(hidden)]
    fn map_to_dual<F: PrimeField<Prime = Self::Prime>>(f: F) -> Fractions<F>;
}

/// A point whose coordinates are each `[numerator, denominator]`. A zero in any of the four stands
/// for the neutral.
pub struct Fractions<F> {
    /// x.
    pub x: [F; 2],
    /// y.
    pub y: [F; 2],
}

struct Map<G: GroupParameters>(FieldWords<G>, PhantomData<G>);

impl<G: MapToGroup> Operation<G> for Map<G> {
    type Output = Stored<G>;

    fn run<X: Engine<G>>(self) -> Stored<G> {
        let Fractions { x: [xn, xd], y: [yn, yd] } = G::map_to_dual(X::Field::from_words(&self.0));
        let point = routine!(X::Field, {
            let (xn_xd, xn_yd) = (xn * xd, xn * yd);
            let dual = Jacobian::<Dual<G, One>, _>::new(
                xn_xd * xn_yd.square(),
                yn * xd.square(),
                xn_yd * xd,
            );
            let dual = Jacobian::select(&dual, &Jacobian::neutral(), (dual.w * dual.z).is_zero());
            // The specification applies θ. ψ gives the same element, as its member of odd order.
            Extended::from(dual.psi::<Half>().cast::<G>())
        });
        point.first_lane()
    }
}

impl<G: MapToGroup, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// Maps a little-endian integer, taken modulo q, to an element, in constant time.
    ///
    /// The result is not uniform. To hash to the group, add the images of two independent values,
    /// as `doubleodd-schemes` does.
    pub fn map_to_group(bytes: &FieldBytes<G>) -> Self {
        Self::new(Map::<G>(words_from_bytes(bytes.as_ref()), PhantomData).on::<B>())
    }
}

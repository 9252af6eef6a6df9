//! Multiplying one point.

use doubleodd_field::Backend;

use super::Point;
use crate::coordinates::{self, System};
use crate::encoding::Encoding;
use crate::operators::operator;
use crate::{GroupParameters, Scalar, route};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// `scalar · GENERATOR`, from the curve's precomputed table if it has one.
    #[doc(alias = "RISTRETTO_BASEPOINT_TABLE")]
    pub fn mul_base(scalar: &Scalar<G>) -> Self {
        if const { G::BASE_TABLE.is_some() }
            && let Some(table) = G::BASE_TABLE
        {
            Self::new(const { route::points::<G, B>().mul_table }(table, &scalar.0))
        } else {
            Self::generator().times(scalar)
        }
    }

    /// `self * scalar` in the coordinate system `S`, to compare systems. It never uses SIMD.
    pub fn mul_with<S: System>(&self, scalar: &Scalar<G>) -> Self {
        Self::new(coordinates::multiply::<G, B, S>(&self.of_odd_order(), &scalar.0))
    }

    /// `a · self + b · GENERATOR`, in variable time. It is faster the shorter a or −a is.
    #[doc(alias = "vartime_double_scalar_mul_basepoint")]
    pub fn mul_add_base_vartime(&self, a: &Scalar<G>, b: &Scalar<G>) -> Self {
        Self::new(const { route::points::<G, B>().mul_add_base_vartime }(&self.stored, &a.0, &b.0))
    }

    fn times(&self, scalar: &Scalar<G>) -> Self {
        Self::new(const { route::points::<G, B>().mul }(&self.stored, &scalar.0))
    }
}

operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Point<G, E, B>, Scalar<G>,
    Mul::mul, MulAssign::mul_assign, Point::times
);
operator!(
    [G: GroupParameters, E: Encoding, B: Backend<G::Prime>] Scalar<G>, Point<G, E, B>,
    Mul::mul -> Point<G, E, B>, |scalar, point| Point::times(point, scalar)
);

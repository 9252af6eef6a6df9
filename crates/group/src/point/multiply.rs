//! Scalar multiplication.

use doubleodd_field::Backend;

use super::Point;
use crate::coordinates::System;
use crate::encoding::Encoding;
use crate::operators::operator;
use crate::scalar_mul::{fixed_base, variable_base, vartime};
use crate::{GroupParameters, Scalar};

impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> Point<G, E, B> {
    /// `scalar · GENERATOR`, from the curve's precomputed table if it has one.
    #[doc(alias = "RISTRETTO_BASEPOINT_TABLE")]
    pub fn mul_base(scalar: &Scalar<G>) -> Self {
        if const { G::BASE_TABLE.is_some() }
            && let Some(table) = G::BASE_TABLE
        {
            Self::new(fixed_base::mul::<G, B>(table, &scalar.0))
        } else {
            Self::generator().times(scalar)
        }
    }

    /// `self * scalar` in the coordinate system `S`, to compare systems. It never uses SIMD.
    pub fn mul_with<S: System>(&self, scalar: &Scalar<G>) -> Self {
        Self::new(variable_base::mul_in_system::<G, B, S>(&self.of_odd_order(), &scalar.0))
    }

    /// `a · self + b · GENERATOR`, in variable time. It is faster the shorter a or −a is.
    #[doc(alias = "vartime_double_scalar_mul_basepoint")]
    pub fn mul_add_base_vartime(&self, a: &Scalar<G>, b: &Scalar<G>) -> Self {
        Self::new(vartime::mul_add_base::<G, B>(&self.raw, &a.0, &b.0))
    }

    fn times(&self, scalar: &Scalar<G>) -> Self {
        Self::new(variable_base::mul::<G, B>(&self.raw, &scalar.0))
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

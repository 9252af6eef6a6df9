//! Points as a `group` group. A point is its own affine form: there is nothing to normalize.

use doubleodd_field::Backend;
use group::prime::{PrimeCurve, PrimeGroup};
use group::{Curve, CurveAffine, Group, GroupEncoding};
use rand_core::TryRng;
use subtle::{Choice, CtOption};

use crate::encoding::Encoding;
use crate::stored::FieldBytes;
use crate::{GroupParameters, Point, Scalar};

/// Each of these traits needs the same bounds.
macro_rules! implement {
    ($($Trait:ident { $($items:tt)* })*) => {$(
        impl<G: GroupParameters, E: Encoding, B: Backend<G::Prime>> $Trait for Point<G, E, B>
        where
            Scalar<G>: ff::PrimeField,
            FieldBytes<G>: Default,
        {
            $($items)*
        }
    )*};
}

implement! {
    Group {
        type Scalar = Scalar<G>;

        fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
            Self::sample(rng)
        }

        fn identity() -> Self {
            Self::IDENTITY
        }

        fn generator() -> Self {
            Self::generator()
        }

        fn is_identity(&self) -> Choice {
            self.is_identity()
        }

        fn double(&self) -> Self {
            self.double()
        }

        fn mul_by_generator(scalar: &Scalar<G>) -> Self {
            Self::mul_base(scalar)
        }
    }

    GroupEncoding {
        type Repr = FieldBytes<G>;

        fn from_bytes(bytes: &Self::Repr) -> CtOption<Self> {
            Self::from_bytes(bytes)
        }

        fn from_bytes_unchecked(bytes: &Self::Repr) -> CtOption<Self> {
            Self::from_bytes(bytes)
        }

        fn to_bytes(&self) -> Self::Repr {
            self.to_bytes()
        }
    }

    Curve {
        type Affine = Self;

        fn to_affine(&self) -> Self {
            *self
        }
    }

    CurveAffine {
        type Curve = Self;
        type Scalar = Scalar<G>;

        fn identity() -> Self {
            Self::IDENTITY
        }

        fn generator() -> Self {
            Self::generator()
        }

        fn is_identity(&self) -> Choice {
            self.is_identity()
        }

        fn to_curve(&self) -> Self {
            *self
        }
    }

    PrimeGroup {}

    PrimeCurve {}
}

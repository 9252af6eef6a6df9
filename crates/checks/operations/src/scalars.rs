//! The operations on scalars, for any curve.

use doubleodd_field::Prime;
use doubleodd_group::{GroupParameters, Scalar};
use subtle::ConstantTimeEq;

use crate::list::{List, Reveals};
use crate::secrets::Secrets;

fn several<G: GroupParameters>(secrets: &mut Secrets) -> [Scalar<G>; 3] {
    [(); 3].map(|()| secrets.scalar())
}

pub(crate) fn arithmetic<G: GroupParameters>(list: &mut List) {
    list.add("arithmetic", several::<G>, |[a, b, c]| {
        ((*a + *b) * *c - (-*a).square().double(), a.ct_eq(b))
    });
    list.add("bytes", Secrets::encoding, |bytes| {
        Scalar::<G>::from_bytes(bytes).map(|k| k.to_bytes())
    });
    list.add("reduce", Secrets::take::<90>, |bytes| Scalar::<G>::from_bytes_reduced(bytes));
    list.add("random", |secrets| secrets.clone(), Scalar::<G>::random);

    // A wider order takes `crypto-bigint`'s inversion, whose overflow checks are branches: see `docs/security.md`.
    if G::Order::BITS > 256 && option_env!("CARGO_PROFILE_RELEASE_OVERFLOW_CHECKS") == Some("true")
    {
        list.reveals = Reveals::Anything;
    }
    list.add("invert", several::<G>, |scalars| {
        let mut inverses = [scalars[0].invert(); 3];
        let outcome = Scalar::invert_batch(scalars, &mut inverses);
        Scalar::invert_batch_in_place(scalars);
        (outcome, inverses)
    });
}

/// What only the `ff` traits offer.
pub(crate) fn roots<G: GroupParameters>(list: &mut List)
where
    Scalar<G>: ff::PrimeField,
{
    list.add("roots", several::<G>, |[a, b, _]| {
        (ff::Field::sqrt(a), ff::Field::sqrt_ratio(a, b), ff::PrimeField::is_odd(a))
    });
}

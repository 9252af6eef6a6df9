//! A suite is a curve, a protocol and a backend.

use core::fmt::Debug;

use doubleodd_field::{Backend, Prime};
use doubleodd_group::{Curve, MapToGroup};

use crate::keys::{DecodedKey, KeyPair};
use crate::protocol::{Block, Protocol};

/// The `Suite` type of one of the four suite modules.
pub trait Suite: Parts + Copy + Debug + Send + Sync + 'static {
    /// `"do255e"`, `"do255s"`, `"jq255e"` or `"jq255s"`.
    const NAME: &'static str;
}

/// Private, which seals [`Suite`].
pub trait Parts {
    type Curve: MapToGroup<Prime: Prime<Words = [u64; 4], Bytes = Block>, Order: Prime<Bytes = Block>>;
    type Protocol: Protocol;
    type Backend: Backend<<Self::Curve as Curve>::Prime>;
}

pub(crate) type EncodingOf<S> = <<S as Parts>::Protocol as Protocol>::Encoding;
pub(crate) type DecodedKeyOf<S> =
    DecodedKey<<S as Parts>::Curve, EncodingOf<S>, <S as Parts>::Backend>;
pub(crate) type KeyPairOf<S> = KeyPair<<S as Parts>::Curve, EncodingOf<S>, <S as Parts>::Backend>;

/// The group of a suite.
pub type Point<S> =
    doubleodd_group::Point<<S as Parts>::Curve, EncodingOf<S>, <S as Parts>::Backend>;

/// The scalars of a suite.
pub type Scalar<S> = doubleodd_group::Scalar<<S as Parts>::Curve>;

//! A suite is a curve, a protocol and a backend.

use core::fmt::Debug;

use doubleodd_field::{Backend, Prime};
use doubleodd_group::{Curve, MapToGroup};
use zeroize::Zeroizing;

use crate::Message;
use crate::protocol::{Block, Protocol};

/// The `Suite` type of one of the four suite modules.
pub trait Suite: Parts + Copy + Debug + Send + Sync + 'static {
    /// `"do255e"`, `"do255s"`, `"jq255e"` or `"jq255s"`.
    const NAME: &'static str;
}

/// Private, which seals [`Suite`].
pub trait Parts {
    type Curve: MapToGroup<Prime: Prime<Bytes = Block>, Order: Prime<Bytes = Block>>;
    type Protocol: Protocol;
    type Backend: Backend<<Self::Curve as Curve>::Prime>;
}

/// The group of a suite.
pub type Point<S> = doubleodd_group::Point<
    <S as Parts>::Curve,
    <<S as Parts>::Protocol as Protocol>::Encoding,
    <S as Parts>::Backend,
>;

/// The scalars of a suite.
pub type Scalar<S> = doubleodd_group::Scalar<<S as Parts>::Curve>;

/// Hashes a message to an element whose logarithm nobody knows, in constant time.
pub fn hash_to_group<S: Suite>(message: Message) -> Point<S> {
    let values = Zeroizing::new(S::Protocol::hash_to_field(S::NAME, &message));
    values.iter().map(Point::<S>::map_to_group).sum()
}

/// Fills a suite's module.
#[allow(unused_macros, reason = "a build may have no suite")]
macro_rules! suite {
    ($name:literal, $curve:ty, $protocol:ident, $point:ty) => {
        use $crate::backend::{Auto, Backend};
        use $crate::generic;

        /// This suite on the backend `B`, as a parameter for the [`generic`] types.
        #[derive(Clone, Copy, Debug)]
        pub struct Suite<B = Auto>(core::marker::PhantomData<B>);

        impl<B: Backend<<$curve as doubleodd_group::Curve>::Prime>> generic::Suite for Suite<B> {
            const NAME: &'static str = $name;
        }

        impl<B: Backend<<$curve as doubleodd_group::Curve>::Prime>> $crate::suite::Parts
            for Suite<B>
        {
            type Curve = $curve;
            type Protocol = $crate::protocol::$protocol;
            type Backend = B;
        }

        /// An element of the suite's group.
        pub type Point = $point;
        /// An integer modulo the order of the group.
        pub type Scalar = doubleodd_group::Scalar<$curve>;
        /// A secret key that signs. Its methods are those of [`generic::SecretKey`].
        pub type SigningKey = generic::SecretKey<Suite, generic::Signing>;
        /// A public key that verifies. Its methods are those of [`generic::PublicKey`].
        pub type VerifyingKey = generic::PublicKey<Suite, generic::Signing>;
        /// A Schnorr signature. Its methods are those of [`generic::Signature`].
        pub type Signature = generic::Signature<Suite>;
        /// A secret key for key exchange. Its methods are those of [`generic::SecretKey`].
        pub type ExchangeKey = generic::SecretKey<Suite, generic::Exchange>;
        /// The public half of an [`ExchangeKey`]. Its methods are those of [`generic::PublicKey`].
        pub type ExchangePublicKey = generic::PublicKey<Suite, generic::Exchange>;

        /// Hashes a message to an element whose logarithm nobody knows, in constant time.
        pub fn hash_to_group(message: $crate::Message) -> Point {
            generic::hash_to_group::<Suite>(message)
        }
    };
}
#[allow(unused_imports, reason = "a build may have no suite")]
pub(crate) use suite;

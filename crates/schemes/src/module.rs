//! The contents of a suite's module.

/// Fills a suite's module.
macro_rules! suite {
    ($name:literal, $curve:ty, $protocol:ident, $encoding:ty) => {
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
        pub type Point = doubleodd_group::Point<$curve, $encoding, Auto>;
        /// An integer modulo the order of the group.
        pub type Scalar = doubleodd_group::Scalar<$curve>;
        /// A secret key that signs.
        pub type SigningKey = generic::SecretKey<Suite, generic::Signing>;
        /// A public key that verifies.
        pub type VerifyingKey = generic::PublicKey<Suite, generic::Signing>;
        /// A [`VerifyingKey`] with a table, for many signatures under one key.
        pub type PreparedVerifyingKey = generic::PreparedVerifyingKey<Suite>;

        /// Collects signatures with the bytes of their keys, and checks them together.
        #[cfg(feature = "alloc")]
        pub type BatchVerifier = generic::BatchVerifier<Suite>;

        /// A Schnorr signature.
        pub type Signature = generic::Signature<Suite>;
        /// A secret key for key exchange.
        pub type ExchangeKey = generic::SecretKey<Suite, generic::Exchange>;
        /// A secret key for one exchange, which consumes it.
        #[doc(alias = "EphemeralSecret")]
        pub type EphemeralKey = generic::EphemeralKey<Suite>;

        /// The public half of an [`ExchangeKey`] or an [`EphemeralKey`].
        pub type ExchangePublicKey = generic::PublicKey<Suite, generic::Exchange>;

        /// The message that the `Signer` trait signs for this data, and that `Verifier` checks: on jq255 its
        /// BLAKE2s digest, and on do255 the data itself.
        pub fn default_message(data: &[u8]) -> $crate::Message<'_> {
            use $crate::protocol::Protocol;
            $crate::protocol::$protocol::default_message($crate::Message::raw(data))
        }

        /// Hashes a message to an element whose logarithm nobody knows, in constant time.
        pub fn hash_to_group(message: $crate::Message) -> Point {
            generic::hash_to_group::<Suite>(message)
        }

        /// Never called. It makes this crate compile the suite's operations: see `compile_once.rs`.
        #[doc(hidden)]
        #[inline(never)]
        pub fn compile_once() {
            core::hint::black_box($crate::compile_once::operations::<Suite>());
        }
    };
}
pub(crate) use suite;

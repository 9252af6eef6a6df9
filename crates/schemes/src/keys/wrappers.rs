//! The methods and traits of a scheme's key types. Those are distinct structs, so macros give each its own.
//!
//! Such a type holds its key in the field `inner`, and `Self::new(inner)` makes one. `$parse` reads the scheme's
//! hexadecimal text. `$loose` are the bounds that the struct itself has, and `$bounds` those that its operations need.

/// For a type that wraps a [`DecodedKey`](super::DecodedKey) of `$length` bytes.
macro_rules! public_key {
    ([$($loose:tt)*] [$($bounds:tt)*] $Key:ty, $Point:ty, $length:literal, $parse:ident) => {
        impl<$($bounds)*> $Key {
            /// Decodes a key. The neutral is refused.
            pub fn from_bytes(bytes: &[u8; $length]) -> Result<Self, $crate::Error> {
                $crate::keys::DecodedKey::from_bytes(bytes).map(Self::new)
            }

            /// The encoding.
            pub fn to_bytes(&self) -> [u8; $length] {
                self.inner.bytes
            }

            /// The encoding.
            pub fn as_bytes(&self) -> &[u8; $length] {
                &self.inner.bytes
            }

            /// The element.
            pub fn to_point(&self) -> $Point {
                self.inner.point
            }
        }

        /// The neutral is refused.
        impl<$($bounds)*> TryFrom<$Point> for $Key {
            type Error = $crate::Error;

            fn try_from(point: $Point) -> Result<Self, $crate::Error> {
                $crate::keys::DecodedKey::from_point(&point).map(Self::new)
            }
        }

        doubleodd_group::forms!(compare [$($loose)*] $Key, inner.bytes);
        $crate::forms::public_forms!([$($bounds)*] $Key, [u8; $length], $parse);
    };
}

/// For a type that wraps a [`KeyPair`](super::KeyPair) of `$length` bytes, and reduces `$random` bytes to make one.
macro_rules! secret_key {
    (
        [$($loose:tt)*] [$($bounds:tt)*] $Key:ty, $Curve:ty, $Backend:ty,
        $length:literal, $random:literal, $parse:ident, $from_bytes_hint:literal
    ) => {
        impl<$($bounds)*> $Key {
            #[doc = concat!("A new key: ", $random, " random bytes, modulo the order of the group.")]
            pub fn generate<R: rand_core::CryptoRng + ?Sized>(rng: &mut R) -> Self {
                $crate::wipe::wiping_stack::<$Curve, $Backend, _>(|| {
                    let Ok(key) = Self::sample(rng);
                    key
                })
            }

            /// [`generate`](Self::generate), with a generator that can fail.
            pub fn try_generate<R: rand_core::TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
                $crate::wipe::wiping_stack::<$Curve, $Backend, _>(|| Self::sample(rng))
            }

            /// The caller wipes the stack.
            pub(crate) fn sample<R: rand_core::TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
                $crate::keys::KeyPair::sample::<$random, R>(rng).map(Self::new)
            }

            /// Reads a key that [`to_bytes`](Self::to_bytes) wrote: a little-endian scalar from 1 to r − 1. Only
            /// whether the bytes were accepted affects the time.
            ///
            #[doc = $from_bytes_hint]
            pub fn from_bytes(bytes: &[u8; $length]) -> Result<Self, $crate::Error> {
                Self::try_from(&bytes[..])
            }

            /// The scalar, little-endian. Wiping this copy is up to the caller.
            pub fn to_bytes(&self) -> [u8; $length] {
                $crate::wipe::wiping_stack::<$Curve, $Backend, _>(|| self.inner.scalar.to_bytes())
            }
        }

        impl<$($bounds)*> TryFrom<&[u8]> for $Key {
            type Error = $crate::Error;

            fn try_from(bytes: &[u8]) -> Result<Self, $crate::Error> {
                $crate::wipe::wiping_stack::<$Curve, $Backend, _>(|| $crate::keys::KeyPair::from_bytes(bytes).map(Self::new))
            }
        }

        impl<$($bounds)*> Clone for $Key {
            fn clone(&self) -> Self {
                $crate::wipe::wiping_stack::<$Curve, $Backend, _>(|| Self::new(self.inner.clone()))
            }
        }

        impl<$($loose)*> subtle::ConstantTimeEq for $Key {
            /// A key determines its public key and is determined by it, so the scalars need not be touched.
            fn ct_eq(&self, other: &Self) -> subtle::Choice {
                self.inner.public.bytes.ct_eq(&other.inner.public.bytes)
            }
        }

        impl<$($loose)*> PartialEq for $Key {
            fn eq(&self, other: &Self) -> bool {
                subtle::ConstantTimeEq::ct_eq(self, other).into()
            }
        }

        impl<$($loose)*> Eq for $Key {}

        impl<$($loose)*> Drop for $Key {
            fn drop(&mut self) {
                zeroize::Zeroize::zeroize(&mut self.inner.scalar);
                // Moving the key may have left it there.
                doubleodd_group::internal::clear_registers();
            }
        }

        impl<$($loose)*> zeroize::ZeroizeOnDrop for $Key {}

        doubleodd_group::forms!(serde [$($bounds)*] $Key, $parse::<[u8; $length]>, $crate::wipe::wiping_stack::<$Curve, $Backend, _>);
    };
}

pub(crate) use {public_key, secret_key};

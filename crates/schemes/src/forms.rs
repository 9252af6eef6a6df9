//! A value as a slice, as text and in serde, given its `from_bytes` and `to_bytes`. `$parse` reads the scheme's
//! hexadecimal text.

/// For a public key, a signature or a hash.
macro_rules! public_forms {
    ([$($bounds:tt)*] $Value:ty, $parse:path) => {
        impl<$($bounds)*> TryFrom<&[u8]> for $Value {
            type Error = $crate::Error;

            fn try_from(bytes: &[u8]) -> Result<Self, $crate::Error> {
                Self::from_bytes(&doubleodd_group::internal::exact_length(bytes)?)
            }
        }

        impl<$($bounds)*> core::str::FromStr for $Value {
            type Err = $crate::Error;

            fn from_str(text: &str) -> Result<Self, $crate::Error> {
                Self::from_bytes(&$parse(text)?)
            }
        }

        impl<$($bounds)*> core::fmt::LowerHex for $Value {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                doubleodd_group::internal::write_hex(self.to_bytes().as_ref(), formatter)
            }
        }

        impl<$($bounds)*> core::fmt::Display for $Value {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::LowerHex::fmt(self, formatter)
            }
        }

        $crate::forms::serde_forms!([$($bounds)*] $Value, $parse, $crate::forms::plainly);
    };
}

/// Lower-case hexadecimal in readable formats, and a byte string in the others. `$run` calls a closure, and for a
/// secret wipes the stack after it.
macro_rules! serde_forms {
    ([$($bounds:tt)*] $Value:ty, $parse:path, $run:expr) => {
        #[cfg(feature = "serde")]
        impl<$($bounds)*> serde::Serialize for $Value {
            fn serialize<T: serde::Serializer>(&self, serializer: T) -> Result<T::Ok, T::Error> {
                $run(|| doubleodd_group::internal::serialize_bytes(self.to_bytes(), serializer))
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, $($bounds)*> serde::Deserialize<'de> for $Value {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $run(|| doubleodd_group::internal::deserialize_bytes(deserializer, $parse, Self::from_bytes))
            }
        }
    };
}

#[cfg(feature = "serde")]
pub(crate) fn plainly<R>(work: impl FnOnce() -> R) -> R {
    work()
}

pub(crate) use {public_forms, serde_forms};

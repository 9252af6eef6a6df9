//! The text and serde forms of every encoded value, and the order of encodings: here and in `doubleodd-schemes`.

/// Implements them for a type that has `to_bytes` and `TryFrom<&[u8]>`. `$parse` reads its hexadecimal text.
///
/// The `serde` arm gives only that form, and calls each conversion through `$run`, which can wipe the stack.
/// The `compare` arm gives `Eq`, `Ord` and `Hash` instead, by the bytes in a field, in variable time.
#[doc(hidden)]
#[macro_export]
macro_rules! forms {
    ([$($bounds:tt)*] $Value:ty, $Error:ty, $parse:expr) => {
        /// Reads the encoding in hexadecimal. Only bare, valid digits are read in constant time.
        impl<$($bounds)*> core::str::FromStr for $Value {
            type Err = $Error;

            fn from_str(text: &str) -> Result<Self, $Error> {
                Self::try_from($parse(text)?.as_ref())
            }
        }

        /// Writes the encoding in hexadecimal, first byte first.
        impl<$($bounds)*> core::fmt::LowerHex for $Value {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::internal::write_hex(self.to_bytes().as_ref(), formatter)
            }
        }

        /// Writes the encoding in hexadecimal, first byte first.
        impl<$($bounds)*> core::fmt::Display for $Value {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::LowerHex::fmt(self, formatter)
            }
        }

        $crate::forms!(serde [$($bounds)*] $Value, $parse, $crate::internal::plainly);
    };
    (compare [$($bounds:tt)*] $Value:ty, $($field:tt)+) => {
        impl<$($bounds)*> PartialEq for $Value {
            fn eq(&self, other: &Self) -> bool {
                self.$($field)+ == other.$($field)+
            }
        }

        impl<$($bounds)*> Eq for $Value {}

        /// The order of the encodings, as byte strings.
        impl<$($bounds)*> Ord for $Value {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                <[u8]>::cmp(self.$($field)+.as_ref(), other.$($field)+.as_ref())
            }
        }

        impl<$($bounds)*> PartialOrd for $Value {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($bounds)*> core::hash::Hash for $Value {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                <[u8] as core::hash::Hash>::hash(self.$($field)+.as_ref(), state);
            }
        }
    };
    (serde [$($bounds:tt)*] $Value:ty, $parse:expr, $run:expr) => {
        #[cfg(feature = "serde")]
        impl<$($bounds)*> serde::Serialize for $Value {
            fn serialize<T: serde::Serializer>(&self, serializer: T) -> Result<T::Ok, T::Error> {
                $run(|| $crate::internal::serialize_bytes(self.to_bytes(), serializer))
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, $($bounds)*> serde::Deserialize<'de> for $Value {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $run(|| $crate::internal::deserialize_bytes(deserializer, $parse))
            }
        }
    };
}

//! A public key, a signature or a hash as a slice, as text and in serde.

/// For a type that has `from_bytes` on `$Bytes`, and `to_bytes`. `$parse` reads the scheme's hexadecimal text.
macro_rules! public_forms {
    ([$($bounds:tt)*] $Value:ty, $Bytes:ty, $parse:ident) => {
        impl<$($bounds)*> TryFrom<&[u8]> for $Value {
            type Error = $crate::Error;

            fn try_from(bytes: &[u8]) -> Result<Self, $crate::Error> {
                Self::from_bytes(&doubleodd_group::internal::exact_length(bytes)?)
            }
        }

        doubleodd_group::forms!([$($bounds)*] $Value, $crate::Error, $parse::<$Bytes>);
    };
}

pub(crate) use public_forms;

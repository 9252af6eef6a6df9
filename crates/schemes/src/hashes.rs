//! The hash functions whose digests can be signed.

use digest::Digest;

/// A hash function. A signature of a digest also covers which function made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HashAlgorithm {
    /// SHA-224.
    Sha224,
    /// SHA-256.
    Sha256,
    /// SHA-384.
    Sha384,
    /// SHA-512.
    Sha512,
    /// SHA-512/224.
    Sha512_224,
    /// SHA-512/256.
    Sha512_256,
    /// SHA3-224.
    Sha3_224,
    /// SHA3-256.
    Sha3_256,
    /// SHA3-384.
    Sha3_384,
    /// SHA3-512.
    Sha3_512,
    /// BLAKE2s with 32 bytes of output.
    Blake2s,
    /// BLAKE2b with 64 bytes of output.
    Blake2b,
    /// BLAKE3 with 32 bytes of output.
    Blake3,
}

/// How the suites refer to a hash function.
#[allow(dead_code, reason = "each family of suites reads one of the names")]
pub(crate) struct Description {
    pub digest_length: usize,
    /// For jq255.
    pub name: &'static str,
    /// For do255.
    pub oid: &'static str,
}

impl HashAlgorithm {
    pub(crate) const fn describe(self) -> Description {
        let (digest_length, name, oid) = match self {
            Self::Sha256 => (32, "sha256", "2.16.840.1.101.3.4.2.1"),
            Self::Sha384 => (48, "sha384", "2.16.840.1.101.3.4.2.2"),
            Self::Sha512 => (64, "sha512", "2.16.840.1.101.3.4.2.3"),
            Self::Sha224 => (28, "sha224", "2.16.840.1.101.3.4.2.4"),
            Self::Sha512_224 => (28, "sha512224", "2.16.840.1.101.3.4.2.5"),
            Self::Sha512_256 => (32, "sha512256", "2.16.840.1.101.3.4.2.6"),
            Self::Sha3_224 => (28, "sha3224", "2.16.840.1.101.3.4.2.7"),
            Self::Sha3_256 => (32, "sha3256", "2.16.840.1.101.3.4.2.8"),
            Self::Sha3_384 => (48, "sha3384", "2.16.840.1.101.3.4.2.9"),
            Self::Sha3_512 => (64, "sha3512", "2.16.840.1.101.3.4.2.10"),
            Self::Blake2s => (32, "blake2s", "1.3.6.1.4.1.1722.12.2.2.8"),
            Self::Blake2b => (64, "blake2b", "1.3.6.1.4.1.1722.12.2.1.16"),
            Self::Blake3 => (32, "blake3", "1.3.6.1.4.1.1722.12.2.3.8"),
        };
        Description { digest_length, name, oid }
    }
}

/// A [`Digest`] that knows its [`HashAlgorithm`]. The features `blake2`, `sha2` and `sha3` implement
/// it for those crates' hashers.
pub trait Prehash: Digest {
    /// Which function this is. One of another output length does not compile.
    const ALGORITHM: HashAlgorithm;
}

macro_rules! prehash {
    ($($feature:literal $hasher:ty => $algorithm:ident,)*) => {$(
        #[cfg(feature = $feature)]
        impl Prehash for $hasher {
            const ALGORITHM: HashAlgorithm = HashAlgorithm::$algorithm;
        }
    )*};
}

prehash! {
    "sha2" sha2::Sha224 => Sha224,
    "sha2" sha2::Sha256 => Sha256,
    "sha2" sha2::Sha384 => Sha384,
    "sha2" sha2::Sha512 => Sha512,
    "sha2" sha2::Sha512_224 => Sha512_224,
    "sha2" sha2::Sha512_256 => Sha512_256,
    "sha3" sha3::Sha3_224 => Sha3_224,
    "sha3" sha3::Sha3_256 => Sha3_256,
    "sha3" sha3::Sha3_384 => Sha3_384,
    "sha3" sha3::Sha3_512 => Sha3_512,
    "blake2" blake2::Blake2s256 => Blake2s,
    "blake2" blake2::Blake2b512 => Blake2b,
}

//! The Schnorr signatures of the Lighter exchange: on the curve ecGFp5, with the hash Poseidon2.
//!
//! **The exchange has deprecated these keys.** Its new keys are ECDSA keys, which this library does not have.
//!
//! ```
//! use doubleodd_schemes::lighter::{MessageHash, Signature, SigningKey, VerifyingKey};
//!
//! let key = SigningKey::try_generate(&mut getrandom::SysRng)?;
//! let hash = MessageHash::from_elements(&[304, 14, 7])?;
//! let bytes: [u8; 80] = key.sign_hash(&hash).to_bytes();
//!
//! let public: VerifyingKey = format!("0x{}", key.verifying_key()).parse()?;
//! public.verify_hash(&hash, &Signature::try_from(&bytes[..])?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With H for Poseidon2, a signature of the hash m is `s ‖ e`, where `R = k·G`, `e = H(R ‖ m) mod r` and
//! `s = k − e·sk`. The scheme has three limits:
//!
//! - **The public key is not hashed.** Anyone can turn a signature under pk into one under `pk + t·G`, for
//!   the same message. So never derive keys from each other by public offsets.
//! - **A signature does not prove that anyone holds the key.** For any R, `s = 0` verifies under `pk = R/e`.
//! - **H has no padding.** Lists of different lengths can have the same hash, so each use must fix its length.
//!
//! Operations on a secret key are constant-time. Verification and [`MessageHash`] take public values, and are
//! not. This project has no tie to the exchange.

mod constants;
mod hash;
pub(crate) mod poseidon2;
mod sign;
mod signature;
mod text;
mod verify;

use ecgfp5::backend::Auto;

pub use ecgfp5::{Point, Scalar, backend};
pub use hash::MessageHash;

pub use sign::SigningKeyOn;
pub use signature::Signature;
pub use verify::{PreparedVerifyingKeyOn, VerifyingKeyOn};

/// A secret key that signs, on the fastest backend.
pub type SigningKey = SigningKeyOn<Auto>;

/// A public key that verifies, on the fastest backend.
pub type VerifyingKey = VerifyingKeyOn<Auto>;

/// A [`VerifyingKey`] with a table, for many signatures under one key.
pub type PreparedVerifyingKey = PreparedVerifyingKeyOn<Auto>;

/// Never called. It makes this crate compile the scheme's operations: see `compile_once.rs`.
#[doc(hidden)]
#[inline(never)]
pub fn compile_once() {
    core::hint::black_box([
        crate::keys::KeyPair::<ecgfp5::EcGFp5, doubleodd_group::encoding::Xw, Auto>::new
            as *const (),
        SigningKey::sign as _,
        VerifyingKey::verify_hash as _,
        VerifyingKey::verify_each as _,
        VerifyingKey::prepare as _,
        PreparedVerifyingKey::verify_hash as _,
    ]);
}

//! `ours.rs`, on curve25519-dalek and ed25519-dalek.

use curve25519_dalek::constants::RISTRETTO_BASEPOINT_POINT;
use curve25519_dalek::traits::VartimeMultiscalarMul;
use curve25519_dalek::{RistrettoPoint, Scalar};
use ed25519_dalek::{Signer, SigningKey, Verifier};

include!("time.rs");

fn main() {
    let scalars = Vec::from_iter((0..64).map(|i| Scalar::from_bytes_mod_order(noise(i))));
    let points = Vec::from_iter(scalars.iter().map(|k| RISTRETTO_BASEPOINT_POINT * k));
    let (bytes, key) = (points[0].compress(), SigningKey::from_bytes(&[7; 32]));
    let (public, signature) = (key.verifying_key(), key.sign(b"message"));
    serve([
        &|| keep((bytes.decompress().unwrap() * scalars[1]).compress()),
        &|| keep(RistrettoPoint::vartime_multiscalar_mul(&scalars, &points)),
        &|| keep(key.sign(b"message")),
        &|| public.verify(b"message", &signature).unwrap(),
    ]);
}
